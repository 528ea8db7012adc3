import { type FieldRules, RuleBuilder, type Rules } from '../rule-set.js';
import type { HasFields, HasItems, HasVariants, IfSent } from '../typing/facts.js';

/** A map with these fields. The engine reads `fields`; start it with `Rule.object()`. */
export class ObjectRule<Fields extends Rules = Rules> extends RuleBuilder {
  declare readonly implied: HasFields<Fields>;
  readonly fields: Fields;

  constructor(fields: Fields) {
    super();
    this.fields = fields;
  }

  toRules(): FieldRules {
    return [this];
  }
}

/** A list with these rules on each item. The engine reads `items`; start it with `Rule.list()`. */
export class ListRule<Items = FieldRules> extends RuleBuilder {
  declare readonly implied: HasItems<Items>;
  readonly items: FieldRules;

  constructor(items: FieldRules) {
    super();
    this.items = items;
  }

  toRules(): FieldRules {
    return [this];
  }
}

/** The fields of a union, by the value of its tag. */
export type Variants = { readonly [tagValue: string]: Rules };

/** A map whose field `tag` chooses its rules. The engine reads both members; start it with `Rule.union()`. */
export class UnionRule<Tag extends string = string, Choices extends Variants = Variants> extends RuleBuilder {
  declare readonly implied: HasVariants<Tag, Choices>;
  readonly tag: Tag;
  readonly variants: Choices;

  constructor(tag: Tag, variants: Choices) {
    super();
    this.tag = tag;
    this.variants = variants;
  }

  toRules(): FieldRules {
    return [this];
  }
}

/** What `Rule.union()` gives: one field's rule, which may also stand wherever a whole set of rules does. */
export type UnionRules<Tag extends string = string, Choices extends Variants = Variants> = UnionRule<Tag, Choices> &
  Rules;

/** A field's rules after `partial()`: an absent field passes, and gets no default. The engine reads `rules`. */
export class PartialRule<Given extends FieldRules = FieldRules> extends RuleBuilder {
  declare readonly implied: IfSent<Given>;
  readonly rules: Given;

  constructor(rules: Given) {
    super();
    this.rules = rules;
  }

  toRules(): FieldRules {
    return [this];
  }
}
