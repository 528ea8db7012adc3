import { childOf, isMap, type Key } from '../../values/containers.js';
import { type Pattern, WILDCARD } from '../../values/path.js';
import { textOrNumber } from '../../values/text.js';
import type { Guard } from './field-key.js';

/** What the tree needs to know of a field. */
export interface TreeField {
  readonly pattern: Pattern;
  readonly guards: readonly Guard[];
  /** The field's index. Without one, it only shapes the output: it keeps a list a list, and a map from being copied whole. */
  readonly index?: number;
  /** Whether a value at the pattern goes into the output although no field stands there. */
  readonly isKept?: boolean;
  /** Whether it is a `Rule.object`, which is never copied whole, even without fields. */
  readonly isObject?: boolean;
  readonly keepsKeys?: readonly string[];
}

/** The nodes that take a node's place, by the value of its map's tag. */
export interface Union {
  readonly tag: string;
  readonly variants: ReadonlyMap<string, TreeNode>;
}

const NO_CHILDREN: ReadonlyMap<string, TreeNode> = new Map();

/** The fields of a plan as a tree, which has the shape of the output. */
export class TreeNode {
  readonly pattern: Pattern;
  /** The indexes of the fields that stand here. */
  readonly fields: readonly number[];
  /** A named child also holds all that the wildcard beside it does. */
  readonly named = NO_CHILDREN;
  readonly wildcard: TreeNode | undefined = undefined;
  /** Where there is one, this node has only the fields that all variants share. */
  readonly union: Union | undefined = undefined;
  /** Whether a value here belongs in the output for its own sake, and not only for its children's. */
  readonly isRuled: boolean;
  /** Whether no rules stand below it. */
  readonly isLeaf: boolean;
  /** How many fields one value here adds, down to the next wildcard. */
  readonly weight: number;

  /** `all` are the fields at this pattern and below it. */
  constructor(all: readonly TreeField[], pattern: Pattern = []) {
    const depth = pattern.length;
    const shared = all.some(({ guards }) => guards.length > 0) ? all.filter((field) => !tagGuardOf(field, depth)) : all;
    const fields: number[] = [];
    this.pattern = pattern;
    this.fields = fields;
    this.isRuled = false;
    this.isLeaf = shared.length === all.length;
    for (const field of shared) {
      const isOwn = field.pattern.length === depth;
      if (!isOwn || field.isObject) this.isLeaf = false;
      if (isOwn && field.index !== undefined) fields.push(field.index);
      if (isOwn && (field.index !== undefined || field.isKept)) this.isRuled = true;
    }
    this.weight = fields.length;
    if (this.isLeaf) return;

    const { named, wildcard } = groupChildren(shared, depth);
    const children = new Map<string, TreeNode>();
    for (const [key, below] of named) {
      const child = new TreeNode(below, [...pattern, key]);
      children.set(key, child);
      this.weight += child.weight;
    }
    this.named = children;
    this.wildcard = wildcard.length > 0 ? new TreeNode(wildcard, [...pattern, WILDCARD]) : undefined;
    if (shared.length === all.length) return;
    this.union = unionOf(all, pattern);
    for (const variant of this.union.variants.values()) this.weight = Math.max(this.weight, variant.weight);
  }

  /** Its children and its variants. */
  get below(): TreeNode[] {
    return [
      ...this.named.values(),
      ...(this.wildcard ? [this.wildcard] : []),
      ...(this.union?.variants.values() ?? []),
    ];
  }

  /** Whether this node, or any below it, passes a test. */
  some(test: (node: TreeNode) => boolean): boolean {
    return test(this) || (!this.isLeaf && this.below.some((node) => node.some(test)));
  }

  /** The node for a key of the data. */
  child(key: Key): TreeNode | undefined {
    return this.named.size === 0 ? this.wildcard : (this.named.get(String(key)) ?? this.wildcard);
  }

  /** The variant that a value's tags choose. Without a known tag, it is the node that still has the union. */
  variantFor(value: unknown): TreeNode {
    const variant = this.union?.variants.get(tagOf(value, this.union.tag) as string);
    return variant ? variant.variantFor(value) : this;
  }

  /** The node that rules a place. Unions go by `data`. */
  find(path: Pattern, data?: unknown): TreeNode | undefined {
    let node: TreeNode | undefined = this;
    let value = data;
    for (const key of path) {
      node = key === WILDCARD ? node.wildcard : node.variantFor(value).child(key);
      if (!node) return undefined;
      value = key === WILDCARD ? undefined : childOf(value, key);
    }
    return node;
  }
}

/** The text of a map's tag, if that is text or a number. */
export function tagOf(value: unknown, tag: string): string | undefined {
  return isMap(value) ? textOrNumber(childOf(value, tag)) : undefined;
}

function tagGuardOf({ guards }: TreeField, depth: number, tag?: string): Guard | undefined {
  return guards.find((guard) => guard.depth === depth && guard.tag !== undefined && guard.tag === (tag ?? guard.tag));
}

function groupChildren(
  fields: readonly TreeField[],
  depth: number,
): { named: Map<string, TreeField[]>; wildcard: TreeField[] } {
  const named = new Map<string, TreeField[]>();
  const wildcard: TreeField[] = [];
  const add = (key: string, field: TreeField): void => void (named.get(key)?.push(field) ?? named.set(key, [field]));
  for (const field of fields) {
    const segment = field.pattern[depth];
    if (segment === WILDCARD) wildcard.push(field);
    else if (segment !== undefined) add(String(segment), field);
  }
  if (named.size === 0) return { named, wildcard };
  for (const { pattern, keepsKeys } of fields) {
    if (!keepsKeys || pattern.length !== depth) continue;
    for (const key of keepsKeys) add(key, { pattern: [...pattern, key], guards: [], isKept: true });
  }
  if (wildcard.length === 0) return { named, wildcard };
  // The fields that only shape the output come first, so that its keys have the order of the rules.
  const shaping = wildcard.filter(({ index }) => index === undefined);
  const ruling = wildcard.filter(({ index }) => index !== undefined);
  for (const [key, group] of named) named.set(key, shaping.concat(group, ruling));
  return { named, wildcard };
}

function unionOf(all: readonly TreeField[], pattern: Pattern): Union {
  const depth = pattern.length;
  const tag = all.map((field) => tagGuardOf(field, depth)).find(Boolean)?.tag as string;
  const guards = all.map((field) => tagGuardOf(field, depth, tag));
  const fieldsFor = (value: string): TreeField[] =>
    all.flatMap((field, index) => {
      const guard = guards[index];
      if (!guard) return field;
      return guard.value === value ? { ...field, guards: field.guards.filter((other) => other !== guard) } : [];
    });
  const values = new Set(guards.flatMap((guard) => guard?.value ?? []));
  return { tag, variants: new Map([...values].map((value) => [value, new TreeNode(fieldsFor(value), pattern)])) };
}
