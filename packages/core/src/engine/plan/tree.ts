import { isIndex } from '../../values/containers.js';
import { groupBy } from '../../values/group-by.js';
import { type Pattern, WILDCARD } from '../../values/path.js';
import { Shape, type ShapeRules } from '../parse/shape.js';
import {
  type Declaration,
  declarationsOf,
  type Entry,
  entriesOf,
  hasChildren,
  isTentative,
  needsMap,
  rankOf,
  Site,
  SOMETIMES_BAND,
  shareOf,
} from './declarations.js';
import { type FieldKey, keyAt, LAZY, quoted, TOP } from './field-key.js';
import { Children, Node, type Plan } from './node.js';
import type { Step } from './step.js';

/** A dotted key into a `Rule.lazy()` keeps its levels from sharing their children, so they would be built without end. */
const MAX_DEPTH = 200;

const LAZY_KEY = keyAt([LAZY], LAZY, [LAZY]);

/** What some children are made of: a node's entries that declare them, and the dotted keys that lead through it. */
interface Makings {
  readonly parts: readonly Entry[];
  readonly below: readonly Declaration[];
  readonly pattern: Pattern;
  readonly keptKeys: readonly string[];
}

/** Builds the nodes of one plan. */
export class TreeBuilder {
  private readonly plan: Plan;
  private readonly run: number;
  private readonly lazyGroups: { readonly parts: readonly Entry[]; readonly children: Children }[] = [];

  /** `run` is the number of the run that needs the plan. */
  constructor(plan: Plan, run: number) {
    this.plan = plan;
    this.run = run;
  }

  /** The node of the whole input. */
  root(): Node {
    const { shape } = this.plan;
    // A leading `/` in a parameter means the top, unless fields there have such names themselves.
    const hasSlash = (set: ShapeRules): boolean =>
      set instanceof Shape && set.kind === 'fields' && set.names.some((name) => name.startsWith('/'));
    const key = [shape, ...shape.items].some(hasSlash) ? { ...TOP, scope: undefined } : TOP;
    return this.node([{ rules: shape, site: new Site(key, true) }], []);
  }

  /** A dynamic node with the plan's rules in the place of its first dynamic entry. */
  replace(node: Node): Node {
    const { shape, registry } = this.plan;
    const entry = node.dynamic as Entry;
    const { kind } = entry.part as Shape;
    const addedBy = kind === 'hole' ? entry.site.addedBy : node.original;
    const site = entry.site.with({ addedBy, hasTurn: entry.site.hasTurn && kind !== 'forEach', lazies: undefined });
    const added = entriesOf(shape, site, registry);
    if (kind === 'builder') added.push({ rule: '', part: undefined, site });

    // Where the condition of `sometimes()` does not hold, it has declared nothing.
    const own = node.declarations
      .filter(({ rules }) => rules !== entry.rule || kind !== 'sometimes' || shape.kind !== 'fields')
      .map((each) => (each.rules === entry.rule ? { rules: shape, site: each.site } : each));
    const entries = node.entries.toSpliced(node.entries.indexOf(entry), 1, ...added);
    const root = this.build(own, entries, node.below, node.pattern, added.some(hasChildren) ? undefined : node);
    root.original = node.original;
    if (root.key.attribute === undefined) root.addedWeight = Math.max(0, root.weight - node.original.weight);
    return root;
  }

  /** The node for some declarations, at a pattern and below it. */
  private node(all: readonly Declaration[], pattern: Pattern): Node {
    const own = all.filter(({ site }) => site.key.pattern.length === pattern.length);
    const below = all.filter(({ site }) => site.key.pattern.length > pattern.length);
    // The first half of a declaration's share is its own, and the second is for what it holds.
    const entries = own.flatMap(({ rules, site }) => entriesOf(rules, shareOf(site, 1, 2), this.plan.registry));
    return this.build(own, entries, below, pattern);
  }

