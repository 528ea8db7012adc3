import type { FieldRules } from '../rules/rule-set.js';
import { defaultFactory, type ValidatorFactory } from '../validator/factory.js';
import { assertWarm, describeDisagreement, type Round, runThreeTimes, show } from './cold-and-warm.js';

/** The values that `assertRule()` tries, and what it validates them with. */
export interface RuleCases {
  /** Values that must pass. `undefined` is an absent field. */
  readonly passes?: readonly unknown[];
  /** Values that must fail. `undefined` is an absent field. */
  readonly fails?: readonly unknown[];
  /** The rest of the input, for rules that read other fields. The field under test is named `value`. */
  readonly data?: Readonly<Record<string, unknown>>;
  /** The factory that knows the rules, if it is not the default one. */
  readonly factory?: ValidatorFactory;
}

interface Outcome {
  readonly errors: readonly string[];
  readonly validated?: unknown;
}

/**
 * Validates each value cold and warm. It rejects with one error that lists every value that got the wrong verdict, or
 * on which the runs disagreed.
 *
 * ```ts
 * await assertRule('divisible_by:2', { passes: [4, '10'], fails: [5, 'four'] });
 * ```
 */
export async function assertRule(rules: FieldRules, cases: RuleCases): Promise<void> {
  const { passes = [], fails = [], data, factory = defaultFactory } = cases;
  const total = passes.length + fails.length;
  if (total === 0) throw new TypeError('assertRule() got no values to try. List some under `passes` or `fails`.');

  const problems: string[] = [];
  for (const [index, value] of [...passes, ...fails].entries()) {
    const input = value === undefined ? { ...data } : { ...data, value };
    const rounds = await runThreeTimes(() => outcomeOf(factory, input, rules), factory);
    assertWarm(rounds);
    const problem = problemWith(rounds, index < passes.length);
    if (problem) problems.push(`${value === undefined ? 'An absent field' : show(value)} ${problem}`);
  }
  if (problems.length === 0) return;
  throw new Error([`${show(rules)} got ${problems.length} of ${total} values wrong:`, ...problems].join('\n  '));
}

async function outcomeOf(factory: ValidatorFactory, input: object, rules: FieldRules): Promise<Outcome> {
  const validator = await factory.make(input, { value: rules }).run();
  return validator.passes() ? { errors: [], validated: validator.validated() } : { errors: validator.errors().all() };
}

function problemWith(rounds: readonly Round<Outcome>[], shouldPass: boolean): string | undefined {
  const disagreement = describeDisagreement(rounds);
  if (disagreement) return ['gets different results cold and warm:', ...disagreement].join('\n    ');
  const errors = rounds[0]?.result.errors ?? [];
  if (shouldPass) return errors.length > 0 ? `should pass, but failed: ${errors.join(' ')}` : undefined;
  return errors.length === 0 ? 'should fail, but passed.' : undefined;
}
