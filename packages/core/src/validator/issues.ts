import type { Issue } from '../engine/job.js';
import type { MessageBag } from '../messages/message-bag.js';

/** The errors in a bag as issues. Those that no rule reported were added by hand. */
export function listIssues(errors: MessageBag, reported: readonly Issue[]): Issue[] {
  const byField = groupByField(reported);
  return Object.entries(errors.toJSON()).flatMap(([field, messages]) =>
    messages.flatMap((message) => {
      const issues = byField.get(field)?.filter((issue) => issue.message === message) ?? [];
      if (issues.length === 0) return { field, rule: 'custom', parameters: [], message };
      return issues.map(({ rule, parameters }) => ({ field, rule, parameters: [...parameters], message }));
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

function groupByField(issues: readonly Issue[]): Map<string, Issue[]> {
  const byField = new Map<string, Issue[]>();
  for (const issue of issues) byField.set(issue.field, [...(byField.get(issue.field) ?? []), issue]);
  return byField;
}
