import {
  type Fail,
  RuleBuilder,
  type RuleClosure,
  type RuleObject,
  type StandardRule,
  type StandardRuleResult,
} from '../rules/rule-set.js';
import { nameOf, parsePattern } from '../values/path.js';
import { toSnakeCase } from '../values/text.js';
import { isThenable } from '../values/thenable.js';
import type { Issue } from './job.js';
import { type Place, placeAt } from './place.js';
import { issueAt } from './wording.js';

/** A rule that is the user's own code, or another library's schema. */
export type CustomRule = RuleClosure | RuleObject | StandardRule;

/** Where a custom rule's results go. */
export interface CustomRuleListener {
  fail(issue: Issue): void;
  /** A schema accepted the value at a place, and made this of it. */
  parsed(place: Place, value: unknown): void;
}

/** Calls a custom rule on a place. It returns a promise only where the rule does. */
export function runCustomRule(
  rule: CustomRule,
  place: Place,
  listener: CustomRuleListener,
): PromiseLike<unknown> | undefined {
  if ('~standard' in rule) {
    const result = rule['~standard'].validate(place.value);
    const settle = (settled: StandardRuleResult): undefined => reportSchemaResult(settled, place, listener);
    return isThenable(result) ? result.then(settle) : settle(result);
  }

  const fail: Fail = (first, second) => {
    const target = second === undefined ? place : placeAt(place.scope, parsePattern(first));
    listener.fail(issueAt(target, customRuleName(rule), second ?? first));
  };
  const { attribute, value, validator } = place;
  const result =
    typeof rule === 'function'
      ? rule(attribute, value, fail, validator)
      : rule.validate(attribute, value, fail, validator);
  if (result instanceof RuleBuilder) {
    throw new TypeError(
      `A function among the rules of "${place.entry.field.name}" returned a builder, so it checks nothing. ` +
        'Call it, as in Rule.email(); to choose rules from the input, use Rule.when() or Rule.forEach().',
    );
  }
  return isThenable(result) ? result : undefined;
}

/** A rule object goes by its class's name, in snake case; anything else is `custom`. */
export function customRuleName(rule: CustomRule): string {
  const name = typeof rule === 'function' ? undefined : rule.constructor?.name;
  return name && name !== 'Object' ? toSnakeCase(name) : 'custom';
}

/** A schema's messages may repeat the input, so they are not searched for placeholders. */
function reportSchemaResult(
  { value, issues }: StandardRuleResult,
  place: Place,
  listener: CustomRuleListener,
): undefined {
  if (!issues) listener.parsed(place, value);
  else if (issues.length === 0) listener.fail(issueAt(place, 'invalid'));
  for (const { message, path = [] } of issues ?? []) {
    const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
    listener.fail({ field: nameOf([...place.path, ...keys]), rule: 'schema', parameters: [], message });
  }
}
