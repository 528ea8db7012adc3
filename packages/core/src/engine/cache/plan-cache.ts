import { type Conditions, conditionsIn } from '../parse/conditions.js';
import { type FlatRules, flatten, haveSameFields } from '../parse/flatten.js';
import type { RuleRegistry } from '../parse/registry.js';
import type { Condition, RuleSnapshot } from '../parse/snapshot.js';
import type { FieldKey } from '../plan/field-key.js';
import { CachedPlan, type Plan } from './cached-plan.js';

/** The cache starts again when it holds this many fields, which is several hundred request classes. */
const MAX_FIELDS = 5000;

/** How many plans one list of fields may have. Beyond that, plans are merged, so that conditions cannot multiply them. */
const MAX_PLANS_PER_GROUP = 32;

/** How many of those may differ in the very same fields. Beyond that, those fields are taken to hold ids and the like. */
const MAX_PLANS_ALIKE = 8;

/** The answers are the bits of one number, which is exact up to this many. */
const MAX_CONDITIONS = 53;

const NONE: readonly never[] = [];

/** The plans whose fields have the same names. */
interface Group {
  readonly fields: FlatRules;
  readonly base: FieldKey | undefined;
  plans: CachedPlan[];
}

/** What a shared snapshot remembers. It holds for as long as the cache has the same `generation`. */
interface KnownPlans {
  readonly generation: object;
  readonly base: FieldKey | undefined;
  /** The plan without the rules that depend on a condition. */
  readonly plan: Plan;
  readonly conditions: readonly Condition[];
  /** The plans with those rules, by the conditions' answers as the bits of a number. */
  readonly byAnswers: Map<number, Plan> | undefined;
}

/** `rules()` returns a fresh object on every request. This finds its plan again, by comparing names and rules. */
export class PlanCache {
  readonly registry: RuleRegistry;
  /** By the name of their last field. */
  #groups = new Map<string | undefined, Group[]>();
  #size = 0;
  #generation = {};

  constructor(registry: RuleRegistry) {
    this.registry = registry;
  }

  /**
   * The plan for some rules, less those that depend on a condition. They lie below `base` in `Rule.forEach`.
   * It throws for a mistake in them.
   */
  planFor(snapshot: RuleSnapshot, base?: FieldKey): Plan {
    const known = snapshot.knownPlans as KnownPlans | undefined;
    if (known?.generation !== this.#generation || (known.base !== base && !isSameBase(known.base, base))) {
      return this.#search(snapshot, base);
    }
    known.plan.cached.markReused();
    return known.plan;
  }

  /** The plan with the rules that its conditions choose. */
  planWhere(snapshot: RuleSnapshot, conditions: Conditions, base?: FieldKey): Plan {
    const known = snapshot.knownPlans as KnownPlans | undefined;
    const plans = known?.generation === this.#generation && known.base === base ? known.byAnswers : undefined;
    if (!known || !plans) return this.#find(flatten(snapshot, conditions), base);

    let answers = 0;
    for (const { test } of known.conditions) answers = answers * 2 + (conditions.ask(test) ? 1 : 0);
    const found = plans.get(answers);
    found?.cached.markReused();
    const plan = found ?? this.#find(flatten(snapshot, conditions), base);
    if (!found && plans.size < MAX_PLANS_PER_GROUP) plans.set(answers, plan);
    return plan;
  }

  #search(snapshot: RuleSnapshot, base: FieldKey | undefined): Plan {
    const plan = this.#find(flatten(snapshot), base);
    if (!snapshot.isShared) return plan;
    const conditions = snapshot.hasConditions ? conditionsIn(snapshot) : NONE;
    const byAnswers = conditions.length > 0 && conditions.length <= MAX_CONDITIONS ? new Map() : undefined;
    snapshot.knownPlans = { generation: this.#generation, base, plan, conditions, byAnswers } satisfies KnownPlans;
    return plan;
  }

  #find(flat: FlatRules, base: FieldKey | undefined): Plan {
    const group = this.#groupOf(flat, base);
    if (group) {
      for (const cached of group.plans) {
        const plan = cached.matches(flat.rules) ? cached.bind(flat.rules) : undefined;
        if (!plan) continue;
        cached.markReused();
        return plan;
      }
    }
    return this.#add(flat, base, group);
  }

  #groupOf(flat: FlatRules, base: FieldKey | undefined): Group | undefined {
    const groups = this.#groups.get(flat.names[flat.names.length - 1]);
    if (!groups) return undefined;
    for (const group of groups) if (haveSameFields(group.fields, flat) && isSameBase(group.base, base)) return group;
    return undefined;
  }

  #add(flat: FlatRules, base: FieldKey | undefined, known: Group | undefined): Plan {
    const varying = known ? fieldsToMerge(known, flat) : NONE;
    const cached = new CachedPlan(flat, base, this.registry, varying);
    const plan = cached.bind(flat.rules) as Plan;

    const group = known ?? this.#addGroup(flat, base);
    const others = varying.length > 0 ? group.plans.filter((other) => !cached.covers(other)) : group.plans;
    const kept = others.slice(1 - MAX_PLANS_PER_GROUP);
    this.#size += (kept.length + 1 - group.plans.length) * (flat.names.length + 1);
    group.plans = [...kept, cached];
    if (this.#size > MAX_FIELDS) {
      this.#groups = new Map();
      this.#size = 0;
      this.#generation = {};
    }
    return plan;
  }

  #addGroup({ names, nesting }: FlatRules, base: FieldKey | undefined): Group {
    const group = { fields: { names, nesting, rules: [] }, base, plans: [] };
    this.#groups.set(names.at(-1), [...(this.#groups.get(names.at(-1)) ?? []), group]);
    return group;
  }
}

/** The fields that must become dynamic for the most similar plan to match some rules too; none while there is room. */
function fieldsToMerge({ plans }: Group, { rules }: FlatRules): readonly number[] {
  const candidates = plans.map((plan) => {
    const varying = plan.varyingFields(rules);
    return { varying, added: varying.filter((index) => !plan.shape.isDynamic[index]).length };
  });
  const { varying } = candidates.reduce((best, next) => (next.added <= best.added ? next : best));
  const alike = candidates.filter((other) => String(other.varying) === String(varying));
  return plans.length >= MAX_PLANS_PER_GROUP || alike.length >= MAX_PLANS_ALIKE ? varying : NONE;
}

function isSameBase(known: FieldKey | undefined, given: FieldKey | undefined): boolean {
  return known?.name === given?.name && known?.scope?.length === given?.scope?.length;
}
