import { finish, unawaited, type Work } from '../engine/run/turns.js';
import { begin, validate } from '../engine/run/validate.js';
import { Run } from '../engine/walk/run.js';
import { fixFields } from '../rules/builders/fix.js';
import { type FieldRules, isRuleSet, type Rules } from '../rules/rule-set.js';
import { type DataMap, isContainer } from '../values/containers.js';

/** Whether a value passes some rules, with the factory and the user of another run. */
export function accepts(outer: Run, value: unknown, rules: FieldRules | Rules): boolean {
  const next = judge(outer, value, rules).next();
  if (next.done) return next.value;
  throw unawaited(next.value, 'Use `await validator.acceptsAsync()`.');
}

/** The same for rules that are asynchronous. */
export async function acceptsAsync(outer: Run, value: unknown, rules: FieldRules | Rules): Promise<boolean> {
  return finish(judge(outer, value, rules));
}

function* judge(outer: Run, value: unknown, rules: FieldRules | Rules): Work<boolean> {
  const fields = isRuleSet(rules) ? rules : { value: rules };
  const data = (fields !== rules ? { value } : isContainer(value) ? value : {}) as DataMap;
  const run = new Run(outer.validator, outer.engine, data);
  run.user = outer.user;
  run.stopsOnFirstFailure = true;
  yield* validate(begin(run, fixFields(fields, data))) ?? [];
  return !run.hasErrors();
}
