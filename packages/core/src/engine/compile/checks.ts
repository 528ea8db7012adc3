import { isBlankText } from '../../values/text.js';
import type { Field } from '../plan/field.js';
import type { NamedStep, Step } from '../plan/step.js';
import type { TreeNode } from '../plan/tree.js';
import type { Code } from './code.js';
import { writeEasyTest } from './easy-test.js';
import type { Variables } from './traversal.js';

/** Writes the checks of one field on one value. */
export class ChecksWriter {
  readonly #code: Code;
  readonly #node: TreeNode;
  readonly #field: Field;
  readonly #value: string;
  /** The arguments that tell the runtime of the value. */
  readonly #place: string;
  readonly #move: string;

  constructor(code: Code, node: TreeNode, field: Field, { value, keys, parent }: Variables, place: string) {
    this.#code = code;
    this.#node = node;
    this.#field = field;
    this.#value = value;
    this.#place = place;
    this.#move = `context.moveTo(${code.constant(field, 'field')}, ${keys}, ${value}, ${parent})`;
  }

  /** The checks, and then `contents` unless the value is excluded. An easy value may have shorter `easyContents`. */
  write(contents: string, easyContents: string | undefined): string {
    const steps = this.#field.steps.filter((step) => step.performs || step.check);
    const early = steps.slice(0, steps.findLastIndex(({ excludes }) => excludes) + 1);
    const firstWork = steps.findIndex(({ performs }) => performs);
    const end = firstWork < 0 ? steps.length : firstWork;
    const defer = this.#defer(steps.slice(end).filter((step) => step.performs || !early.includes(step)));
    const checks = this.#checks(steps.slice(early.length, end).filter(isCheck), defer, contents, easyContents);
    return early.length > 0
      ? `if (${this.#isKept(early)}) { ${checks} } else runtime.exclude(${this.#place});`
      : checks;
  }

  /** The test for exclusion, with the rules that stand before it. */
  #isKept(steps: readonly Step[]): string {
    const exclusions = steps.filter(({ excludes }) => excludes);
    const before = steps.filter(({ excludes, performs }) => !excludes || performs);
    return `(${this.#move}, ${this.#passes(before)} ? ${this.#all(exclusions)} : (${this.#recheck('0')}, true))`;
  }

  /** The statement for the steps from the first with other work on. It leaves the value to the interpreter where any such runs. */
  #defer(steps: readonly Step[]): string {
    if (!steps[0]) return '';
    const move = steps.some(isCheck) ? `${this.#move};` : '';
    return `${move} if (!(${this.#passes(steps)})) ${this.#leave(this.#firstStepFor(steps[0]))}`;
  }

  #checks(checks: readonly NamedStep[], defer: string, contents: string, easyContents: string | undefined): string {
    if (checks.length === 0) return defer + contents;

    const unless = (passes: string): string => `${this.#move}; if (!(${passes})) ${this.#leave('step')}`;
    const mayRun = checks.some(({ implicit }) => implicit) ? 'true' : `${this.#value} !== undefined`;
    const usual = `if (${mayRun}) { ${unless(this.#passes(checks))} }`;
    const easyTest = writeEasyTest(this.#code, this.#node, checks.filter(isEasy), this.#value);
    if (!easyTest) return usual + defer + contents;

    const others = checks.filter((step) => !isEasy(step));
    const easy = others.length > 0 ? unless(this.#all(others)) : '';
    return easyContents === undefined
      ? `if (${easyTest}) { ${easy} } else { ${usual} } ${defer} ${contents}`
      : `if (${easyTest}) { ${easy} ${easyContents} } else { ${usual} ${contents} } ${defer}`;
  }

  /** The statement that leaves the value to the interpreter. Inside a loop, it returns once the fast path has given up. */
  #leave(firstStep: string): string {
    const recheck = `${this.#recheck(firstStep)};`;
    return this.#field.key.wildcards > 0 ? `{ ${recheck} if (runtime.hasGivenUp) return undefined; }` : recheck;
  }

  #recheck(firstStep: string): string {
    return `runtime.recheck(${this.#place}, ${firstStep})`;
  }

  /** An expression that holds where each of the steps passes or does not run. It mirrors `Field.runs()`. */
  #passes(steps: readonly Step[]): string {
    if (steps.some(({ excludes }) => excludes)) return 'false';
    // Under `bail`, a closure may keep a value from the checks after it.
    const work = steps.filter(({ performs }) => performs);
    if (work.length > 0 && work.length < steps.length)
      return `${this.#passes(work)} && ${this.#passes(steps.filter(isCheck))}`;

    const [value, { sometimes, nullable }] = [this.#value, this.#field];
    const all = (group: number): string => this.#all(steps.filter((step) => groupOf(step) === group));
    return `(${sometimes ? `${value} === undefined || ` : ''}${all(ON_ANY_VALUE)})
      && (${value} === undefined ${nullable ? `|| ${value} === null` : ''}
        || ${all(ON_BLANK_TEXT)} && (${all(ON_THE_REST)} || ${this.#code.constant(isBlankText, 'isBlank')}(${value})))`;
  }

  /** An expression that holds where each of the steps passes, and has no other work. */
  #all(steps: readonly Step[]): string {
    if (!steps.every(isCheck)) return 'false';
    const call = (step: NamedStep): string =>
      `(step = ${this.#firstStepFor(step)}, result = ${this.#code.constant(step.check, 'rule')}(${this.#value}, context),
        result === true || runtime.isPass(result))`;
    return steps.map(call).join(' && ') || 'true';
  }

  /** Where the interpreter must start for a step: there, or at an earlier one that generated code has not run by then. */
  #firstStepFor(step: Step): string {
    const hasNotRun = (other: Step): boolean =>
      other.performs || (isCheck(step) && other.check !== undefined && groupOf(other) > groupOf(step));
    return String(this.#field.steps.findIndex((other) => other === step || hasNotRun(other)));
  }
}

// Generated code runs a field's checks in these groups, and in this order.
const ON_ANY_VALUE = 0;
const ON_BLANK_TEXT = 1;
const ON_THE_REST = 2;

function groupOf({ implicit, checksBlank }: Step): number {
  if (implicit) return ON_ANY_VALUE;
  return checksBlank ? ON_BLANK_TEXT : ON_THE_REST;
}

/** Whether a step has no work beyond its check. */
function isCheck(step: Step): step is NamedStep {
  return !step.performs;
}

function isEasy({ rule }: NamedStep): boolean {
  return rule.easy !== undefined;
}
