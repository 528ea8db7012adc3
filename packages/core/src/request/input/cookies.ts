import type { Exchange } from '../http/exchange.js';

/** The cookies of a request, by name, with their values still encoded. Of two with one name, the first counts. */
export function parseCookies(exchange: Exchange): Map<string, string> {
  const cookies = new Map<string, string>();
  for (const pair of [exchange.headers.cookie ?? []].flat().join(';').split(';')) {
    const equals = pair.indexOf('=');
    if (equals < 0) continue;
    const name = pair.slice(0, equals).trim();
    if (!cookies.has(name)) cookies.set(name, pair.slice(equals + 1).trim());
  }
  return cookies;
}

/** A cookie's value without its quotes and percent-encoding. Text that is not so encoded, such as `100%`, stays. */
export function decodeCookie(value: string): string {
  const text = value.length > 1 && value.startsWith('"') && value.endsWith('"') ? value.slice(1, -1) : value;
  try {
    return decodeURIComponent(text);
  } catch (error) {
    if (error instanceof URIError) return text;
    throw error;
  }
}
