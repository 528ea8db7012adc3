import { FixedRules, type ListedRule, ONLY_SELF, Part, SELF } from '../../rules/builders/composed.js';
import { WILDCARD } from '../../values/path.js';
import { matchShape } from '../parse/match-shape.js';
import type { RuleRegistry } from '../parse/registry.js';
import { type Hole, haveSameNames, holdsObject, type Shape, type ShapePart, ShapeWriter } from '../parse/shape.js';
import { Declarations, type Entry } from './declarations.js';
import { keyAt, TOP } from './field-key.js';
import { linkFields } from './links.js';
import type { Node, Plan, PlanTable } from './node.js';
import { TreeBuilder } from './tree.js';

/** The cache starts again when it holds this much, which is several hundred request classes. */
const MAX_BYTES = 24_000_000;

/** How many plans one list of fields may have. One more replaces them all, with holes where it differs from the first. */
const MAX_ALIKE = 16;

/** The same for all the plans of a dynamic node that no cache holds. */
const MAX_UNSHARED_NAMES = 32;

/** A plan, and one request's values for its slots. */
export interface BoundPlan {
  readonly plan: Plan;
  readonly slots: readonly unknown[];
  /** Where it was looked up. */
  readonly table: PlanTable;
}

/**
 * Finds the plan for some rules: by identity where they are composed or plain, and else by comparing, since `rules()`
 * returns a fresh object on every request. It throws for a mistake in them.
 */
export class PlanCache {
  readonly registry: RuleRegistry;
  /** How many runs have begun. */
  runs = 0;
  /** How many nodes it has built. */
  nodesBuilt = 0;
  private table: PlanTable = new Map();
  private bytes = 0;

  constructor(registry: RuleRegistry) {
    this.registry = registry;
  }

  /** The plan for a whole set of rules, or for the rules that a dynamic node has been given. */
  find(rules: FixedRules, node?: Node): BoundPlan {
    if (node) node.plans ??= new Map();
    const table = node?.plans ?? this.table;
    const known = rules.known as BoundPlan | undefined;
    if (known?.table === table) return known;
    rules.known = this.search(rules, table, node) ?? this.add(rules, table, node);
    return rules.known as BoundPlan;
  }

  /**
   * The plan for a node's hole. A hole may stand on several nodes, as where keys overlap. `recent` has a run's last plan
   * for each node: the items of `Rule.forEach` often get equal rules, and then share their look-ups.
   */
  fill(hole: Hole, node: Node, recent: Map<Node, BoundPlan> | undefined): BoundPlan {
    const known = (hole.known ?? NONE) as readonly BoundPlan[];
    for (const each of known) if (each.table === node.plans) return each;

    const rules = new FixedRules(ONLY_SELF, [hole.rules]);
    const last = recent?.get(node);
    const slots: unknown[] = [];
    const found = last && matchShape(last.plan.shape, rules, slots) ? { ...last, slots } : this.find(rules, node);
    if (recent) recent.set(node, found);
    else hole.known = [found, ...known.slice(0, 7)];
    return found;
  }

  private search(rules: FixedRules, table: PlanTable, node: Node | undefined): BoundPlan | undefined {
    const plans = table.get(lastNameOf(rules));
    if (!plans || (node && holdsObjects(rules, node))) return undefined;
    for (const plan of plans) {
      const slots: unknown[] = [];
      if (matchShape(plan.shape, rules, slots)) return { plan, slots, table };
    }
    return undefined;
  }

  private add(rules: FixedRules, table: PlanTable, node: Node | undefined): BoundPlan {
    const name = lastNameOf(rules);
    const others = table.get(name) ?? [];
    const alike = others.filter(({ shape }) => haveSameNames(shape.names, rules.names));
    const isFull = alike.length >= MAX_ALIKE;
    const isKept =
      !node ||
      ((node.plan.isShared || table.size < MAX_UNSHARED_NAMES) &&
        !(isHoleNode(node) && (isFull || holdsObjects(rules, node))));

    const writer = new ShapeWriter(!isKept);
    const shape = writer.write(rules, isKept && isFull ? alike[0]?.shape : undefined);
    const plan = this.build(shape, writer.owner, node, isKept && (node?.plan.isShared ?? true));
    if (isKept) table.set(name, [...(isFull ? others.filter((other) => !alike.includes(other)) : others), plan]);

    if (plan.isShared) this.bytes += writer.bytes + plan.nodes.length * NODE_BYTES;
    if (this.bytes > MAX_BYTES) {
      this.table = new Map();
      this.bytes = 0;
    }
    return { plan, slots: writer.slots, table };
  }

