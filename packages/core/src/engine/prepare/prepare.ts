import {
  type Container,
  childOf,
  countOf,
  type DataMap,
  isContainer,
  isIndex,
  isMap,
  type Key,
  keysOf,
} from '../../values/containers.js';
import { shallowCopy } from '../../values/draft.js';
import { fillWildcards, type Path, type Pattern, WILDCARD } from '../../values/path.js';
import type { PreparerRuntime } from '../compile/preparer.js';
import { PreparingContext } from '../context/field-context.js';
import { fieldTreeOf, holdsFormText, type RunState } from '../context/run-state.js';
import type { Field } from '../plan/field.js';
import { type TreeNode, tagOf } from '../plan/tree.js';
import { hasFormValues, readFormValue } from './form-values.js';

const NONE: readonly never[] = [];

/** Puts the prepared input into `state.data`: steps such as `default` have run, and a form's values are read. */
export function prepareInput(state: RunState, readsFormValues = state.options.readsFormValues): void {
  if (!state.needsPreparing) return;
  state.needsPreparing = false;
  const { cached, fields, prepares } = state.plan;
  if (!prepares && !readsFormValues) return;
  const preparer = new Preparer(state, fields, readsFormValues, prepares);
  const compiled = cached.preparer;
  const prepared = compiled
    ? compiled(state.data, preparer, NONE)
    : preparer.prepareChildren(cached.shape.tree, NONE, state.data);
  state.data = prepared as DataMap;
}

/** Some data after the steps of the fields that `Rule.forEach` and `sometimes()` added. */
export function prepareAddedFields(state: RunState, data: DataMap, isAdded: (index: number) => boolean): DataMap {
  const { tree, fields } = fieldTreeOf(state);
  const { readsFormValues } = state.options;
  const prepares = fields.some((field, index) => field.prepares && isAdded(index));
  if (!prepares && !(readsFormValues && fields.some((_, index) => isAdded(index)))) return data;
  return new Preparer(state, fields, readsFormValues, prepares, isAdded).prepareChildren(tree, NONE, data) as DataMap;
}

/** Walks the tree and the data together. It never changes the input, and copies only the containers that differ. */
export class Preparer implements PreparerRuntime {
  readonly context: PreparingContext;
  readonly readsFormValues: boolean;
  readonly hasSteps: boolean;
  private readonly state: RunState;
  private readonly fields: readonly Field[];
  private readonly only: ((index: number) => boolean) | undefined;
  /** The depths above the current place at which the input has no map, so that a `Rule.object` there has no fields. */
  private missingMaps: readonly number[] = NONE;
  /** Whether one of those is a value that no child can be put into. */
  private isBlocked = false;

  constructor(
    state: RunState,
    fields: readonly Field[],
    readsForms: boolean,
    hasSteps: boolean,
    only?: (index: number) => boolean,
  ) {
    this.context = new PreparingContext(state, fields[0] as Field, NONE, undefined);
    this.readsFormValues = readsForms;
    this.state = state;
    this.fields = fields;
    this.hasSteps = hasSteps;
    this.only = only;
  }

  get preparer(): this {
    return this;
  }

  runSteps(node: TreeNode, keys: readonly Key[], value: unknown): unknown {
    return this.runStepsAt(node, pathOf(node, keys), value);
  }

  readFormValue(node: TreeNode, keys: readonly Key[], value: unknown): unknown {
    return this.readFormValueAt(node, node.pattern, keys, value);
  }

  prepareChildren(node: TreeNode, keys: readonly Key[], value: unknown): unknown {
    return this.hasSteps || isContainer(value) ? this.children(node, pathOf(node, keys), value) : value;
  }

  private prepare(node: TreeNode, path: Path, sent: unknown): unknown {
    let value = this.hasSteps ? this.runStepsAt(node, path, sent) : sent;
    if (this.readsFormValues && value !== undefined) value = this.readFormValueAt(node, path, NONE, value);
    return node.isLeaf ? value : this.children(node, path, value);
  }

  private runStepsAt(node: TreeNode, path: Path, sent: unknown): unknown {
    let value = sent;
    for (const index of node.fields) {
      const field = (this.fields[index] as Field).exact;
      const isGuardedOff = this.missingMaps.includes(field.key.guards.at(-1)?.depth as number);
      if (!field.prepares || isGuardedOff || this.only?.(index) === false) continue;
      const keys = path.filter((_, depth) => field.pattern[depth] === WILDCARD);
      value = this.context.runSteps(field, keys, value);
      if (this.isBlocked && value !== undefined) this.context.fail('required');
    }
    return value;
  }

  private readFormValueAt(node: TreeNode, pattern: Pattern, keys: readonly Key[], value: unknown): unknown {
    const fields = node.fields.map((index) => this.fields[index] as Field);
    return readFormValue(value, node, fields, holdsFormText(this.state, pattern, keys));
  }

  private children(node: TreeNode, path: Path, value: unknown): unknown {
    if (isMap(value)) return this.container(node, path, value);
    const isList = Array.isArray(value) && (node.wildcard !== undefined || [...node.named.keys()].every(isIndex));
    if (!isList && (!this.hasSteps || node.named.size === 0)) return value;
    if (value === null && node.fields.some((index) => this.fields[index]?.nullable)) return value;

    // A default makes its parents where they are missing.
    const missingMaps = this.missingMaps;
    const wasBlocked = this.isBlocked;
    const isEmpty = value === undefined || value === null || (Array.isArray(value) && countOf(value) === 0);
    const container: Container = isList ? value : {};
    this.missingMaps = [...missingMaps, path.length];
    this.isBlocked ||= !isList && !isEmpty;
    const prepared = this.container(node, path, container);
    const result = prepared === container || this.isBlocked ? value : prepared;
    this.missingMaps = missingMaps;
    this.isBlocked = wasBlocked;
    return result;
  }

  private container(top: TreeNode, path: Path, container: Container): Container {
    let copy = container;
    const visit = (child: TreeNode | undefined, key: Key): void => {
      const sent = childOf(copy, key);
      const value = child && key !== '__proto__' ? this.prepare(child, [...path, key], sent) : sent;
      if (Object.is(value, sent)) return;
      if (copy === container) copy = shallowCopy(container);
      (copy as Record<Key, unknown>)[key] = value;
    };

    // A union's tag is prepared first, since it chooses the other fields.
    const tags: string[] = [];
    let node = top;
    for (let next: TreeNode | undefined = top; next?.union; ) {
      const { tag, variants }: NonNullable<TreeNode['union']> = next.union;
      visit(next.named.get(tag), tag);
      tags.push(tag);
      next = variants.get(tagOf(copy, tag) as string);
      node = next ?? node;
    }
    for (const [key, child] of node.named) if (!tags.includes(key)) visit(child, key);
    if (!node.wildcard || !this.mayChange(node.wildcard)) return copy;
    for (const key of keysOf(container))
      if (node.named.size === 0 || !node.named.has(String(key))) visit(node.wildcard, key);
    return copy;
  }

  private mayChange({ isLeaf, fields }: TreeNode): boolean {
    const changes = (field: Field): boolean => field.prepares || (this.readsFormValues && hasFormValues(field));
    return !isLeaf || fields.some((index) => changes(this.fields[index] as Field));
  }
}

function pathOf({ pattern }: TreeNode, keys: readonly Key[]): Path {
  return fillWildcards(pattern, keys) as Path;
}
