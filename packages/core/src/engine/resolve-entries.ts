import { ForEachRule } from '../rules/builders/for-each.js';
import { isRuleSet } from '../rules/rule-set.js';
import { matchesSegments } from '../values/glob.js';
import { nameOf, type Path, readPath, WILDCARD } from '../values/path.js';
import { PathMap } from '../values/path-map.js';
import { isThenable } from '../values/thenable.js';
import type { Entry, Field } from './field.js';
import type { SometimesCondition } from './job.js';
import { LimitExceeded } from './limit.js';
import type { Place, Scope } from './place.js';
import { placesOf } from './walk.js';

/**
 * Gives each place in the data an entry of its own, for rules that a plan cannot settle beforehand:
 * keys that overlap, `Rule.forEach`, `sometimes()`, and a run on chosen fields only.
 */
export function resolveEntries(scope: Scope): Entry[] {
  const { job, plan, toolkit, data } = scope;
  const additions = (job.additions ?? []).map(({ name, rules, condition }) => ({
    entry: toolkit.planner.entry(name, rules, data),
    condition,
  }));
  const all = [...plan.entries, ...additions.map(({ entry }) => entry)];
  const standsAlone = ({ field }: Entry, index: number): boolean =>
    !job.only && !field.isPerItem && !all.some((other, at) => at !== index && canReach(other.field, field));

  const resolver = new EntryResolver(scope);
  for (const index of plan.layout.order) {
    const entry = plan.entries[index] as Entry;
    if (entry.field.hasWildcard && standsAlone(entry, index)) resolver.addWhole(entry);
    else resolver.add(entry);
  }
  for (const { entry, condition } of additions) resolver.addWhere(entry, condition);
  return resolver.entries();
}

/** Whether one field can put rules on a place of another. `Rule.forEach` can put them on any below its own. */
function canReach({ pattern, isPerItem }: Field, { pattern: target }: Field): boolean {
  return (
    (isPerItem ? pattern.length <= target.length : pattern.length === target.length) &&
    pattern.every((key, index) => key === WILDCARD || target[index] === WILDCARD || key === target[index])
  );
}

class EntryResolver {
  readonly #scope: Scope;
  /** The entries that stand on each place, in the order in which the places were first reached. */
  readonly #groups: Entry[][] = [];
  readonly #groupsByPlace = new PathMap<Entry[]>();
  readonly #numbers = new Map<Field, number>();
  readonly #combinations = new Map<string, readonly Field[]>();
  #visited = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  add(entry: Entry): void {
    for (const place of this.#placesOf(entry)) this.#addPlace(place);
  }

  /** Adds an entry that shares no place with another, and so needs none for each of its own. */
  addWhole(entry: Entry): void {
    this.#groups.push([entry]);
  }

  addWhere(entry: Entry, condition: SometimesCondition): void {
    const { data } = this.#scope;
    const { name, pattern } = entry.field;
    const isOwnItem = pattern.at(-1) === WILDCARD || pattern.length === 1;
    for (const place of this.#placesOf(entry)) {
      const holds = condition(data, isOwnItem ? place.value : readPath(data, pattern.slice(0, -1), place.keys));
      if (isThenable(holds)) {
        throw new TypeError(
          `The condition of sometimes() on "${name}" returned a promise. Await the answer beforehand.`,
        );
      }
      if (holds) this.#addPlace(place);
    }
  }

  entries(): Entry[] {
    const { only } = this.#scope.job;
    return (only ? this.#groups.filter(chooser(only)) : this.#groups).flatMap((group) => {
      if (group.length === 1) return group;
      const fields = this.#sideBySide(group.map(({ field }) => field));
      return group.map(({ customs, keys }, index) => ({
        field: fields[index] as Field,
        customs,
        keys,
        continues: index > 0,
      }));
    });
  }

  *#placesOf(entry: Entry): Generator<Place> {
    const { hasWildcard, pattern } = entry.field;
    for (const place of placesOf(this.#scope, entry)) {
      if (hasWildcard && ++this.#visited > this.#scope.toolkit.settings.limits.fields) {
        throw new LimitExceeded('fields', pattern.slice(0, pattern.indexOf(WILDCARD)) as Path);
      }
      yield place;
    }
  }

  #addPlace(place: Place): void {
    const { field, customs } = place.entry;
    this.#join(place.path as Path, { field, customs, keys: place.keys });
    if (!field.isPerItem) return;

    const { data, toolkit } = this.#scope;
    const { name } = field;
    for (const custom of customs) {
      if (!(custom instanceof ForEachRule)) continue;
      const rules = custom.rulesFor(place.value, place.attribute, data);
      const named = isRuleSet(rules)
        ? Object.entries(rules).map(([key, given]) => [`${name}.${key}`, given] as const)
        : [[name, rules] as const];
      for (const [key, given] of named) {
        if (given !== undefined) this.add({ ...toolkit.planner.entry(key, given, data), keys: place.keys });
      }
    }
  }

  #join(path: Path, entry: Entry): void {
    const known = this.#groupsByPlace.get(path);
    if (known) return void known.push(entry);
    const group = [entry];
    this.#groups.push(group);
    this.#groupsByPlace.set(path, group);
  }

  /** The fields of one place, built to know of each other. Most rows have the same fields as an earlier one. */
  #sideBySide(fields: readonly Field[]): readonly Field[] {
    for (const field of fields) this.#numbers.set(field, this.#numbers.get(field) ?? this.#numbers.size);
    const id = fields.map((field) => this.#numbers.get(field)).join();
    const built = this.#combinations.get(id) ?? fields.map((field, index) => field.beside(fields.toSpliced(index, 1)));
    this.#combinations.set(id, built);
    return built;
  }
}

function chooser(names: readonly string[]): (group: readonly Entry[]) => boolean {
  const exact = new Set(names);
  const globs = [...exact].filter((name) => name.includes('*'));
  return (group) => {
    const { field, keys } = group[0] as Entry;
    const attribute = nameOf(field.pattern, keys);
    return exact.has(attribute) || globs.some((glob) => matchesSegments(glob, attribute));
  };
}
