import { ComposedRule, NONE } from '../../rules/builders/composed.js';
import { detached } from '../../rules/builders/kept-parameters.js';
import type { RuleRegistry } from '../parse/registry.js';
import { matches, type Shape, ShapeWriter, skeletonOf } from '../parse/shape.js';
import { linkFields } from './links.js';
import { type Node, Plan, type PlanTable } from './node.js';
import { TreeBuilder } from './tree.js';

/** The cache starts again when it holds this much, which is several hundred request classes. */
const MAX_BYTES = 24_000_000;

/** What a node takes in memory with its generated code, as measured. */
const NODE_BYTES = 4000;

/** How many plans one skeleton may have. One more replaces them all, with holes where it differs from the first. */
const MAX_ALIKE = 16;

/** For how many values of a parameter a hole keeps its plans. */
const MAX_VALUES = 256;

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

  /**
   * The plan for a whole set of rules, or for the rules that a dynamic node has been given. A `likely` one is tried
   * first, even if no cache holds it.
   */
  find(rules: ComposedRule, node?: Node, likely?: Plan): BoundPlan {
    if (node) node.plans ??= new Map();
    const table = node?.plans ?? this.table;
    const known = rules.known as BoundPlan | undefined;
    if (known?.table === table) return known;

    const key = lastOf(rules, node?.isHole ? 'parameter' : 'name');
    let found = likely && bind(likely, rules, table);
    for (const plan of table.get(key) ?? NONE) found ??= bind(plan, rules, table);
    found ??= bind(this.add(rules, table, key, node), rules, table);
    rules.known = found;
    return found as BoundPlan;
  }

  private add(rules: ComposedRule, table: PlanTable, key: unknown, node: Node | undefined): Plan {
    const others = table.get(key) ?? NONE;
    const isShared = node?.plan.isShared ?? true;
    // No cache counts the bytes of what an unshared plan keeps, and a hole gets no holes of its own.
    const most = !isShared ? MAX_ALIKE : node?.isHole ? MAX_VALUES : Infinity;
    let writer = new ShapeWriter(table.size < most && (others.length < MAX_ALIKE || most === Infinity));
    let shape = writer.write(rules) as Shape;

    const skeleton = node?.isHole ? '' : skeletonOf(rules);
    const alike = writer.mayBeKept ? others.filter((other) => other.skeleton === skeleton) : NONE;
    const replaced: readonly Plan[] = alike.length < MAX_ALIKE ? NONE : alike;
    if (replaced.length > 0) {
      writer = new ShapeWriter(true);
      shape = writer.write(rules, alike[0]?.shape) as Shape;
    }
    const plan = new Plan(shape, this.registry, node);
    const builder = new TreeBuilder(plan, this.runs);
    plan.root = node ? builder.replace(node) : builder.root();
    linkFields(plan);
    this.nodesBuilt += plan.nodes.length;
    if (!writer.mayBeKept) return plan;

    table.set(detached(key), [...others.filter((other) => !replaced.includes(other)), plan]);
    plan.skeleton = skeleton;
    plan.isShared = isShared;
    if (isShared) this.bytes += writer.bytes + plan.nodes.length * NODE_BYTES;
    if (this.bytes > MAX_BYTES) {
      // Rules that an app keeps still refer to the old table.
      this.table.clear();
      this.table = new Map();
      this.bytes = 0;
    }
    return plan;
  }
}

function bind(plan: Plan, rules: ComposedRule, table: PlanTable): BoundPlan | undefined {
  const slots: unknown[] = [];
  return matches(plan.shape, rules, slots) ? { plan, slots, table } : undefined;
}

/** What few other rules have in common with these: the name of their last field, or their last rule or parameter. */
function lastOf(rules: unknown, part: 'name' | 'parameter'): unknown {
  if (rules instanceof ComposedRule) return rules.names[rules.names.length - 1] ?? lastOf(rules.items, part);
  if (!Array.isArray(rules)) return part === 'parameter' && Object(rules) !== rules ? rules : undefined;
  let last: unknown;
  for (let index = rules.length - 1; index >= 0 && last === undefined; index--) last = lastOf(rules[index], part);
  return last;
}
