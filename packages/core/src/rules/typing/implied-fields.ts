import type { Demanded, RepeatedIn } from './facts.js';
import type { AnyBranch, Branch } from './field-facts.js';
import type { AnyNamed, Named } from './field-path.js';
import type { Whole } from './whole.js';

// The fields that need no key among the rules: a union's tag, and the second field of `confirmed`.

/** A tag is there, and its `Inner` is the key of its variant. */
export type TagStep<Tag extends string, Key> = Named<Tag, Branch<Demanded | 'composed', Key>, true>;

/** What chooses a variant: `1` gives `1 | '1'`, and `'true'` is cast to `true`. */
export type TagValue<Key, Treated> = Key extends `${infer Flag extends boolean}`
  ? Flag | ('cast' extends Treated ? never : Key)
  : Key | `${Key & number}`;

/** Other rules for a tag are left out, as they would widen its type. Only their default counts. */
export type Tagged<Children, Tags extends AnyNamed> =
  Whole<Tags> extends Whole<never>
    ? Children
    : Exclude<Children, { readonly name: Tags['name'] }> | WithDefault<Tags, Children>;

type WithDefault<Tag extends AnyNamed, Children> = Tag extends unknown
  ? 'defaulted' extends FactsAt<Children, Tag['name']>
    ? Named<Tag['name'], Branch<'defaulted' | 'composed', Extract<Tag['next'], AnyBranch>['inner']>, true>
    : Tag
  : never;

type FactsAt<Children, Name> = Children extends { readonly name: Name; readonly next: infer Next }
  ? Extract<Next, AnyBranch>['facts']
  : never;

/** The input repeats a `confirmed` field, under the name that the rule gives or with `_confirmation` added. */
export type Confirmation<Name extends string, Children> = Name extends unknown
  ? 'confirmed' extends FactsAt<Children, Name>
    ? Named<
        RepeatName<Extract<FactsAt<Children, Name>, RepeatedIn<string>>['repeatedIn'], Name>,
        Extract<Children, Named<Name, unknown, unknown>>['next'],
        true
      >
    : never
  : never;

type RepeatName<Given extends string, Name extends string> = [Given] extends [never] ? `${Name}_confirmation` : Given;
