import { asUploadedFile } from '../../files/uploaded-file.js';
import { isContainer, type Key } from '../../values/containers.js';
import { fillWildcards, type Path, WILDCARD } from '../../values/path.js';
import { isThenable } from '../../values/thenable.js';
import type { Plan } from '../cache/cached-plan.js';
import type { ValidatorRuntime } from '../compile/validator.js';
import type { BoundField, RunState } from '../context/run-state.js';
import { comesLate, contextsOf } from '../context/walk.js';
import { OutputBuilder } from '../output/output-builder.js';
import type { Field } from '../plan/field.js';
import type { Step } from '../plan/step.js';
import type { TreeNode } from '../plan/tree.js';
import { FastContext } from './fast-context.js';
import { askForItemPlan, isForEach } from './item-plans.js';

/** One value that the interpreter must look at. */
interface PendingCheck extends BoundField {
  /** Its field's place in the order of the run, and whether it comes after that field's single values. */
  readonly rank: number;
  readonly isLate: boolean;
}

/** With more pending checks than this, the interpreter walks the input itself, which needs no list. */
const MAX_PENDING = 50_000;

const NONE: readonly never[] = [];

/**
 * Runs a plan's generated code, which builds `state.output`. It gives the values that are left for the interpreter, in
 * order: none for most valid input. It gives `undefined` where the interpreter must do everything.
 */
export function runFastPath(state: RunState): readonly BoundField[] | undefined {
  const { cached } = state.plan;
  const { additions, only } = state.options;
  const isUsual = !additions && !only && !state.preparationErrors && cached.shape.depth <= state.settings.limits.depth;
  const validate = isUsual ? cached.validator : undefined;
  if (!validate) return undefined;
  const run = new FastPath(state);
  state.output = validate(state.data, run, NONE);
  return run.finish();
}

/** What generated code calls for all that is not a plain check. */
class FastPath implements ValidatorRuntime {
  readonly context: FastContext;
  fieldsLeft: number;
  readonly #state: RunState;
  /** The plan whose code is running: the run's own, or that of an item of `Rule.forEach`. */
  #plan: Plan;
  /** The values that need the interpreter and those that were excluded, in the order in which they were met. */
  #marked: PendingCheck[] | undefined = undefined;
  #hasPending = false;
  #hasExcludedInItem = false;
  #hasExcludedParent = false;
  #hasGivenUp = false;

  constructor(state: RunState) {
    this.context = new FastContext(state);
    this.fieldsLeft = state.settings.limits.fields;
    this.#state = state;
    this.#plan = state.plan;
  }

