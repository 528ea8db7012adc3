import type { Content } from '../content.js';

/** How many bytes from the start of a file decide its type. */
export const HEAD = 64 * 1024;

/** The same content for a reader that takes many small steps: each read fetches 64 KiB ahead. */
export function buffered(content: Content): Content {
  let window: { start: number; bytes: Uint8Array } | undefined;
  return {
    size: content.size,
    async read(start, length) {
      const end = Math.min(start + length, content.size);
      if (!window || start < window.start || end > window.start + window.bytes.length) {
        window = { start, bytes: await content.read(start, Math.max(length, HEAD)) };
      }
      return window.bytes.subarray(start - window.start, start - window.start + length);
    },
  };
}

/** A part of the content for reading numbers. Reading past its end throws a `RangeError`. */
export async function viewOf(content: Content, start: number, length: number): Promise<DataView> {
  const bytes = await content.read(start, length);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A part of the content as text, one byte to a character, for matching signatures. */
export async function lettersOf(content: Content, start: number, length: number): Promise<string> {
  return Array.from(await content.read(start, length), (byte) => String.fromCharCode(byte)).join('');
}

/** What a reader finds; `undefined` where the file is damaged and points past its own end. */
export async function unlessDamaged<Result>(reading: Promise<Result>): Promise<Result | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
