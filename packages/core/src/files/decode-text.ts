/** UTF-32's little-endian mark starts with UTF-16's, so it comes first. */
const BYTE_ORDER_MARKS: readonly [encoding: string, mark: readonly number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

/** How many bytes decide whether text without a mark is UTF-16. */
const SAMPLE = 64 * 1024;

/** Bytes as text, without the byte-order mark. As in a browser, that mark goes before the encoding that is given. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  return decode(markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes.subarray(0, SAMPLE)) ?? 'utf-8', bytes, true);
}

/** The encoding that a byte-order mark at the start names. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** Almost any bytes decode as UTF-16, so without a mark the text must be flawless and hold some ASCII. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (!bytes.includes(0)) return undefined;
  return ['utf-16le', 'utf-16be'].find((encoding) => {
    const text = withoutPadding(decode(encoding, bytes, false));
    const flaws = count(text, (code) => isStrayControl(code) || code >= 0xfffd);
    return flaws === 0 && count(text, (code) => code < 0x80) > Math.max(text.length / 10, 1);
  });
}

/** Unless the bytes are whole, a character that their end cuts is left out. */
export function decode(encoding: string, bytes: Uint8Array, isWhole: boolean): string {
  if (encoding === 'utf-32le' || encoding === 'utf-32be') return decodeUtf32(bytes, encoding === 'utf-32le');
  const decoder = new TextDecoder(encoding);
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1, which loses `€` and curly quotes.
  return decoder.decode(bytes, { stream: true }) + (isWhole ? decoder.decode() : '');
}

/** Text without the NULs at its end. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  return text.slice(0, end);
}

/** Tabs, line and page breaks, terminal escapes and ASCII's field separators belong in text. */
export function isStrayControl(code: number): boolean {
  return code < 7 || (code > 13 && code < 27);
}

/** How many of a text's code units pass a test. */
export function count(text: string, test: (code: number) => boolean): number {
  let total = 0;
  for (let index = 0; index < text.length; index++) if (test(text.charCodeAt(index))) total++;
  return total;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    text += code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
  }
  return text.replace(/^\ufeff/, '');
}