  finish(): readonly BoundField[] | undefined {
    // An excluded field's children leave the data while the rules run, so that later rules may see something else.
    const mayDiffer = this.#hasExcludedParent && (this.#hasPending || this.context.hasReadExcludable);
    const hasItemsToExclude = this.#hasPending && this.#hasExcludedInItem;
    if (this.#hasGivenUp || mayDiffer || hasItemsToExclude || this.context.hasReadItemRules) return undefined;
    if (this.#hasPending) return inOrder(this.#marked as PendingCheck[]);
    this.#state.excluded = this.#marked?.map(({ field, keys }) => fillWildcards(field.pattern, keys) as Path);
    return NONE;
  }

  giveUp(): undefined {
    this.#hasGivenUp = true;
  }

  isPass(result: unknown): boolean {
    return result !== false && this.#isTruthy(result);
  }

  recheck(node: TreeNode, keys: readonly Key[], value: unknown): void {
    const field = this.#fieldAt(node);
    this.#hasPending = true;
    if (this.#isInItem() || field.isPerItem || (field.excludes && !node.isLeaf)) this.giveUp();
    else this.#mark(node, keys, value);
  }

  exclude(node: TreeNode, keys: readonly Key[], value: unknown): void {
    if (value === undefined) return;
    const hasChildren = !node.isLeaf && isContainer(value);
    // Without one of its items, a map may come out as a list.
    const isInMap = node.pattern.at(-1) === WILDCARD && typeof keys.at(-1) === 'string';
    if (isInMap || (hasChildren && this.#isInItem())) this.giveUp();
    // What is excluded is held to the limits all the same.
    if (typeof value === 'object') this.#build(node, value);
    this.#hasExcludedParent ||= hasChildren;
    this.#hasExcludedInItem ||= this.#isInItem();
    this.#mark(node, keys, value);
  }

  checkDynamic(node: TreeNode, keys: readonly Key[], value: unknown, parent: unknown): boolean {
    const field = this.#fieldAt(node);
    this.context.moveTo(field, keys, value, parent);
    const outcome = this.#runChecks(field, value);
    const canExclude = node.isLeaf || outcome !== 'excluded' || this.#plan.cached.shape.runsBeforeChildren(node);
    if (outcome === 'unknown' || field.isOutdated || !canExclude) this.recheck(node, keys, value);
    else if (outcome === 'excluded') {
      this.exclude(node, keys, value);
      return false;
    }
    return true;
  }

  checkItem(node: TreeNode, keys: readonly Key[], value: unknown, parent: unknown): unknown {
    if (this.#hasGivenUp) return undefined;
    const outer = this.#plan;
    const field = this.#fieldAt(node);
    const step = field.steps.find(isForEach) as Step;
    const ownKeys = keys.slice();
    const plan = askForItemPlan(this.#state, field, step, ownKeys, value);
    const { shape, validator } = plan.cached;
    this.fieldsLeft -= shape.root.weight;
    const isBeyondLimits = this.fieldsLeft < 0 || shape.depth > this.#state.settings.limits.depth;
    if (!validator || plan.prepares || isBeyondLimits) return this.giveUp();
    if (field.steps.length > 1) {
      if (!standApart(field, shape.root, value)) return this.giveUp();
      this.checkDynamic(node, keys, value, parent);
    }
    this.#plan = plan;
    const output = validator(value, this, ownKeys);
    this.#plan = outer;
    return output;
  }

  copy(node: TreeNode, keys: readonly Key[], value: object): unknown {
    if (node.fields.length > 0 && asUploadedFile(value)?.isValid() === false) this.recheck(node, keys, value);
    return this.#build(node, value);
  }

  fallBack(node: TreeNode, keys: readonly Key[], value: unknown): unknown {
    const output = this.#build(node, value);
    if (this.#isInItem()) this.giveUp();
    const seen = new Set<number | undefined>([undefined]);
    node.some((below) => {
      if (!seen.has(below.fields[0])) this.#recheckAll(below, keys.slice());
      seen.add(below.fields[0]);
      return this.#hasGivenUp;
    });
    return output;
  }

  keysOfMap(node: TreeNode, value: unknown): readonly Key[] | undefined {
    return new OutputBuilder(this.#plan.fields, this.#state.settings.limits).keysOfMap(node, value);
  }

  #recheckAll(node: TreeNode, keys: readonly Key[]): void {
    if (this.#hasGivenUp) return;
    for (const context of contextsOf(this.#state, { field: this.#fieldAt(node), keys })) {
      this.recheck(node, context.keys, context.value);
      if (this.#hasGivenUp) return;
    }
  }

  /** What a field's checks alone say of a value. */
  #runChecks(field: Field, value: unknown): 'passes' | 'excluded' | 'unknown' {
    for (const step of field.steps) {
      if (!field.runs(step, value) || isForEach(step)) continue;
      if (!step.isNamed || step.performs) return 'unknown';
      const result = step.check ? step.check(value, this.context) : true;
      if (result !== true && !this.isPass(result)) return step.excludes ? 'excluded' : 'unknown';
    }
    return 'passes';
  }

  /** A check that returns a promise is asked again by the interpreter, which can wait. */
  #isTruthy(result: unknown): boolean {
    if (!isThenable(result)) return Boolean(result);
    result.then(undefined, () => {});
    this.giveUp();
    return false;
  }

  #build(node: TreeNode, value: unknown): unknown {
    const builder = new OutputBuilder(this.#plan.fields, this.#state.settings.limits);
    builder.fieldsLeft = this.fieldsLeft;
    const output = builder.build(node, value);
    this.fieldsLeft = builder.fieldsLeft;
    if (builder.exceeded) this.giveUp();
    return output;
  }

  #fieldAt(node: TreeNode): Field {
    return this.#plan.fields[node.fields[0] as number] as Field;
  }

  #isInItem(): boolean {
    return this.#plan !== this.#state.plan;
  }

  #mark(node: TreeNode, keys: readonly Key[], value: unknown): void {
    const field = this.#fieldAt(node);
    const rank = this.#plan.cached.shape.ranks[node.fields[0] as number] as number;
    const isLate = keys.length > 0 && field.pattern.at(-1) === WILDCARD && comesLate(value);
    const check = { field, keys: keys.length > 0 ? keys.slice() : NONE, rank, isLate };
    if (!this.#marked) this.#marked = [check];
    else if (this.#marked.length < MAX_PENDING) this.#marked.push(check);
    else this.giveUp();
  }
}

/** Whether a field's own rules and those that `Rule.forEach` gave to its children have no bearing on each other. */
function standApart(field: Field, item: TreeNode, value: unknown): boolean {
  const shapesOutput =
    field.excludes || field.keepsKeys.length > 0 || field.namedSteps.some(({ rule }) => rule.keepsList);
  const isOneForEach = field.steps.filter(isForEach).length === 1;
  return isOneForEach && !shapesOutput && item.fields.length === 0 && (isContainer(value) || value === undefined);
}

/** Sorts checks as the interpreter would reach them, and drops those that were marked twice. */
function inOrder(checks: PendingCheck[]): PendingCheck[] {
  if (checks.length === 1) return checks;
  const compare = (left: PendingCheck, right: PendingCheck): number =>
    left.rank - right.rank || Number(left.isLate) - Number(right.isLate);
  if (checks.some((check, index) => index > 0 && compare(checks[index - 1] as PendingCheck, check) > 0))
    checks.sort(compare);
  return checks.filter(({ field, keys }, index) => {
    const before = checks[index - 1];
    return before?.field !== field || keys.some((key, at) => key !== before.keys[at]);
  });
}
