import { isIndex } from '../../values/containers.js';
import { type Pattern, WILDCARD } from '../../values/path.js';
import type { ShapePart } from '../parse/shape.js';
import {
  blankDeclaration,
  type Declaration,
  Declarations,
  type Entry,
  type Guard,
  isTentative,
  rankOf,
} from './declarations.js';
import { isHole } from './field.js';
import { type FieldKey, keyAt, LAZY, quoted } from './field-key.js';
import { Children, MAKE_LISTS, Node, type Plan, READ_FORMS, RESTORE_TEXT, RUN_STEPS } from './node.js';
import type { Step } from './step.js';

const LAZY_KEY = keyAt([LAZY], LAZY, [LAZY]);

/** Builds the nodes of one plan from its declarations. */
export class TreeBuilder {
  readonly nodes: Node[] = [];
  private readonly plan: Plan;
  private readonly run: number;
  /** All that it has built, the deepest first. */
  private readonly groups: Children[] = [];
  private readonly lazyGroups: { readonly links: readonly Entry[]; readonly children: Children }[] = [];

  /** `run` is the number of the run that needs the plan. */
  constructor(plan: Plan, run: number) {
    this.plan = plan;
    this.run = run;
  }

  /** The node for some declarations, at a pattern and below it. It may take over the children of one that is `alike`. */
  node(all: readonly Declaration[], pattern: Pattern, alike?: Node): Node {
    const depth = pattern.length;
    const own = all.filter(({ key }) => key.pattern.length === depth);
    const below = all.length > own.length ? all.filter(({ key }) => key.pattern.length > depth) : [];
    const node = new Node(this.plan, primaryKeyOf(own, below, pattern), own, below);
    this.nodes.push(node);

    const links = own.flatMap((declaration) => declaration.links);
    if (alike && alike.keptKeys.length === node.keptKeys.length) node.children = alike.children;
    else if (links.length > 0 && below.length === 0) node.children = this.lazyChildren(links);
    else if (below.length > 0) node.children = this.children([...below, ...this.follow(own)], node);
    if (node.children) node.children.skipsMaps = own.some(({ isList }) => isList);

    node.checks.forEach((step, index) => {
      if (!step.entry.alternatives) return;
      node.alternatives ??= [];
      node.alternatives[index] = step.entry.alternatives.map((list) => this.alternative(list, step));
    });
    return node;
  }

  /** Works out what preparing has to do. A `Rule.lazy()` makes a circle, so that may take several rounds. */
  finish(): void {
    for (let hasChanged = true; hasChanged; ) {
      hasChanged = false;
      for (const node of this.nodes) node.work = ownWorkOf(node) | (node.children?.work ?? 0);
      for (const group of this.groups) {
        const others = [...group.nodes, ...(group.union?.variants.values() ?? [])];
        const work = others.reduce((sum, other) => sum | other.work, group.unknown === 'keep' ? RESTORE_TEXT : 0);
        hasChanged ||= work !== group.work;
        group.work = work;
      }
    }
  }

  private alternative(list: readonly Declaration[], { key, part }: Step): Node {
    const first = this.nodes.length;
    const node = this.node(list, key.pattern);
    node.requiredKey = [...(node.children?.named ?? [])].find(([, child]) => isAlwaysRequired(child, node))?.[0];
    const changing = this.nodes.slice(first).flatMap(({ preparers }) => preparers);
    const wrong = changing.find(({ rule }) => rule.source || part?.kind === 'key');
    if (part?.kind === 'key' && node.refinements.some((step) => step.part?.kind === 'transform')) {
      throw new Error(`The transform() on the keys of ${quoted(key)} has no effect: a key cannot be changed.`);
    }
    if (!wrong) return node;
    const cure =
      part?.kind === 'key' ? 'a key cannot be changed' : 'it belongs on the field itself, not among its alternatives';
    throw new Error(`The rule "${wrong.name}" on ${quoted(key)} has no effect: ${cure}.`);
  }

  /** The children of a `Rule.lazy()`. They do not know how deep they lie, so every level shares them. */
  private lazyChildren(links: readonly Entry[]): Children {
    const isSame = (others: readonly Entry[]): boolean =>
      others.length === links.length && others.every(({ rule }, index) => rule === links[index]?.rule);
    const known = this.lazyGroups.find((group) => isSame(group.links));
    if (known) return known.children;

    const children = new Children(this.run);
    this.lazyGroups.push({ links, children });
    const declarations = new Declarations(this.plan.registry);
    const site = { guards: [], start: 0, width: 0 };
    const parent = blankDeclaration(LAZY_KEY, site);
    for (const { rule } of links) declarations.addChildren(parent, rule as ShapePart, site);
    return this.fill(children, declarations.list, LAZY_KEY.pattern, []);
  }

  /** Declares the children of a `Rule.lazy()` in full, where they must join others. */
  private follow(own: readonly Declaration[]): Declaration[] {
    const declarations = new Declarations(this.plan.registry);
    for (const parent of own) {
      for (const { rule, site } of parent.links) declarations.addChildren(parent, rule as ShapePart, site);
    }
    return declarations.list;
  }

  private children(below: readonly Declaration[], { pattern, keptKeys }: Node): Children {
    return this.fill(new Children(this.run), below, pattern, keptKeys);
  }

