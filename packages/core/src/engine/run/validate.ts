import { type FieldRules, isRuleSet, type Rules } from '../../rules/rule-set.js';
import { type DataMap, isContainer } from '../../values/containers.js';
import { type Path, WILDCARD } from '../../values/path.js';
import type { Plan } from '../cache/cached-plan.js';
import { FieldContext } from '../context/field-context.js';
import { createOptions, type Reporter, type RunOptions } from '../context/options.js';
import { type BoundField, createState, type RunState, type Substitute } from '../context/run-state.js';
import { issueAt } from '../errors/message-formatter.js';
import { buildOutput } from '../output/output.js';
import type { ExceededLimit } from '../output/output-builder.js';
import { Conditions } from '../parse/conditions.js';
import type { RuleSnapshot } from '../parse/snapshot.js';
import { snapshotField, takeSnapshot } from '../parse/take-snapshot.js';
import type { Field } from '../plan/field.js';
import { prepareAddedFields, prepareInput } from '../prepare/prepare.js';
import { expand, needsExpanding } from './expand.js';
import { runFastPath } from './fast-path.js';
import { Interpreter } from './interpreter.js';
import { dataOf, validatedOutput } from './results.js';
import { finish, type Resumable } from './suspension.js';

/** Finds the plan for some rules. It throws for a mistake in them. */
export function createRun(options: RunOptions, rules: RuleSnapshot): RunState {
  const plan = options.engine.plans.planFor(rules);
  return rules.hasConditions ? withConditions(options, rules, plan) : createState(options, plan, subValidate);
}

/** Conditions see the input as the `plan` without them prepares it. A default is not made a second time. */
function withConditions(options: RunOptions, rules: RuleSnapshot, plan: Plan): RunState {
  const { plans } = options.engine;
  if (!plan.prepares)
    return createState(options, plans.planWhere(rules, new Conditions(options.data, options.code)), subValidate);
  const first = createState(options, plan, subValidate);
  prepareInput(first, false);
  const state = createState(options, plans.planWhere(rules, new Conditions(first.data, options.code)), subValidate);
  state.remembered = first.remembered;
  return state;
}

/** One validation, from input to output. It gives the work that remains, which for most valid input is none. */
export function validate(state: RunState, reporter: Reporter): Resumable | undefined {
  const fields = runFastPath(state) ?? allFields(state, reporter);
  if (!fields) return undefined;
  if (fields.length > 0 || state.options.failsOnUnknownFields) {
    prepareInput(state);
    return new Interpreter(state, fields, reporter);
  }
  state.unremoved = state.excluded;
  return undefined;
}

/** Every field, for a run without the fast path. Input beyond a limit gets that error alone, and no field runs. */
function allFields(state: RunState, reporter: Reporter): readonly BoundField[] | undefined {
  const { cached, fields } = state.plan;
  state.memory = undefined;
  state.typedOutput = undefined;
  prepareInput(state);
  // Building the output first holds the data to the limits.
  const built = buildOutput(state);
  state.output = built.output;
  if (built.exceeded) return refuse(state, built.exceeded, reporter);
  if (!needsExpanding(state)) return cached.shape.order.map((index) => ({ field: fields[index] as Field, keys: [] }));

  const expanded = expandAndPrepare(state);
  if (expanded.exceeded) return refuse(state, expanded.exceeded, reporter);
  const { output, exceeded } = buildOutput(state);
  state.output = output;
  return exceeded ? refuse(state, exceeded, reporter) : expanded.fields;
}

/** A step that was added, such as `split`, may make places for further fields, whose steps may do the same. */
function expandAndPrepare(state: RunState): ReturnType<typeof expand> {
  const { data } = state;
  for (let expanded = expand(state), count = -1; ; expanded = expand(state)) {
    if (expanded.exceeded) return expanded;
    const { fields } = expanded;
    state.data = prepareAddedFields(state, data, (index) => fields[index]?.isAdded === true);
    if (state.data === data || !expanded.addsNestedFields || expanded.fields.length <= count) return expanded;
    count = expanded.fields.length;
  }
}

function refuse(state: RunState, { limit, path }: ExceededLimit, reporter: Reporter): undefined {
  const context = FieldContext.at(state, path.length > 0 ? path : [WILDCARD]);
  reporter.report(issueAt(context, `limits.${limit}`, undefined, { max: String(state.settings.limits[limit]) }), false);
}

/** A run of other rules on one value, of which only the verdict counts. */
export class SubValidation implements Reporter {
  readonly failedByHand = undefined;
  /** What remains to be done. */
  readonly work: Resumable | undefined;
  readonly #state: RunState;
  readonly #isSet: boolean;
  #hasFailed = false;

  constructor(outer: RunOptions, value: unknown, rules: FieldRules | Rules, readsFormValues: boolean) {
    this.#isSet = isRuleSet(rules);
    const data = this.#isSet ? (isContainer(value) ? (value as DataMap) : {}) : { value };
    const options = createOptions(outer.validator, outer.engine, data);
    options.user = outer.user;
    options.stopsOnFirstFailure = true;
    options.readsFormValues = readsFormValues;
    this.#state = createRun(
      options,
      isRuleSet(rules) ? takeSnapshot(rules, options) : snapshotField('value', rules, options),
    );
    this.work = validate(this.#state, this);
  }

  /** What takes the value's place in the output, if anything does: what its own fields let out, or what preparing made. */
  get substitute(): Omit<Substitute, 'path'> | undefined {
    const state = this.#state;
    const hasChildren = !this.#isSet && state.plan.fields.some(({ key, isObject }) => isObject || key.name !== 'value');
    if (hasChildren) return { value: (validatedOutput(state) as DataMap).value, isParsed: true };
    const data = dataOf(state);
    if (data === state.options.data || state.excluded) return undefined;
    return { value: this.#isSet ? data : data.value, isParsed: false };
  }

  report(): void {
    this.#hasFailed = true;
  }

  hasErrors(): boolean {
    return this.#hasFailed;
  }
}

/** `context.attempt()`. Where the rules pass a value that they read differently, such as `on`, the output gets that. */
function subValidate(
  state: RunState,
  path: Path,
  value: unknown,
  rules: FieldRules | Rules,
): boolean | Promise<boolean> {
  const attempt = new SubValidation(state.options, value, rules, state.options.readsFormValues);
  const conclude = (): boolean => {
    if (attempt.hasErrors()) return false;
    const { substitute } = attempt;
    if (substitute?.value === undefined) return true;
    state.substitutes ??= [];
    state.substitutes.push({ path, ...substitute });
    return true;
  };
  return finish(attempt.work)?.then(conclude) ?? conclude();
}