  /** It may take over the children of a node that is `alike`. */
  private build(own: Declaration[], entries: Entry[], below: Node['below'], pattern: Pattern, alike?: Node): Node {
    const node = new Node(this.plan, primaryKeyOf(own, below, pattern), own, entries, below);
    const { keptKeys } = node;
    const parts = entries.filter(hasChildren);
    this.plan.nodes.push(node);
    const lazy = pattern.length > MAX_DEPTH ? parts.find(({ site }) => site.lazies) : undefined;
    if (lazy) {
      throw new Error(
        `A dotted key leads into the Rule.lazy() on "${String(pattern.at(-1))}" at every level. Give that field its rules inside.`,
      );
    }

    if (alike?.keptKeys.length === keptKeys.length) node.children = alike.children;
    else if (below.length > 0 || parts.some(({ site }) => !site.lazies)) {
      node.children = this.fill(new Children(this.run), { parts, below, pattern: node.pattern, keptKeys });
    } else if (parts.length > 0) node.children = this.lazyChildren(parts);

    for (const step of node.checks) {
      if (!step.part || step.performs) continue;
      node.alternatives ??= new Map();
      node.alternatives.set(
        step,
        step.part.items.map((rules) => this.alternative(rules, step, node)),
      );
    }
    // Which alternative prepares the value may be known only in the field's turn, so its other rules must follow.
    const isLate = (step: Step): boolean =>
      node.alternatives?.get(step)?.some((each, index) => index > 0 && each.preparers.length > 0) === true;
    const orderOf = (step: Step): number => (step.implicit || step.excludes ? 0 : isLate(step) ? 1 : 2);
    if (node.checks.some(isLate)) node.checks.sort((one, other) => orderOf(one) - orderOf(other));
    return node;
  }

  private alternative(rules: ShapeRules, { key, part, entry }: Step, owner: Node): Node {
    const first = this.plan.nodes.length;
    const site = new Site(key).with({ lazies: entry.site.lazies });
    const partial = owner.steps.filter(({ definition }) => definition.modifier === 'partial');
    const all = [rules, ...partial.map((step) => [step.entry.rule])];
    const node = this.node(
      all.map((each) => ({ rules: each, site })),
      key.pattern,
    );
    node.requiredKey = [...(node.children?.named ?? [])].find(([, child]) => isAlwaysRequired(child, node))?.[0];
    const isKey = part?.kind === 'key';
    const built = this.plan.nodes.slice(first);
    const waiting = built.filter((each) => each.dynamic || each.steps.some(({ performs }) => performs));
    if (waiting.length > 0) node.trialWeight = waiting.length + 1;
    const changing = built.flatMap(({ preparers }) => preparers);
    const wrong = changing.find(({ rule }) => rule.source || isKey);
    if (isKey && node.refinements.some((step) => step.part?.kind === 'transform')) {
      throw new Error(`The transform() on the keys of ${quoted(key)} has no effect: a key cannot be changed.`);
    }
    if (!wrong) return node;
    const cure = isKey ? 'a key cannot be changed' : 'it belongs on the field itself, not among its alternatives';
    throw new Error(`The rule "${wrong.name}" on ${quoted(key)} has no effect: ${cure}.`);
  }

  /** The children of a `Rule.lazy()`. They do not know how deep they lie, so every level shares them. */
  private lazyChildren(given: readonly Entry[]): Children {
    const isSame = (others: readonly Entry[]): boolean =>
      others.length === given.length && others.every(({ part }, index) => part === given[index]?.part);
    const known = this.lazyGroups.find(({ parts }) => isSame(parts));
    if (known) return known.children;

    const children = new Children(this.run);
    const parts = given.map((entry) => ({ ...entry, site: entry.site.with({ key: LAZY_KEY, hasTurn: false }) }));
    this.lazyGroups.push({ parts, children });
    return this.fill(children, { parts, below: [], pattern: LAZY_KEY.pattern, keptKeys: [] });
  }

