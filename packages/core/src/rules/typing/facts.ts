/*
 * Inference reduces each rule to a union of facts about the values that pass it. A field's facts are the union of its
 * rules' facts: `'required|integer'` gives `'present' | 'filled' | Allows<number | string> | CastsTo<number>`.
 */

/** A value without parts. */
export type Plain = string | number | boolean;

/** The sorts of object that input can hold. */
export type ObjectKind = 'date' | 'file' | 'list' | 'map';

/**
 * Only these values pass. They stand as parameters so that inferring from a union of these facts intersects them.
 */
export interface Allows<Value, Kind = never> {
  readonly allows: (value: Value, kind: Kind) => void;
}

/** The value is one of these or, in an array field, each item is. */
export interface OneOf<Value> {
  readonly oneOf: (value: Value) => void;
}

/** `typed()` gives this in place of the value. */
export interface CastsTo<Value> {
  readonly castsTo: Value;
}

/** Both outputs hold what another library's schema made of the value, which was sent as `Input`. */
export interface ParsesTo<Value, Input = Value> {
  readonly parsesTo: Value;
  readonly input: Input;
}

/** `typed()` gives this, whatever the other facts say. */
export interface TypedAs<Value> {
  readonly typedAs: Value;
}

/** The field of this name repeats the value, as in `confirmed:repeat`. */
export interface RepeatedIn<Name> {
  readonly repeatedIn: Name;
}

/** The value has no keys but these, and they stay in the output without rules of their own. */
export interface KeepsKeys<Key> {
  readonly keepsKeys: Key;
}

/** The value is a map with these fields, as in `Rule.object()`. */
export interface HasFields<Fields, Unknown = unknown> {
  readonly hasFields: Fields;
  readonly unknown: Unknown;
}

/** The value is a list with these rules on each item, as in `Rule.list()`. */
export interface HasItems<Items> {
  readonly hasItems: Items;
}

/** The value is a map with these rules on each key and value, as in `Rule.record()`. */
export interface HasEntries<Keys, Values> {
  readonly hasKeys: Keys;
  readonly hasValues: Values;
}

/** The value is a map whose field `Tag` chooses its other fields, as in `Rule.union()`. */
export interface HasVariants<Tag, Variants> {
  readonly tag: Tag;
  readonly hasVariants: Variants;
}

/** These rules hold only where the field is sent, as after `partial()`. */
export interface IfSent<Field> {
  readonly ifSent: Field;
}

/** The value passes one of these, as in `Rule.anyOf()`. */
export interface AnyOf<Alternative> {
  readonly anyOf: Alternative;
}

/** These rules hold, and `typed()` gives `Output`, as after `.transform()`. */
export interface Changed<Field, Output> {
  readonly changed: Field;
  readonly output: Output;
}

/** The app has said what the value's types are, as in `Rule.lazy()`. */
export interface Declared<Output, Sent> {
  readonly declared: Output;
  readonly sent: Sent;
}

/** The value is there, and is neither `null` nor blank. */
export type Demanded = 'present' | 'filled';

/** What rules that the compiler cannot read might do: anything that loosens a type. */
export type Unreadable = 'sometimes' | 'nullable' | 'excludable' | 'may keep text';
