import { matchesGlob } from '../values/glob.js';
import { findAttribute, type MessageKey } from './inline.js';
import { fillTemplate } from './template.js';

/** A language's messages under Laravel's keys, nested or flat, with optional `custom`, `attributes` and `values`. */
export type Catalogue = { readonly [key: string]: string | Catalogue | readonly unknown[] | undefined };

/** A catalogue with every key written out with dots. */
export class FlatCatalogue {
  readonly lines = new Map<string, string>();
  readonly custom: [glob: string, message: string][] = [];
  readonly attributes: Record<string, string> = Object.create(null);

  constructor(catalogue: Catalogue) {
    this.#addAll(catalogue, '');
  }

  #addAll(entries: object, prefix: string): void {
    for (const [key, entry] of Object.entries(entries)) {
      if (typeof entry === 'string') this.#add((prefix + key).replace(/^validation\./, ''), entry);
      else if (entry) this.#addAll(entry, `${prefix}${key}.`);
    }
  }

  #add(key: string, text: string): void {
    this.lines.set(key, text);
    if (key.startsWith('custom.') && key.includes('*')) this.custom.push([key, text]);
    if (key.startsWith('attributes.')) this.attributes[key.slice('attributes.'.length)] = text;
  }
}

/** The catalogues that answer for one locale, the nearest first. */
export class Language {
  readonly #catalogues: readonly FlatCatalogue[];

  constructor(catalogues: readonly FlatCatalogue[]) {
    this.#catalogues = catalogues;
  }

  /** The message under a key, in the form for a variant where it has one. */
  line(key: string, variant?: string): string | undefined {
    return this.#first(({ lines }) => (variant && lines.get(`${key}.${variant}`)) ?? lines.get(key));
  }

  /** The message under a key with its placeholders filled, or the key itself where there is none. */
  translate(key: string, placeholders: Readonly<Record<string, string | number>> = {}): string {
    return fillTemplate(this.line(key) ?? key, (name) =>
      Object.hasOwn(placeholders, name) ? String(placeholders[name]) : undefined,
    );
  }

  /** The message under `custom` for one field and rule. */
  custom({ attribute, rule, variant }: MessageKey): string | undefined {
    const key = `custom.${attribute}.${rule}`;
    return this.#first(
      (catalogue) => (variant && findCustom(catalogue, `${key}.${variant}`)) ?? findCustom(catalogue, key),
    );
  }

  /** A field's name under `attributes`. */
  attribute(name: string): string | undefined {
    return this.#first(({ attributes }) => findAttribute(attributes, name));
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

function findCustom(catalogue: FlatCatalogue, key: string): string | undefined {
  return catalogue.lines.get(key) ?? catalogue.custom.find(([glob]) => matchesGlob(glob, key))?.[1];
}
