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

let english: FlatCatalogue | undefined;

/** Finds the catalogues for a locale: `pt-BR`, then `pt`, then the fallback, then English. */
export class Translator {
  /** The locales that have a catalogue, the default first. */
  readonly locales: readonly string[];
  /** Only for the configured locales, so that no request's locale is kept. */
  readonly #languages = new Map<string, Language>();
  readonly #fallback: Language;
  readonly #default: Language;

  constructor({ locale = 'en', fallbackLocale = 'en', translations = {} }: LanguageOptions) {
    this.locales = [...new Set([locale, ...Object.keys(translations), 'en'])];
    const catalogues = new Map(
      Object.entries(translations).map(([tag, catalogue]) => [
        normalizeLocale(tag),
        new FlatCatalogue(catalogue, normalizeLocale(tag)),
      ]),
    );
    const languageOf = (tag: string): Language => {
      const tags = new Set([...withParents(tag), ...withParents(fallbackLocale), 'en']);
      english ??= new FlatCatalogue(en);
      return new Language([...[...tags].flatMap((each) => catalogues.get(each) ?? []), english]);
    };
    this.#fallback = languageOf(fallbackLocale);
    for (const tag of [...this.locales, ...catalogues.keys()]) this.#languages.set(tag, languageOf(tag));
    this.#default = this.#nearest(locale);
    if (!withParents(locale).some((tag) => tag === 'en' || catalogues.has(tag))) {
      warnOnce(
        `The locale "${locale}" has no catalogue, so messages are not in that language. Add one, as for German: ` +
          "import { de } from 'formrequest/locales/de', and set translations: { de }.",
      );
    }
  }

  /** The language for a locale, or the default one. */
  language(locale?: string): Language {
    return locale ? (this.#languages.get(locale) ?? this.#nearest(locale)) : this.#default;
  }

  #nearest(locale: string): Language {
    const languages = withParents(locale).map((tag) => this.#languages.get(tag));
    return languages.find(Boolean) ?? this.#fallback;
  }
}

/** What two spellings of one locale have in common: `pt_BR` is `pt-br`. */
export function normalizeLocale(tag: string): string {
  return tag.toLowerCase().replaceAll('_', '-');
}

/** `zh-Hans-CN` gives `zh-hans-cn`, `zh-hans`, `zh-cn` and `zh`. */
function withParents(tag: string): string[] {
  const parts = normalizeLocale(tag).split('-', 8);
  const tags = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
  const [language, script, region] = parts;
  if (script?.length === 4 && region) tags.splice(-1, 0, `${language}-${region}`);
  return tags;
}
