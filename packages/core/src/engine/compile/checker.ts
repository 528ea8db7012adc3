import type { RuleContext } from '../../rules/definition.js';
import type { Settings } from '../../rules/settings.js';
import type { Key } from '../../values/containers.js';
import type { Field } from '../plan/field.js';
import type { PlanShape } from '../plan/plan-shape.js';
import type { TreeNode } from '../plan/tree.js';
import { writeCast } from './caster.js';
import { ChecksWriter } from './checks.js';
import { canWriteChildren } from './code.js';
import { type PreparationRuntime, writePreparation } from './preparation.js';
import { type Compiled, type OutputRuntime, TraversalWriter, type Variables } from './traversal.js';

/** The one context that generated code moves from value to value. */
export interface MovableContext extends RuleContext {
  moveTo(field: Field, keys: readonly Key[], value: unknown, parent?: unknown): void;
}

/** What a compiled checker asks of a run. */
export interface CheckerRuntime extends OutputRuntime, PreparationRuntime {
  readonly settings: Settings;
  /** Whether any value has been left to the interpreter. */
  readonly hasPending: boolean;
  /** Whether the whole input has been left to it. */
  readonly hasGivenUp: boolean;
  /** Notes that preparing changed a value. `hasParent` is false where that would make a missing parent. */
  noteChange(hasParent: boolean): void;
  readonly context: MovableContext;
  /** How many more fields wildcards may stand for. */
  fieldsLeft: number;
  /** Leaves one value to the interpreter: a check failed, or a rule has other work. The steps before `firstStep` pass. */
  recheck(node: TreeNode, keys: readonly Key[], value: unknown, firstStep?: number): void;
  /** Leaves the whole input to the interpreter. */
  giveUp(): undefined;
  /** Whether a check passed that did not answer `true`. */
  isPass(result: unknown): boolean;
  /** Notes a value that is left out. */
  exclude(node: TreeNode, keys: readonly Key[], value: unknown): void;
  /** Checks a field that has this request's own rules, and tells whether it stays in the output. */
  checkDynamic(node: TreeNode, keys: readonly Key[], value: unknown, parent: unknown): boolean;
  /** Checks an item by the rules that `Rule.forEach` gives it, and gives its output. `planned` is what the fields below gave. */
  checkItem(node: TreeNode, keys: readonly Key[], value: unknown, parent: unknown, planned: unknown): unknown;
  /** The output for a field without child rules, where it is not simply the value. */
  copy(node: TreeNode, keys: readonly Key[], value: unknown): unknown;
}

/** What a checker does beside checking, which spares the run another pass over the data. */
export interface CheckerExtras {
  /** It takes the input as it was sent, and prepares each value on its way. */
  readonly prepares: boolean;
  /** Its output is that of `typed()`. */
  readonly casts: boolean;
}

/**
 * Compiles the fast path. It walks the data once, calls each rule's `check`, builds the output, and marks the values
 * that need the interpreter. It reports no error itself.
 */
export function compileChecker(shape: PlanShape, extras: CheckerExtras): Compiled<CheckerRuntime> | undefined {
  return new CheckerWriter(shape, extras).compile(shape.root);
}

class CheckerWriter extends TraversalWriter {
  readonly #extras: CheckerExtras;

  constructor(shape: PlanShape, extras: CheckerExtras) {
    super(shape);
    this.#extras = extras;
  }

  compile(root: TreeNode): Compiled<CheckerRuntime> | undefined {
    return this.code.compile('check', this.body(root), 'return runtime.giveUp();');
  }

  protected beforeLoop(node: TreeNode, count: string): string {
    const row = node.wildcard as TreeNode;
    return `if ((runtime.fieldsLeft -= ${count} * ${Math.max(1, row.weight)}) < 0) return runtime.giveUp();`;
  }

  protected onHole(): string {
    return 'return runtime.giveUp();';
  }

  protected value(node: TreeNode, at: Variables): string {
    const field = this.shape.fieldAt(node);
    const place = this.place(node, at);
    const excludesLate = field?.excludes && !this.shape.runsBeforeChildren(node);
    if (!canWriteChildren(node) || excludesLate) {
      return `${at.output} = ${this.fallBack(node, at)};`;
    }

    const { output } = at;
    const preparation = this.#preparation(node, at);
    const contents = node.isLeaf ? this.#leaf(node, at) : this.children(node, at);
    if (!field) return preparation + contents;

    // A field of a `Rule.object` is not checked where that object is absent. A dotted key below it still is.
    const depth = guardDepthOf(field);
    const object = at.objects.get(depth);
    const hasDottedChild = node.some((below) => guardDepthOf(this.shape.fieldAt(below) ?? field) < depth);
    const guarded = (code: string): string =>
      object
        ? `if (${object} !== absent) { ${preparation} ${code} } ${hasDottedChild ? `else { ${contents} }` : ''}`
        : preparation + code;
    if (field.isPerItem)
      return guarded(
        `${node.isLeaf ? '' : contents} ${output} = runtime.checkItem(${place}, ${at.parent}, ${output});`,
      );
    if (this.shape.isDynamicAt(node))
      return guarded(`if (runtime.checkDynamic(${place}, ${at.parent})) { ${contents} }`);
    const checks = new ChecksWriter(this.code, node, field, at, place);
    const whenEasy = node.isLeaf && !this.#extras.casts ? `${output} = ${at.value};` : undefined;
    return guarded(checks.write(contents, whenEasy));
  }

  #preparation(node: TreeNode, { value, keys, parent }: Variables): string {
    const steps = this.#extras.prepares ? writePreparation(this.code, this.shape, node, value, keys) : '';
    return (
      steps && `{ const sent = ${value}; ${steps} if (${value} !== sent) runtime.noteChange(${parent} !== absent); }`
    );
  }

  #leaf(node: TreeNode, at: Variables): string {
    const { value, output } = at;
    const copy = `runtime.copy(${this.place(node, at)})`;
    const isObject = `typeof ${value} === 'object' && ${value} !== null`;
    if (!this.#extras.casts) return `${output} = ${isObject} ? ${copy} : ${value};`;
    const cast = this.shape.isDynamicAt(node) ? copy : writeCast(this.code, this.shape.fieldAt(node), value, copy);
    // A cast takes only a value that has passed.
    return `if (${value} !== undefined) ${output} = ${isObject} ? ${copy} : runtime.hasPending ? ${value} : ${cast};`;
  }
}

function guardDepthOf({ key }: Field): number {
  return key.guards.at(-1)?.depth ?? -1;
}
