import { nameInWords, toLaravelWords } from '../../messages/field-name.js';
import { findAttribute, findInlineMessage, type MessageKey } from '../../messages/inline.js';
import type { Issue } from '../../messages/issue.js';
import { type Language, withoutPrefix } from '../../messages/language.js';
import { positionIn } from '../../messages/positions.js';
import { isShipped } from '../../messages/shipped.js';
import { fillTemplate } from '../../messages/template.js';
import type { MessageContext, Placeholders } from '../../rules/definition.js';
import type { Settings } from '../../rules/settings.js';
import { isContainer } from '../../values/containers.js';
import { isNumeric } from '../../values/decimal.js';
import { matchesPath, nameOf, type Pattern, readAll, readPath, WILDCARD } from '../../values/path.js';
import { normalizeRuleName, toText } from '../../values/text.js';
import { refusePromise } from '../../values/thenable.js';
import { type FieldKey, LAZY } from '../plan/field-key.js';
import type { Step } from '../plan/step.js';
import type { Place } from '../walk/place.js';

/** A noncharacter that takes the place of colons in filled-in text while a replacer runs, so that it finds no placeholder in there. */
const HIDDEN_COLON = '\ufdd0';

/** A cached message keeps the values that it read, so those must be small: the choices that conditions name are. */
const MAX_KEPT_TEXT = 32;

/** What a message is made from, where no named rule stands behind it. */
export interface Wording {
  /** The step whose `.message()` applies. */
  readonly step?: Step | undefined;
  /** The text that the app's code offered. */
  readonly given?: string | undefined;
  readonly placeholders?: Placeholders | undefined;
}

/** A failure that no named rule stands behind. */
export function issueAt(place: Place, rule: string, wording: Wording = {}): Issue {
  const message = new MessageFormatter(place).forKey(rule, wording);
  return {
    field: place.attribute,
    rule,
    parameters: Object.values(wording.placeholders ?? {}),
    message,
    path: place.path,
  };
}

/** The text of the `.message()` that applies to a step. */
export function ownMessageOf(place: Place, step: Step | undefined): string | undefined {
  const part = step?.entry.site.message;
  return part && place.slots.get<string>(part);
}

/** Finds and fills the message for one place. */
export class MessageFormatter implements MessageContext {
  readonly hasData: boolean;
  /** Whether the message used anything that could differ in the next run, so that it cannot be cached. */
  dependsOnRun = false;
  /** The other fields that it read, with their values. It holds for as long as they have those. */
  readonly reads: [other: Pattern, value: unknown][] = [];
  /** Whether the sentence being filled is one of ours. Any other is filled as Laravel would fill it. */
  isShipped = false;
  messageKey: string | undefined = undefined;

  private readonly place: Place;
  private readonly language: Language;
  /** The key under which the failing rule was written. */
  private key: FieldKey;

  constructor(place: Place, hasData = true) {
    const { engine, locale } = place.run;
    this.hasData = hasData;
    this.place = place;
    this.language = engine.translator.language(locale);
    this.key = place.node.key;
  }

  get value(): unknown {
    this.dependsOnRun = true;
    return this.place.value;
  }

  get settings(): Settings {
    this.dependsOnRun = true;
    return this.place.settings;
  }

  read(other: Pattern): unknown {
    const value = this.place.read(other);
    this.dependsOnRun ||= typeof value === 'string' ? value.length > MAX_KEPT_TEXT : Object(value) === value;
    this.reads.push([other, value]);
    return value;
  }

  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result {
    this.dependsOnRun = true;
    return this.place.derive(other, compute);
  }

  line(key: string): string | undefined {
    return this.language.line(key);
  }

  label(other: Pattern): string {
    const { place } = this;
    const isOwn = other === place.node.pattern;
    const path = !this.hasData ? place.fromTop(other) : isOwn ? place.path : place.locate(other);
    const key = isOwn ? place.node.key : this.keyOf(other, path);
    const pattern = place.fromTop(key?.pattern ?? other);
    const isWildcard = key !== undefined && pattern.includes(WILDCARD);

    const given = this.givenName(nameOf(path)) ?? this.givenName(key && this.nameOf(key));
    if (given !== undefined) return fillTemplate(given, (placeholder) => positionIn(path, placeholder));
    if (path.length === 0) return this.language.translate('whole_input');
    // A number is the bound of a rule such as `gt:0`, and no place in a list.
    if (this.isShipped && (isOwn || !isNumeric(nameOf(other)))) return this.inWords(path, pattern, isOwn);
    const shown = nameOf(path.map((each) => (typeof each === 'string' ? this.shorten(each) : each)));
    return isWildcard ? shown : toLaravelWords(shown);
  }

  display(value: unknown, other: Pattern = this.key.pattern): string {
    if (isContainer(value)) return 'array';
    const text = this.shorten(value instanceof Date ? String(value.toJSON()) : (toText(value) ?? 'object'));
    const spelt = typeof value === 'boolean' ? String(value) : value === null || value === undefined ? 'empty' : text;
    if (!this.language.knowsFields) return spelt;
    const under = (field: Pattern): string | undefined =>
      this.language.value(nameOf(field), text) ?? this.language.value(nameOf(field), spelt);
    return under(this.place.locate(other)) || under(this.place.fromTop(other)) || spelt;
  }

