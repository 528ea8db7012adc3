/** Whether a value is text that holds nothing but the white space that PHP trims. */
export function isBlankText(value: unknown): boolean {
  return typeof value === 'string' && (value === '' || (value.charCodeAt(0) <= 32 && !/[^ \t\n\r\v\0]/.test(value)));
}

/** A single value as text, the way PHP casts it, or `undefined` for containers, files and other objects. */
export function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberToText(value);
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'boolean') return value ? '1' : '';
  return value === null || value === undefined ? '' : undefined;
}

/** A string, or a number as text; `undefined` for everything else. */
export function textOrNumber(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'bigint' ? toText(value) : undefined;
}

/** The length of a text in code points, so that an emoji counts once. */
export function countCodePoints(text: string): number {
  let count = text.length;
  for (let index = 1; index < text.length; index++) {
    const isPair = (text.charCodeAt(index) & 0xfc00) === 0xdc00 && (text.charCodeAt(index - 1) & 0xfc00) === 0xd800;
    if (isPair) count--;
  }
  return count;
}

/** `unitPrice` and `UnitPrice` as `unit_price`. */
export function toSnakeCase(name: string): string {
  return name.replace(/(?<=.)(?=[A-Z])/g, '_').toLowerCase();
}

/** The English ending of an ordinal: `st` for 21, and `th` for 11. */
export function ordinalSuffix(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return (isTeen ? undefined : ['th', 'st', 'nd', 'rd'][number % 10]) ?? 'th';
}

/** Writes small fractions out in full, where JavaScript would write `1e-7`. */
function numberToText(number: number): string {
  const text = String(number);
  if (number === 0 || !(Math.abs(number) < 1e-6)) return text;
  const [mantissa = '', exponent] = text.split('e-');
  return `${number < 0 ? '-' : ''}0.${'0'.repeat(Number(exponent) - 1)}${mantissa.replace(/\D/g, '')}`;
}

/** The text by which a union's tag names its variant; `undefined` for a value that can name none. */
export function tagText(value: unknown): string | undefined {
  return typeof value === 'boolean' ? String(value) : textOrNumber(value);
}

/** What two spellings of one rule's name have in common. */
export function normalizeRuleName(name: string): string {
  return name.replace(/[\s_-]/g, '').toLowerCase();
}

/**
 * The same text, for a cache to keep. In V8, a piece of 13 characters or more keeps alive the whole text that it was cut
 * from, such as a request's body. A key does not, and is as quick to compare as a literal.
 */
export function detachedText<Value>(text: Value): Value {
  return typeof text === 'string' && text.length >= 13
    ? (Object.keys({ __proto__: null, [text]: 0 })[0] as Value)
    : text;
}
