import { findAttribute, findInlineMessage, type MessageKey, type Messages } from '../messages/inline.js';
import type { Language } from '../messages/language.js';
import { positionIn } from '../messages/positions.js';
import { fillTemplate } from '../messages/template.js';
import type { MessageContext, Placeholders } from '../rules/definition.js';
import type { Settings } from '../rules/settings.js';
import { isContainer } from '../values/containers.js';
import { fillWildcards, matchesPath, nameOf, type Pattern, readPath, WILDCARD } from '../values/path.js';
import { toSnakeCase, toText } from '../values/text.js';
import type { NamedStep, Rendered } from './field.js';
import type { Issue } from './job.js';
import type { Place } from './place.js';
import { normalizeRuleName } from './registry.js';

/** A noncharacter that takes the place of colons in filled-in text while a replacer runs, so that it finds no placeholder in there. */
const HIDDEN_COLON = '\ufdd0';

/** The message for a named rule that failed at a place. `given` is the text that the rule itself offered. */
export function messageForStep(place: Place, step: NamedStep, given?: string, hasData = true): string {
  const { job, toolkit } = place.scope;
  const language = toolkit.translator.language(job.locale);
  const variant = step.rule.variant?.(place.value);
  const isCacheable = hasData && given === undefined && place.keys.length === 0;
  const last = isCacheable ? step.rendered : undefined;
  const isSameSetting = last?.language === language && last.variant === variant;
  if (isSameSetting && areSameTexts(last.messages, job.messages) && areSameTexts(last.attributes, job.attributes))
    return last.message;

  const wording = new Wording(place, hasData);
  const message = wording.forStep(step, variant, given);
  if (isCacheable && !wording.dependsOnRun) {
    const [messages, attributes] = [job.messages, job.attributes].map((texts) => texts && Object.entries(texts));
    step.rendered = { language, variant, messages, attributes, message };
  }
  return message;
}

/** Whether the messages or names given to a validator are those that were given before, in the same order. */
function areSameTexts(known: Rendered['messages'], given: Messages | undefined): boolean {
  if (!known || !given) return !known && !given;
  let index = 0;
  for (const key in given) {
    const entry = known[index++];
    if (entry?.[0] !== key || entry[1] !== given[key] || typeof entry[1] === 'object') return false;
  }
  return index === known.length;
}

/** A failure at a place that no named rule stands behind. `given` is the text that user code offered. */
export function issueAt(place: Place, rule: string, given?: string, placeholders: Placeholders = {}): Issue {
  const message = new Wording(place).forKey(rule, given, placeholders);
  return { field: place.attribute, rule, parameters: Object.values(placeholders), message };
}

/** Finds and fills the message for one place. */
export class Wording implements MessageContext {
  readonly hasData: boolean;
  /** Whether anything was asked that could differ in the next run. */
  dependsOnRun = false;
  readonly #place: Place;
  readonly #language: Language;

  constructor(place: Place, hasData = true) {
    this.hasData = hasData;
    this.#place = place;
    this.#language = place.scope.toolkit.translator.language(place.scope.job.locale);
  }

  get value(): unknown {
    return this.read(this.#place.path);
  }

  get settings(): Settings {
    this.dependsOnRun = true;
    return this.#place.settings;
  }

  read(other: Pattern): unknown {
    this.dependsOnRun = true;
    return this.#place.read(other);
  }

  label(other: Pattern): string {
    const { job, plan } = this.#place.scope;
    const path = fillWildcards(other, this.#place.keys);
    const fields = other === this.#place.entry.field.pattern ? [this.#place.entry] : plan.entries;
    const written = fields.find(({ field }) => field.hasWildcard && this.#standsFor(field.pattern, path))?.field.name;
    const find = (name: string): string | undefined =>
      (job.attributes && findAttribute(job.attributes, name)) ?? this.#language.attribute(name);
    const name = nameOf(path);
    const given =
      find(name) ?? find(written ?? fields.find(({ field }) => matchesPath(field.pattern, path))?.field.name ?? name);
    if (given !== undefined) return fillTemplate(given, (placeholder) => positionIn(path, placeholder));
    const shown = nameOf(path.map((key) => (typeof key === 'string' ? this.#shorten(key) : key)));
    return written === undefined ? toWords(shown) : shown;
  }

  display(value: unknown, other: Pattern = this.#place.entry.field.pattern): string {
    if (isContainer(value)) return 'array';
    const text = this.#shorten(value instanceof Date ? String(value.toJSON()) : (toText(value) ?? 'object'));
    const spelt = typeof value === 'boolean' ? String(value) : value === null || value === undefined ? 'empty' : text;
    const names = [nameOf(fillWildcards(other, this.#place.keys)), nameOf(other)];
    return (
      names.map((name) => this.#language.value(name, text) ?? this.#language.value(name, spelt)).find(Boolean) ?? spelt
    );
  }

  /** The message of a named rule, with its own placeholders filled by the rule or by a replacer. */
  forStep({ definition, parameters, rule }: NamedStep, variant: string | undefined, given: string | undefined): string {
    const template = this.#template(definition.name, variant, given, definition.message);
    const replacer = this.#place.scope.toolkit.replacers.get(normalizeRuleName(definition.name));
    if (!replacer) {
      const own = typeof rule.placeholders === 'function' ? rule.placeholders(this) : rule.placeholders;
      return this.#fill(template, own);
    }
    this.dependsOnRun = true;
    const { attribute, validator } = this.#place;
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
    const { attribute, entry, scope } = this.#place;
    const key: MessageKey = { attribute, field: entry.field.name, rule, variant };
    const chosen = (scope.job.messages && findInlineMessage(scope.job.messages, key)) ?? this.#language.custom(key);
    if (chosen !== undefined) return chosen;
    if (given !== undefined) return this.#language.line(given.replace(/^validation\./, '')) ?? given;
    return this.#language.line(rule, variant) ?? fallback ?? (this.#language.line('invalid') as string);
  }

  #fill(template: string, own: Placeholders = {}): string {
    return fillTemplate(template, (name) => (Object.hasOwn(own, name) ? own[name] : this.#common(name)));
  }

  #common(placeholder: string): string | undefined {
    if (placeholder === 'attribute') return this.label(this.#place.entry.field.pattern);
    if (placeholder !== 'input') return positionIn(this.#place.path, placeholder);
    return this.hasData && !isContainer(this.value) ? this.display(this.value) : undefined;
  }

  /** Whether a pattern reaches a path in this data. Laravel shows the names of such places as they are. */
  #standsFor(pattern: Pattern, path: Pattern): boolean {
    if (!matchesPath(pattern, path)) return false;
    if (!this.hasData || pattern === this.#place.entry.field.pattern || nameOf(pattern) === nameOf(path)) return true;
    this.dependsOnRun = true;
    return readPath(this.#place.data, path.slice(0, pattern.lastIndexOf(WILDCARD) + 1)) !== undefined;
  }

  #shorten(text: string): string {
    const { echo } = this.#place.settings.limits;
    if (text.length <= echo) return text;
    const start = [...text.slice(0, echo * 2)].slice(0, echo).join('');
    return start === text ? text : `${start}…`;
  }
}

/** `first_name` and `firstName` as `first name`. */
function toWords(name: string): string {
  const joined = name.replace(/\s+(.?)/g, (_, letter: string) => letter.toUpperCase());
  return toSnakeCase(joined).replaceAll('_', ' ');
}
