import { issueAt } from '../errors/message-formatter.js';
import { Casting, cast } from '../walk/cast.js';
import type { Issue } from '../walk/options.js';
import type { Place } from '../walk/place.js';
import { placeAt } from '../walk/unknown-fields.js';

/** A new copy of the output of a run that passed, with its values as they were sent. */
export function validatedOutput(top: Place): unknown {
  const { run } = top;
  return cast(run.bound.plan.root, run.output, new Casting(run, false, run.options.only && [])) ?? emptyFor(top);
}

/** The same with its values cast. Where a number cannot be held exactly, it gives the issues instead. */
export function typedOutput(top: Place): { readonly value: unknown; readonly issues?: Issue[] } {
  const { run } = top;
  const casting = new Casting(run, true, run.options.only && []);
  const value = cast(run.bound.plan.root, run.output, casting) ?? emptyFor(top);
  return casting.inexact ? { value, issues: inexactIssues(top, run.output) } : { value };
}

/** An issue for each number at or below a place that its cast cannot hold. */
export function inexactIssues(place: Place, output: unknown): Issue[] {
  const casting = new Casting(place.run, true, [...place.path]);
  cast(place.node, output, casting);
  return (casting.inexact ?? []).map((path) => issueAt(placeAt(place, path.slice(place.depth)), 'inexact'));
}

/** A set of fields always gives an object. */
function emptyFor({ node, value }: Place): unknown {
  return node.children && value !== null ? {} : null;
}
