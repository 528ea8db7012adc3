import { type DataMap, isDense, type Key } from '../../values/containers.js';
import { WILDCARD } from '../../values/path.js';
import type { PlanShape } from '../plan/plan-shape.js';
import type { TreeNode } from '../plan/tree.js';
import { Code, canWriteChildren, oneMoreKey } from './code.js';
import { type PreparationRuntime, writePreparation } from './preparation.js';
import type { Compiled } from './traversal.js';

/** What a compiled preparer asks of a run. */
export interface PreparerRuntime extends PreparationRuntime {
  /** Prepares what lies below a value for which there is no code. */
  prepareChildren(node: TreeNode, keys: readonly Key[], value: unknown): unknown;
}

/** Compiles the pass that prepares the input. It visits only fields that may change, and copies only what does. */
export function compilePreparer(shape: PlanShape): Compiled<PreparerRuntime> | undefined {
  return new PreparerWriter(shape).compile(shape.root);
}

class PreparerWriter {
  readonly #code = new Code();
  readonly #shape: PlanShape;

  constructor(shape: PlanShape) {
    this.#shape = shape;
  }

  compile(root: TreeNode): Compiled<PreparerRuntime> | undefined {
    const fallBack = `return runtime.prepareChildren(${this.#place(root, 'value')});`;
    return this.#code.compile('prepare', `${this.#children(root, 'value')} return value;`, fallBack);
  }

  /** Statements that replace a variable by its prepared value; empty where nothing at or below the node can change. */
  #value(node: TreeNode, value: string): string {
    return writePreparation(this.#code, this.#shape, node, value, 'keys') + this.#children(node, value);
  }

  #children(node: TreeNode, value: string): string {
    const body = this.#container(node);
    return (
      body &&
      `${value} = ${this.#code.define('children', 'value, runtime, keys', `const { context } = runtime; let result; ${body}`)}(${value}, runtime, keys);`
    );
  }

  /** The body of the function for a node's children. */
  #container(node: TreeNode): string {
    const fallBack = `return runtime.prepareChildren(${this.#place(node, 'value')});`;
    if (node.isLeaf) return '';
    if (!canWriteChildren(node) || (node.union && node.wildcard)) return fallBack;
    const body = node.wildcard ? this.#items(node, node.wildcard, fallBack) : this.#properties(node, fallBack);
    if (!body || node.wildcard) return body;
    return `if (value === undefined || value === null || !${this.#code.isPlain('value')}) ${fallBack} ${body}`;
  }

  #properties(node: TreeNode, fallBack: string): string {
    if (node.union) {
      const cases = [...node.union.variants].map(([value, variant]) => [value, this.#container(variant)] as const);
      if (cases.every(([, body]) => !body)) return '';
      const tag = node.named.get(node.union.tag);
      if (tag && this.#shape.isDynamicAt(tag)) return fallBack;
      const written = cases.map(([value, body]) => `case ${JSON.stringify(value)}: { ${body || 'return value;'} }`);
      return `switch (value[${this.#code.key(node.union.tag)}]) { ${written.join('\n')} default: ${fallBack} }`;
    }
    const children = [...node.named].flatMap(([name, child]) => {
      const code = this.#value(child, 'child');
      const key = code && this.#code.key(name);
      // V8 gives each spread copy a hidden class of its own once a key is added, which slows all code that reads it.
      const store = `if (sent === undefined && !canGrow) { copy = ${this.#code.constant(growableCopy, 'copy')}(copy); canGrow = true; }
        else if (copy === value) copy = { ...value };
        copy[${key}] = child;`;
      return code ? replacing(`value[${key}]`, code, store) : [];
    });
    return children.length > 0 ? `let copy = value, canGrow = false; ${children.join('\n')} return copy;` : '';
  }

  #items(node: TreeNode, child: TreeNode, fallBack: string): string {
    const code = this.#value(child, 'child');
    const count = node.pattern.filter((segment) => segment === WILDCARD).length;
    return (
      code &&
      `if (value === undefined) return value;
      if (!Array.isArray(value) || !${this.#code.constant(isDense, 'isDense')}(value)) ${fallBack}
      keys = ${oneMoreKey(count)};
      let copy = value;
      for (let index = 0; index < value.length; index++) {
        keys[${count}] = index;
        ${replacing('value[index]', code, 'if (copy === value) copy = value.slice(); copy[index] = child;')}
      }
      return copy;`
    );
  }

  #place(node: TreeNode, value: string): string {
    return `${this.#code.constant(node, 'node')}, keys, ${value}`;
  }
}

/** Statements that prepare one child, and run `store` if that changed it. */
function replacing(sent: string, prepare: string, store: string): string {
  return `{ const sent = ${sent}; let child = sent; ${prepare} if (!Object.is(child, sent)) { ${store} } }`;
}

function growableCopy(map: DataMap): DataMap {
  const copy: Record<string, unknown> = {};
  for (const key in map) {
    if (key === '__proto__') return { ...map };
    copy[key] = map[key];
  }
  return copy;
}
