import type { Settings } from '../../rules/settings.js';
import type { DataMap, Key } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import { isBlankText } from '../../values/text.js';
import type { Plan } from '../cache/cached-plan.js';
import type { CasterRuntime } from '../compile/caster.js';
import { FieldContext } from '../context/field-context.js';
import type { Issue } from '../context/options.js';
import { finalData, type RunState } from '../context/run-state.js';
import { issueAt } from '../errors/message-formatter.js';
import { converter } from '../output/cast.js';
import { buildOutput } from '../output/output.js';
import { OutputBuilder } from '../output/output-builder.js';
import type { Field } from '../plan/field.js';
import type { Step } from '../plan/step.js';
import type { TreeNode } from '../plan/tree.js';
import { prepareInput } from '../prepare/prepare.js';
import { expandItems } from './expand.js';
import { isForEach, joinOutputs, knownItemPlans } from './item-plans.js';

const NO_KEYS: readonly Key[] = [];

/** The data of a run: prepared, and without the excluded values once all rules have run. */
export function dataOf(state: RunState): DataMap {
  prepareInput(state);
  return finalData(state);
}

/** The output of a run that passed. */
export function validatedOutput(state: RunState): unknown {
  state.plan.cached.askedFor = 'validated';
  if (state.output === undefined) {
    prepareInput(state);
    state.output = buildOutput(state).output;
  }
  return state.output;
}

/** The output of a run that passed, with its values cast. Numbers that cannot be held exactly go into `inexact`. */
export function typedOutput(state: RunState, inexact: Issue[]): unknown {
  const { typedOutput: built, plan } = state;
  // Each call gives an object of its own.
  state.typedOutput = undefined;
  if (built !== undefined) return built;
  if (plan.cached.askedFor === 'nothing') plan.cached.askedFor = 'typed';

  prepareInput(state);
  // Only generated code knows the items' rules without an expansion, and it leaves a list with holes to the fallback.
  if (state.excluded) expandItems(state);
  const cast = state.expansion || state.substitutes ? undefined : state.plan.cached.caster;
  if (cast) {
    const runtime = new Caster(state);
    const output = cast(finalData(state), runtime, NO_KEYS);
    if (runtime.isExact) return output;
  }
  expandItems(state);
  const onInexact = (path: Path): unknown => inexact.push(issueAt(FieldContext.at(state, [...path]), 'inexact'));
  return buildOutput(state, converter(state.settings, onInexact)).output;
}

/** What the generated code for `typed()` calls for all that is not a plain cast. */
class Caster implements CasterRuntime {
  readonly settings: Settings;
  isExact = true;
  private readonly state: RunState;
  private plan: Plan;
  private itemPlan: ReturnType<typeof knownItemPlans> | undefined = undefined;

  constructor(state: RunState) {
    this.settings = state.settings;
    this.state = state;
    this.plan = state.plan;
  }

  castDynamic(node: TreeNode, value: unknown): unknown {
    const field = this.plan.fields[node.fields[0] as number] as Field;
    const isText = typeof value === 'string' && !isBlankText(value);
    return isText && !field.steps.some(casts) ? value : this.fallBack(node, NO_KEYS, value);
  }

  castItem(node: TreeNode, keys: readonly Key[], value: unknown, planned: unknown): unknown {
    const outer = this.plan;
    const field = outer.fields[node.fields[0] as number] as Field;
    this.itemPlan ??= knownItemPlans(this.state);
    const plan = this.itemPlan(field.steps.find(isForEach) as Step, keys) as Plan;
    this.plan = plan;
    const output = plan.cached.caster?.(value, this, keys);
    this.plan = outer;
    return joinOutputs(node, planned, plan.cached.shape.root, output);
  }

  fallBack(node: TreeNode, _keys: readonly Key[], value: unknown): unknown {
    const convert = converter(this.settings, () => {
      this.isExact = false;
    });
    return new OutputBuilder(this.plan.fields, this.settings.limits, convert).build(node, value);
  }

  keysOfMap(node: TreeNode, value: unknown): readonly Key[] | undefined {
    return new OutputBuilder(this.plan.fields, this.settings.limits).keysOfMap(node, value);
  }
}

function casts(step: Step): boolean {
  return step.isNamed && step.rule.cast !== undefined;
}
