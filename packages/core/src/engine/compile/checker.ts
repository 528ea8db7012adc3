import type { EasyRange, EasyValues, RuleContext } from '../../rules/definition.js';
import type { Settings } from '../../rules/settings.js';
import type { Key } from '../../values/containers.js';
import { isBlankText } from '../../values/text.js';
import type { Field } from '../plan/field.js';
import type { PlanShape } from '../plan/plan-shape.js';
import type { NamedStep, Step } from '../plan/step.js';
import type { TreeNode } from '../plan/tree.js';
import { writeCast } from './caster.js';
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
  /** Notes that preparing changed a value. `hasParent` is false where that would make a missing parent. */
  noteChange(hasParent: boolean): void;
  readonly context: MovableContext;
  /** How many more fields wildcards may stand for. */
  fieldsLeft: number;
  /** Leaves one value to the interpreter: a check failed, or all before `firstStep` passed and that one has other work. */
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

type EasyType = keyof EasyValues;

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
    const { isKept, checks } = this.#checks(node, field, at, contents);
    return guarded(isKept ? `if (${isKept}) { ${checks} } else runtime.exclude(${place});` : checks);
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

  /** The test for exclusion, with the rules that stand before it, and the statements for the rules after it and for the `contents`. */
  #checks(node: TreeNode, field: Field, at: Variables, contents: string): { isKept: string; checks: string } {
    const steps = field.steps.filter((step) => step.performs || step.check);
    const early = steps.slice(0, steps.findLastIndex(({ excludes }) => excludes) + 1);
    const late = steps.slice(early.length).filter(isCheck);
    const move = `context.moveTo(${this.code.constant(field, 'field')}, ${at.keys}, ${at.value}, ${at.parent})`;
    const recheck = `runtime.recheck(${this.place(node, at)})`;

    const exclusions = early.filter(({ excludes }) => excludes);
    const before = early.filter(({ excludes, performs }) => !excludes || performs);
    const isKept = `(${move}, ${this.#passes(field, before, at.value)} ? ${this.#all(exclusions, at.value)} : (${recheck}, true))`;

    const hasCheck = late.some(({ implicit }) => implicit) ? 'true' : `${at.value} !== undefined`;
    const usual = `if (${hasCheck}) { ${move}; if (!(${this.#passes(field, late, at.value)})) ${recheck}; }`;
    const types: EasyType[] = node.isLeaf ? ['string', 'number', 'boolean'] : node.wildcard ? ['array'] : [];
    const easyTest = writeEasyTest(late.filter(isEasy), types, at.value);
    const others = late.filter((step) => !isEasy(step));
    const whenEasy = others.length > 0 ? `${move}; if (!(${this.#all(others, at.value)})) ${recheck};` : '';
    const defer = this.#defer(node, field, steps.slice(early.length), at);

    let checks = `${late.length > 0 ? usual : ''} ${defer} ${contents}`;
    if (easyTest && node.isLeaf && !this.#extras.casts)
      checks = `if (${easyTest}) { ${whenEasy} ${defer} ${at.output} = ${at.value}; } else { ${checks} }`;
    else if (easyTest) checks = `if (${easyTest}) { ${whenEasy} } else { ${usual} } ${defer} ${contents}`;
    return { isKept: early.length > 0 ? isKept : '', checks };
  }

  /** The statement that leaves a value to the interpreter where one of the steps has work to do on it. */
  #defer(node: TreeNode, field: Field, steps: readonly Step[], at: Variables): string {
    const work = steps.filter(({ performs }) => performs);
    if (work.length === 0) return '';
    const firstStep = field.steps.indexOf(work[0] as Step);
    return `if (!(${this.#passes(field, work, at.value)})) runtime.recheck(${this.place(node, at)}, ${firstStep});`;
  }

  /** An expression that holds where each of the steps passes or does not run. It mirrors `Field.runs()`. */
  #passes(field: Field, steps: readonly Step[], value: string): string {
    if (steps.some(({ excludes }) => excludes)) return 'false';
    const all = (test: (step: Step) => boolean): string => this.#all(steps.filter(test), value);
    const isBlank = `${this.code.constant(isBlankText, 'isBlank')}(${value})`;
    return `(${field.sometimes ? `${value} === undefined || ` : ''}${all(({ implicit }) => implicit)})
      && (${value} === undefined ${field.nullable ? `|| ${value} === null` : ''}
        || ${all(({ implicit, checksBlank }) => !implicit && checksBlank)}
          && (${all(({ implicit, checksBlank }) => !implicit && !checksBlank)} || ${isBlank}))`;
  }

  /** An expression that holds where each of the steps passes, and has no other work. */
  #all(steps: readonly Step[], value: string): string {
    if (!steps.every(isCheck)) return 'false';
    const call = ({ check }: NamedStep): string =>
      `((result = ${this.code.constant(check, 'rule')}(${value}, context)) === true || runtime.isPass(result))`;
    return steps.map(call).join(' && ') || 'true';
  }
}

/** Whether a step has no work beyond its check. */
function isCheck(step: Step): step is NamedStep {
  return !step.performs;
}

function isEasy({ rule }: NamedStep): boolean {
  return rule.easy !== undefined;
}

function guardDepthOf({ key }: Field): number {
  return key.guards.at(-1)?.depth ?? -1;
}

/** An expression that holds for the `easy` values of all the steps, in the first of `types` that they share. */
function writeEasyTest(steps: readonly NamedStep[], types: readonly EasyType[], value: string): string | undefined {
  const type = types.find((candidate) => steps.every(({ rule }) => rule.easy?.[candidate]));
  if (!type || steps.length === 0) return undefined;
  const ranges = steps.map(({ rule }) => rule.easy?.[type] as EasyRange);
  const size = type === 'number' ? value : `${value}.length`;
  const min = Math.max(...ranges.map((range) => range.min ?? -Infinity));
  const max = Math.min(...ranges.map((range) => range.max ?? Infinity));
  const isOneOf = (texts: readonly string[]): string =>
    `(${texts.map((text) => `${value} === ${JSON.stringify(text)}`).join(' || ') || false})`;
  const tests = [
    type === 'array' ? `Array.isArray(${value})` : `typeof ${value} === '${type}'`,
    min !== -Infinity && `${size} >= ${min}`,
    max !== Infinity && `${size} <= ${max}`,
    ranges.some((range) => range.whole) && `(${value} | 0) === ${value}`,
    ranges.some((range) => range.visible) && `${value}.charCodeAt(0) > 32`,
    ...ranges.map(({ oneOf }) => oneOf && isOneOf(oneOf)),
  ];
  return tests.filter(Boolean).join(' && ');
}
