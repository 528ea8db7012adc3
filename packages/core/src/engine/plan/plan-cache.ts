import { ComposedRule } from '../../rules/builders/composed.js';
import type { RuleRegistry } from '../parse/registry.js';
import { hasOutline, matches, type Shape, ShapeWriter } from '../parse/shape.js';
import { linkFields } from './links.js';
import { type Node, Plan, type PlanTable } from './node.js';
import { TreeBuilder } from './tree.js';

/** The cache starts again when it holds this much, which is several hundred request classes. */
const MAX_BYTES = 24_000_000;

/** What a node takes in memory with its generated code, as measured. */
const NODE_BYTES = 4000;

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

  /**
   * The plan for a whole set of rules, or for the rules that a dynamic node has been given. A `likely` one is tried
   * first, even if no cache holds it.
   */
  find(rules: ComposedRule, node?: Node, likely?: Plan): BoundPlan {
    if (node) node.plans ??= new Map();
    const table = node?.plans ?? this.table;
    const known = rules.knownPlan as BoundPlan | null;
    if (known?.table === table) return known;

    let found = likely && bind(likely, rules, table);
    const plans = found ? undefined : table.get(lastNameOf(rules));
    for (let index = 0; plans && !found && index < plans.length; index++)
      found = bind(plans[index] as Plan, rules, table);
    rules.knownPlan = found ?? bind(this.add(rules, table, node), rules, table);
    return rules.knownPlan as BoundPlan;
  }

  private add(rules: ComposedRule, table: PlanTable, node: Node | undefined): Plan {
    const name = lastNameOf(rules);
    const others = table.get(name) ?? [];
    const isFull =
      others.length >= MAX_ALIKE && others.filter(({ shape }) => hasOutline(shape, rules)).length >= MAX_ALIKE;
    // A hole is what differs already, so it gets no holes of its own.
    const replaces = isFull && node?.dynamic?.part?.kind !== 'hole';
    const writer = new ShapeWriter();
    const shape = writer.write(
      rules,
      replaces ? others.find(({ shape }) => hasOutline(shape, rules))?.shape : undefined,
    );

    const plan = new Plan(shape as Shape, this.registry, node?.plan);
    const builder = new TreeBuilder(plan, this.runs);
    plan.root = node ? builder.replace(node) : builder.root();
    linkFields(plan);
    this.nodesBuilt += plan.nodes.length;

    const isShared = node?.plan.isShared ?? true;
    if (writer.hasObjects || isFull !== replaces || (!isShared && table.size >= MAX_UNSHARED_NAMES)) return plan;
    table.set(name, [...others.filter((other) => !replaces || !hasOutline(other.shape, rules)), plan]);
    plan.isShared = isShared;
    if (isShared) this.bytes += writer.bytes + plan.nodes.length * NODE_BYTES;
    if (this.bytes > MAX_BYTES) {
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

/** What few other rules have in common with these: the name of their last field. */
function lastNameOf(rules: unknown): string {
  if (rules instanceof ComposedRule) return rules.names[rules.names.length - 1] ?? lastNameOf(rules.items);
  for (let index = Array.isArray(rules) ? rules.length - 1 : -1; index >= 0; index--) {
    const name = lastNameOf((rules as unknown[])[index]);
    if (name !== '') return name;
  }
  return '';
}
