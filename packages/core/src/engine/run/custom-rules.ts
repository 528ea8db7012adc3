import { type Fail, RuleBuilder, type RuleClosure, type StandardRuleResult } from '../../rules/rule-set.js';
import { nameOf, parsePattern } from '../../values/path.js';
import { isThenable } from '../../values/thenable.js';
import { warnOnce } from '../../values/warn-once.js';
import { FieldContext } from '../context/field-context.js';
import type { Issue } from '../context/options.js';
import { issueAt } from '../errors/message-formatter.js';
import { type CustomRule, codeOf } from '../parse/code-slot.js';
import { type CustomStep, nameOfCode } from '../plan/step.js';

/** Where a custom rule's failures go. `isElsewhere` is for one that the rule put on another field. */
export interface FailureListener {
  fail(issue: Issue, isElsewhere: boolean): void;
}

/** Calls a closure, a rule object or another library's schema. It returns a promise only where the rule does. */
export function runCustomRule(
  step: CustomStep,
  context: FieldContext,
  listener: FailureListener,
): PromiseLike<unknown> | undefined {
  const rule = codeOf(step.raw, context.state.options) as CustomRule;
  if ('~standard' in rule) {
    const result = rule['~standard'].validate(context.value);
    const settle = (settled: StandardRuleResult): undefined => reportSchemaResult(settled, context, listener);
    return isThenable(result) ? result.then(settle) : settle(result);
  }

  const fail: Fail = (first, second) => {
    const target = second === undefined ? context : FieldContext.at(context.state, parsePattern(first));
    listener.fail(issueAt(target, nameOfCode(rule), second ?? first), target !== context);
  };
  const { attribute, value, validator } = context;
  const result =
    typeof rule === 'function'
      ? rule(attribute, value, fail, validator)
      : rule.validate(attribute, value, fail, validator);
  if (result === undefined) return undefined;
  if (result instanceof RuleBuilder) {
    throw new TypeError(
      `A function among the rules of "${context.field.key.name}" returned a builder, so it checks nothing. ` +
        'Call it, as in Rule.email(); to choose rules from the input, use Rule.when() or Rule.forEach().',
    );
  }
  const code = typeof rule === 'function' ? rule : rule.validate;
  if (code.length < 3) return warnOfPredicate(code, result, context.field.key.name);
  return isThenable(result) ? result : undefined;
}

/** A function that takes no `fail` and returns a verdict passes everything. A rest parameter may hold `fail`. */
function warnOfPredicate(code: RuleClosure, result: unknown, field: string): PromiseLike<unknown> | undefined {
  if (isThenable(result)) return Promise.resolve(result).then((settled) => warnOfPredicate(code, settled, field));
  if ((typeof result === 'boolean' || typeof result === 'string') && !/^[^=)]*\.\.\./.test(String(code))) {
    warnOnce(
      `A function among the rules of "${field}" returns its verdict, which is ignored, so every value passes. ` +
        "Write (attribute, value, fail) => { if (…) fail('The message.'); }.",
    );
  }
  return undefined;
}

/** A schema's messages may repeat the input, so they are not searched for placeholders. */
function reportSchemaResult(
  { value, issues }: StandardRuleResult,
  context: FieldContext,
  listener: FailureListener,
): undefined {
  const { state } = context;
  if (!issues) {
    state.substitutes ??= [];
    state.substitutes.push({ path: context.path, value, isParsed: true });
  } else if (issues.length === 0) listener.fail(issueAt(context, 'invalid'), false);
  for (const { message, path = [] } of issues ?? []) {
    const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
    listener.fail({ field: nameOf([...context.path, ...keys]), rule: 'schema', parameters: [], message }, false);
  }
}
