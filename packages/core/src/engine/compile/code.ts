import { isIndex } from '../../values/containers.js';
import type { TreeNode } from '../plan/tree.js';

let isForbidden = false;
let compiledSoFar = 0;

/**
 * Collects the source of one generated function, and compiles it. Text enters the source only as JSON strings, and
 * bounds only as numbers; everything else is handed in as a constant.
 */
export class Code {
  readonly #constants = new Map<unknown, string>();
  readonly #functions: string[] = [];
  readonly #keys = new Set<string>();
  #variables = 0;

  /** A new variable's name. */
  variable(prefix: string): string {
    return prefix + this.#variables++;
  }

  /** The name under which the code can use a value. */
  constant(value: unknown, prefix: string): string {
    const name = this.#constants.get(value) ?? this.variable(prefix);
    this.#constants.set(value, name);
    return name;
  }

  /** The literal for a key that the code reads from plain objects. */
  key(name: string): string {
    const literal = JSON.stringify(name);
    this.#keys.add(literal);
    return literal;
  }

  /** Adds a function, and gives its name. */
  define(prefix: string, parameters: string, body: string): string {
    const name = this.variable(prefix);
    this.#functions.push(`const ${name} = (${parameters}) => { ${body} };`);
    return name;
  }

  /** An expression that holds for an object made by a literal, `JSON.parse` or a query parser. */
  isPlain(object: string): string {
    // Reading `constructor` tells V8 the object's shape, and then it knows the prototype without a call.
    return `(${object}.constructor, (result = Object.getPrototypeOf(${object})) === objectPrototype || result === null)`;
  }

  /**
   * The function `(value, runtime, keys)`; `undefined` where the runtime forbids generating code.
   * It runs `whenPolluted` in place of `body` if `Object.prototype` has gained a key that the code reads.
   */
  compile<Compiled>(name: string, body: string, whenPolluted: string): Compiled | undefined {
    if (isForbidden) return undefined;
    const isPolluted = [...this.#keys].map((key) => `objectPrototype[${key}] !== undefined`).join(' || ') || 'false';
    // The number keeps two plans with the same source from sharing V8's type feedback, which would stop it from inlining.
    const source = `'use strict';
      const objectPrototype = Object.prototype, absent = {};
      ${this.#functions.join('\n')}
      return function ${name}Plan${compiledSoFar++}(value, runtime, keys) {
        if (${isPolluted}) ${whenPolluted}
        ${body}
      };`;
    try {
      return new Function(...this.#constants.values(), source)(...this.#constants.keys());
    } catch (error) {
      if (!(error instanceof EvalError)) throw error;
      isForbidden = true;
      return undefined;
    }
  }
}

/** Whether code can be written for a node's children. It cannot for inherited keys, indexes, or names beside a wildcard. */
export function canWriteChildren({ named, wildcard, isLeaf }: TreeNode): boolean {
  if (wildcard) return named.size === 0;
  if (named.size === 0) return isLeaf;
  return [...named.keys()].every((key) => !(key in Object.prototype) && !isIndex(key));
}

/** The literal for the keys in the variable `keys`, with room for one more. */
export function oneMoreKey(count: number): string {
  return `[${Array.from({ length: count }, (_, index) => `keys[${index}], `).join('')}0]`;
}
