import { ForEachRule } from '../rules/builders/for-each.js';
import { isRuleSet } from '../rules/rule-set.js';
import { matchesSegments } from '../values/glob.js';
import { type Path, readPath, WILDCARD } from '../values/path.js';
import type { Entry, Field } from './field.js';
import { PER_ITEM } from './items.js';
import type { Addition } from './job.js';
import { LimitExceeded } from './limit.js';
import type { Place, Scope } from './place.js';
import { placesOf } from './walk.js';

/**
 * Gives each place in the data an entry of its own, for rules that a plan cannot settle beforehand:
 * keys that overlap, `Rule.forEach`, `sometimes()`, and a run on chosen fields only.
 */
export function resolveEntries(scope: Scope): Entry[] {
  const resolver = new EntryResolver(scope);
  const { entries, layout } = scope.plan;
  for (const index of layout.order) resolver.add(entries[index] as Entry);
  for (const addition of scope.job.additions ?? []) resolver.addWhere(addition);
  return resolver.entries();
}

class EntryResolver {
  readonly #scope: Scope;
  readonly #byPlace = new Map<string, Place[]>();
  #visited = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  add(entry: Entry): void {
    for (const place of this.#placesOf(entry)) this.#addPlace(place);
  }

  addWhere({ name, rules, condition }: Addition): void {
    const { data, toolkit } = this.#scope;
    for (const place of this.#placesOf(toolkit.planner.entry(name, rules, data))) {
      const { path, entry } = place;
      const item =
        entry.field.pattern.at(-1) === WILDCARD || path.length === 1 ? place.value : readPath(data, path.slice(0, -1));
      const holds = condition(data, item);
      if (holds instanceof Promise) {
        throw new TypeError(
          `The condition of sometimes() on "${name}" returned a promise. Await the answer beforehand.`,
        );
      }
      if (holds) this.#addPlace(place);
    }
  }

  entries(): Entry[] {
    const { only } = this.#scope.job;
    const joined = new Map<Field, Map<Field, Field>>();
    const isChosen = only && chooser(only);
    return [...this.#byPlace.values()]
      .filter(([place]) => !isChosen || isChosen((place as Place).attribute))
      .map((places) =>
        places
          .map(({ entry, keys }) => ({ ...entry, keys }))
          .reduce((first, second) => this.#join(first, second, joined)),
      );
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
    const id = JSON.stringify(place.path.map(String));
    this.#byPlace.set(id, [...(this.#byPlace.get(id) ?? []), place]);
    if (!place.entry.field.isPerItem) return;

    const { data, toolkit } = this.#scope;
    const { name } = place.entry.field;
    for (const custom of place.entry.customs) {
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

  /** Both entries' rules on one place. The one with more wildcards lends its name, so that they can be filled. */
  #join(first: Entry, second: Entry, joined: Map<Field, Map<Field, Field>>): Entry {
    const { field: named, keys } = second.keys.length > first.keys.length ? second : first;
    const known = joined.get(first.field) ?? new Map<Field, Field>();
    const items = [...first.field.items, ...second.field.items].filter((item) => item !== PER_ITEM);
    const field = known.get(second.field) ?? this.#scope.toolkit.planner.field(named.name, items);
    joined.set(first.field, known.set(second.field, field));
    const customs = [...first.customs, ...second.customs].filter((custom) => !(custom instanceof ForEachRule));
    return { field, customs, keys };
  }
}

function chooser(names: readonly string[]): (attribute: string) => boolean {
  const exact = new Set(names);
  const globs = [...exact].filter((name) => name.includes('*'));
  return (attribute) => exact.has(attribute) || globs.some((glob) => matchesSegments(glob, attribute));
}
