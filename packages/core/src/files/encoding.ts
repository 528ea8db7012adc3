import { unlessThrown } from '../values/unless-thrown.js';

/** Reads bytes piece by piece, and answers whether they are still valid. */
type Reader = (bytes: Uint8Array, isLast: boolean) => boolean;

/** A character encoding, as far as telling valid bytes from others goes. */
export interface Encoding {
  /** Whether the UTF-8 bytes of a text are valid in it, which is what PHP asks of a string. */
  holdsText(text: string): boolean;
  /** Whether a stream of bytes is valid in it. It stops at the first fault. */
  holdsBytes(chunks: AsyncIterable<Uint8Array>): Promise<boolean>;
}

/** PHP's names that the Encoding Standard spells another way. */
const PHP_NAMES = {
  shift_jis: ['sjis-win', 'cp932'],
  'euc-jp': ['eucjp-win', 'cp51932'],
  'iso-2022-jp': ['jis'],
  'euc-kr': ['uhc', 'cp949'],
  gbk: ['euc-cn', 'cp936'],
  big5: ['big-5', 'cp950'],
};

/** The encoding of that name in PHP or on the web; `undefined` where this runtime does not know it. */
export function findEncoding(name: string): Encoding | undefined {
  const given = name.trim().toLowerCase();
  const renamed = Object.entries(PHP_NAMES).find(([, names]) => names.includes(given))?.[0];
  // UCS-2 and UCS-4, in either byte order, are read as UTF-16 and UTF-32.
  const standard = renamed ?? given.replace(/^ucs-2/, 'utf-16').replace(/^ucs-4/, 'utf-32');
  if (!unlessThrown('RangeError', () => createReader(standard))) return undefined;
  const isUtf8 = /^utf-?8$/.test(standard);
  return {
    // Only half a surrogate pair has no UTF-8 form.
    holdsText: (text) =>
      !/\p{Cs}/u.test(text) && (isUtf8 || createReader(standard)(new TextEncoder().encode(text), true)),
    async holdsBytes(chunks) {
      const read = createReader(standard);
      for await (const chunk of chunks) if (!read(chunk, false)) return false;
      return read(new Uint8Array(), true);
    },
  };
}

function createReader(name: string): Reader {
  // To `TextDecoder`, "ascii" means Windows-1252.
  if (/^(?:(?:us-)?ascii|7bit)$/.test(name)) return (bytes) => bytes.every((byte) => byte < 0x80);
  // These give every byte a meaning, and `TextDecoder` does not know them.
  if (/^(?:8bit|cp850|iso-8859-16)$/.test(name)) return () => true;
  if (name === 'utf-16' || name === 'utf-32') return markedReader(name);
  if (name === 'utf-32le' || name === 'utf-32be') return utf32Reader(name === 'utf-32le');
  const decoder = new TextDecoder(name, { fatal: true });
  return (bytes, isLast) => unlessThrown('TypeError', () => decoder.decode(bytes, { stream: !isLast })) !== undefined;
}

/** The byte-order mark decides; without one, the order is big-endian. */
function markedReader(name: string): Reader {
  let read: Reader | undefined;
  return (bytes, isLast) => {
    read ??= createReader(bytes[0] === 0xff && bytes[1] === 0xfe ? `${name}le` : `${name}be`);
    return read(bytes, isLast);
  };
}

function utf32Reader(littleEndian: boolean): Reader {
  let code = 0;
  let filled = 0;
  const take = (byte: number): boolean => {
    code = littleEndian ? (code >>> 8) | (byte << 24) : (code << 8) | byte;
    filled = (filled + 1) % 4;
    return filled !== 0 || (code >>> 0 <= 0x10ffff && (code < 0xd800 || code > 0xdfff));
  };
  return (bytes, isLast) => bytes.every(take) && (!isLast || filled === 0);
}
