import { getBOMEncoding, TextDecoder } from '@exodus/bytes/encoding.js';

/**
 * Bytes as text, in the encoding of their byte-order mark or else the given one. Bytes that do not fit throw, with
 * `cure` as the message's end. Node's own `TextDecoder` would lose the `€` of Windows-1252.
 */
export function decodeText(bytes: Uint8Array, encoding: string, cure: string): string {
  const decoder = new TextDecoder(getBOMEncoding(bytes) ?? encoding, { fatal: true });
  const problem = `The file is not ${decoder.encoding.toUpperCase()} text. ${cure}`;
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch (cause) {
    throw new Error(problem, { cause });
  }
  // Wider characters than the encoding's decode without a fault, but with NULs between them.
  if (/\0[^\0]/.test(text)) throw new Error(problem);
  return text;
}
