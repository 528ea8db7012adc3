/** What to write in place of the words that other validators use. */
interface Hints
  extends Record<'optional', 'A field is optional unless it has `required`: leave the word out.'>,
    Record<'nullish', 'Write `nullable`: a field is optional unless it has `required`.'>,
    Record<'object' | 'shape', 'Write Rule.object({ … }), or `array` for any list or map.'>,
    Record<'record', 'Write Rule.record(keyRules, valueRules).'>,
    Record<'tuple', 'Write `list`, and the rules of each item under `field.0`, `field.1` and so on.'>,
    Record<'union' | 'discriminatedUnion', 'Write Rule.union(tag, { … }), or Rule.anyOf([…]) without a tag.'>,
    Record<'number' | 'float' | 'double', 'Write `numeric`, or `integer` for a whole number.'>,
    Record<'bigint', 'Write `integer`.'>,
    Record<'positive', 'Write `numeric|gt:0`.'>,
    Record<'negative', 'Write `numeric|lt:0`.'>,
    Record<'nonnegative', 'Write `numeric|min:0`.'>,
    Record<'coerce', 'Write `integer`, `numeric`, `boolean` or `date`: they take text, and typed() casts it.'>,
    Record<'trim', 'A form request trims all text by itself: leave the word out.'>,
    Record<'text', 'Write `string`.'>,
    Record<'nonempty' | 'notEmpty', 'Write `required`, or `filled` for a field that may be absent.'>,
    Record<'length', 'Write `size:n`, `min:n` or `max:n`.'>,
    Record<'minLength' | 'min_length', 'Write `min:n`.'>,
    Record<'maxLength' | 'max_length', 'Write `max:n`.'>,
    Record<'literal' | 'oneOf' | 'one_of', 'Write `in:a,b`.'>,
    Record<'datetime' | 'iso', 'Write `date:iso`.'>,
    Record<'pattern' | 'matches', 'Write `regex:/…/`, or put a RegExp in the array of rules.'>,
    Record<'toLowerCase' | 'lower', 'Write `to_lower`.'>,
    Record<'toUpperCase' | 'upper', 'Write `to_upper`.'>,
    Record<'refine' | 'custom', 'Write Rule.field(…).refine(test, message).'>,
    Record<'transform', 'Write Rule.field(…).transform(change).'>,
    Record<'strict', "Write Rule.object({ … }, { unknown: 'refuse' }).">,
    Record<'passthrough' | 'loose', "Write Rule.object({ … }, { unknown: 'keep' }).">,
    Record<'partial', 'Write partial(rules).'> {}

/** What a compile error advises for an unknown name: `Hint<'number'>` names `numeric`. */
export type Hint<Name extends string> = Name extends keyof Hints
  ? Hints[Name]
  : Name extends `${string}|${string}`
    ? 'In an array, each rule is an entry of its own.'
    : 'Check the spelling, or declare a rule of your own in the global interface FormRequestRules.';
