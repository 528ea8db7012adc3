import { ForEachRule } from '../rules/builders/for-each.js';
import { isRuleSet } from '../rules/rule-set.js';
import { matchesSegments } from '../values/glob.js';
import { type Path, readPath, WILDCARD } from '../values/path.js';
import type { Entry, Field } from './field.js';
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
  readonly #numbers = new Map<Field, number>();
  readonly #combinations = new Map<string, readonly Field[]>();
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
    const isChosen = only && chooser(only);
    return [...this.#byPlace.values()]
      .filter(([place]) => !isChosen || isChosen((place as Place).attribute))
      .flatMap((places) => {
        const fields = this.#sideBySide(places.map(({ entry }) => entry.field));
        return places.map(({ entry, keys }, index) => ({
          ...entry,
          field: fields[index] as Field,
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

  /** The fields of one place, built to know of each other. Most rows have the same fields as an earlier one. */
  #sideBySide(fields: readonly Field[]): readonly Field[] {
    if (fields.length === 1) return fields;
    for (const field of fields) this.#numbers.set(field, this.#numbers.get(field) ?? this.#numbers.size);
    const id = fields.map((field) => this.#numbers.get(field)).join();
    const built = this.#combinations.get(id) ?? fields.map((field, index) => field.beside(fields.toSpliced(index, 1)));
    this.#combinations.set(id, built);
    return built;
  }
}

function chooser(names: readonly string[]): (attribute: string) => boolean {
  const exact = new Set(names);
  const globs = [...exact].filter((name) => name.includes('*'));
  return (attribute) => exact.has(attribute) || globs.some((glob) => matchesSegments(glob, attribute));
}
