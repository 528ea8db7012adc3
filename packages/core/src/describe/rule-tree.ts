import { type FlatRules, flatten } from '../engine/parse/flatten.js';
import type { RawRules } from '../engine/parse/raw-rules.js';
import type { RuleRegistry } from '../engine/parse/registry.js';
import { snapshotField } from '../engine/parse/take-snapshot.js';
import { Field } from '../engine/plan/field.js';
import { type FieldKey, keyAt, readFieldKeys } from '../engine/plan/field-key.js';
import { TreeNode } from '../engine/plan/tree.js';
import { ListRule, ObjectRule, UnionRule } from '../rules/builders/composed.js';
import { TAG_RULE } from '../rules/composition.js';
import type { FieldRules, RuleItem, Rules } from '../rules/rule-set.js';
import { escapeKey, WILDCARD } from '../values/path.js';
import { alwaysRefuses } from './field-meaning.js';
import { outcomesOf } from './outcomes.js';
import { hasOwnStep, isDefaulted, sourceStepOf } from './preparation.js';

/** One way in which the rules on a place may turn out. */
export interface Outcome {
  readonly field: Field;
  readonly rules: readonly RuleItem[];
}

/** The children of a place: one tree, or one for each variant of a union. */
export type Layout = TreeNode | { readonly tag: string; readonly variants: readonly Layout[] };

/** What defaults do: they excuse a field from the `input`, put it in the `output`, or are `unfilled` below a `null`. */
type View = 'input' | 'output' | 'unfilled';

/** A key, its rules, and a field that has all of them that could apply. */
interface Entry {
  readonly given: FieldRules;
  readonly field: Field;
}

const TOP = keyAt([]);

/**
 * Rules as a tree of places. A condition can choose between composed rules, so the fields inside those are not in the
 * tree at first: `layoutOf()` adds them for one outcome.
 */
export class RuleTree {
  readonly root: Layout;
  readonly #registry: RuleRegistry;
  /** A node's `fields` are indexes into this. */
  readonly #entries: Entry[] = [];

  constructor(rules: Rules, registry: RuleRegistry) {
    this.#registry = registry;
    this.root = this.#expand(TOP, [], [rules instanceof UnionRule ? rules : new ObjectRule(rules)]);
  }

  /** The fields that stand on a place, each with all its rules that could apply. */
  fieldsAt(node: TreeNode): Field[] {
    return node.fields.map((index) => this.#entry(index).field);
  }

  /** Each way in which the rules on a place may turn out. Where keys overlap, their rules are joined. */
  outcomesAt(node: TreeNode, indexes = node.fields): Outcome[] {
    const entries = indexes.map((index) => this.#entry(index));
    const key = entries[0]?.field.key ?? keyAt(node.pattern);
    return outcomesOf(...entries.map(({ given }) => given)).map((rules) => ({ rules, field: this.#build(key, rules) }));
  }

  /** A place's children, with those that an outcome's composed rules bring. */
  layoutOf(node: TreeNode, { field, rules }: Outcome): Layout {
    const composed = rules.filter((rule) => [ObjectRule, ListRule, UnionRule].some((kind) => rule instanceof kind));
    if (composed.length === 0) return node;
    return this.#expand({ ...field.key, pattern: node.pattern }, [...new Set(node.below.flatMap(indexesIn))], composed);
  }

  /** Whether a place must be there once its ancestor at `depth` is. A wildcard below that stands only for what is sent. */
  isDemanded(node: TreeNode, depth: number, view: View): boolean {
    const fields = this.outcomesAt(node).map(({ field }) => field);
    if (fields.some(hasDoubts) || (view === 'input' && fields.some(isDefaulted))) return false;
    const own = node.fields.filter((index) => !this.#entry(index).field.pattern.slice(depth).includes(WILDCARD));
    const isRequired = this.outcomesAt(node, own).every(
      ({ field }) => (view === 'output' && isDefaulted(field)) || (!field.sometimes && alwaysRefuses(field, undefined)),
    );
    return (isRequired && !(view === 'input' && this.isMadeByChild(node))) || this.hasDemandedChild(node, depth, view);
  }

  /** A child that comes from another part of the request asks nothing of its parent. */
  hasDemandedChild(node: TreeNode, depth: number, view: View): boolean {
    return [...node.named.values()].some(
      (child) => !this.fieldsAt(child).some(sourceStepOf) && this.isDemanded(child, depth, view),
    );
  }

  /** Whether a default or a source below a place makes that place where it is missing. */
  isMadeByChild(node: TreeNode): boolean {
    const makes = (field: Field): boolean => isDefaulted(field) || sourceStepOf(field) !== undefined;
    return [...node.named.values()].some((child) => this.fieldsAt(child).some(makes) || this.isMadeByChild(child));
  }

  #expand(parent: FieldKey, indexes: readonly number[], [rule, ...rest]: readonly unknown[]): Layout {
    const add = (name: string, given: FieldRules): number => this.#add(parent, name, given, rule instanceof ListRule);
    if (rule instanceof ListRule) return this.#expand(parent, [...indexes, add('*', rule.items)], rest);
    if (rule instanceof ObjectRule) {
      const fields = Object.entries<FieldRules | undefined>(rule.fields);
      const added = fields.flatMap(([name, given]) => (given === undefined ? [] : add(name, given)));
      return this.#expand(parent, [...indexes, ...added], rest);
    }
    if (rule instanceof UnionRule) {
      const variants = Object.entries<Rules>(rule.variants).map(([value, fields]) => {
        const tag = add(escapeKey(rule.tag), ['required', [TAG_RULE, value]]);
        const inner = fields instanceof UnionRule ? fields : new ObjectRule(fields);
        return this.#expand(parent, [...indexes, tag], [inner, ...rest]);
      });
      return { tag: rule.tag, variants };
    }
    const fields = indexes.map((index) => {
      const { pattern, keepsKeys } = this.#entry(index).field;
      return { pattern, keepsKeys, index, guards: [] };
    });
    return new TreeNode(fields, parent.pattern);
  }

  #add(parent: FieldKey, name: string, given: FieldRules, isList: boolean): number {
    const nesting = parent === TOP ? undefined : [{ parent: undefined, isList, tags: [] }];
    const [key] = readFieldKeys({ names: [name], rules: [], nesting } satisfies FlatRules, parent);
    return this.#entries.push({ given, field: this.#build(key as FieldKey, given) }) - 1;
  }

  #build(key: FieldKey, rules: FieldRules): Field {
    const flat = flatten(snapshotField(key.name, rules, {}));
    return Field.build(key, flat.rules[0] as RawRules, this.#registry);
  }

  #entry(index: number): Entry {
    return this.#entries[index] as Entry;
  }
}

/** Whether a field may be excluded, get rules that are not known yet, or be changed by an app's own step. */
export function hasDoubts(field: Field): boolean {
  return field.isPerItem || field.namedSteps.some(({ definition }) => definition.excludes) || hasOwnStep(field);
}

function indexesIn(node: TreeNode): number[] {
  return [...node.fields, ...node.below.flatMap(indexesIn)];
}
