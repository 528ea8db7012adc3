import { MessageBag } from '../../messages/message-bag.js';
import type { RuleObject, Rules } from '../../rules/rule-set.js';
import { FieldContext } from '../context/field-context.js';
import type { RunOptions } from '../context/options.js';
import { createState } from '../context/run-state.js';
import { joinSnapshots } from '../parse/snapshot.js';
import { snapshotField, takeSnapshot } from '../parse/take-snapshot.js';
import { nameOfCode } from '../plan/step.js';
import { MessageFormatter } from './message-formatter.js';

/** Every message that some sets of rules could give. No rule runs, and no condition is asked. */
export function possibleMessages(options: RunOptions, sets: readonly Rules[]): MessageBag {
  const snapshot = joinSnapshots([
    ...sets.map((rules) => takeSnapshot(rules, {})),
    ...(options.additions ?? []).map(({ name, rules }) => snapshotField(name, rules, {})),
  ]);
  const state = createState(options, options.engine.plans.planFor(snapshot), () => false);
  state.data = {};

  const bag = new MessageBag();
  for (const field of state.plan.fields) {
    const context = new FieldContext(state, field.exact, [], undefined);
    for (const message of messagesAt(context)) bag.add(context.attribute, message);
  }
  return bag;
}

function* messagesAt(context: FieldContext): Generator<string> {
  const formatter = new MessageFormatter(context, false);
  for (const step of context.field.steps) {
    if (!step.isNamed) {
      const rule = step.raw as RuleObject;
      for (const message of rule.messages ?? []) yield formatter.forKey(nameOfCode(rule), message);
    } else if (!step.modifier && !step.excludes && (step.check || !step.prepare || step.name === 'from_json')) {
      yield formatter.forStep(step, step.rule.variant?.(undefined), undefined);
    }
  }
  if (context.field.is('file')) yield formatter.forKey('uploaded');
}
