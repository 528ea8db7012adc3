import type { Settings } from '../../rules/settings.js';
import type { Key } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import { isBlankText, textOrNumber } from '../../values/text.js';
import type { Plan } from '../cache/cached-plan.js';
import type { CasterRuntime } from '../compile/caster.js';
import { FieldContext } from '../context/field-context.js';
import type { Issue } from '../context/options.js';
import type { RunState } from '../context/run-state.js';
import { issueAt } from '../errors/message-formatter.js';
import { buildOutput } from '../output/output.js';
import { type Convert, OutputBuilder } from '../output/output-builder.js';
import type { Field } from '../plan/field.js';
import type { Step } from '../plan/step.js';
import type { TreeNode } from '../plan/tree.js';
import { expandItems } from './expand.js';
import { isForEach, knownItemPlans } from './item-plans.js';

const NO_KEYS: readonly Key[] = [];

/** The output of a run that passed, with its values cast. Numbers that cannot be held exactly go into `inexact`. */
export function typedOutput(state: RunState, inexact: Issue[]): unknown {
  // Only generated code knows the items' rules without an expansion, and it leaves a list with holes to the fallback.
  if (state.excluded) expandItems(state);
  const cast = state.expansion || state.substitutes ? undefined : state.plan.cached.caster;
  if (cast) {
    const runtime = new Caster(state);
    const output = cast(state.finalData(), runtime, NO_KEYS);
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

  castItem(node: TreeNode, keys: readonly Key[], value: unknown): unknown {
    const outer = this.plan;
    const field = outer.fields[node.fields[0] as number] as Field;
    this.itemPlan ??= knownItemPlans(this.state);
    this.plan = this.itemPlan(field.steps.find(isForEach) as Step, keys) as Plan;
    const output = this.plan.cached.caster?.(value, this, keys);
    this.plan = outer;
    return output;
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

/** Casts each value as its fields' rules say, and tells `onInexact` of a number that would be rounded. */
function converter(settings: Settings, onInexact: (path: Path) => void): Convert {
  return (value, fields, path) => {
    if (value === null) return value;
    const rules = fields.flatMap(({ exact }) => exact.namedSteps.map(({ rule }) => rule));
    if (rules.some(({ keepsText }) => keepsText)) return textOrNumber(value) ?? value;

    const casting = rules.filter(({ cast }) => cast);
    // Blank text skips the rules, so it is no number, date or list.
    if (isBlankText(value)) return casting.length > 0 || fields.some((field) => field.is('array')) ? undefined : value;
    const results = casting.map((rule) => rule.cast?.(value, settings));
    if (results.includes(undefined)) onInexact(path);
    return results[0] ?? value;
  };
}
