import { asUploadedFile } from '../files/uploaded-file.js';
import type { EasyValues, RuleContext } from '../rules/definition.js';
import { type Container, isIndex, type Key } from '../values/containers.js';
import { isBlankText } from '../values/text.js';
import { writeEasyGuard } from './easy-guard.js';
import type { Field } from './field.js';
import { isNamed, type NamedStep } from './step.js';
import type { Branch } from './tree.js';

/** What generated code asks of a run. */
export interface Surveyor {
  /** How many more fields wildcards may stand for. */
  fieldsLeft: number;
  /** Marks an entry for the rule-by-rule pass. */
  suspect(entry: number): void;
  /** Marks an entry that has no template, unless it surely passes at this place. */
  inspect(entry: number, keys: readonly Key[], value: unknown): void;
  /** Leaves an entry's slow work to the rule-by-rule pass; with a slot, only if the user's code in it applies here. */
  defer(entry: number, keys: readonly Key[], value: unknown, slot?: number): true;
  /** Whether the rule in a gap passes its quick check. It defers whatever else the rule does. */
  tryGap(entry: number, keys: readonly Key[], value: unknown, gap: number): boolean;
  /** The context for a check that reads other fields. */
  contextFor(entry: number, keys: readonly Key[], value: unknown): RuleContext;
  /** The keys of a value under a wildcard, if it is a map that comes out with just those keys. */
  keysOfMap(branch: Branch, value: unknown): readonly Key[] | undefined;
  /** The output for an object in a field without child rules. */
  keep(branch: Branch, value: object, depth: number): unknown;
}

/**
 * Walks the data once, builds the output, and marks the fields that might fail. It reports nothing and calls no
 * user code, so it can give up on unusual data (`undefined`) and leave that to the general walk.
 */
export type Survey = (data: Container, surveyor: Surveyor) => Container | undefined;

const SINGLE_TYPES = ['string', 'number', 'boolean'] as const;

let isForbidden = false;
let generatedSoFar = 0;

/**
 * Generates the traversal for a tree: property loads, loops and output literals. The checks stay ordinary functions.
 * Keys enter the code as JSON strings; everything else is handed in as a constant.
 */
export function generateSurvey(tree: Branch, fields: readonly (Field | undefined)[]): Survey | undefined {
  if (isForbidden || tree.isLeaf || !canGenerate(tree)) return undefined;
  const writer = new SurveyWriter(fields);
  const { code, output } = writer.branch(tree, 'data', 0, []);
  const inherits = [...writer.keys].map((key) => `objectPrototype[${key}] !== undefined`);
  // The number keeps two plans with the same text from sharing V8's feedback, which would stop it from inlining.
  const source = `'use strict';
    const objectPrototype = Object.prototype, nothing = Object.create(null);
    ${writer.functions.join('\n')}
    return function survey${generatedSoFar++}(data, surveyor) {
      if (${inherits.join(' || ') || 'false'}) return;
      ${code}
      return ${output};
    };`;
  try {
    return new Function(...writer.constants.values(), source)(...writer.constants.keys());
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    isForbidden = true;
    return undefined;
  }
}

/** Keys that objects inherit, single indexes, and names beside a wildcard are left to the general walk. */
function canGenerate({ named, wildcard }: Branch): boolean {
  if (wildcard) return named.size === 0 && canGenerate(wildcard);
  return [...named].every(([key, child]) => !(key in Object.prototype) && !isIndex(key) && canGenerate(child));
}

function isEasy({ isQuick, rule }: NamedStep): boolean {
  return isQuick && rule.easy !== undefined;
}

/** Statements, and the variable that holds their result. */
interface Fragment {
  readonly code: string;
  readonly output: string;
}

class SurveyWriter {
  readonly constants = new Map<unknown, string>();
  readonly functions: string[] = [];
  readonly keys = new Set<string>();
  readonly #fields: readonly (Field | undefined)[];
  #variables = 0;

  /** A field is absent where each run brings the whole of it. */
  constructor(fields: readonly (Field | undefined)[]) {
    this.#fields = fields;
  }

