/** The first bytes of a file as text without its byte-order mark, or `undefined` where they are binary. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const marked = decodeMarked(bytes);
  if (marked !== undefined) return isReadable(marked) ? marked : undefined;
  // A JPEG's signature is three letters in Latin-1, but no text starts with them.
  if (startsWith(bytes, 0xff, 0xd8, 0xff)) return undefined;
  // Legacy code pages agree with UTF-8 on control characters and punctuation, which is all that detection looks at.
  const narrow = decode('utf-8', bytes);
  if (isReadable(narrow)) return narrow;
  return [decode('utf-16le', bytes), decode('utf-16be', bytes)].find(isUnmarkedUtf16);
}

function decodeMarked(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  if (startsWith(bytes, 0xff, 0xfe)) return decode('utf-16le', bytes);
  return startsWith(bytes, 0xfe, 0xff) ? decode('utf-16be', bytes) : undefined;
}

/** Real exports hold a stray control character now and then, but never a NUL. DOS ends a file with Ctrl-Z. */
function isReadable(text: string): boolean {
  return !text.includes('\0') && count(text, isStrayControl) <= text.length / 100 + Number(text.endsWith('\x1a'));
}

/** Almost any bytes decode as UTF-16, so without a mark the text must be flawless and hold some ASCII. */
function isUnmarkedUtf16(text: string): boolean {
  const flaws = count(text, (code) => isStrayControl(code) || code >= 0xfffd);
  return flaws === 0 && count(text, (code) => code < 0x80) > text.length / 10;
}

/** Tabs, line and page breaks, terminal escapes and ASCII's field separators belong in text. */
function isStrayControl(code: number): boolean {
  return code < 7 || (code > 13 && code < 27);
}

function count(text: string, test: (code: number) => boolean): number {
  let total = 0;
  for (let index = 0; index < text.length; index++) if (test(text.charCodeAt(index))) total++;
  return total;
}

function decode(encoding: string, bytes: Uint8Array): string {
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    text += code > 0x10ffff ? '\0' : String.fromCodePoint(code);
  }
  return text;
}

function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}
