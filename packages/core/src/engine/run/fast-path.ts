import { asUploadedFile } from '../../files/uploaded-file.js';
import type { Settings } from '../../rules/settings.js';
import { isContainer, type Key } from '../../values/containers.js';
import { WILDCARD } from '../../values/path.js';
import { isThenable } from '../../values/thenable.js';
import type { Plan } from '../cache/cached-plan.js';
import type { CheckerRuntime } from '../compile/checker.js';
import type { Compiled } from '../compile/traversal.js';
import { FieldContext, PreparingContext } from '../context/field-context.js';
import { ReadLog } from '../context/read-log.js';
import type { BoundField, RunState } from '../context/run-state.js';
import { contextsOf } from '../context/walk.js';
import { converter } from '../output/cast.js';
import { OutputBuilder } from '../output/output-builder.js';
import type { Field } from '../plan/field.js';
import type { Step } from '../plan/step.js';
import type { TreeNode } from '../plan/tree.js';
import { Preparer, prepareInput } from '../prepare/prepare.js';
import { areIndependent, askForItemPlan, isForEach, joinOutputs, replacesField } from './item-plans.js';
import { PendingChecks } from './pending-checks.js';

const NONE: readonly never[] = [];

/**
 * Runs a plan's generated code, which builds `state.output`. It gives the values that are left for the interpreter, in
 * order: none for most valid input. It gives `undefined` where the interpreter must do everything.
 */
export function runFastPath(state: RunState): readonly BoundField[] | undefined {
  const { plan, options } = state;
  const { cached } = plan;
  if (options.additions || options.only || cached.shape.depth > state.settings.limits.depth) return undefined;
  if (state.needsPreparing) return prepareAndCheck(state);
  const check = cached.checker;
  return check && new FastPath(state, contextFor(state, FieldContext), false).run(check).finish();
}

function prepareAndCheck(state: RunState): readonly BoundField[] | undefined {
  const { cached, prepares } = state.plan;
  const { hasForEach } = cached.shape;
  // Casting later would have to prepare the input again.
  const casts = prepares && cached.askedFor === 'typed' && !hasForEach;

  // Most checks look at their own value alone, and then no prepared copy of the input is needed.
  const check = !hasForEach && !cached.readsPreparedValues && cached.checkerWith(true, casts);
  if (!check) return checkPreparedCopy(state, casts);
  const runtime = new FastPath(state, contextFor(state, prepares ? PreparingContext : FieldContext), casts).run(check);
  if (runtime.holdsForPreparedInput()) return runtime.finish();
  state.memory = undefined;
  state.preparationErrors = undefined;
  return runtime.hasGivenUp ? undefined : checkPreparedCopy(state, casts);
}

function checkPreparedCopy(state: RunState, casts: boolean): readonly BoundField[] | undefined {
  prepareInput(state);
  const check = state.preparationErrors ? undefined : state.plan.cached.checkerWith(false, casts);
  return check && new FastPath(state, contextFor(state, FieldContext), casts).run(check).finish();
}

/** Generated code moves the context to a field before it uses it. */
function contextFor(state: RunState, Context: typeof FieldContext): FieldContext {
  const { shape } = state.plan.cached;
  return new Context(state, undefined as never, NONE, undefined, shape.logsReads ? new ReadLog(shape) : undefined);
}

/**
 * What generated code calls for all that is not a plain check. The fast path may answer only where the interpreter would
 * answer the same, so wherever that is in doubt it gives up.
 */
class FastPath implements CheckerRuntime {
  readonly context: FieldContext;
  fieldsLeft: number;
  hasPending = false;
  hasGivenUp = false;
  private readonly state: RunState;
  /** The plan whose code is running: the run's own, or that of an item of `Rule.forEach`. */
  private plan: Plan;
  /** The values that need the interpreter and those that were excluded. */
  private marked: PendingChecks | undefined = undefined;
  private readonly casts: boolean;
  /** Whether the output is that of `typed()`, with every value cast exactly. */
  private isTyped: boolean;
  private hasChanged = false;
  /** Whether some values were not visited one by one, so that a checker which prepares has missed them. */
  private hasSkipped = false;
  private madePreparer: Preparer | undefined = undefined;

  constructor(state: RunState, context: FieldContext, casts: boolean) {
    const { plan, settings } = state;
    const { fields } = settings.limits;
    this.context = context;
    this.casts = casts;
    this.isTyped = casts;
    this.fieldsLeft = fields;
    this.state = state;
    this.plan = plan;
  }

