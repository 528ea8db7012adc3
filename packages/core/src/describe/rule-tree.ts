import type { Shape } from '../engine/parse/shape.js';
import { type Entry, hasChildren } from '../engine/plan/declarations.js';
import type { Children, Node } from '../engine/plan/node.js';
import type { PlanCache } from '../engine/plan/plan-cache.js';
import type { Step } from '../engine/plan/step.js';
import { outcomesOf } from '../engine/walk/outcomes.js';
import { Slots } from '../engine/walk/slots.js';
import { ComposedRule, type LazyRules, type Meta, ownParts, type RuleKind } from '../rules/builders/composed.js';
import type { FieldOutline } from '../rules/definition.js';
import { ENVIRONMENT, type ValidatorFactory } from '../validator/factory.js';

/** What schemas read of one rule. */
export type FieldRule = Pick<Step, 'name' | 'definition' | 'parameters' | 'rule' | 'implicit' | 'excludes' | 'entry'>;

type Flag = 'nullable' | 'sometimes' | 'verbatim' | 'excludes' | 'takesMaps' | 'isRuled';

/** What they read of the rules on one place. */
export type Field = FieldOutline & Pick<Node, Flag> & Record<'steps' | 'checks' | 'preparers', readonly FieldRule[]>;

/** A rule that can fail a value. */
export interface Check {
  readonly step: FieldRule;
  /** What it is, where it is no named rule. */
  readonly kind: RuleKind | undefined;
  /** Whether it stands outside the node's `references`. */
  readonly isOwn: boolean;
  readonly alternatives: readonly RuleNode[] | undefined;
  /** What the app gave for a custom rule. */
  readonly custom: unknown;
}

/** The nodes below a node. With a `union`, they are only those that all its variants share. */
export interface Layout {
  readonly named: ReadonlyMap<string, RuleNode>;
  readonly wildcard: RuleNode | undefined;
  readonly unknown: string | undefined;
  readonly union: { readonly tag: string; readonly variants: readonly [value: string, Layout][] } | undefined;
}

/** Rules that get a schema of their own: those of a `.meta()` with an `id`, or of a `Rule.lazy()`. */
export interface Reference {
  readonly source: ComposedRule | Meta;
  readonly id: string | undefined;
}

/** What holds for the nodes of one plan. */
type Scope = { readonly plans: PlanCache; readonly slots: Slots };

/** One place in the engine's tree of rules, as schemas see it. Nothing else in this folder reads that tree. */
export class RuleNode {
  readonly field: Field;
  /** Whether it may get further rules, which only the input can tell. */
  readonly isOpen: boolean;
  /** Whether it is the named schema that is being written. The same node may come again below it, and then is not. */
  readonly isComponent: boolean;
  readonly #node: Node;
  readonly #scope: Scope;
  #knownLazies: Entry[] | undefined;

  private constructor(node: Node, scope: Scope, isOpen = false, isComponent = false) {
    this.field = node;
    this.isOpen = isOpen;
    this.isComponent = isComponent;
    this.#node = node;
    this.#scope = scope;
  }

  /** The top of some rules. A component is read as a field, since some rules make no sense on the whole input. */
  static of(rules: ComposedRule, factory: ValidatorFactory, isComponent = false): RuleNode {
    const { plans } = factory[ENVIRONMENT].engine;
    const bound = plans.find(isComponent ? new ComposedRule('fields', [rules], undefined, ['value']) : rules);
    const component = isComponent ? bound.plan.root.children?.named.get('value') : undefined;
    return new RuleNode(component ?? bound.plan.root, { plans, slots: new Slots(bound) }, false, isComponent);
  }

