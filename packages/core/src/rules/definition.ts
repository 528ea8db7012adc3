import type { Key } from '../values/containers.js';
import type { Path, Pattern } from '../values/path.js';
import type { Import, InputOrigin, Source } from './input-origin.js';
import type { RuleParameters } from './parameters.js';
import type { RunningValidator } from './rule-set.js';
import type { Settings } from './settings.js';

// The members marked as internal are the engine's own. The published types do not have them.

/** Everything about one named rule. Built-in rules and `factory.define()` use the same shape. */
export interface RuleDefinition {
  /** The name in rule strings, in snake case. It is also the key of the rule's message. */
  readonly name: string;
  /** Other names for the same rule. */
  readonly aliases?: readonly string[];
  /** The message to use where no catalogue has one. */
  readonly message?: string;
  /** It runs on an absent value too, and its failure skips the field's other rules. */
  readonly implicit?: boolean;
  /** It is skipped once the field has failed, because it is costly. */
  readonly skipsAfterFailure?: boolean;
  /** What it makes of the field for size rules and their messages. */
  readonly kind?: 'numeric' | 'array' | 'file';
  /** Its one parameter is all the text after the colon, with any commas and quotes. */
  readonly takesText?: boolean;
  /** How many parameters it reads. A further one throws. The default is no limit. */
  readonly maxParameters?: number;
  /**
   * Reads the parameters. Its result serves later requests with the same ones. Where they are wrong, throw an error that
   * completes the sentence "The rule …".
   */
  build(parameters: RuleParameters, field: FieldOutline): BuiltRule;

  /** @internal Its failure is no error: it takes the field out of the run and the output. */
  readonly excludes?: boolean;
  /** @internal It changes how the field's other rules run. */
  readonly modifier?: 'bail' | 'nullable' | 'sometimes' | 'partial' | 'verbatim';
  /** @internal Its one parameter is a delimited pattern, in which commas and pipes are ordinary characters. */
  readonly takesPattern?: boolean;
}

/** A rule with its parameters read. Most need only `check` and `placeholders`. */
export interface BuiltRule {
  /** Gives a new value before any rule sees it, as `to_lower` does. An absent value is `undefined`. */
  prepare?(value: unknown, context: PrepareContext): unknown;
  /** The quick test. It is synchronous, has no effects and never throws, since the engine may call it more than once. */
  check?(value: unknown, context: RuleContext): boolean;
  /** Work with effects or I/O. It runs at most once for a value, in order, and only where `check` passed. */
  perform?(value: unknown, context: RuleContext): Verdict | Promise<Verdict>;
  /** Like `perform`, for all the values under a wildcard at once. It answers for each, in their order. */
  performAll?(contexts: readonly RuleContext[]): Promise<readonly boolean[]>;
  /**
   * What the message's own placeholders stand for: `{ min: '3' }` fills `:min`.
   * Messages are cached, so whatever varies must come from the context.
   */
  readonly placeholders?: Placeholders | ((context: MessageContext) => Placeholders);
  /** Which form of the message applies: `numeric` picks `min.numeric`. The value is absent where there is no data. */
  variant?(value: unknown): string;
  /** What `typed()` makes of a value that passed; `undefined` where it cannot be held exactly. It must not throw. */
  cast?(value: unknown, settings: Settings): unknown;
  /** What a value stands for where it came from a form, such as `true` for `on`. It must fail `check` as it is. */
  fromForm?(value: unknown): unknown;
  /** Another field that belongs to this rule, as a confirmation does, so that it is not an unknown field. */
  readonly expects?: Pattern;
  /**
   * What the rule means in JSON Schema, given the field's type. Without it, the rule goes into `description`; a schema
   * that leaves something out has a `description` of its own. An implicit rule with a schema reads no other field.
   */
  readonly schema?: JsonSchema | ((type: JsonType | undefined) => JsonSchema | undefined);

  /** @internal Where in a request `prepare` takes the value from. Such a step runs first. */
  readonly source?: { readonly part: Source; readonly name: string | undefined };
  /** @internal `prepare` gives a value where there is none: the same each time, or a new one. */
  readonly fills?: 'alike' | 'anew';
  /** @internal Values that `check` surely passes. Generated code lets these through without calling it. */
  readonly easy?: EasyValues;
  /** @internal The verdict of `check` from the value and the first field that the rule names, where those alone tell it. */
  checkBeside?: ((value: unknown, other: unknown, settings: Settings) => boolean | undefined) | undefined;
  /** @internal The key of the message for a cause that the rule's own sentence does not name. An app's message goes first. */
  messageKey?(value: unknown, context: RuleContext): string | undefined;
  /** @internal What a shipped sentence adds for a value that failed, or what takes its place. */
  hint?(value: unknown, context: RuleContext): Hint | undefined;
  /** @internal It asks for a list, a map or either; or it makes `any` value of JSON. */
  readonly holds?: 'list' | 'map' | 'either' | 'any';
  /** @internal It judges the text inside a list, which is therefore trimmed. */
  readonly readsItems?: boolean;
  /** @internal It needs the context, although it names no field. Generated code gives none to our other checks, nor to `prepare` for a filled value. */
  readonly readsContext?: boolean;
  /** @internal It reads other rows than its own. */
  readonly readsRows?: boolean;
  /** @internal The field is text, so `typed()` casts nothing. */
  readonly keepsText?: boolean;
  /** @internal Keys that stay in the output although they have no rules of their own. */
  readonly keepsKeys?: readonly string[];
  /** @internal The field is a checkbox: where a form repeats its name, the last value counts. */
  readonly isCheckbox?: boolean;
  /** @internal The field is a password, which is neither trimmed nor flashed. */
  readonly isSecret?: boolean;
}

