import { asUploadedFile } from '../../files/uploaded-file.js';
import type { Limits } from '../../rules/settings.js';
import {
  type Container,
  childOf,
  isContainer,
  isDense,
  isIndex,
  isList,
  isMap,
  type Key,
  keysOf,
} from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import type { Field } from '../plan/field.js';
import type { TreeNode } from '../plan/tree.js';

/** What another library's schema made of a value. It goes into the output as it is. */
export class Parsed {
  readonly value: unknown;
  readonly sent: unknown;

  constructor(value: unknown, sent: unknown) {
    this.value = value;
    this.sent = sent;
  }

  /** Keeps it from being taken for a map. */
  get [Symbol.toStringTag](): string {
    return 'Parsed';
  }
}

/** A limit that the input goes beyond, and where. */
export interface ExceededLimit {
  readonly limit: 'depth' | 'fields';
  readonly path: Path;
}

/** Changes a single value on its way out. The path is reused between calls. */
export type Convert = (value: unknown, fields: readonly Field[], path: Path) => unknown;

/** Copies the ruled part of the data, without generated code. It stops before it walks more than the limits allow. */
export class OutputBuilder {
  /** Once this is set, the output is incomplete. */
  exceeded: ExceededLimit | undefined = undefined;
  /** How many more fields wildcards may stand for. */
  fieldsLeft: number;
  /** Whether the values of `Rule.forEach` are left out. */
  skipsItems = false;
  private readonly fields: readonly Field[];
  private readonly maxDepth: number;
  private readonly convert: Convert | undefined;
  private readonly path: Key[] = [];

  constructor(fields: readonly Field[], limits: Limits, convert?: Convert) {
    this.fields = fields;
    this.fieldsLeft = limits.fields;
    this.maxDepth = limits.depth;
    this.convert = convert;
  }

  /** The output for a value at a node, or `undefined` where there is none. */
  build(top: TreeNode, value: unknown): unknown {
    if (value instanceof Parsed) return this.parsed(top, value);
    if (!isContainer(value)) return top.isRuled && value !== undefined ? this.single(top, value) : undefined;
    const depth = top.pattern.length;
    if (top.isLeaf && this.skipsItems && this.fieldsOf(top).some(({ isPerItem }) => isPerItem)) return undefined;
    if (top.isLeaf && depth > 0) return top.isRuled ? this.whole(value, depth, this.keepsList(top)) : undefined;
    const node = top.variantFor(value);
    return node.wildcard ? this.items(node, node.wildcard, value) : this.named(node, value);
  }

  /** A copy of a value that shares no container with it, and has no holes. */
  copy(value: unknown): unknown {
    return this.whole(value, 0);
  }

  /** The keys of a value at a node with a wildcard, if it is a map that comes out with just those keys. */
  keysOfMap(node: TreeNode, value: unknown): readonly Key[] | undefined {
    if (!isMap(value)) return undefined;
    const keys = Object.keys(value);
    return keys.includes('__proto__') || comesOutAsList(value, keys, this.keepsList(node)) ? undefined : keys;
  }

  /** The children that have rules of their own stay too, where the schema left them out. */
  private parsed(node: TreeNode, { value, sent }: Parsed): unknown {
    const ruled = node.isLeaf ? undefined : this.build(node, sent);
    return isMap(ruled) && isMap(value) && value.constructor === Object ? { ...ruled, ...value } : value;
  }

  private single(node: TreeNode, value: unknown): unknown {
    const kept = typeof value === 'object' ? (asUploadedFile(value) ?? value) : value;
    return this.convert ? this.convert(kept, this.fieldsOf(node), this.path) : kept;
  }

  private named(node: TreeNode, container: Container): Container {
    const output: Record<string, unknown> = {};
    for (const [key, child] of node.named) put(output, key, this.child(child, container, key));
    const namesItems = node.pattern.length > 0 && namesOnlyIndexes(node) && isList(container);
    return namesItems && isList(output) && !this.isObject(node) ? Object.values(output) : output;
  }

  private items(node: TreeNode, wildcard: TreeNode, container: Container): Container | undefined {
    const keys = keysOf(container);
    this.fieldsLeft -= keys.length * wildcard.weight;
    if (this.fieldsLeft < 0) return this.exceed('fields');

    if (!comesOutAsList(container, keys, this.keepsList(node)) || this.isObject(node)) {
      const output: Record<string, unknown> = {};
      for (const key of keys) put(output, key, this.child(node.child(key) ?? wildcard, container, key));
      return output;
    }
    const output: unknown[] = [];
    for (const key of keys) {
      const child = node.child(key) ?? wildcard;
      // A row with nothing to show stays as an empty one, so that the rows after it keep their index.
      const item = this.child(child, container, key);
      if (item !== undefined) output.push(item);
      else if (!child.isLeaf && !child.isRuled) output.push(child.wildcard ? [] : {});
    }
    return output;
  }

  private child(node: TreeNode, container: Container, key: Key): unknown {
    const value = childOf(container, key);
    if (value === undefined || this.exceeded) return undefined;
    if (node.pattern.length > this.maxDepth) return this.exceed('depth');
    this.path.push(key);
    const output = this.build(node, value);
    this.path.pop();
    return output;
  }

  /** A field without child rules keeps all that it holds. */
  private whole(value: unknown, depth: number, keepsList = false): unknown {
    if (typeof value !== 'object' || this.exceeded) return value;
    if (!isContainer(value)) return asUploadedFile(value) ?? value;
    if (depth < this.maxDepth && isDense(value) && value.every(isSingle)) return value.slice();
    const keys = keysOf(value);
    if (keys.length > 0 && depth >= this.maxDepth) return this.exceed('depth');
    if (comesOutAsList(value, keys, keepsList)) return keys.map((key) => this.whole(childOf(value, key), depth + 1));
    const output: Record<string, unknown> = {};
    for (const key of keys) put(output, key, this.whole(childOf(value, key), depth + 1));
    return output;
  }

  private exceed(limit: ExceededLimit['limit']): undefined {
    this.exceeded ??= { limit, path: [...this.path] };
  }

  private fieldsOf(node: TreeNode): Field[] {
    return node.fields.map((index) => this.fields[index] as Field);
  }

  private keepsList(node: TreeNode): boolean {
    return this.fieldsOf(node).some(({ steps }) => steps.some((step) => step.isNamed && step.rule.keepsList));
  }

  private isObject(node: TreeNode): boolean {
    return this.fieldsOf(node).some(({ isObject }) => isObject);
  }
}

function namesOnlyIndexes({ named }: TreeNode): boolean {
  for (const key of named.keys()) if (!isIndex(key)) return false;
  return true;
}

function isSingle(value: unknown): boolean {
  return typeof value !== 'object';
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
