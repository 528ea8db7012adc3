import type { FixedRules } from '../../rules/builders/composed.js';
import type { InputOrigin } from '../../rules/input-origin.js';
import { type DataMap, isMap } from '../../values/containers.js';
import { nameOf, WILDCARD } from '../../values/path.js';
import { issueAt } from '../errors/message-formatter.js';
import { LAZY } from '../plan/field-key.js';
import type { Children, Node } from '../plan/node.js';
import { check } from '../walk/check.js';
import { Findings } from '../walk/findings.js';
import type { Reporter, ValidatorOptions } from '../walk/options.js';
import { Place } from '../walk/place.js';
import { prepare } from '../walk/prepare.js';
import { Run } from '../walk/run.js';
import { Slots } from '../walk/slots.js';
import { findUnknownFields, placeAt } from '../walk/unknown-fields.js';
import { TaskRunner } from './task-runner.js';
import type { Work } from './turns.js';

/** Finds the plan for some rules, and prepares the input. It gives the place of the whole input, and throws for a mistake. */
export function begin(options: ValidatorOptions, rules: FixedRules): Place {
  const { plans, watchers } = options.engine;
  const number = ++plans.runs;
  const bound = plans.find(rules);
  const { root } = bound.plan;
  const run = new Run(options, bound, number);
  const { origin, data } = options;
  if (origin?.hasDottedNames && isMap(data)) run.data = nestNames(data, root, origin);

  if (origin && takesAnyKey(root.children) && isMap(run.data))
    run.data = withoutQuery(run.data as DataMap, root, origin);

  const top = new Place(new Findings<Place>(run, false), new Slots(bound), undefined, root, '', run.data);
  if (watchers?.length) for (const tops of watchers) tops.push(top);
  if (root.work & run.work) run.data = top.value = prepare(top);
  if (!run.exceeded) run.fieldsLeft = run.settings.limits.fields;
  return top;
}

/** Checks the prepared input. It gives the work that remains, which for most valid input is none. */
export function validate(top: Place, reporter: Reporter): Work | undefined {
  const { run, findings } = top;
  if (!run.exceeded) run.output = check(top);

  // Input beyond a limit gets that error alone, and none of the app's code runs on it.
  if (run.exceeded) {
    const { limit, path } = run.exceeded;
    // The validator may live on while the answer is made, and these can be large.
    findings.tasks = run.output = run.changes = undefined;
    const placeholders = { max: String(run.settings.limits[limit]) };
    reporter.report(issueAt(placeAt(top, path), `limits.${limit}`, { placeholders }), false);
  } else if (findings.tasks || run.options.failsOnUnknownFields) return finishRules(top, reporter);
  run.rank = Infinity;
  return undefined;
}

function* finishRules(top: Place, reporter: Reporter): Work {
  const { run, findings } = top;
  const { failsOnUnknownFields, only, origin } = run.options;
  const runner = new TaskRunner(findings, reporter);
  if (findings.tasks) yield* runner.run();
  run.rank = Infinity;
  if (!failsOnUnknownFields || only) return;

  // A request's `validationData()` may have left some of its input out.
  const all = origin?.dataForRules ?? run.options.data;
  const reported = new Set<string>();
  for (const input of all !== run.options.data ? [run.data, all] : run.mayHaveUnknownFields ? [run.data] : []) {
    findUnknownFields(run, input, (path) => {
      const issue = issueAt(placeAt(top, path), 'prohibited');
      if (!runner.isOver && !reported.has(issue.field)) runner.report(issue, false);
      reported.add(issue.field);
      return !runner.isOver;
    });
  }
}

/** The fields that hold a password or its confirmation, as dotted names in which `*` stands for any key. */
export function secretsOf({ run }: Place): string[] {
  const { plan } = run.bound;
  // A run that stopped at a limit has not asked every condition.
  const patterns = [
    ...[plan, ...run.notes.addedPlans].flatMap(({ secrets }) => secrets),
    ...(run.exceeded ? plan.unsettled : []),
  ];
  const names = patterns.flatMap((pattern) =>
    pattern[0] === LAZY
      ? Array.from({ length: 16 }, (_, depth) => nameOf([...Array(depth).fill(WILDCARD), ...pattern.slice(1)]))
      : nameOf(pattern),
  );
  return names.flatMap((name) => [name, `${name}_confirmation`]);
}

/** A name with dots becomes a path where the rules know that path, and not the name itself. */
function nestNames(data: DataMap, root: Node, origin: InputOrigin): DataMap {
  return origin.nest(
    data,
    (path) => (path.length === 1 || !root.children?.named.has(path.join('.'))) && hasPath(root, path),
  );
}

function takesAnyKey(children: Children | undefined): boolean {
  if (!children) return false;
  const { wildcard, unknown, union } = children;
  return (
    wildcard !== undefined ||
    unknown === 'keep' ||
    (union !== undefined && [...union.variants.values()].some(takesAnyKey))
  );
}

/** Beside a body, the query fills only the fields that the rules name. */
function withoutQuery(data: DataMap, { children }: Node, origin: InputOrigin): DataMap {
  const isKept = (key: string): boolean => !origin.isSpared(key) || children?.of(data)?.named.has(key) === true;
  return Object.keys(data).every(isKept)
    ? data
    : Object.fromEntries(Object.entries(data).filter(([key]) => isKept(key)));
}

/** Whether the rules may have something at a path. */
function hasPath(node: Node, path: readonly string[]): boolean {
  const [key, ...rest] = path;
  if (key === undefined || node.dynamic) return true;
  if (node.alternatives?.flat().some((alternative) => alternative && hasPath(alternative, path))) return true;
  if (!node.children) return node.holds !== undefined || node.hasSchema;

  const groups = [node.children];
  for (const group of groups) groups.push(...(group.union?.variants.values() ?? []));
  return groups.some((group) => {
    const child = group.child(key);
    return child ? hasPath(child, rest) : group.unknown === 'keep';
  });
}