/**
 * A sentence in the catalogue, which may hold the rule's own as `:message`. The value decides which one applies, but
 * the rule alone decides its example, so it can be cached.
 * @internal
 */
export interface Hint {
  readonly key: string;
  readonly example?: string;
}

/** @internal Some values, by type. */
export type EasyValues = { readonly [Type in 'string' | 'number' | 'boolean' | 'array']?: EasyRange };

/** @internal Which values of a type; `{}` means all. */
export interface EasyRange {
  /** The least number, or the least `length`. */
  readonly min?: number;
  /** The greatest number, or the greatest `length`. */
  readonly max?: number;
  /** Only integers of 32 bits. */
  readonly whole?: boolean;
  /** Also the same numbers as short text, such as `'-19.90'`. With `whole`, only digits without a leading zero. */
  readonly asText?: boolean;
  /** Only text that does not begin with a space or a control character. */
  readonly visible?: boolean;
  /** Only these texts. */
  readonly oneOf?: readonly string[];
}

/** `true` passes, `false` fails with the rule's message, and text fails with that message. */
export type Verdict = boolean | string;

/** Placeholder names, without the colon, and their text. */
export type Placeholders = Readonly<Record<string, string>>;

/** A JSON Schema, or a part of one. */
export type JsonSchema = { readonly [keyword: string]: unknown };

/** A type of JSON value, as JSON Schema names it. */
export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object';

/** What a rule may know about the field that it stands on, before there is any data. */
export interface FieldOutline {
  /** The field's key in the rules, such as `items.*.sku`, as a list of segments. */
  readonly pattern: Pattern;
  /** The parameters of the field's first rule of that name, if it has one. */
  parametersOf(rule: string): RuleParameters | undefined;
  /** Whether one of the field's rules is of that kind. */
  is(kind: NonNullable<RuleDefinition['kind']>): boolean;
  /** @internal The rule that makes a number or the like of the field's text in `typed()`, once all are built. */
  readonly typingRule: BuiltRule | undefined;
}

/** What all the contexts of a rule know about the value at hand. */
interface ValueContext {
  /** Where it is, such as `['items', 0, 'sku']`. */
  readonly path: Path;
  /** The same as a dotted name. */
  readonly attribute: string;
  /** The factory's options, with their defaults. */
  readonly settings: Settings;
  /** The signed-in user, if there is one. */
  readonly user: unknown;
}

/** One value while its rules run. */
export interface RuleContext extends ValueContext {
  /** The keys that the field's wildcards took. */
  readonly keys: readonly Key[];
  /** The value; `undefined` where it is absent. */
  readonly value: unknown;
  /** All the input. */
  readonly data: unknown;
  /** The validator that is running. */
  readonly validator: RunningValidator;
  /** The value of another field, as `parameters.field()` names it. Its wildcards take this value's keys. */
  read(other: Pattern): unknown;
  /** `compute(data)`, worked out once in a run. The function itself is the key, so pass the same one each time. */
  once<Result>(compute: (data: unknown) => Result): Result;

  /** @internal `compute(read(other))`, worked out once for a long value however many places ask. */
  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result;
  /** @internal `compute` of this field's values in all the rows of its list, worked out once for each `name`. */
  amongRows<Result>(name: string, compute: (values: readonly unknown[], context: RuleContext) => Result): Result;
  /** @internal What the rules of this field's children keep of a row, for comparing it with others. */
  ruledPart(value: unknown): unknown;
  /** @internal Where another field is, from the top of the input. Wildcards beyond this value's keys stay. */
  locate(other: Pattern): Pattern;
  /** @internal The outline of another field, if it has rules. */
  outlineOf(other: Pattern): FieldOutline | undefined;
  /** @internal Another value after this field's preparing steps, such as `to_lower`. */
  prepare(value: unknown): unknown;
}

/** One value while it is prepared. */
export interface PrepareContext extends ValueContext {
  /** Fails the field with the catalogue's message under a key. None of its rules then runs. */
  fail(key: string, placeholders?: Placeholders): void;

  /** @internal Whether the value came from a form or a query. */
  readonly isFormText: boolean;
  /** @internal The request that the input came from, if it did. */
  readonly origin: InputOrigin | undefined;
  /** @internal Notes where a value came from, for the rules that reshape a form's text or undo cleaning, and gives it. */
  import(imported: Import): unknown;
  /** @internal Another value after this field's preparing steps, such as `to_lower`. */
  prepare(value: unknown): unknown;
}

/** What a rule may ask while it fills its placeholders. */
export interface MessageContext extends Pick<RuleContext, 'value' | 'settings' | 'read'> {
  /** Whether there is input. Listing every possible message has none. */
  readonly hasData: boolean;
  /** The name that people see for another field. */
  label(other: Pattern): string;
  /** A value as people see it, by the catalogue's `values` for another field or, without one, for this field. */
  display(value: unknown, other?: Pattern): string;

  /** @internal `compute(read(other))`, worked out once for a long value however many messages ask. */
  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result;
  /** @internal Whether the sentence being filled is one of ours. */
  readonly isShipped: boolean;
  /** @internal What the rule's `messageKey()` gave. */
  readonly messageKey: string | undefined;
  /** @internal The catalogue's text under a key. */
  line(key: string): string | undefined;
}
