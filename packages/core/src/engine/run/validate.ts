import type { ComposedRule } from '../../rules/builders/composed.js';
import { issueAt } from '../errors/message-formatter.js';
import { MAKE_LISTS, READ_FORMS, RESTORE_TEXT, RUN_STEPS } from '../plan/node.js';
import { check } from '../walk/check.js';
import { Findings } from '../walk/findings.js';
import { Place } from '../walk/place.js';
import { prepare } from '../walk/prepare.js';
import { ENDED, type Run } from '../walk/run.js';
import { Slots } from '../walk/slots.js';
import { placeAt } from '../walk/unknown-fields.js';
import { Outline } from './outline.js';
import { TaskRunner } from './task-runner.js';
import type { Work } from './turns.js';

/** Finds the plan for some rules, and prepares the input. It gives the place of the whole input, and throws for a mistake. */
export function begin(run: Run, rules: ComposedRule): Place {
  const { engine, origin } = run;
  const { plans, watchers } = engine;
  const { fields } = engine.settings.limits;
  run.number = ++plans.runs;
  const bound = plans.find(rules);
  const { root } = bound.plan;
  const formWork = origin?.isOnlyJson ? READ_FORMS : READ_FORMS | MAKE_LISTS;
  run.work = RUN_STEPS | (run.readsFormValues ? formWork : 0) | (origin?.hasCleaned ? RESTORE_TEXT : 0);
  run.plan = bound.plan;
  run.nodesBefore = plans.nodesBuilt;
  run.fieldsLeft = fields;

  const top = new Place(new Findings<Place>(run, false), new Slots(bound), undefined, root, '', run.data);
  if (origin) run.data = top.value = origin.fitTo(new Outline(top), run.data);
  if (watchers?.length) for (const tops of watchers) tops.push(top);
  if (root.work & run.work) run.data = top.value = prepare(top);
  if (!run.exceeded) run.fieldsLeft = fields;
  return top;
}

/** Checks the prepared input. It gives the work that remains, which for most valid input is none. */
export function validate(top: Place): Work | undefined {
  const { run, findings } = top;
  findings.refinesAtOnce = !run.stopsOnFirstFailure && !run.only && !run.hasErrors();
  if (!run.exceeded) run.output = check(top);
  if (run.exceeded) refuseExcess(top, run.exceeded);
  else if (findings.tasks) return new TaskRunner(top).run();
  else if (run.failsOnUnknownFields) new TaskRunner(top).end();
  run.turn = ENDED;
  return undefined;
}

/** Input beyond a limit gets that error alone, and no task runs for it. */
function refuseExcess(top: Place, { limit, path }: NonNullable<Run['exceeded']>): void {
  const { run } = top;
  // The validator may live on while the answer is made, and these can be large.
  top.findings.tasks = run.output = run.changes = undefined;
  const placeholders = { max: String(top.settings.limits[limit]) };
  run.report(issueAt(placeAt(top, path), `limits.${limit}`, { placeholders }), false);
}