  private build(shape: Shape, owner: object, node: Node | undefined, isShared: boolean): Plan {
    const { registry } = this;
    const base = node?.plan;
    const plan = {
      shape,
      owner,
      root: node as Node,
      registry,
      base,
      isShared,
      nodes: NONE,
      expected: NONE,
      secrets: NONE,
      unsettled: NONE,
    } as Mutable<Plan>;
    const builder = new TreeBuilder(plan, this.runs);
    plan.root = node ? replace(node, shape, builder) : rootOf(shape, builder, registry);
    plan.nodes = builder.nodes;
    this.nodesBuilt += builder.nodes.length;
    builder.finish();
    return Object.assign(plan, linkFields(builder.nodes, base));
  }
}

type Mutable<Fixed> = { -readonly [Key in keyof Fixed]: Fixed[Key] };

const NONE: readonly never[] = [];

/** What a node takes in memory with its generated code, as measured. */
const NODE_BYTES = 4000;

function rootOf(shape: Shape, builder: TreeBuilder, registry: RuleRegistry): Node {
  const declarations = new Declarations(registry);
  const site = { guards: [], start: 0, width: 1 };
  // A leading `/` in a parameter means the top, unless fields there have such names themselves.
  const key = shape.names.some((name) => name.startsWith('/')) ? { ...TOP, scope: undefined } : TOP;
  const top = declarations.declare(key, site);
  if (!shape.names.includes(SELF)) declarations.declare(keyAt([WILDCARD]), site, 'strip');
  declarations.addShape(top, shape, site);
  return builder.node(declarations.list, []);
}

/** A dynamic node with some rules in the place of its first dynamic entry. */
function replace(node: Node, shape: Shape, builder: TreeBuilder): Node {
  const entry = node.dynamic as Entry;
  const { kind } = entry.rule as ShapePart;
  const added = new Declarations(node.plan.registry, kind === 'hole' ? entry.addedBy : node.original);
  let hasLinks = false;

  const own = node.declarations.flatMap((declaration) => {
    const index = declaration.entries.indexOf(entry);
    if (index < 0) return declaration;
    if (kind === 'sometimes' && shape.names.length === 0) return [];
    const copy = { ...declaration, entries: declaration.entries.slice(0, index), links: declaration.links.slice() };
    const { start, width, message } = entry.site;
    added.addShape(copy, shape, { guards: [], start, width: kind === 'forEach' ? 0 : width, message });
    copy.entries.push(...declaration.entries.slice(index + 1));
    hasLinks = copy.links.length > declaration.links.length;
    return copy;
  });

  const isAlike = added.list.length === 0 && !hasLinks;
  const root = builder.node([...own, ...node.below, ...added.list], node.pattern, isAlike ? node : undefined);
  root.original = node.original;
  return root;
}

function isHoleNode({ dynamic }: Node): boolean {
  return (dynamic?.rule as ShapePart | undefined)?.kind === 'hole';
}

/** A rule with an object is a hole in any shape that is kept, so the hole's own plan cannot be kept. */
function holdsObjects({ rules: [first] }: FixedRules, node: Node): boolean {
  return (
    isHoleNode(node) && typeof first === 'object' && first.some((rule) => Array.isArray(rule) && holdsObject(rule))
  );
}

/** What few other sets have in common with this one. For a composed rule, it is the name of its last field. */
function lastNameOf({ names, rules }: FixedRules): string {
  const name = names[names.length - 1] ?? '';
  if (name !== SELF) return name;
  const last = rules[rules.length - 1];
  const part = typeof last === 'object' ? last.findLast(hasSets) : undefined;
  return part ? lastNameOf(part.sets.at(-1) as FixedRules) : name;
}

function hasSets(rule: ListedRule): rule is Part {
  return rule instanceof Part && rule.sets.length > 0;
}
