import { findAttribute, findInlineMessage, type MessageKey } from '../messages/inline.js';
import type { Language } from '../messages/language.js';
import { positionIn } from '../messages/positions.js';
import { fillTemplate } from '../messages/template.js';
import type { MessageContext, Placeholders } from '../rules/definition.js';
import type { Settings } from '../rules/settings.js';
import { isContainer } from '../values/containers.js';
import { fillWildcards, matchesPath, nameOf, type Pattern, readPath, WILDCARD } from '../values/path.js';
import { toSnakeCase, toText } from '../values/text.js';
import type { Issue } from './job.js';
import type { Place } from './place.js';
import { normalizeRuleName } from './registry.js';
import type { NamedStep } from './step.js';

/** A noncharacter that takes the place of colons in filled-in text while a replacer runs, so that it finds no placeholder in there. */
const HIDDEN_COLON = '\ufdd0';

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
  /** Whether another field was named, whose name depends on the keys of the whole plan. */
  dependsOnPlan = false;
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

  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result {
    this.dependsOnRun = true;
    return this.#place.derive(other, compute);
  }

  label(other: Pattern): string {
    const { entry, keys, scope } = this.#place;
    const isOwn = other === entry.field.pattern;
    this.dependsOnPlan ||= !isOwn;
    const path = fillWildcards(other, keys);
    const matches = (isOwn ? [entry] : scope.plan.entries).filter(({ field }) => matchesPath(field.pattern, path));
    const wildcard = matches.find(({ field }) => field.hasWildcard && this.#reaches(field.pattern, path));

    const given = this.#givenName(nameOf(path)) ?? this.#givenName((wildcard ?? matches[0])?.field.name);
    if (given !== undefined) return fillTemplate(given, (placeholder) => positionIn(path, placeholder));
    const shown = nameOf(path.map((key) => (typeof key === 'string' ? this.#shorten(key) : key)));
    return wildcard ? shown : toWords(shown);
  }

  display(value: unknown, other: Pattern = this.#place.entry.field.pattern): string {
    if (isContainer(value)) return 'array';
    const text = this.#shorten(value instanceof Date ? String(value.toJSON()) : (toText(value) ?? 'object'));
    const spelt = typeof value === 'boolean' ? String(value) : value === null || value === undefined ? 'empty' : text;
    const under = (field: Pattern): string | undefined =>
      this.#language.value(nameOf(field), text) ?? this.#language.value(nameOf(field), spelt);
    return under(fillWildcards(other, this.#place.keys)) || under(other) || spelt;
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

  #givenName(name: string | undefined): string | undefined {
    if (name === undefined) return undefined;
    const { attributes } = this.#place.scope.job;
    return (attributes && findAttribute(attributes, name)) ?? this.#language.attribute(name);
  }

  /** Whether a pattern that matches a path reaches it in this data. Laravel shows the names of such places as they are. */
  #reaches(pattern: Pattern, path: Pattern): boolean {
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
