import { isMap } from '../values/containers.js';
import { matchesGlob } from '../values/glob.js';
import { findAttribute, type MessageKey } from './inline.js';
import { choosePlural, type PlaceholderValues, type PluralIndex, pluralIndexFor } from './plural.js';
import { isShipped } from './shipped.js';
import { fillTemplate } from './template.js';

/** A language's messages under Laravel's keys, nested or flat, with optional `custom`, `attributes` and `values`. */
export type Catalogue = { readonly [key: string]: string | Catalogue | readonly unknown[] | undefined };

/** The keys under which Laravel's JSON language files have what follows the first message of a summary. */
const LARAVEL_SUMMARIES = new Map([
  ['summary.one', '(and :count more error)'],
  ['summary.other', '(and :count more errors)'],
]);

/** One catalogue laid over another, key by key at every level. */
export function mergeCatalogues(base: Catalogue, over: Catalogue): Catalogue {
  const merged = Object.entries(over).map(([key, entry]) => {
    const known = base[key];
    return [key, isMap(known) && isMap(entry) ? mergeCatalogues(known as Catalogue, entry as Catalogue) : entry];
  });
  return { ...base, ...Object.fromEntries(merged) };
}

/** A catalogue with every key written out with dots. */
export class FlatCatalogue {
  readonly lines = new Map<string, string>();
  readonly custom: [glob: string, message: string][] = [];
  readonly attributes: Record<string, string> = Object.create(null);
  /** The lines that may have plural forms. */
  readonly withForms = new Set<string>();
  knowsFields = false;
  readonly #locale: string;
  #pluralIndex: PluralIndex | undefined;

  constructor(catalogue: Catalogue, locale = 'en') {
    this.#locale = locale;
    this.#addAll(catalogue, '');
  }

  /** The line under a key, for a count. A summary under Laravel's key goes before a shipped one. */
  lineFor(key: string, count: number): string | undefined {
    const line = this.lines.get(key);
    const laravelKey = LARAVEL_SUMMARIES.get(key);
    const ending = laravelKey && this.lines.get(laravelKey);
    if (!ending || (line !== undefined && !isShipped(line))) return line;
    return `:message ${this.pluralForm(ending, { count })}`;
  }

  /** A template's form for its count, by the rules of this catalogue's language. */
  pluralForm(template: string, placeholders: PlaceholderValues): string {
    this.#pluralIndex ??= pluralIndexFor(this.#locale);
    return choosePlural(template, placeholders, this.#pluralIndex);
  }

  #addAll(entries: object, prefix: string): void {
    for (const [key, entry] of Object.entries(entries)) {
      if (typeof entry === 'string') this.#add(withoutPrefix(prefix + key), entry);
      else if (entry) this.#addAll(entry, `${prefix}${key}.`);
    }
  }

  #add(key: string, text: string): void {
    this.lines.set(key, text);
    this.knowsFields ||= /^(?:custom|attributes|values)\./.test(key);
    if (text.includes('|')) this.withForms.add(text);
    if (key.startsWith('custom.') && key.includes('*')) this.custom.push([key, text]);
    if (key.startsWith('attributes.')) this.attributes[key.slice('attributes.'.length)] = text;
  }
}

/** The catalogues that answer for one locale, the nearest first. */
export class Language {
  readonly #catalogues: readonly FlatCatalogue[];
  /** Whether any has lines for single fields. Most have none, and then no key is put together to look for one. */
  readonly knowsFields: boolean;

  constructor(catalogues: readonly FlatCatalogue[]) {
    this.#catalogues = catalogues;
    this.knowsFields = catalogues.some(({ knowsFields }) => knowsFields);
  }

  /** The message under a key, in the form for a variant where it has one. */
  line(key: string, variant?: string): string | undefined {
    return this.#first(({ lines }) => (variant && lines.get(`${key}.${variant}`)) ?? lines.get(key));
  }

  /** The message under a key with its placeholders filled, or the key itself where there is none. */
  translate(key: string, placeholders: Readonly<Record<string, string | number>> = {}): string {
    const line = this.#first((catalogue) => catalogue.lineFor(withoutPrefix(key), Number(placeholders.count)));
    return fillTemplate(this.pluralForm(line ?? key, placeholders), (name) =>
      Object.hasOwn(placeholders, name) ? String(placeholders[name]) : undefined,
    );
  }

  /** The form between `|` that a template takes for its count. A line from a fallback follows the fallback's rules. */
  pluralForm(template: string, placeholders: PlaceholderValues = {}): string {
    if (!template.includes('|')) return template;
    const catalogue = this.#catalogues.find(({ withForms }) => withForms.has(template)) ?? this.#catalogues[0];
    return (catalogue as FlatCatalogue).pluralForm(template, placeholders);
  }

  /** The message under `custom` for one field and rule. */
  custom({ attribute, rule, variant }: MessageKey): string | undefined {
    if (!this.knowsFields) return undefined;
    const key = `custom.${attribute}.${rule}`;
    // Only a key that spells out the rule can name its variant: `items.*.array` is not for `items.max.array`.
    const ending = `.${rule}.${variant}`;
    return this.#first(
      (catalogue) => (variant && findCustom(catalogue, `${key}.${variant}`, ending)) ?? findCustom(catalogue, key, ''),
    );
  }

  /** A field's name under `attributes`. */
  attribute(name: string): string | undefined {
    return this.knowsFields ? this.#first(({ attributes }) => findAttribute(attributes, name)) : undefined;
  }

  /** A value's name under `values`. */
  value(field: string, value: string): string | undefined {
    return this.line(`values.${field}.${value}`);
  }

  #first(find: (catalogue: FlatCatalogue) => string | undefined): string | undefined {
    for (const catalogue of this.#catalogues) {
      const found = find(catalogue);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}

function findCustom({ lines, custom }: FlatCatalogue, key: string, ending: string): string | undefined {
  return lines.get(key) ?? custom.find(([glob]) => glob.endsWith(ending) && matchesGlob(glob, key))?.[1];
}

/** A key without the `validation.` that Laravel puts before it. */
export function withoutPrefix(key: string): string {
  return key.startsWith('validation.') ? key.slice('validation.'.length) : key;
}