  /** The message of a named rule, with its own placeholders filled by the rule or by a replacer. */
  forStep(step: Step, variant: string | undefined, given: string | undefined): string {
    const { place } = this;
    const { definition, parameters, rule, name } = step;
    this.key = step.key;
    this.messageKey = this.hasData ? rule.messageKey?.(place.value, place) : undefined;
    const template = this.template(step, name, variant, given, definition.message);
    const { replacers } = place.run.engine;
    const replacer = replacers.size > 0 ? replacers.get(normalizeRuleName(name)) : undefined;
    this.isShipped &&= !replacer;
    const own = typeof rule.placeholders === 'function' ? rule.placeholders(this) : rule.placeholders;

    if (replacer) {
      this.dependsOnRun = true;
      const form = this.language.pluralForm(template, own);
      const filled = fillTemplate(form, (placeholder) => this.common(placeholder)?.replaceAll(':', HIDDEN_COLON));
      const replaced = replacer(filled, place.attribute, name, [...parameters.texts], place.validator);
      return refusePromise(replaced, `The replacer of "${name}"`).replaceAll(HIDDEN_COLON, ':');
    }
    const message = this.fill(template, own);
    const hint =
      this.isShipped && given === undefined && !this.messageKey ? rule.hint?.(place.value, place) : undefined;
    return hint ? this.fill(this.line(hint.key) as string, { ...own, message, example: hint.example ?? '' }) : message;
  }

  /** The message for a failure that no named rule stands behind. */
  forKey(rule: string, { step, given, placeholders }: Wording): string {
    return this.fill(this.template(step, rule, undefined, given, undefined), placeholders);
  }

  /** The app's message for the rule on this field comes first, then the rule's own text, then the catalogue's. */
  private template(step: Step | undefined, rule: string, variant?: string, given?: string, fallback?: string): string {
    const { place, language } = this;
    const { messages } = place.run;
    const key: MessageKey = { attribute: place.attribute, field: this.nameOf(this.key), rule, variant };
    const own = ownMessageOf(place, step);
    const chosen =
      own === undefined ? ((messages && findInlineMessage(messages, key)) ?? language.custom(key)) : undefined;
    if (chosen !== undefined) return chosen;

    const text = own ?? given ?? this.messageKey;
    const line =
      text === undefined
        ? (language.line(rule, variant) ?? (fallback === undefined ? language.line('invalid') : undefined))
        : language.line(withoutPrefix(text), variant);
    this.isShipped = line !== undefined && isShipped(line);
    return line ?? text ?? (fallback as string);
  }

  private inWords(path: Pattern, pattern: Pattern, isOwn: boolean): string {
    // `in_array:ids.*` names all of a list, and writes its wildcards as stars.
    const end = path.findLastIndex((key) => key !== '*') + 1 || 1;
    const place = isOwn ? path : path.slice(0, end).map((key) => (key === '*' ? WILDCARD : key));
    return nameInWords(place, pattern, {
      language: this.language,
      givenName: (name) => this.givenName(name),
      position: positionIn,
      read: (parent) => this.read(parent),
      shorten: (key) => this.shorten(key),
    });
  }

  private fill(template: string, own: Placeholders = {}): string {
    const form = this.language.pluralForm(template, own);
    return fillTemplate(form, (name) => (Object.hasOwn(own, name) ? own[name] : this.common(name)));
  }

  private common(placeholder: string): string | undefined {
    const { place } = this;
    if (placeholder === 'attribute') return this.label(place.node.pattern);
    if (placeholder !== 'input') return this.hasData ? positionIn(place.path, placeholder) : undefined;
    return this.hasData && !isContainer(this.value) ? this.display(this.value) : undefined;
  }

  private givenName(name: string | undefined): string | undefined {
    if (name === undefined) return undefined;
    const { attributes } = this.place.run;
    return (attributes && findAttribute(attributes, name)) ?? this.language.attribute(name);
  }

  /** In rules that refer to themselves, a field goes by its name at the first level. */
  private nameOf({ name, pattern }: FieldKey): string {
    if (pattern[0] !== LAZY) return name;
    let first = this.place.above(this.place.node.pattern.length - 1);
    for (let each = first.parent; each; each = each.parent)
      if (each.node.children === first.node.children) first = each;
    return nameOf([...first.fromTop(first.node.pattern), ...pattern.slice(1)]);
  }

  /** The key of the rules for another field. As in Laravel, one with a wildcard counts only where the data has that place. */
  private keyOf(other: Pattern, path: Pattern): FieldKey | undefined {
    const nodes = this.place.node.plan.allNodes.filter(({ rank, entries }) => rank !== undefined || entries.length > 0);
    const keys = nodes.flatMap(({ declarations }) => declarations.map(({ site }) => site.key));
    const matches = keys.filter(({ pattern }) => matchesPath(pattern, other[0] === LAZY ? other : path));
    const isWildcard = ({ pattern }: FieldKey): boolean => pattern.includes(WILDCARD);
    return (
      matches.find((key) => isWildcard(key) && this.reaches(key.pattern, path)) ??
      matches.find((key) => !isWildcard(key))
    );
  }

  private reaches(pattern: Pattern, path: Pattern): boolean {
    const { place } = this;
    const own = place.path;
    const row = path.slice(0, place.fromTop(pattern).lastIndexOf(WILDCARD) + 1);
    if (!this.hasData || (row.length <= own.length && row.every((key, depth) => key === own[depth]))) return true;

    this.dependsOnRun = true;
    if (nameOf(pattern) !== nameOf(path)) return readPath(place.data, row) !== undefined;
    // The path is the pattern itself, as in `in_array:ids.*`.
    return place.run.once(() => readAll(place.data, pattern).length > 0, pattern);
  }

  private shorten(text: string): string {
    const { echo } = this.place.settings.limits;
    if (text.length <= echo) return text;
    const start = [...text.slice(0, echo * 2)].slice(0, echo).join('');
    return start === text ? text : `${start}…`;
  }
}