  branch(branch: Branch, value: string, depth: number, indexes: readonly string[]): Fragment {
    const output = this.#variable('output');
    const [entry] = branch.entries;
    const start = `let ${output} = ${branch.isRuled ? value : 'undefined'};`;
    const check = (types: readonly (keyof EasyValues)[], otherwise = ''): string =>
      entry === undefined ? otherwise : this.#checks(entry, value, indexes, types, otherwise);

    if (branch.isLeaf) return { output, code: start + check(SINGLE_TYPES, this.#leaf(branch, value, output, depth)) };
    // The loop gives up on an array with gaps, so the checks after it see none.
    const code = branch.wildcard
      ? this.#items(branch, value, output, depth, indexes) + check(['array'])
      : this.#properties(branch, value, output, depth, indexes) + check([]);
    return { output, code: start + code };
  }

  #leaf(branch: Branch, value: string, output: string, depth: number): string {
    return `if (typeof ${value} === 'object' && ${value} !== null) {
      if (${this.#constant(asUploadedFile)}(${value})) return;
      ${output} = surveyor.keep(${this.#constant(branch)}, ${value}, ${depth});
    }`;
  }

  /** Each loop is a function, because V8 inlines only so many checks into one. */
  #items(branch: Branch, container: string, output: string, depth: number, indexes: readonly string[]): string {
    const wildcard = branch.wildcard as Branch;
    const [overList, overMap, key] = [this.#variable('list'), this.#variable('map'), this.#variable('key')];
    const row = this.branch(wildcard, 'item', depth + 1, [...indexes, key]);
    const parameters = ['container', 'surveyor', ...indexes];
    const isTooLong = (list: string): string =>
      `(surveyor.fieldsLeft -= ${list}.length * ${Math.max(1, wildcard.weight)}) < 0`;
    const copyRow = `const item = container[${key}];
      ${row.code}
      if (${row.output} === undefined) return;
      output[${key}] = ${row.output};`;
    this.functions.push(`const ${overList} = (${parameters}) => {
      if (!Array.isArray(container)) return ${overMap}(${parameters});
      if (${isTooLong('container')}) return;
      const output = new Array(container.length);
      for (let ${key} = 0; ${key} < container.length; ${key}++) { ${copyRow} }
      return output;
    };
    const ${overMap} = (${parameters}) => {
      const keys = surveyor.keysOfMap(${this.#constant(branch)}, container);
      if (!keys || ${isTooLong('keys')}) return;
      const output = {};
      for (const ${key} of keys) { ${copyRow} }
      return output;
    };`);
    const call = `${overList}(${[container, 'surveyor', ...indexes]})`;
    return `if (${container} !== undefined && ${container} !== null && !(${output} = ${call})) return;`;
  }

  #properties(branch: Branch, value: string, output: string, depth: number, indexes: readonly string[]): string {
    const [object, prototype] = [this.#variable('object'), this.#variable('prototype')];
    const children = [...branch.named].map(([name, child]) => {
      const [key, variable] = [JSON.stringify(name), this.#variable('value')];
      this.keys.add(key);
      return { key, variable, ...this.branch(child, variable, depth + 1, indexes) };
    });
    // Reading `constructor` tells V8 the object's shapes in one step, and then it knows the prototype without a call.
    return `const ${object} = ${value} ?? nothing;
      ${children.map(({ key, variable }) => `const ${variable} = ${object}[${key}];`).join('\n')}
      ${object}.constructor;
      const ${prototype} = Object.getPrototypeOf(${object});
      if (${prototype} !== objectPrototype && ${prototype} !== null) return;
      ${children.map(({ code }) => code).join('\n')}
      if (${children.map((child) => `${child.output} !== undefined`).join(' && ')}) {
        ${output} = { ${children.map((child) => `${child.key}: ${child.output}`).join(', ')} };
      } else if (${object} !== nothing) {
        ${output} = {};
        ${children.map((child) => `if (${child.output} !== undefined) ${output}[${child.key}] = ${child.output};`).join('\n')}
      }`;
  }

  /** Marks the entry unless it surely passes. `unlessEasy` is code for a value that is not of the easy kind. */
  #checks(
    index: number,
    value: string,
    indexes: readonly string[],
    types: readonly (keyof EasyValues)[],
    unlessEasy: string,
  ): string {
    const field = this.#fields[index];
    const place = `${index}, [${indexes}], ${value}`;
    if (!field) return `${unlessEasy} surveyor.inspect(${place});`;
    const call = (step: NamedStep): string[] => {
      const { check, isQuick } = step;
      if (field.gaps.includes(step)) return [`surveyor.tryGap(${place}, ${field.gaps.indexOf(step)})`];
      const context = check?.length === 1 ? '' : `, surveyor.contextFor(${place})`;
      const calls = check ? [`${this.#constant(check)}(${value}${context})`] : [];
      return isQuick ? calls : [...calls, `surveyor.defer(${place})`];
    };
    const allPass = (test: (step: NamedStep) => boolean): string =>
      field.namedSteps.filter(test).flatMap(call).join(' && ') || 'true';
    const customs = field.steps.map((step) => (isNamed(step) ? '' : `surveyor.defer(${place}, ${step});`)).join('');

    const absent = `${value} === undefined`;
    const general = `${unlessEasy} if (!(${allPass((step) => step.excludes)}
      && (${field.sometimes ? `${absent} || ` : ''}${allPass((step) => step.implicit && !step.excludes)})
      && (${absent} ${field.nullable ? `|| ${value} === null` : ''}
        || ${allPass((step) => !step.implicit && !step.excludes)}
        || ${this.#constant(isBlankText)}(${value})))) surveyor.suspect(${index});`;
    const guard = writeEasyGuard(
      field.namedSteps.filter(isEasy).flatMap(({ rule }) => rule.easy ?? []),
      types,
      value,
    );
    if (!guard) return customs + general;
    return `${customs} if (${guard}) { if (!(${allPass((step) => !isEasy(step))})) surveyor.suspect(${index}); } else { ${general} }`;
  }

  #variable(prefix: string): string {
    return prefix + this.#variables++;
  }

  #constant(value: unknown): string {
    const name = this.constants.get(value) ?? this.#variable('constant');
    this.constants.set(value, name);
    return name;
  }
}
