const MAX_WRITTEN_LENGTH = 'urn:uuid:{00000000-0000-0000-0000-000000000000}'.length;
const DECORATION = /urn:|uuid:|[{}-]/g;

/**
 * The version of a UUID: 1 to 8, 0 for the nil UUID, or `max`; `undefined` for other text and other variants.
 * As in Laravel, braces, a `urn:uuid:` prefix and missing hyphens are allowed here.
 */
export function uuidVersionOf(text: string): number | 'max' | undefined {
  if (text.length > MAX_WRITTEN_LENGTH) return undefined;
  const digits = text.toLowerCase().replace(DECORATION, '');
  if (/^[\da-f]{12}[1-8][\da-f]{3}[89ab][\da-f]{15}$/.test(digits)) return Number(digits[12]);
  if (/^0{32}$/.test(digits)) return 0;
  return /^f{32}$/.test(digits) ? 'max' : undefined;
}
