import { nameInWords, toLaravelWords } from '../../messages/field-name.js';
import { findAttribute, findInlineMessage, type MessageKey } from '../../messages/inline.js';
import type { Language } from '../../messages/language.js';
import { positionIn } from '../../messages/positions.js';
import { isShipped } from '../../messages/shipped.js';
import { fillTemplate } from '../../messages/template.js';
import type { MessageContext, Placeholders } from '../../rules/definition.js';
import type { Settings } from '../../rules/settings.js';
import { isContainer } from '../../values/containers.js';
import { isNumeric } from '../../values/decimal.js';
import { fillWildcards, matchesPath, nameOf, type Pattern, readPath, WILDCARD } from '../../values/path.js';
import { toText } from '../../values/text.js';
import type { FieldContext } from '../context/field-context.js';
import type { Issue } from '../context/options.js';
import { Walk } from '../context/walk.js';
import { normalizeRuleName } from '../parse/registry.js';
import type { Field } from '../plan/field.js';
import type { NamedStep } from '../plan/step.js';

/** A noncharacter that takes the place of colons in filled-in text while a replacer runs, so that it finds no placeholder in there. */
const HIDDEN_COLON = '\ufdd0';

/** A cached message keeps the values that it read, so those must be small: the choices that conditions name are. */
const MAX_KEPT_TEXT = 32;

/** A failure that no named rule stands behind. `given` is the text that the app's code offered. */
export function issueAt(context: FieldContext, rule: string, given?: string, placeholders: Placeholders = {}): Issue {
  const message = new MessageFormatter(context).forKey(rule, given, placeholders);
  return { field: context.attribute, rule, parameters: Object.values(placeholders), message };
}

/** Finds and fills the message for one place. */
export class MessageFormatter implements MessageContext {
  readonly hasData: boolean;
  /** Whether the message used anything that could differ in the next run, so that it cannot be cached. */
  dependsOnRun = false;
  /** Whether it used a place's index in a form other than plain digits, so that it cannot serve the next item. */
  dependsOnIndex = false;
  /** The other fields that it read, with their values. It holds for as long as they have those. */
  readonly reads: [other: Pattern, value: unknown][] = [];
  readonly #context: FieldContext;
  readonly #source: FieldContext;
  readonly #language: Language;
  /** Whether the sentence being filled is one of ours. Any other is filled as Laravel would fill it. */
  isShipped = false;
  messageKey: string | undefined;

  /** Other fields are read from `source`, where the context only stands for a sample of the items. */
  constructor(context: FieldContext, hasData = true, source = context) {
    const { engine, locale } = context.state.options;
    this.hasData = hasData;
    this.#context = context;
    this.#source = source;
    this.#language = engine.translator.language(locale);
  }

  get value(): unknown {
    this.dependsOnRun = true;
    return this.#context.read(this.#context.path);
  }

  get settings(): Settings {
    this.dependsOnRun = true;
    return this.#context.settings;
  }

  read(other: Pattern): unknown {
    const value = this.#source.read(other);
    this.dependsOnRun ||= typeof value === 'string' ? value.length > MAX_KEPT_TEXT : Object(value) === value;
    this.reads.push([other, value]);
    return value;
  }

  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result {
    this.dependsOnRun = true;
    return this.#context.derive(other, compute);
  }

  line(key: string): string | undefined {
    return this.#language.line(key);
  }

