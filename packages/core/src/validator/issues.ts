import type { Issue } from '../messages/issue.js';
import type { MessageBag } from '../messages/message-bag.js';
import { childOf, type DataMap, type Key, keysOf } from '../values/containers.js';
import { type Path, pathOfName, readPath } from '../values/path.js';

/** The errors in a bag as issues. Those that no rule reported were added by hand. */
export function listIssues(errors: MessageBag, reported: readonly Issue[]): Issue[] {
  const byField = groupByField(reported);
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
    [...groupByField(reported)].map(([field, issues]) => [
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
  const pick = (value: unknown, below: readonly Path[], depth: number): unknown => {
    if (below.some((path) => path.length === depth)) return value;
    const byKey = new Map<Key, Path[]>();
    for (const path of below) if (!byKey.get(path[depth] as Key)?.push(path)) byKey.set(path[depth] as Key, [path]);
    return Object.fromEntries([...byKey].map(([key, rest]) => [key, pick(childOf(value, key), rest, depth + 1)]));
  };
  return pick(data, paths, 0) as Record<string, unknown>;
}

function groupByField(issues: readonly Issue[]): Map<string, Issue[]> {
  const byField = new Map<string, Issue[]>();
  for (const issue of issues) byField.set(issue.field, [...(byField.get(issue.field) ?? []), issue]);
  return byField;
}