  /** Each way in which it may turn out. For an absent value, the rules of a wildcard beside it do not count. */
  outcomes(value?: 'absent'): RuleNode[] {
    const { plans } = this.#scope;
    const outcomes = outcomesOf(value ? this.#node.whenAbsent : this.#node, this.#scope.slots, plans);
    return outcomes.map(({ node, slots, isOpen }) => new RuleNode(node, { plans, slots }, isOpen, this.isComponent));
  }

  /** The same, without a condition that belongs to one of its `references`. */
  ownOutcomes(): RuleNode[] {
    return this.#node.dynamic && isInside(this.#node.dynamic, this.#lazies()) ? [this] : this.outcomes();
  }

  /** Its children: all, or the `unguarded` ones, which also apply where the value is no map. */
  layout(which: 'all' | 'unguarded' = 'all'): Layout | undefined {
    const layoutOf = ({ named, wildcard, unknown, union }: Children): Layout => ({
      named: new Map([...named].map(([key, child]) => [key, new RuleNode(child, this.#scope)])),
      wildcard: wildcard && new RuleNode(wildcard, this.#scope),
      unknown,
      union: union && { tag: union.tag, variants: [...union.variants].map(([value, each]) => [value, layoutOf(each)]) },
    });
    const children = which === 'all' ? this.#node.children : this.#node.children?.unguarded;
    return children && layoutOf(children);
  }

  /** Whether some of its children apply only to a map. */
  get isGuarded(): boolean {
    return this.#node.children?.unguarded !== this.#node.children;
  }

  /** The types of the containers that can hold its children. */
  get containers(): readonly string[] | undefined {
    const { children } = this.#node;
    return children && (children.namesItems && children.nodes.length > 0 ? ['array', 'object'] : ['object']);
  }

  /** For the values of a record, the rules of their keys. */
  get key(): RuleNode | undefined {
    const [key] = [...(this.#node.alternatives ?? [])].find(([{ part }]) => part?.kind === 'key')?.[1] ?? [];
    return key && new RuleNode(key, this.#scope);
  }

  /** Whether a function makes its output. */
  get isTransformed(): boolean {
    return this.#entries('transform').length > 0;
  }

  /** The rules that can fail its value. */
  checks(): Check[] {
    const { steps, alternatives: all } = this.#node;
    return steps.filter(canFail).map((step) => {
      const alternatives = all?.get(step)?.map((node) => new RuleNode(node, this.#scope));
      const custom = step.part && !alternatives ? this.#given(step.entry) : undefined;
      return { step, kind: step.part?.kind, isOwn: !isInside(step.entry, this.#lazies()), alternatives, custom };
    });
  }

  /** The `.meta()`s outside its `references`: its own, or those of the variant that a tag's value chooses. */
  metas(tag?: string, value?: string): Meta[] {
    const own = this.#metas(tag, value).filter((meta) => !isInside(meta, this.#lazies()));
    return own.map((meta) => this.#given<Meta>(meta));
  }

  /** The same place, with the rules of its `Rule.lazy()`s as its own. */
  writtenOut(): RuleNode {
    return new RuleNode(this.#node, this.#scope, this.isOpen, true);
  }

  /** Its `Rule.lazy()`s. An `id` inside or after one names it. */
  references(): Reference[] {
    return this.#lazies().map((entry) => {
      const lazy = this.#given<LazyRules>(entry);
      const naming = this.#metas().findLast((each) => this.#given<Meta>(each).id !== undefined);
      const meta = naming && this.#given<Meta>(naming);
      if (meta && ownParts(meta.rules).some(({ value }) => value === lazy)) return { source: meta, id: meta.id };
      return { source: lazy(), id: naming && isInside(naming, [entry]) ? meta?.id : undefined };
    });
  }

  /** A `Rule.lazy()` is written out where it is the component, or where dotted keys reach into it. */
  #lazies(): Entry[] {
    const { below, entries } = this.#node.original;
    if (this.isComponent || below.length > 0 || entries.some((each) => hasChildren(each) && !each.site.lazies))
      return [];
    this.#knownLazies ??= this.#entries('lazy').filter((lazy, _index, all) => !isInside(lazy, all));
    return this.#knownLazies;
  }

  #metas(tag?: string, value?: string): Entry[] {
    return this.#entries('meta').filter(({ site }) => {
      const [name, chosen] = site.tags?.at(-1) ?? [];
      return name === tag && chosen === value;
    });
  }

  #entries(kind: RuleKind): Entry[] {
    return this.#node.entries.filter(({ part }) => part?.kind === kind);
  }

  /** What the app gave for an entry that is no named rule, such as the argument of `.meta()`. */
  #given<Value>({ rule }: Entry): Value {
    return this.#scope.slots.get<Value>(rule as Shape);
  }
}

function canFail({ part, definition, check, performs, prepare, rule }: Step): unknown {
  if (part) return part.kind !== 'key' && part.kind !== 'transform';
  return !definition.modifier && (check || performs || (rule.schema && !prepare));
}

/** Whether an entry was written inside one of some `Rule.lazy()`s. */
function isInside({ site }: Entry, lazies: readonly Entry[]): boolean {
  return lazies.some(({ rule }) => site.lazies?.includes(rule as Shape));
}