  label(other: Pattern): string {
    const { field, keys, state } = this.#context;
    const path = fillWildcards(other, keys);
    const isOwn = other === field.pattern;
    const matches = isOwn ? [] : state.plan.fields.filter(({ pattern }) => matchesPath(pattern, path));
    const own = field.primaryKey;
    const wildcard = isOwn
      ? own.wildcards > 0 && own
      : matches.find((match) => match.key.wildcards > 0 && this.#reaches(match, path))?.key;

    const written = (wildcard || (isOwn ? own : matches[0]?.key))?.name;
    const given = this.#givenName(nameOf(path)) ?? this.#givenName(written);
    if (given !== undefined) return fillTemplate(given, (placeholder) => this.#position(path, placeholder));
    // A number is the bound of a rule such as `gt:0`, and no place in a list.
    if (this.isShipped && (isOwn || !isNumeric(nameOf(other))))
      return this.#inWords(path, wildcard ? wildcard.pattern : other, isOwn);
    const shown = nameOf(path.map((key) => (typeof key === 'string' ? this.#shorten(key) : key)));
    return wildcard ? shown : toLaravelWords(shown);
  }

  display(value: unknown, other: Pattern = this.#context.field.pattern): string {
    if (isContainer(value)) return 'array';
    const text = this.#shorten(value instanceof Date ? String(value.toJSON()) : (toText(value) ?? 'object'));
    const spelt = typeof value === 'boolean' ? String(value) : value === null || value === undefined ? 'empty' : text;
    const under = (field: Pattern): string | undefined =>
      this.#language.value(nameOf(field), text) ?? this.#language.value(nameOf(field), spelt);
    return under(fillWildcards(other, this.#context.keys)) || under(other) || spelt;
  }

  /** The message of a named rule, with its own placeholders filled by the rule or by a replacer. */
  forStep(step: NamedStep, variant: string | undefined, given: string | undefined): string {
    const { definition, parameters, rule } = step;
    this.messageKey = this.hasData ? rule.messageKey?.(this.#context.value, this.#context) : undefined;
    const template = this.#template(definition.name, variant, given, definition.message);
    const { replacers } = this.#context.state.options.engine;
    const replacer = replacers.size > 0 ? replacers.get(normalizeRuleName(definition.name)) : undefined;
    if (!replacer) {
      const own = typeof rule.placeholders === 'function' ? rule.placeholders(this) : rule.placeholders;
      if (!this.isShipped || given !== undefined || this.messageKey) return this.#fill(template, own);
      return this.#fillWithHint(template, step, own);
    }
    this.isShipped = false;
    this.dependsOnRun = true;
    const { attribute, validator } = this.#context;
    const filled = fillTemplate(template, (name) => this.#common(name)?.replaceAll(':', HIDDEN_COLON));
    return replacer(filled, attribute, definition.name, [...parameters.texts], validator).replaceAll(HIDDEN_COLON, ':');
  }

  /** The message for a failure that no named rule stands behind. */
  forKey(rule: string, given?: string, placeholders?: Placeholders): string {
    return this.#fill(this.#template(rule, undefined, given, undefined), placeholders);
  }

  #template(
    rule: string,
    variant: string | undefined,
    given: string | undefined,
    fallback: string | undefined,
  ): string {
    const { attribute, field, state } = this.#context;
    const { messages } = state.options;
    const key: MessageKey = { attribute, field: field.key.name, rule, variant };
    const chosen = (messages && findInlineMessage(messages, key)) ?? this.#language.custom(key);
    const line = chosen === undefined ? this.#line(key, given, fallback) : undefined;
    this.isShipped = line !== undefined && isShipped(line);
    return chosen ?? line ?? given ?? (fallback as string);
  }

  /** The catalogue's sentence, unless the rule's own text stands in its place. */
  #line({ rule, variant }: MessageKey, given: string | undefined, fallback: string | undefined): string | undefined {
    if (given !== undefined) return this.#language.line(given.replace(/^validation\./, ''));
    if (this.messageKey) return this.line(this.messageKey);
    return this.#language.line(rule, variant) ?? (fallback === undefined ? this.#language.line('invalid') : undefined);
  }

  #fillWithHint(template: string, step: NamedStep, own: Placeholders | undefined): string {
    const message = this.#fill(template, own);
    const hint = step.rule.hint?.(this.#context.value, this.#context);
    if (!hint) return message;
    return this.#fill(this.line(hint.key) as string, { ...own, message, example: hint.example ?? '' });
  }

  #inWords(path: Pattern, pattern: Pattern, isOwn: boolean): string {
    // `in_array:ids.*` names all of a list, and writes its wildcards as stars.
    const end = path.findLastIndex((key) => key !== '*') + 1 || 1;
    const place = isOwn ? path : path.slice(0, end).map((key) => (key === '*' ? WILDCARD : key));
    return nameInWords(place, pattern, {
      language: this.#language,
      givenName: (name) => this.#givenName(name),
      position: (parent, placeholder) => this.#position(parent, placeholder),
      read: (parent) => this.read(parent),
      shorten: (key) => this.#shorten(key),
    });
  }

  #fill(template: string, own: Placeholders = {}): string {
    return fillTemplate(template, (name) => (Object.hasOwn(own, name) ? own[name] : this.#common(name)));
  }

  #common(placeholder: string): string | undefined {
    if (placeholder === 'attribute') return this.label(this.#context.field.pattern);
    if (placeholder !== 'input') return this.#position(this.#context.path, placeholder);
    return this.hasData && !isContainer(this.value) ? this.display(this.value) : undefined;
  }

  #position(path: Pattern, placeholder: string): string | undefined {
    this.dependsOnIndex ||= placeholder.includes('ordinal');
    return positionIn(path, placeholder);
  }

  #givenName(name: string | undefined): string | undefined {
    if (name === undefined) return undefined;
    const { attributes } = this.#context.state.options;
    return (attributes && findAttribute(attributes, name)) ?? this.#language.attribute(name);
  }

  /** Whether a wildcard field that matches a path has that place in this data. Laravel shows such names as they are. */
  #reaches(field: Field, path: Pattern): boolean {
    const { pattern } = field;
    const { state, keys, path: own } = this.#context;
    const row = path.slice(0, pattern.lastIndexOf(WILDCARD) + 1);
    const isOwnRow = keys.length > 0 && row.length < own.length && row.every((key, depth) => key === own[depth]);
    if (!this.hasData || isOwnRow || pattern === this.#context.field.pattern) return true;
    this.dependsOnRun = true;
    if (nameOf(pattern) !== nameOf(path)) return readPath(state.data, row) !== undefined;

    // The path is the pattern itself, as in `in_array:ids.*`.
    state.memory ??= new Map();
    if (!state.memory.has(field)) state.memory.set(field, new Walk(state, field, []).next() !== undefined);
    return state.memory.get(field) === true;
  }

  #shorten(text: string): string {
    const { echo } = this.#context.settings.limits;
    if (text.length <= echo) return text;
    const start = [...text.slice(0, echo * 2)].slice(0, echo).join('');
    return start === text ? text : `${start}…`;
  }
}