  get settings(): Settings {
    return this.state.settings;
  }

  get readsFormValues(): boolean {
    return this.state.options.readsFormValues;
  }

  get hasSteps(): boolean {
    return this.state.plan.prepares;
  }

  get preparer(): Preparer {
    this.madePreparer ??= new Preparer(this.state, this.plan.fields, this.readsFormValues, this.hasSteps);
    return this.madePreparer;
  }

  run(check: Compiled<CheckerRuntime>): this {
    const { state } = this;
    const output = check(state.data, this, NONE);
    if (!this.casts) state.output = output;
    else state.typedOutput = this.isTyped && !this.hasPending ? output : undefined;
    return this;
  }

  /** After a checker that prepares: whether it would have found the same in input that was prepared beforehand. */
  holdsForPreparedInput(): boolean {
    const { state, hasChanged } = this;
    if (this.hasGivenUp || this.hasSkipped || state.preparationErrors) return false;
    state.needsPreparing = hasChanged;
    const { cached } = state.plan;
    const isInDoubt = hasChanged && (this.context.hasReadOthers || cached.shape.checksChildren);
    cached.readsPreparedValues ||= isInDoubt;
    return !isInDoubt;
  }

  noteChange(hasParent: boolean): void {
    this.hasChanged = true;
    this.hasSkipped ||= !hasParent;
  }

  finish(): readonly BoundField[] | undefined {
    if (this.hasGivenUp || this.context.log?.hasReadItemRules) return undefined;
    return this.marked ? this.finishMarked(this.marked) : NONE;
  }

  private finishMarked(marked: PendingChecks): readonly BoundField[] | undefined {
    const { log } = this.context;
    // An excluded field's children leave the data while the rules run, so that later rules may see something else.
    if (marked.hasExcludedParent && (this.hasPending || log?.hasReadExcludable)) return undefined;
    if (this.hasPending) return marked.hasExcludedInItem ? undefined : marked.sorted();
    this.state.excluded = marked;
    return NONE;
  }

  giveUp(): undefined {
    this.hasGivenUp = true;
  }

  isPass(result: unknown): boolean {
    return result !== false && this.isTruthy(result);
  }

  recheck(node: TreeNode, keys: readonly Key[], value: unknown, firstStep = 0): void {
    const field = this.fieldAt(node);
    this.hasPending = true;
    // Items' fields have no rank in the run's order, and excluding a parent would undo checks that have passed.
    if (this.isInItem() || field.isPerItem || (field.excludes && !node.isLeaf)) this.giveUp();
    else this.mark(node, keys, value, firstStep, false);
  }

  exclude(node: TreeNode, keys: readonly Key[], value: unknown): void {
    this.hasSkipped ||= !node.isLeaf && (this.hasSteps || value !== undefined);
    if (value === undefined) return;
    const hasChildren = !node.isLeaf && isContainer(value);
    // Without one of its items, a map may come out as a list.
    const isInMap = node.pattern.at(-1) === WILDCARD && typeof keys.at(-1) === 'string';
    // The interpreter asks `Rule.forEach` below an excluded field too.
    if (isInMap || (hasChildren && this.state.plan.cached.shape.hasForEach)) this.giveUp();
    // What is excluded is held to the limits all the same.
    if (typeof value === 'object') this.build(node, value, false);
    const marked = this.mark(node, keys, value, 0, true);
    marked.hasExcludedParent ||= hasChildren;
    marked.hasExcludedInItem ||= this.isInItem();
  }

  checkDynamic(node: TreeNode, keys: readonly Key[], value: unknown, parent: unknown): boolean {
    const field = this.fieldAt(node);
    this.context.moveTo(field, keys, value, parent);
    const outcome = this.runChecks(field, value);
    const canExclude = node.isLeaf || outcome !== 'excluded' || this.plan.cached.shape.runsBeforeChildren(node);
    if (outcome === 'unknown' || field.isOutdated || !canExclude) this.recheck(node, keys, value);
    else if (outcome === 'excluded') {
      this.exclude(node, keys, value);
      return false;
    }
    return true;
  }

