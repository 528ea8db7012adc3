import { asUploadedFile } from '../files/uploaded-file.js';
import type { Limits } from '../rules/settings.js';
import {
  type Container,
  childOf,
  isContainer,
  isIndex,
  isList,
  isMap,
  type Key,
  keysOf,
} from '../values/containers.js';
import type { Path } from '../values/path.js';
import type { Entry, Field } from './field.js';
import { LimitExceeded } from './limit.js';
import type { Branch } from './tree.js';

/** What another library's schema made of a value. It goes into the output as it is. */
export class Parsed {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }

  get [Symbol.toStringTag](): string {
    return 'Parsed';
  }
}

/** Changes a single value on its way out. The path is reused between calls. */
export type Convert = (value: unknown, fields: readonly Field[], path: Path) => unknown;

/** Copies the ruled part of the data. It throws `LimitExceeded` before it walks more than the limits allow. */
export class OutputBuilder {
  readonly #entries: readonly Entry[];
  readonly #limits: Limits;
  readonly #convert: Convert | undefined;
  readonly #path: Key[] = [];
  #fields = 0;

  constructor(entries: readonly Entry[], limits: Limits, convert?: Convert) {
    this.#entries = entries;
    this.#limits = limits;
    this.#convert = convert;
  }

  /** The output for a value at a branch, or `undefined` where there is none. */
  build(branch: Branch, value: unknown, depth = 0): unknown {
    if (value instanceof Parsed) return value.value;
    if (!isContainer(value)) return branch.isRuled && value !== undefined ? this.#single(branch, value) : undefined;
    if (branch.isLeaf && depth > 0)
      return branch.isRuled ? this.#whole(value, depth, this.#keepsList(branch)) : undefined;
    return branch.wildcard ? this.#items(branch, branch.wildcard, value, depth) : this.#named(branch, value, depth);
  }

  /** The keys of a value at a branch with a wildcard, if it is a map that comes out with just those keys. */
  keysOfMap(branch: Branch, value: unknown): readonly Key[] | undefined {
    if (!isMap(value)) return undefined;
    const keys = Object.keys(value);
    return keys.includes('__proto__') || comesOutAsList(value, keys, this.#keepsList(branch)) ? undefined : keys;
  }

  #single(branch: Branch, value: unknown): unknown {
    const kept = asUploadedFile(value) ?? value;
    return this.#convert ? this.#convert(kept, this.#fieldsOf(branch), this.#path) : kept;
  }

  #named(branch: Branch, container: Container, depth: number): Container {
    const output: Record<string, unknown> = {};
    for (const [key, child] of branch.named) {
      put(output, key, this.#child(child, container, key, depth));
    }
    const namesItems = depth > 0 && [...branch.named.keys()].every(isIndex) && isList(container) && isList(output);
    return namesItems ? Object.values(output) : output;
  }

  #items(branch: Branch, wildcard: Branch, container: Container, depth: number): Container {
    const keys = keysOf(container);
    this.#fields += keys.length * wildcard.weight;
    if (this.#fields > this.#limits.fields) throw new LimitExceeded('fields', [...this.#path]);

    if (!comesOutAsList(container, keys, this.#keepsList(branch))) {
      const output: Record<string, unknown> = {};
      for (const key of keys) put(output, key, this.#child(branch.child(key) ?? wildcard, container, key, depth));
      return output;
    }
    const output: unknown[] = [];
    for (const key of keys) {
      const child = branch.child(key) ?? wildcard;
      // A row with nothing to show stays as an empty one, so that the rows after it keep their index.
      const item = this.#child(child, container, key, depth);
      if (item !== undefined) output.push(item);
      else if (!child.isLeaf && !child.isRuled) output.push(child.wildcard ? [] : {});
    }
    return output;
  }

  #child(branch: Branch, container: Container, key: Key, depth: number): unknown {
    const value = childOf(container, key);
    if (value === undefined) return undefined;
    this.#checkDepth(depth);
    this.#path.push(key);
    const output = this.build(branch, value, depth + 1);
    this.#path.pop();
    return output;
  }

  /** A field without child rules keeps all that it holds. */
  #whole(value: unknown, depth: number, keepsList = false): unknown {
    if (!isContainer(value)) return asUploadedFile(value) ?? value;
    const keys = keysOf(value);
    if (keys.length > 0) this.#checkDepth(depth);
    if (comesOutAsList(value, keys, keepsList)) return keys.map((key) => this.#whole(childOf(value, key), depth + 1));
    const output: Record<string, unknown> = {};
    for (const key of keys) put(output, key, this.#whole(childOf(value, key), depth + 1));
    return output;
  }

  #checkDepth(depth: number): void {
    if (depth >= this.#limits.depth) throw new LimitExceeded('depth', [...this.#path]);
  }

  #fieldsOf(branch: Branch): Field[] {
    return branch.entries.map((index) => (this.#entries[index] as Entry).field);
  }

  #keepsList(branch: Branch): boolean {
    return this.#fieldsOf(branch).some(({ namedSteps }) => namedSteps.some(({ rule }) => rule.keepsList));
  }
}

function comesOutAsList(container: Container, keys: readonly Key[], keepsList: boolean): boolean {
  return (
    Array.isArray(container) || keepsList || (keys.length > 0 && keys.every((key, index) => key === String(index)))
  );
}

/** `__proto__` is left out: code that merges the output into another object would change that object's prototype. */
function put(output: Record<string, unknown>, key: Key, value: unknown): void {
  if (value !== undefined && key !== '__proto__') output[key] = value;
}
