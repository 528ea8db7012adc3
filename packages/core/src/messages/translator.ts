import { BoundedCache } from '../values/bounded-cache.js';
import { warnOnce } from '../values/warn-once.js';
import { type Catalogue, FlatCatalogue, Language } from './language.js';
import { en } from './locales/en.js';

/** The languages of a factory. */
export interface LanguageOptions {
  /** The language of messages, unless a validator or a request picks another. The default is `en`. */
  readonly locale?: string;
  /** The language for what the chosen one lacks. The built-in English stands behind it. */
  readonly fallbackLocale?: string;
  /** Catalogues by locale. One for `en` is laid over the built-in English. */
  readonly translations?: Readonly<Record<string, Catalogue>>;
}

const ENGLISH = new FlatCatalogue(en);

/** Finds the catalogues for a locale: `pt-BR`, then `pt`, then the fallback, then English. */
export class Translator {
  /** The locales that have a catalogue, the default first. */
  readonly locales: readonly string[];
  readonly #catalogues: ReadonlyMap<string, FlatCatalogue>;
  readonly #fallbackLocale: string;
  readonly #languages = new BoundedCache<string, Language>(100);
  readonly #default: Language;

  constructor({ locale = 'en', fallbackLocale = 'en', translations = {} }: LanguageOptions) {
    this.locales = [...new Set([locale, ...Object.keys(translations), 'en'])];
    this.#catalogues = new Map(
      Object.entries(translations).map(([tag, catalogue]) => [
        normalizeLocale(tag),
        new FlatCatalogue(catalogue, normalizeLocale(tag)),
      ]),
    );
    this.#fallbackLocale = fallbackLocale;
    this.#default = this.#create(locale);
    if (!withParents(locale).some((tag) => tag === 'en' || this.#catalogues.has(tag))) {
      warnOnce(
        `The locale "${locale}" has no catalogue, so messages are not in that language. Add one, as for German: ` +
          "import { de } from 'formrequest/locales/de', and set translations: { de }.",
      );
    }
  }

  /** The language for a locale, or the default one. */
  language(locale?: string): Language {
    return locale ? this.#languages.remember(locale, (tag) => this.#create(tag)) : this.#default;
  }

  #create(locale: string): Language {
    const tags = new Set([...withParents(locale), ...withParents(this.#fallbackLocale), 'en']);
    return new Language([...[...tags].flatMap((tag) => this.#catalogues.get(tag) ?? []), ENGLISH]);
  }
}

/** What two spellings of one locale have in common: `pt_BR` is `pt-br`. */
export function normalizeLocale(tag: string): string {
  return tag.toLowerCase().replaceAll('_', '-');
}

/** `zh-Hans-CN` gives `zh-hans-cn`, `zh-hans` and `zh`. */
function withParents(tag: string): string[] {
  const parts = normalizeLocale(tag).split('-', 8);
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}