  /** It takes over the nodes of `kin` that have the same declarations. */
  private fill(children: Children, makings: Makings, kin?: Children): Children {
    const { parts, below, pattern, keptKeys } = makings;
    children.isLazy = pattern === LAZY_KEY.pattern;
    const applying = parts.filter(({ site }) => !site.tags?.length);
    // As in Laravel, the rules of a key with an index come before those of a wildcard in its place.
    const orderOf = ({ site }: Declaration): number =>
      wildcardsIn(site.key.pattern.slice(0, pattern.length)) + (site.start % SOMETIMES_BAND);
    const all = [...below, ...applying.flatMap(declarationsOf)].sort((one, other) => orderOf(one) - orderOf(other));
    for (const declaration of all) {
      const path = declaration.site.key.pattern.slice(pattern.length);
      const rank = rankOf(declaration);
      children.firstRank = Math.min(children.firstRank, rank ?? Infinity);
      if (!path.includes(WILDCARD)) children.lastRank = Math.max(children.lastRank, rank ?? 0);
    }
    const isWildcard = ({ site }: Declaration): boolean => site.key.pattern[pattern.length] === WILDCARD;
    const wildcard = all.filter(isWildcard);
    const kept = wildcard.length < all.length ? keptKeys : [];
    const blanks = kept.map((key) => ({ rules: [], site: new Site(keyAt([...pattern, key])) }));
    const own = [...all.filter((each) => !isWildcard(each)), ...blanks];

    const nodeOf = (some: readonly Declaration[], key: Pattern[number], known?: Node): Node =>
      known && known.declarations.length + known.below.length === some.length
        ? known
        : this.node(some, [...pattern, key]);
    for (const [key, named] of groupBy(own, ({ site }) => String(site.key.pattern[pattern.length]))) {
      const node = nodeOf([...named, ...wildcard], key, kin?.named.get(key));
      if (wildcard.length > 0 && node.whenAbsent === node) node.whenAbsent = nodeOf(named, key);
      children.named.set(key, node);
      children.namesItems &&= isIndex(key);
      children.weight += node.children?.isLazy ? 1 : node.weight;
    }
    if (wildcard.length > 0) children.wildcard = nodeOf(wildcard, WILDCARD, kin?.wildcard);
    children.unknown = applying.findLast(
      ({ part }) => part?.kind === 'object' && part.option !== 'strip',
    )?.part?.option;
    children.skipsMaps = parts.some(({ part }) => part?.kind === 'list');
    children.isTentative = parts.length === 0 && below.every(isTentative);

    const withParts = (some: readonly Entry[]): Children =>
      this.fill(new Children(this.run), { ...makings, parts: some }, children);
    const unguarded = parts.filter(({ part }) => !needsMap(part));
    addUnion(children, parts, withParts);
    if (unguarded.length < parts.length) {
      children.unguarded = unguarded.length + below.length > 0 ? withParts(unguarded) : undefined;
    }
    this.plan.groups.push(children);
    return children;
  }
}

function addUnion(children: Children, parts: readonly Entry[], withParts: (parts: Entry[]) => Children): void {
  const tags = parts.flatMap(({ site }) => site.tags ?? []);
  const tag = tags[0]?.[0];
  if (tag === undefined) return;
  const variants = new Map<string, Children>();
  const shared = children.named.get(tag) as Node;

  for (const value of new Set(tags.flatMap(([name, value]) => (name === tag ? value : [])))) {
    const variant = withParts(
      parts
        .filter(({ site }) => !site.tags?.some((each) => each[0] === tag && each[1] !== value))
        .map((entry) => ({
          ...entry,
          site: entry.site.with({ tags: entry.site.tags?.filter(([name]) => name !== tag) }),
        })),
    );
    variants.set(value, variant);
    children.groups.push(...variant.groups);
    children.weight = Math.max(children.weight, variant.weight);

    // The tag chooses the variant, so a default or a source that one of them gives it applies beforehand.
    const isNew = (step: Step): boolean =>
      !shared.preparers.some(({ entry }) => String(entry.rule) === String(step.entry.rule));
    shared.preparers = [...shared.preparers, ...(variant.named.get(tag) as Node).preparers.filter(isNew)];
  }
  children.union = { tag, variants };
}

/** Where keys overlap, the one with the most wildcards speaks for all, and then the one whose rows reach furthest. */
function primaryKeyOf(own: readonly Declaration[], below: readonly Declaration[], pattern: Pattern): FieldKey {
  const keys = own.map(({ site }) => site.key);
  keys.sort(
    (left, right) => wildcardsIn(right.pattern) - wildcardsIn(left.pattern) || left.rowsDepth - right.rowsDepth,
  );
  return keys[0] ?? keyAt(below[0]?.site.key.pattern.slice(0, pattern.length) ?? pattern);
}

function wildcardsIn(pattern: Pattern): number {
  return pattern.filter((segment) => segment === WILDCARD).length;
}

function isAlwaysRequired(child: Node, parent: Node): boolean {
  const isPlain = ({ preparers, excludes, dynamic }: Node): boolean => preparers.length === 0 && !excludes && !dynamic;
  return isPlain(parent) && isPlain(child) && !child.children && !child.sometimes && !!child.parametersOf('required');
}
