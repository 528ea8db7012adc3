import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Catalogue } from '../messages/language.js';
import { normalizeLocale } from '../messages/translator.js';
import type { ValidatorFactory } from '../validator/factory.js';
import { isMap } from '../values/containers.js';
import { messageOf, type Terminal } from './terminal.js';

const LOCALES = new URL('../messages/locales/', import.meta.url);

/** Reads a catalogue from a JSON file, or from a module that exports it. */
export async function readCatalogue(file: string, { cwd, load }: Terminal): Promise<Catalogue> {
  const path = resolve(cwd, file);
  try {
    const content: unknown = /\.json$/i.test(path) ? await readJson(path) : catalogueIn(await load(path));
    if (isMap(content)) return content as Catalogue;
    throw new Error('it holds no object of messages.');
  } catch (cause) {
    throw new Error(`Cannot read the catalogue ${file}: ${messageOf(cause)}`, { cause });
  }
}

async function readJson(path: string): Promise<unknown> {
  // A static import would put the decoder's tables into the chunk that every app loads.
  const { decodeText } = await import('../files/decode-text.js');
  return JSON.parse(decodeText(readFileSync(path), 'utf-8', 'Save it as UTF-8.'));
}

/** Readies a factory for a locale, and gives the tag to ask for. The app's own catalogue goes before a shipped one. */
export async function teachLocale(
  factory: ValidatorFactory,
  locale: string,
  catalogue: Catalogue | undefined,
): Promise<string> {
  if (!closest(locale, factory.locales())) {
    const files = readdirSync(LOCALES).filter((file) => /^[a-z]{2}[\w-]*\.[jt]s$/.test(file));
    const tags = files.map((file) => file.slice(0, -'.js'.length));
    const tag = closest(locale, tags) ?? tags.find((each) => closest(each, [locale]));
    if (tag) {
      const shipped = catalogueIn(await import(new URL(files[tags.indexOf(tag)] as string, LOCALES).href));
      factory.configure({ translations: { [locale]: shipped as Catalogue } });
    } else if (!catalogue) {
      throw new Error(`There are no messages in "${locale}". Use one of ${tags.join(', ')}, or add --catalogue.`);
    }
  }
  if (!catalogue) return locale;
  // What a subtag's catalogue lacks is looked up in its parent's.
  const overlay = `${locale}-overlay`;
  factory.configure({ translations: { [overlay]: catalogue } });
  return overlay;
}

/** The tag that is a locale or a parent of it: `de` for `de_AT`. */
function closest(locale: string, tags: readonly string[]): string | undefined {
  return tags.find((tag) => `${normalizeLocale(locale)}-`.startsWith(`${normalizeLocale(tag)}-`));
}

/** A module's default export, else its first. */
function catalogueIn(exported: unknown): unknown {
  const members: Record<string, unknown> = Object(exported);
  return Object.hasOwn(members, 'default') ? members.default : Object.values(members)[0];
}
