import type { DataMap } from '../../values/containers.js';
import { type FlatRules, flatten, haveSameFields } from '../parse/flatten.js';
import type { RuleRegistry } from '../parse/registry.js';
import type { RuleSnapshot } from '../parse/snapshot.js';
import type { FieldKey } from '../plan/field-key.js';
import { CachedPlan, type Plan } from './cached-plan.js';

/** The cache starts again when it holds this many fields, which is several hundred request classes. */
const MAX_FIELDS = 5000;

/** How many plans one list of fields may have. Beyond that, plans are merged, so that conditions cannot multiply them. */
const MAX_PLANS_PER_GROUP = 32;

/** The plans whose fields have the same names. */
interface Group {
  readonly fields: FlatRules;
  readonly base: FieldKey | undefined;
  plans: CachedPlan[];
}

/** What a shared snapshot remembers. It holds for as long as the cache has the same `generation`. */
interface LastPlan {
  readonly generation: object;
  readonly base: FieldKey | undefined;
  readonly plan: Plan;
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
   * The plan for some rules, which lie below `base` in `Rule.forEach`. Conditions are asked with `data`, and left out
   * without it. It throws for a mistake in the rules.
   */
  planFor(snapshot: RuleSnapshot, data: DataMap | undefined, base?: FieldKey): Plan {
    const last = snapshot.cachedPlan as LastPlan | undefined;
    if (last?.generation === this.#generation && isSameBase(last.base, base)) {
      last.plan.cached.markReused();
      return last.plan;
    }
    const plan = this.#find(flatten(snapshot, data), base);
    if (snapshot.isShared) snapshot.cachedPlan = { generation: this.#generation, base, plan } satisfies LastPlan;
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
    const isFull = known !== undefined && known.plans.length >= MAX_PLANS_PER_GROUP;
    const cached = new CachedPlan(flat, base, this.registry, isFull ? fewestVaryingFields(known, flat) : []);
    const plan = cached.bind(flat.rules) as Plan;

    const group = known ?? this.#addGroup(flat, base);
    const kept = isFull
      ? group.plans.filter((other) => !cached.covers(other)).slice(1 - MAX_PLANS_PER_GROUP)
      : group.plans;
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

/** The fields that must become dynamic for the most similar plan to match some rules too. */
function fewestVaryingFields({ plans }: Group, { rules }: FlatRules): number[] {
  const candidates = plans.map((plan) => {
    const varying = plan.varyingFields(rules);
    return { varying, added: varying.filter((index) => !plan.shape.isDynamic[index]).length };
  });
  return candidates.reduce((best, next) => (next.added <= best.added ? next : best)).varying;
}

function isSameBase(known: FieldKey | undefined, given: FieldKey | undefined): boolean {
  return known === given || (known?.name === given?.name && known?.scope?.length === given?.scope?.length);
}
