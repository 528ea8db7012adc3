import { tagRule } from '../../rules/composition.js';
import { type Pattern, WILDCARD } from '../../values/path.js';
import type { Field } from './field.js';
import type { NamedStep } from './step.js';
import { type TreeField, TreeNode } from './tree.js';

/** The part of a plan that is the same for every request: where its fields lie, and in which order they run. */
export class PlanShape {
  /** The fields of the request that it was made for, with nothing in them that belongs to that request. */
  readonly fields: readonly Field[];
  /** For each field, whether each request has rules of its own there. Generated code knows nothing of those. */
  readonly isDynamic: readonly boolean[];
  readonly tree: TreeNode;
  /** The node of the value that the rules are for: the top of the tree, or an item of `Rule.forEach`. */
  readonly root: TreeNode;
  /** The fields' indexes in Laravel's order: fields with wildcards run after the others. */
  readonly order: readonly number[];
  /** For each field, its position in that order. */
  readonly ranks: readonly number[];
  /** Whether two fields can stand on one place, so that the data decides which rules are joined. */
  readonly hasOverlaps: boolean;
  readonly hasForEach: boolean;
  /** The fields that may be excluded together with their children, which changes what later rules read. */
  readonly excludableParents: readonly Pattern[];
  /** Whether the fast path must know what its checks read, because of `Rule.forEach` or an excludable parent. */
  readonly logsReads: boolean;
  /** Whether a parent's rule, such as `contains`, may depend on what preparing does to its children. */
  readonly checksChildren: boolean;
  /** How deep the deepest field lies. */
  readonly depth: number;
  readonly #keptKeys: readonly (readonly string[])[];

  /** `keptKeys` has each field's `keepsKeys`, which a template does not know of a rule that it left unbuilt. */
  constructor(
    fields: readonly Field[],
    isDynamic: readonly boolean[],
    keptKeys: readonly (readonly string[])[],
    base: Pattern,
  ) {
    const indexes = [...fields.keys()];
    const hasWildcard = (index: number): boolean => (fields[index] as Field).key.wildcards > 0;
    this.fields = fields;
    this.isDynamic = isDynamic;
    this.tree = new TreeNode([
      { pattern: base, guards: [], isKept: base.length > 0 },
      ...fields.flatMap((field, index) => treeFieldsOf(field, index, keptKeys[index])),
    ]);
    this.root = this.tree.find(base) as TreeNode;
    this.#keptKeys = keptKeys;
    this.order = [...indexes.filter((index) => !hasWildcard(index)), ...indexes.filter(hasWildcard)];
    this.ranks = indexes;
    for (const [rank, index] of this.order.entries()) indexes[index] = rank;
    this.hasOverlaps = this.tree.some((node) => node.fields.length > 1);
    this.hasForEach = fields.some(({ isPerItem }) => isPerItem);
    this.excludableParents = fields
      .filter((field, index) => field.excludes || isDynamic[index])
      .map(({ pattern }) => pattern)
      .filter((parent) => fields.some(({ pattern }) => pattern.length > parent.length && mayOverlap(pattern, parent)));
    this.logsReads = this.hasForEach || this.excludableParents.length > 0;
    this.checksChildren = this.tree.some(
      (node) =>
        !node.isLeaf &&
        (this.isDynamicAt(node) || this.fieldAt(node)?.namedSteps.some((step) => readsChildren(step, node)) === true),
    );
    this.depth = fields.reduce((depth, { pattern }) => Math.max(depth, pattern.length), 0);
  }

  /** Whether a request's own field can take the place of the one at an index. */
  fits(index: number, { isPerItem, keepsKeys }: Field): boolean {
    const kept = this.#keptKeys[index] as readonly string[];
    if (isPerItem !== this.fields[index]?.isPerItem) return false;
    return keepsKeys === kept || (keepsKeys.length === kept.length && keepsKeys.every((key, at) => key === kept[at]));
  }

  /** The field on a node of a shape without overlaps. */
  fieldAt(node: TreeNode): Field | undefined {
    return this.fields[node.fields[0] as number];
  }

  /** Whether the field on a node is dynamic. */
  isDynamicAt(node: TreeNode): boolean {
    return this.isDynamic[node.fields[0] as number] === true;
  }

  /** Whether the field on a node runs before all those below it, so that excluding it skips them. */
  runsBeforeChildren(node: TreeNode): boolean {
    const rank = this.ranks[node.fields[0] as number] as number;
    return !node.some(({ fields }) => fields.some((index) => (this.ranks[index] as number) < rank));
  }
}

/** Preparing never empties a parent or changes its type, and only a named child's default changes its size. */
function readsChildren({ check, name, parameters }: NamedStep, node: TreeNode): boolean {
  if (['min', 'max', 'size', 'between'].includes(name)) return node.named.size > 0 || node.union !== undefined;
  if (!check || /^(?:required|present|exclude)(?!_array_keys)/.test(name)) return false;
  return parameters.texts.length > 0 || !['array', 'list', 'object', 'filled'].includes(name);
}

/** A field as the tree sees it. A union's tag also stands in each variant, which may have no other field. */
export function treeFieldsOf(field: Field, index?: number, keepsKeys = field.keepsKeys): TreeField[] {
  const { pattern, guards } = field.key;
  const values = field.namedSteps.find(({ definition }) => definition === tagRule)?.parameters.texts ?? [];
  const tag = { depth: pattern.length - 1, tag: String(pattern.at(-1)) };
  const inVariants = values.map((value) => ({ pattern, guards: [...guards, { ...tag, value }] }));
  return [{ pattern, guards, index, keepsKeys, isObject: field.isObject }, ...inVariants];
}

/** Whether two patterns can lead to one place, or one to a place below the other's. */
export function mayOverlap(first: Pattern, second: Pattern): boolean {
  const length = Math.min(first.length, second.length);
  for (let index = 0; index < length; index++) {
    const left = first[index];
    const right = second[index];
    if (left !== right && left !== WILDCARD && right !== WILDCARD && String(left) !== String(right)) return false;
  }
  return true;
}
