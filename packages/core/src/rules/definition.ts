import type { Key } from '../values/containers.js';
import type { Path, Pattern } from '../values/path.js';
import type { Source } from './input-origin.js';
import type { RuleParameters } from './parameters.js';
import type { FieldRules, Rules, RunningValidator } from './rule-set.js';
import type { Settings } from './settings.js';

/** Everything about one named rule. Built-in rules and `factory.define()` use the same shape. */
export interface RuleDefinition {
  /** The name in rule strings, in snake case. It is also the key of the rule's message. */
  readonly name: string;
  /** Other names for the same rule. */
  readonly aliases?: readonly string[];
  /** The message to use where no catalogue has one. */
  readonly message?: string;
  /** It runs on absent and blank values too, and its failure skips the field's other rules. */
  readonly implicit?: boolean;
  /** It runs on blank text too, but unlike an implicit rule not on an absent value. */
  readonly checksBlank?: boolean;
  /** It is skipped once the field has failed, because it is costly. */
  readonly skipsAfterFailure?: boolean;
  /** Its failure is no error: it takes the field out of the run and the output. */
  readonly excludes?: boolean;
  /** It changes how the field's other rules run. */
  readonly modifier?: 'bail' | 'nullable' | 'sometimes';
  /** What it makes of the field for size rules and their messages. */
  readonly kind?: 'numeric' | 'array' | 'file';
  /** Its one parameter is a delimited pattern, in which commas and pipes are ordinary characters. */
  readonly takesPattern?: boolean;
  /** Its one parameter is all the text after the colon, with any commas and quotes. */
  readonly takesText?: boolean;
  /** How many parameters it reads. With 0 any parameter throws; otherwise a further one warns. The default is no limit. */
  readonly maxParameters?: number;
  /** Reads the parameters, and throws where they are wrong. Its result serves later requests with the same ones. */
  build(parameters: RuleParameters, field: FieldOutline): BuiltRule;
}

/** A rule with its parameters read. */
export interface BuiltRule {
  /**
   * Changes the value, which is `undefined` where it is absent, before any rule sees it. The engine may call it more
   * than once for a value, so whatever varies belongs in `context.remember()`.
   */
  prepare?(value: unknown, context: PrepareContext): unknown;
  /** Where in a request `prepare` takes the value from. Such a step runs first, and OpenAPI shows the field there. */
  readonly source?: { readonly part: Source; readonly name: string | undefined };
  /**
   * The quick test. It has no effects and never throws, since the engine may call it more than once.
   * It must not keep its context, which the engine reuses.
   */
  check?(value: unknown, context: RuleContext): boolean;
  /** Values that `check` surely passes. Generated code lets these through without calling it. */
  readonly easy?: EasyValues;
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
  /**
   * The catalogue's key for a value that failed for a cause which the rule's own sentence does not name.
   * An app's message for the rule on that field still goes first.
   * @internal
   */
  messageKey?(value: unknown, context: RuleContext): string | undefined;
  /**
   * What a shipped sentence adds for a value that failed, or what takes its place.
   * @internal
   */
  hint?(value: unknown, context: RuleContext): Hint | undefined;
  /** What `typed()` makes of a value that passed; `undefined` where it cannot be held exactly. It must not throw. */
  cast?(value: unknown, settings: Settings): unknown;
  /** The field is text, so `typed()` casts nothing. */
  readonly keepsText?: boolean;
  /** The field comes out as an array, even from an object. */
  readonly keepsList?: boolean;
  /** Keys that stay in the output although they have no rules of their own. */
  readonly keepsKeys?: readonly string[];
  /** Another field that belongs to this rule, so that it is not an unknown field. */
  readonly expects?: Pattern;
  /** What a value stands for where it came from a form, such as `true` for `on`. It must fail `check` as it is. */
  fromForm?(value: unknown): unknown;
  /** The field is a checkbox: where a form repeats its name, the last value counts. */
  readonly isCheckbox?: boolean;
  /**
   * What the rule means in JSON Schema, given the field's type. Without it, the rule goes into `description`; a schema
   * that leaves something out has a `description` of its own. An implicit rule with a schema reads no other field.
   */
  readonly schema?: JsonSchema | ((type: JsonType | undefined) => JsonSchema | undefined);
}

/**
 * A sentence in the catalogue, which may hold the rule's own as `:message`. The value decides which one applies, but
 * the rule alone decides its placeholders, so it can be cached.
 * @internal
 */
