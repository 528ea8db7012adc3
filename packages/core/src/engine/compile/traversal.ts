import type { Key } from '../../values/containers.js';
import { WILDCARD } from '../../values/path.js';
import type { PlanShape } from '../plan/plan-shape.js';
import type { TreeNode } from '../plan/tree.js';
import { Code, canWriteChildren, oneMoreKey } from './code.js';

/** A generated function. `keys` are those that the wildcards above `value` took. */
export type Compiled<Runtime> = (value: unknown, runtime: Runtime, keys: readonly Key[]) => unknown;

/** What all generated code that builds output asks of a run. A `keys` array is reused, so it must not be kept. */
export interface OutputRuntime {
  /** The keys of a value under a wildcard, if it is a map that comes out with just those keys. */
  keysOfMap(node: TreeNode, value: unknown): readonly Key[] | undefined;
  /** Handles a value, and all below it, for which there is no code. It gives the output. */
  fallBack(node: TreeNode, keys: readonly Key[], value: unknown): unknown;
}

/** The variables that hold one value and its surroundings. */
export interface Variables {
  readonly value: string;
  readonly output: string;
  /** An expression for the keys of its wildcards. */
  readonly keys: string;
  /** The plain object that holds the value, or `undefined`. */
  readonly parent: string;
  /** By depth, the objects above it that may be `absent`. */
  readonly objects: ReadonlyMap<number, string>;
}

/** Writes the property loads, loops and output literals for a tree. A subclass writes what happens to each value. */
export abstract class TraversalWriter {
  protected readonly code = new Code();
  protected readonly shape: PlanShape;

  constructor(shape: PlanShape) {
    this.shape = shape;
  }

  /** Statements that set `at.output` for the value at a node. */
  protected abstract value(node: TreeNode, at: Variables): string;

  /** Statements that run before the loop over a container with so many items. They may return its output. */
  protected abstract beforeLoop(node: TreeNode, count: string): string;

  /** The statement for a container that has a hole. */
  protected abstract onHole(node: TreeNode): string;

  /** The body of a function of `value`, `runtime` and `keys`. */
  protected body(node: TreeNode): string {
    const at = { value: 'value', output: 'output', keys: 'keys', parent: 'undefined', objects: new Map() };
    return `const context = runtime.context; let result, step, output; ${this.value(node, at)} return output;`;
  }

  protected fallBack(node: TreeNode, at?: Variables): string {
    return `runtime.fallBack(${this.place(node, at)})`;
  }

  /** The arguments that tell the runtime of a value: by default, of that of the function. */
  protected place(node: TreeNode, at?: Variables): string {
    return `${this.code.constant(node, 'node')}, ${at?.keys ?? 'keys'}, ${at?.value ?? 'value'}`;
  }

  /** Statements that go through the children of a node that has some, and set `at.output`. */
  protected children(node: TreeNode, at: Variables): string {
    const { value, output } = at;
    const start = node.isRuled ? `${output} = ${value};` : '';
    if (!node.wildcard) return start + this.#object(node, at);
    return `${start} if (${value} !== undefined && ${value} !== null) ${output} = ${this.#loops(node)}(${value}, runtime, ${at.keys});`;
  }

  #object(node: TreeNode, at: Variables): string {
    const object = this.code.variable('object');
    return `const ${object} = ${at.value} ?? absent;
      if (!${this.code.isPlain(object)}) ${at.output} = ${this.fallBack(node, at)};
      else { ${this.#variants(node, node, object, at)} }`;
  }

  /** A tag that is not one of the texts is left to the fallback, unless the whole map is absent. */
  #variants(top: TreeNode, node: TreeNode, object: string, at: Variables): string {
    if (!node.union) return this.#properties(node, object, at);
    const cases = [...node.union.variants].map(
      ([value, variant]) => `case ${JSON.stringify(value)}: { ${this.#variant(top, variant, object, at)} break; }`,
    );
    return `if (${object} === absent) { ${this.#properties(node, object, at)} }
      else switch (${object}[${this.code.key(node.union.tag)}]) {
        ${cases.join('\n')}
        default: ${at.output} = ${this.fallBack(top, at)};
      }`;
  }

  #variant(top: TreeNode, variant: TreeNode, object: string, at: Variables): string {
    if (canWriteChildren(variant) && !variant.wildcard) return this.#variants(top, variant, object, at);
    return `${at.output} = ${this.fallBack(top, at)};`;
  }

  #properties(node: TreeNode, object: string, at: Variables): string {
    const objects = new Map([...at.objects, [node.pattern.length, object]]);
    const children = [...node.named].map(([name, child]) => {
      const [key, value, output] = [this.code.key(name), this.code.variable('value'), this.code.variable('output')];
      const code = this.value(child, { value, output, keys: at.keys, parent: object, objects });
      return { key, output, code: `let ${value} = ${object}[${key}], ${output};\n${code}` };
    });
    return `${children.map(({ code }) => code).join('\n')}
      if (${children.map(({ output }) => `${output} !== undefined`).join(' && ')}) {
        ${at.output} = { ${children.map(({ key, output }) => `${key}: ${output}`).join(', ')} };
      } else if (${object} !== absent) {
        ${at.output} = {};
        ${children.map(({ key, output }) => `if (${output} !== undefined) ${at.output}[${key}] = ${output};`).join('\n')}
      }`;
  }

  /** Each loop is a function, because V8 inlines only so many checks into one. It gives the name of that for lists. */
  #loops(node: TreeNode): string {
    const child = node.wildcard as TreeNode;
    const count = node.pattern.filter((segment) => segment === WILDCARD).length;
    const keys = `(itemKeys[${count}] = key, itemKeys)`;
    const visit = `let item = value[key], row;
      if (item === undefined) ${this.onHole(node)}
      ${this.value(child, { value: 'item', output: 'row', keys, parent: 'undefined', objects: new Map() })}`;
    const start = `const context = runtime.context, itemKeys = ${oneMoreKey(count)}; let result, step;`;
    // A row with nothing to show stays as an empty one, so that the rows after it keep their index.
    const empty = child.isRuled ? '' : ` ?? ${child.wildcard ? '[]' : '{}'}`;
    const store = child.isRuled
      ? 'if (row !== undefined) output[key - dropped] = row; else dropped++;'
      : `output[key] = row${empty};`;

    const overMap = this.code.define(
      'map',
      'value, runtime, keys',
      `const names = runtime.keysOfMap(${this.code.constant(node, 'node')}, value);
      if (!names) return ${this.fallBack(node)};
      ${this.beforeLoop(node, 'names.length')}
      ${start}
      const output = {};
      for (const key of names) { ${visit} if (row !== undefined) output[key] = row; }
      return output;`,
    );
    return this.code.define(
      'list',
      'value, runtime, keys',
      `if (!Array.isArray(value)) return ${overMap}(value, runtime, keys);
      ${this.beforeLoop(node, 'value.length')}
      ${start}
      const output = new Array(value.length);
      let dropped = 0;
      for (let key = 0; key < value.length; key++) { ${visit} ${store} }
      if (dropped > 0) output.length -= dropped;
      return output;`,
    );
  }
}