  /** It takes over the nodes of `kin` that have the same declarations. */
  private fill(
    children: Children,
    below: readonly Declaration[],
    pattern: Pattern,
    kept: readonly string[],
    kin?: Children,
  ): Children {
    const depth = pattern.length;
    const named = new Map<string, Declaration[]>();
    const wildcard: Declaration[] = [];
    const add = (key: string, each: Declaration): unknown => named.get(key)?.push(each) ?? named.set(key, [each]);

    for (const declaration of below) {
      const segment = declaration.key.pattern[depth];
      children.firstRank = Math.min(children.firstRank, rankOf(declaration) ?? Infinity);
      if (!declaration.key.pattern.includes(WILDCARD, depth)) {
        children.lastRank = Math.max(children.lastRank, rankOf(declaration) ?? 0);
      }
      if (tagGuardOf(declaration, depth)) continue;
      if (declaration.unknown && declaration.key.pattern.length === depth + 1) {
        if (declaration.unknown !== 'strip' || !children.unknown) children.unknown = declaration.unknown;
      } else if (segment === WILDCARD) wildcard.push(declaration);
      else add(String(segment), declaration);
    }
    for (const key of named.size > 0 ? kept : []) {
      add(key, blankDeclaration(keyAt([...pattern, key]), { guards: [], start: 0, width: 0 }));
    }

    const nodeOf = (all: readonly Declaration[], key: Pattern[number], known?: Node): Node =>
      known && known.declarations.length + known.below.length === all.length
        ? known
        : this.node(all, [...pattern, key]);

    for (const [key, own] of named) {
      const node = nodeOf([...own, ...wildcard], key, kin?.named.get(key));
      if (wildcard.length > 0 && node.whenAbsent === node) node.whenAbsent = nodeOf(own, key);
      children.named.set(key, node);
      children.namesItems &&= isIndex(key);
      children.weight += node.weight;
    }
    if (wildcard.length > 0) children.wildcard = nodeOf(wildcard, WILDCARD, kin?.wildcard);
    children.isTentative = below.every(isTentative);

    const build = (some: readonly Declaration[]): Children =>
      this.fill(new Children(this.run), some, pattern, kept, children);
    this.addUnion(children, below, depth, build);

    const unguarded = below.filter(({ site }) => !site.guards.some((guard) => guard.depth === depth));
    if (unguarded.length < below.length) children.unguarded = unguarded.length > 0 ? build(unguarded) : undefined;
    this.groups.push(children);
    return children;
  }

  private addUnion(
    children: Children,
    below: readonly Declaration[],
    depth: number,
    build: (some: readonly Declaration[]) => Children,
  ): void {
    const tag = below.map((declaration) => tagGuardOf(declaration, depth)).find(Boolean)?.tag;
    if (tag === undefined) return;
    const guards = below.map((declaration) => tagGuardOf(declaration, depth, tag));
    const variants = new Map<string, Children>();
    const shared = children.named.get(tag) as Node;

    for (const value of new Set(guards.flatMap((guard) => guard?.value ?? []))) {
      const chosen = below.flatMap((declaration, index) => {
        const guard = guards[index];
        if (!guard || guard.value !== value) return guard ? [] : declaration;
        const rest = declaration.site.guards.map((other) => (other === guard ? { depth } : other));
        return { ...declaration, site: { ...declaration.site, guards: rest } };
      });
      const variant = build(chosen);
      variants.set(value, variant);
      children.weight = Math.max(children.weight, variant.weight);

      // The tag chooses the variant, so a default or a source that one of them gives it applies beforehand.
      const isNew = (step: Step): boolean =>
        !shared.preparers.some(({ entry }) => String(entry.rule) === String(step.entry.rule));
      shared.preparers = [...shared.preparers, ...(variant.named.get(tag) as Node).preparers.filter(isNew)];
    }
    children.union = { tag, variants };
  }
}

/** Where keys overlap, the one with the most wildcards speaks for all, and then the one whose rows reach furthest. */
function primaryKeyOf(own: readonly Declaration[], below: readonly Declaration[], pattern: Pattern): FieldKey {
  const wildcardsIn = (key: FieldKey): number => key.pattern.filter((segment) => segment === WILDCARD).length;
  const keys = own.map(({ key }) => key);
  const [first] = keys.sort(
    (left, right) => wildcardsIn(right) - wildcardsIn(left) || left.rowsDepth - right.rowsDepth,
  );
  return first ?? keyAt(below[0]?.key.pattern.slice(0, pattern.length) ?? pattern);
}

function isAlwaysRequired(child: Node, parent: Node): boolean {
  const isPlain = ({ preparers, excludes, dynamic }: Node): boolean => preparers.length === 0 && !excludes && !dynamic;
  return isPlain(parent) && isPlain(child) && !child.children && !child.sometimes && !!child.parametersOf('required');
}

function tagGuardOf({ site }: Declaration, depth: number, tag?: string): Guard | undefined {
  return site.guards.find(
    (guard) => guard.depth === depth && guard.tag !== undefined && guard.tag === (tag ?? guard.tag),
  );
}

function ownWorkOf(node: Node): number {
  const mayBeList = node.holds !== 'map' && (node.holds !== undefined || node.children?.wildcard !== undefined);
  return (
    (node.preparers.length > 0 || isHole(node.dynamic) ? RUN_STEPS : 0) |
    (node.readsForms ? READ_FORMS : 0) |
    (mayBeList ? MAKE_LISTS : 0) |
    (node.verbatim || !node.children || node.children.isTentative ? RESTORE_TEXT : 0)
  );
}