export interface Hint {
  readonly key: string;
  readonly example?: string;
  readonly [placeholder: string]: string | undefined;
}

/** Some values, by type. An array here has no gaps. */
export type EasyValues = { readonly [Type in 'string' | 'number' | 'boolean' | 'array']?: EasyRange };

/** Which values of a type; `{}` means all. */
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
  /** The field's key in the rules, such as `items.*.sku`. */
  readonly pattern: Pattern;
  /** The pattern of the items that the field is one of: its own, or `tags.*` for `tags.0` where both have rules. */
  readonly siblings: Pattern;
  /** The parameters of the field's first rule of that name, if it has one. */
  parametersOf(rule: string): RuleParameters | undefined;
  /** Throws where rules for `context.attempt()` have an unknown name or a wrong parameter. */
  verify(rules: FieldRules | Rules): void;
  /** Whether one of the field's rules is of that kind. */
  is(kind: NonNullable<RuleDefinition['kind']>): boolean;
}

/** One place in the data while its rules run. */
export interface RuleContext {
  /** The dotted name of the place, such as `items.0.sku`. */
  readonly attribute: string;
  /** The keys that the field's wildcards took. */
  readonly keys: readonly Key[];
  /** The value at the place; `undefined` where it is absent. */
  readonly value: unknown;
  /** All the input. */
  readonly data: unknown;
  /** The factory's options, with their defaults. */
  readonly settings: Settings;
  /** The signed-in user, if there is one. */
  readonly user: unknown;
  /** The validator that is running. */
  readonly validator: RunningValidator;
  /** The value of another field, whose wildcards take this place's keys. */
  read(other: Pattern): unknown;
  /** `compute(read(other))`, worked out once for a long value however many places ask. */
  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result;
  /** The outline of another field, if it has rules. */
  outlineOf(other: Pattern): FieldOutline | undefined;
  /**
   * `compute(data)`, worked out once in a run. The function itself is the key.
   * `reads` lists the fields that it looks at, `[]` for none; naming them keeps excluded fields on the fast path.
   */
  once<Result>(compute: (data: unknown) => Result, reads?: readonly Pattern[]): Result;
  /** Another value after this field's preparing steps, such as `to_lower`. */
  prepare?(value: unknown): unknown;
  /** Whether this place's value passes other rules: a field's rules, or rules for its children. */
  attempt(rules: FieldRules | Rules): boolean | Promise<boolean>;
}

/** One place in the data while its value is prepared. The engine reuses it, so it must not be kept. */
export interface PrepareContext {
  /** Where the place is, such as `['items', 0, 'sku']`. */
  readonly path: Path;
  /** The same as a dotted name. */
  readonly attribute: string;
  /** The factory's options, with their defaults. */
  readonly settings: Settings;
  /** The signed-in user, if there is one. */
  readonly user: unknown;
  /** Whether the value came from a form or a query. */
  readonly isFormText: boolean;
  /** `compute()`, called once for this place in a run. The function itself is the key. */
  remember<Result>(compute: () => Result): Result;
  /** Fails the field with the catalogue's message under a key. None of its rules then runs. */
  fail(key: string, placeholders?: Placeholders): void;
  /** The value in one part of the request, under a name that defaults to the field's. */
  readSource(source: Source, name: string | undefined): unknown;
  /** What `JSON.parse` gave, cleaned as a request's JSON body is. */
  cleanJson(value: unknown): unknown;
  /** Text as the field's rules read it: the number 20 for `'20'` under `integer`. */
  readAsType(text: string): unknown;
}

/** What a rule may ask while it fills its placeholders. */
export interface MessageContext {
  /** Whether there is input. Listing every possible message has none. */
  readonly hasData: boolean;
  /**
   * Whether the sentence being filled is one of ours.
   * @internal
   */
  readonly isShipped: boolean;
  /**
   * What the rule's `messageKey()` gave.
   * @internal
   */
  readonly messageKey: string | undefined;
  /**
   * The catalogue's text under a key.
   * @internal
   */
  line(key: string): string | undefined;
  /** The value that failed. */
  readonly value: unknown;
  /** The factory's options, with their defaults. */
  readonly settings: Settings;
  /** The value of another field, whose wildcards take this place's keys. */
  read(other: Pattern): unknown;
  /** `compute(read(other))`, worked out once for a long value however many messages ask. */
  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result;
  /** The name that people see for another field. */
  label(other: Pattern): string;
  /** A value as people see it, by the catalogue's `values` for another field or, without one, for this field. */
  display(value: unknown, other?: Pattern): string;
}
