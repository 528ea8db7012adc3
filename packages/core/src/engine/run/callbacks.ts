import type { Issue } from '../../messages/issue.js';
import type { Refinement } from '../../rules/builders/composed.js';
import type { Fail, RuleClosure, RuleObject, StandardRule, StandardRuleResult } from '../../rules/rule-set.js';
import { RuleBuilder } from '../../rules/rule-set.js';
import { nameOf, parsePattern } from '../../values/path.js';
import { toSnakeCase } from '../../values/text.js';
import { issueAt, type Wording } from '../errors/message-formatter.js';
import type { Shape } from '../parse/shape.js';
import { quoted } from '../plan/field-key.js';
import type { Step } from '../plan/step.js';
import { withoutGaps } from '../walk/copy.js';
import type { Cell } from '../walk/findings.js';
import type { Place } from '../walk/place.js';
import { placeAt } from '../walk/unknown-fields.js';

/** Where the failures of the app's own code go. */
export interface FailureListener {
  /** Whether the place at hand has failed since this was last reset. */
  hasFailedAgain: boolean;
  /** Notes a failure, and tells whether its issue is wanted. `given` is the text that the app's code offered. */
  fails(place: Place, step: Step | undefined, given?: string): boolean;
  report(issue: Issue, isElsewhere?: boolean): void;
}

/** A rule object goes by its `ruleName`, or else by its class's name in snake case; anything else is `custom`. */
export function nameOfCustomRule(rule: object): string {
  if (typeof rule === 'function') return 'custom';
  const { ruleName } = rule as RuleObject;
  if (typeof ruleName === 'string') return ruleName;
  const className = rule.constructor?.name;
  return className && className !== 'Object' ? toSnakeCase(className) : 'custom';
}

/** Calls a closure, a rule object or another library's schema, and gives what that returns. */
export function callCustomRule(step: Step, place: Place, listener: FailureListener): unknown {
  const rule = place.slots.get<RuleClosure | RuleObject | StandardRule>(step.part as Shape);
  const value = withoutGaps(place.value, place.run);
  if (step.name === 'schema') return (rule as StandardRule)['~standard'].validate(value);

  const { attribute, validator } = place;
  const fail: Fail = (first, second) => {
    if (!listener.fails(place, step, second ?? first)) return;
    const target = second === undefined ? place : placeAt(place.above(place.depth), parsePattern(first));
    listener.report(issueAt(target, nameOfCustomRule(rule), { step, given: second ?? first }), target !== place);
  };
  listener.hasFailedAgain = false;
  return typeof rule === 'function'
    ? rule(attribute, value, fail, validator)
    : (rule as RuleObject).validate(attribute, value, fail, validator);
}

/** Reads what a custom rule returned: `false` fails, and so does a message. */
export function settleCustomRule(step: Step, place: Place, result: unknown, listener: FailureListener): void {
  if (result === undefined) return;
  if (result instanceof RuleBuilder) {
    throw new TypeError(
      `A function among the rules of ${quoted(step.key)} returned a builder, so it checks nothing. ` +
        'Call it, as in Rule.email(); to choose rules from the input, use Rule.when() or Rule.forEach().',
    );
  }
  const given = typeof result === 'string' && result !== '' ? result : undefined;
  if ((result !== false && given === undefined) || listener.hasFailedAgain) return;
  if (!listener.fails(place, step, given)) return;
  listener.report(issueAt(place, nameOfCustomRule(place.slots.get(step.part as Shape)), { step, given }));
}

/** A schema's messages may repeat the input, so they are not searched for placeholders. */
export function settleSchema(
  step: Step,
  place: Place,
  cell: Cell<Place>,
  { value, issues }: StandardRuleResult,
  listener: FailureListener,
): void {
  if (!issues) cell.addResult({ parsed: value });
  else if (!listener.fails(place, step)) return;
  else if (issues.length === 0 || step.entry.site.message) listener.report(issueAt(place, 'invalid', { step }));
  else {
    for (const { message, path: below = [] } of issues) {
      const path = [...place.path, ...Array.from(below, (key) => String(typeof key === 'object' ? key.key : key))];
      if (listener.fails(place, step))
        listener.report({ field: nameOf(path), rule: 'schema', parameters: [], message, path });
    }
  }
}

/** Reads an answer of `.refine()` other than `true`. */
export function settleRefinement(step: Step, place: Place, result: unknown, listener: FailureListener): void {
  if (result !== false) {
    throw new TypeError(
      `A refine() on ${quoted(step.key)} returned a value of type ${typeof result}. Return true to pass, or false to fail.`,
    );
  }
  const [target, wording] = refinementAt(place, step);
  if (listener.fails(target, step, wording.given)) listener.report(issueAt(target, step.name, wording));
}

/** Where the error of a `.refine()` goes, and what its message is made from. */
export function refinementAt(place: Place, step: Step): [Place, Wording] {
  const { message, field } = place.slots.get<Refinement>(step.part as Shape);
  const target = field === undefined ? place : placeAt(place, parsePattern(field));
  return [target, message === undefined ? { step } : { given: message }];
}
