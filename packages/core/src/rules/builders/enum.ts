import type { FieldRules } from '../rule-set.js';
import { tupleOf } from './chain.js';
import { FluentBuilder } from './fluent.js';

/** A TypeScript enum, or an object written `as const`. */
export type EnumLike = Readonly<Record<string, string | number>>;

/** The rule for a member of an enum. Start it with `Rule.enum()`. */
export class EnumRule<Member> extends FluentBuilder<readonly [readonly ['enum', Member]]> {
  #members: readonly unknown[];

  constructor(members: EnumLike) {
    super();
    this.#members = membersOf(members);
  }

  /** Only these members pass. */
  only<const Kept extends Member>(members: Kept | readonly Kept[]): EnumRule<Kept> {
    return this.#keep(members, true);
  }

  /** All members but these pass. */
  except<const Dropped extends Member>(members: Dropped | readonly Dropped[]): EnumRule<Member> {
    return this.#keep(members, false);
  }

  toRules(): FieldRules {
    return [tupleOf('enum', this.#members)];
  }

  #keep<Kept>(members: unknown, ifListed: boolean): EnumRule<Kept> {
    const listed = [members].flat();
    this.#members = this.#members.filter((member) => listed.includes(member) === ifListed);
    return this as EnumRule<unknown> as EnumRule<Kept>;
  }
}

/** The values of an enum. A numeric one also maps each number back to its name, and those names are no members. */
export function membersOf(members: EnumLike): (string | number)[] {
  const values = Object.values(members);
  if (values.every((value) => typeof value === 'string')) return values;
  const names = Object.keys(members);
  return values.filter((value, index) => typeof members[value] !== 'number' || String(members[value]) !== names[index]);
}
