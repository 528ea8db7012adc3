import { finish, type Work } from '../engine/run/turns.js';
import type { Attributes, Messages } from '../messages/inline.js';
import { fixRules } from '../rules/builders/fix.js';
import type { Rules } from '../rules/rule-set.js';
import type { FormSchema, FormValues } from '../types/form-values.js';
import type { CleaningSettings } from '../values/input-cleaner.js';
import { escapeKey } from '../values/path.js';
import { createEngine, type EngineOptions } from './engine.js';
import { readFormInput } from './form-input.js';
import { type FormIssue, FormValidator } from './form-validator.js';

/** What the form request and its factory set beside the rules, under the same names. */
export interface FormSchemaOptions extends EngineOptions, CleaningSettings {
  readonly messages?: Messages;
  readonly attributes?: Attributes;
}

/**
 * A Standard Schema that gives a form's values the verdict and the messages of a form request with these rules, less
 * those that only a server can judge. Its output is its input. It answers with a promise only where a rule does.
 */
export function toFormSchema<const Set extends Rules>(
  rules: Set,
  options?: FormSchemaOptions,
): FormSchema<FormValues<Set>>;
export function toFormSchema(rules: Rules, options: FormSchemaOptions = {}): FormSchema<unknown> {
  const { messages, attributes } = options;
  const engine = createEngine(options);
  // A mistake in the rules throws now, rather than inside a form library at the first key press.
  engine.plans.find(fixRules(rules));

  function* judge(value: unknown): Work<{ value: unknown } | { issues: FormIssue[] }> {
    const origin = readFormInput(value, options, engine);
    const { tooDeep } = origin;
    const validator = tooDeep
      ? new FormValidator(engine, { [tooDeep.key]: tooDeep.value }, {})
      : new FormValidator(engine, origin.dataForRules, { messages, attributes, origin, readsFormValues: true });
    const issues = yield* validator.run(tooDeep ? { [escapeKey(tooDeep.key)]: [] } : rules);
    return issues.length > 0 ? { issues } : { value };
  }
  return { '~standard': { version: 1, vendor: 'formrequest', validate: (value) => finish(judge(value)) } };
}
