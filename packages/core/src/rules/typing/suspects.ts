import type { PipeFacts, TextFacts } from './text-facts.js';

/*
 * A quick look for mistakes, so that only suspect fields pay for a full check. It reads the facts that the output needs
 * anyway. Arrays and builders are known by their keys: to test one with `extends`, the compiler would copy it twice.
 */

/** Includes `true` where a field of a set is suspect: `{ a: 'requird'; b: 'string' }` gives `true | false`. */
export type HasSuspect<Set> = Set extends unknown ? { [Key in keyof Set]: IsSuspect<Set[Key]> }[keyof Set] : never;

/** Includes `true` where a field's rules may hold a mistake, as `'requird'` and `['required', 'str']` do. */
export type IsSuspect<Field> = Verdict<{ [Index in keyof Field]: IsSuspectItem<Field[Index]> }>;

/**
 * Text comes through a mapped type as it is, and equal arrays of verdicts are one type. A builder has checked itself,
 * but a `Record<string, string>` also has every key.
 */
type Verdict<Mapped> = Mapped extends string
  ? IsUnlisted<PipeFacts<Mapped>>
  : 'toRules' extends keyof Mapped
    ? string extends keyof Mapped
      ? Mapped['toRules']
      : false
    : number extends keyof Mapped
      ? Mapped[number]
      : true;

type IsSuspectItem<Item> = Item extends string
  ? IsUnlisted<TextFacts<Item>>
  : 'toRules' extends keyof Item
    ? false
    : number extends keyof Item
      ? true
      : false;

type IsUnlisted<Facts> = 'unlisted name' extends Facts ? true : false;
