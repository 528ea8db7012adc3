import Negotiator from 'negotiator';
import { normalizeLocale } from '../../messages/translator.js';
import { type Exchange, headerOf } from './exchange.js';

/** How much of `Accept-Language` is read. Browsers send a fifth of it. */
const MAX_HEADER_LENGTH = 1024;
const MAX_WISHES = 32;

/** A tag's language, script and region: all that tells catalogues apart, in a form that `Intl.Locale` always takes. */
const CORE_OF_TAG = /^[a-z]{2,3}(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?(?=-|$)/;

/** The locale that suits `Accept-Language` best; `undefined` where the client has no wish that can be met. */
export function negotiateLocale(exchange: Exchange, offered: readonly string[]): string | undefined {
  const header = headerOf(exchange, 'accept-language');
  if (header === undefined) return undefined;
  const entries = normalizeLocale(header.slice(0, MAX_HEADER_LENGTH)).split(',', MAX_WISHES);
  const wishes = new Negotiator({ headers: { 'accept-language': entries.join(',') } }).languages();
  const refused = entries.map((entry) => entry.split(';')[0]?.trim() ?? '').filter((tag) => !wishes.includes(tag));
  const tags = offered.map(normalizeLocale);
  const isRefused = (tag: string): boolean => !wishes.includes(tag) && refused.some((each) => covers(each, tag));
  const allowed = tags.filter((tag) => !isRefused(tag));
  for (const wish of wishes) {
    const best = allowed.includes(wish) ? wish : closestTo(wish, allowed);
    if (best !== undefined) return offered[tags.indexOf(best)];
  }
  return undefined;
}

/** The script counts most, so that `zh-HK` gets `zh-TW` and never `zh-CN`. Then comes the region. */
function closestTo(wish: string, tags: readonly string[]): string | undefined {
  const related = tags.filter((tag) => covers(wish.split('-', 1)[0] as string, tag));
  // Locales are slow to make, and `de-AT` needs none to find a lone `de`.
  if (related.length === 0 || (related.length === 1 && covers(related[0] as string, wish))) return related[0];
  const wanted = maximize(wish);
  const scores = related.map((tag) => {
    const given = maximize(tag);
    const byName = covers(tag, wish) || covers(wish, tag) ? 1 : 0;
    if (!given || !wanted || given.script !== wanted.script) return byName;
    return byName + (given.region === wanted.region ? 4 : 2);
  });
  const best = Math.max(...scores);
  return best > 0 ? related[scores.indexOf(best)] : undefined;
}

/** A tag with its likely script and region: `zh-TW` is `zh-Hant-TW`. */
function maximize(tag: string): Intl.Locale | undefined {
  const core = CORE_OF_TAG.exec(tag)?.[0];
  return core === undefined ? undefined : new Intl.Locale(core).maximize();
}

/** Whether a tag is the same as a wider one, or a variety of it. */
function covers(wider: string, tag: string): boolean {
  return tag === wider || tag.startsWith(`${wider}-`);
}