  checkItem(node: TreeNode, keys: readonly Key[], value: unknown, parent: unknown, planned: unknown): unknown {
    if (this.hasGivenUp) return undefined;
    const outer = this.plan;
    const field = this.fieldAt(node);
    const step = field.steps.find(isForEach) as Step;
    const ownKeys = keys.slice();
    const plan = askForItemPlan(this.state, field, step, ownKeys, value);
    const { shape } = plan.cached;
    const checker = plan.cached.checker;
    this.fieldsLeft -= shape.root.weight;
    const isBeyondLimits = this.fieldsLeft < 0 || shape.depth > this.state.settings.limits.depth;
    if (!checker || plan.prepares || isBeyondLimits) return this.giveUp();
    if (!(node.isLeaf && replacesField(plan, field))) {
      if (!areIndependent(field, node, shape.root, value)) return this.giveUp();
      if (field.steps.length > 1) this.checkDynamic(node, keys, value, parent);
    }
    this.plan = plan;
    const output = checker(value, this, ownKeys);
    this.plan = outer;
    return joinOutputs(node, planned, shape.root, output);
  }

  copy(node: TreeNode, keys: readonly Key[], value: unknown): unknown {
    if (node.fields.length > 0 && asUploadedFile(value)?.isValid() === false) this.recheck(node, keys, value);
    return this.build(node, value, this.casts && !this.hasPending);
  }

  fallBack(node: TreeNode, keys: readonly Key[], value: unknown): unknown {
    const output = this.build(node, value, false);
    this.isTyped = false;
    this.hasSkipped = true;
    if (this.isInItem()) this.giveUp();
    const seen = new Set<number | undefined>([undefined]);
    node.some((below) => {
      if (!seen.has(below.fields[0])) this.recheckAll(below, keys.slice());
      seen.add(below.fields[0]);
      return this.hasGivenUp;
    });
    return output;
  }

  keysOfMap(node: TreeNode, value: unknown): readonly Key[] | undefined {
    return new OutputBuilder(this.plan.fields, this.state.settings.limits).keysOfMap(node, value);
  }

  private recheckAll(node: TreeNode, keys: readonly Key[]): void {
    if (this.hasGivenUp) return;
    for (const context of contextsOf(this.state, { field: this.fieldAt(node), keys })) {
      this.recheck(node, context.keys, context.value);
      if (this.hasGivenUp) return;
    }
  }

  /** What a field's checks alone say of a value. */
  private runChecks(field: Field, value: unknown): 'passes' | 'excluded' | 'unknown' {
    const { steps } = field;
    if (!field.excludes) {
      for (const step of steps)
        if ((step.isNamed ? step.performs : !step.isForEach) && field.runs(step, value)) return 'unknown';
    }
    for (const step of steps) {
      if (!field.runs(step, value) || isForEach(step)) continue;
      if (!step.isNamed || step.performs) return 'unknown';
      const result = step.check ? step.check(value, this.context) : true;
      if (result !== true && !this.isPass(result)) return step.excludes ? 'excluded' : 'unknown';
    }
    return 'passes';
  }

  /** A check that returns a promise is asked again by the interpreter, which can wait. */
  private isTruthy(result: unknown): boolean {
    if (!isThenable(result)) return Boolean(result);
    result.then(undefined, () => {});
    this.giveUp();
    return false;
  }

  private build(node: TreeNode, value: unknown, casts: boolean): unknown {
    const onInexact = (): void => {
      this.isTyped = false;
    };
    const builder = new OutputBuilder(
      this.plan.fields,
      this.settings.limits,
      casts ? converter(this.settings, onInexact) : undefined,
    );
    builder.fieldsLeft = this.fieldsLeft;
    const output = builder.build(node, value);
    this.fieldsLeft = builder.fieldsLeft;
    if (builder.exceeded) this.giveUp();
    return output;
  }

  private fieldAt(node: TreeNode): Field {
    return this.plan.fields[node.fields[0] as number] as Field;
  }

  private isInItem(): boolean {
    return this.plan !== this.state.plan;
  }

  private mark(
    node: TreeNode,
    keys: readonly Key[],
    value: unknown,
    firstStep: number,
    isLeftOut: boolean,
  ): PendingChecks {
    const rank = this.plan.cached.shape.ranks[node.fields[0] as number] as number;
    this.marked ??= new PendingChecks();
    if (!this.hasGivenUp) this.marked.add(this.fieldAt(node), rank, keys, value, firstStep, isLeftOut);
    if (this.hasPending && this.marked.isFull) this.giveUp();
    return this.marked;
  }
}
