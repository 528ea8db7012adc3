import type { Issue } from '../messages/issue.js';
import type { MessageBag } from '../messages/message-bag.js';
import { type DataMap, keysOf } from '../values/containers.js';
import { groupBy } from '../values/group-by.js';
import { pathOfName, readPath } from '../values/path.js';
import { pick } from './safe-input.js';

/** The errors in a bag as issues. Those that no rule reported were added by hand. */
export function listIssues(errors: MessageBag, reported: readonly Issue[]): Issue[] {
  const byField = groupBy(reported, ({ field }) => field);
  return Object.entries(errors.toJSON()).flatMap(([field, messages]) =>
    messages.flatMap((message) => {
      const issues = byField.get(field)?.filter((issue) => issue.message === message) ?? [];
      if (issues.length === 0) return { field, rule: 'custom', parameters: [], message };
      // The path is hidden, so that issues print and compare as the plain data that clients get.
      return issues.map(({ rule, parameters, path }) =>
        Object.defineProperty({ field, rule, parameters: [...parameters], message }, 'path', { value: path }),
      );
    }),
  );
}

/** Issues by field and by rule, with the rules' names as Laravel writes them there: `RequiredIf`. */
export function groupFailures(reported: readonly Issue[]): Record<string, Record<string, string[]>> {
  const studly = (rule: string): string => rule.replace(/(?:^|[_.])(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(
    [...groupBy(reported, ({ field }) => field)].map(([field, issues]) => [
      field,
      Object.fromEntries(issues.map(({ rule, parameters }) => [studly(rule), [...parameters]])),
    ]),
  );
}

/** The top-level fields of some data in which none of the failed fields lies. */
export function validPart(data: DataMap, failed: readonly string[]): Record<string, unknown> {
  const tops = new Set(failed.map((field) => String(pathOfName(field, data)[0])));
  return Object.fromEntries(keysOf(data).flatMap((key) => (tops.has(String(key)) ? [] : [[key, data[key]]])));
}

/** The values of the failed fields, in the shape of the data. The items of a list stand under their indexes. */
export function invalidPart(data: DataMap, failed: readonly string[]): Record<string, unknown> {
  const paths = failed.map((field) => pathOfName(field, data)).filter((path) => readPath(data, path) !== undefined);
  return pick(data, paths, true) as Record<string, unknown>;
}
