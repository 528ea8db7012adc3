import { TAG_RULE } from '../../rules/composition.js';
import { escapeKey } from '../../values/path.js';
import type { Conditions } from './conditions.js';
import { isNamedRule, PIPE_STRING, type RawRule, type RawRules } from './raw-rules.js';
import { Children, Condition, type RuleSnapshot, SELF, type SnapshotRules } from './snapshot.js';
import { copyRules } from './take-snapshot.js';

/** A set of rules as a list of fields, in which each composed rule's fields follow the field that has it. */
export interface FlatRules {
  /** A nested field's name is relative to its parent. */
  readonly names: readonly string[];
  readonly rules: readonly RawRules[];
  /** For each field, what it is nested in. Rules without composed rules have no such list. */
  readonly nesting?: readonly (Nesting | undefined)[];
}

/** Where the fields of one composed rule stand. */
export interface Nesting {
  /** The index of the field that has the rule; `undefined` for a union that is the whole set. */
  readonly parent: number | undefined;
  readonly isList: boolean;
  /** For a union's fields, each tag and the value that chooses them. There are several where a variant is a union. */
  readonly tags: readonly (readonly [tag: string, value: string])[];
}

const NO_TAGS: Nesting['tags'] = [];

/** Lists a snapshot's fields. Without `conditions`, the rules that depend on one are left out. */
export function flatten(snapshot: RuleSnapshot, conditions?: Conditions): FlatRules {
  if (snapshot.isFlat) return snapshot as FlatRules;
  const flat = new Flattener(conditions);
  flat.addFields(snapshot, undefined);
  return flat;
}

class Flattener implements FlatRules {
  readonly names: string[] = [];
  readonly rules: RawRules[] = [];
  readonly nesting: (Nesting | undefined)[] = [];
  readonly #conditions: Conditions | undefined;

  constructor(conditions: Conditions | undefined) {
    this.#conditions = conditions;
  }

  addFields({ names, rules, isFlat }: RuleSnapshot, nesting: Nesting | undefined): void {
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string;
      const given = rules[index] as SnapshotRules;
      if (isFlat || typeof given === 'string') this.#addField(name, given as RawRules, nesting);
      else if (name === SELF && given[0] instanceof Children)
        this.#addChildren(given[0], nesting?.parent, nesting?.tags);
      else this.#addComposedField(name, given, nesting);
    }
  }

  #addField(name: string, rules: RawRules, nesting: Nesting | undefined): number {
    this.names.push(name);
    this.rules.push(rules);
    return this.nesting.push(nesting) - 1;
  }

  #addComposedField(name: string, given: SnapshotRules, nesting: Nesting | undefined): void {
    const own: RawRule[] = [];
    this.#addRules(this.#addField(name, own, nesting), own, given);
  }

  #addRules(field: number, own: RawRule[], given: SnapshotRules): void {
    if (typeof given === 'string') own.push([PIPE_STRING, given]);
    else {
      for (const rule of given) {
        if (isNamedRule(rule as RawRule)) own.push(rule as RawRule);
        else if (rule instanceof Children) this.#addChildren(rule, field);
        else if (rule instanceof Condition) this.#addRules(field, own, this.#choose(field, rule));
        else own.push(rule);
      }
    }
  }

  #choose(field: number, { test, whenTrue, whenFalse }: Condition): SnapshotRules {
    if (!this.#conditions) return '';
    const { data } = this.#conditions;
    const branch = this.#conditions.ask(test) ? whenTrue : whenFalse;
    if (typeof branch !== 'function') return branch;
    return copyRules(this.names[field] as string, branch(data), { data });
  }

  #addChildren({ kind, tag, tagValues, sets }: Children, parent: number | undefined, tags = NO_TAGS): void {
    const nesting = { parent, isList: kind === 'list', tags };
    if (kind !== 'union') {
      this.addFields(sets[0] as RuleSnapshot, nesting);
      return;
    }
    this.#addField(/[.*]/.test(tag) ? escapeKey(tag) : tag, ['required', [TAG_RULE, ...tagValues]], nesting);
    for (let index = 0; index < sets.length; index++) {
      const chosen = [tag, tagValues[index] as string] as const;
      this.addFields(sets[index] as RuleSnapshot, { parent, isList: false, tags: [...tags, chosen] });
    }
  }
}

/** Whether two lists of fields have the same names, nested alike. */
export function haveSameFields(known: FlatRules, given: FlatRules): boolean {
  if (known.names !== given.names && !areSameNames(known.names, given.names)) return false;
  if (known.nesting === given.nesting) return true;
  for (let index = 0; index < known.names.length; index++) {
    if (!isSameNesting(known.nesting?.[index], given.nesting?.[index])) return false;
  }
  return true;
}

function areSameNames(known: readonly string[], given: readonly string[]): boolean {
  if (known.length !== given.length) return false;
  for (let index = 0; index < known.length; index++) if (known[index] !== given[index]) return false;
  return true;
}

function isSameNesting(known: Nesting | undefined, given: Nesting | undefined): boolean {
  if (!known || !given) return known === given;
  return (
    known.parent === given.parent &&
    known.isList === given.isList &&
    known.tags.length === given.tags.length &&
    known.tags.every((tag, index) => tag[0] === given.tags[index]?.[0] && tag[1] === given.tags[index][1])
  );
}
