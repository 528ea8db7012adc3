import type { Issue } from '../../messages/issue.js';
import { issueAt } from '../errors/message-formatter.js';
import { Casting, cast, isTransformed } from '../walk/cast.js';
import type { Place } from '../walk/place.js';
import { placeAt } from '../walk/unknown-fields.js';

/** A new copy of the output of a run that passed. It gives `undefined` where a cast cannot hold a number exactly. */
export function outputOf({ node, value, run }: Place, casts: boolean): unknown {
  const casting = new Casting(run, casts, run.only && []);
  const output = cast(node, run.output, casting);
  // A set of fields always gives an object.
  const hasFields = node.children && value !== null && !isTransformed(run.output, casting);
  return casting.inexact ? undefined : (output ?? (hasFields ? {} : null));
}

/** An issue for each number at or below a place that its cast cannot hold. */
export function inexactIssues(place: Place, output: unknown): Issue[] {
  const casting = new Casting(place.run, true, [...place.path]);
  cast(place.node, output, casting);
  return (casting.inexact ?? []).map((path) => issueAt(placeAt(place, path.slice(place.depth)), 'inexact'));
}
