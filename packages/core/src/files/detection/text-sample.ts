import type { Content } from '../content.js';
import { count, decode, isStrayControl, markedEncoding, unmarkedUtf16, withoutPadding } from '../decode-text.js';
import { HEAD } from './reading.js';

/** The start of a text file. */
export interface TextSample {
  readonly text: string;
  /** The file ends where the text does. */
  readonly isWhole: boolean;
}

/** A few letters before a run of NULs are more likely a signature than a text. */
const MIN_PADDED_LENGTH = 8;

/** The start of a file as text, without its byte-order mark and padding; `undefined` where the file is binary. */
export async function readTextSample(content: Content): Promise<TextSample | undefined> {
  const head = await content.read(0, HEAD);
  // A JPEG's signature is three letters in Latin-1, but no text starts with them.
  if (head[0] === 0xff && head[1] === 0xd8 && head[2] === 0xff) return undefined;
  // Legacy code pages agree with UTF-8 on control characters and punctuation, which is all that detection looks at.
  const encoding = markedEncoding(head) ?? unmarkedUtf16(head) ?? 'utf-8';
  const decoded = decode(encoding, head, false);
  const text = withoutPadding(decoded);
  if (!isReadable(text) || (encoding.startsWith('utf-32') && text.includes('\ufffd'))) return undefined;
  if (text === decoded) return { text, isWhole: head.length >= content.size };
  return (await isPadding(content, text, decoded.length - text.length)) ? { text, isWhole: true } : undefined;
}

/** Real exports hold a stray control character now and then, but never a NUL. DOS ends a file with Ctrl-Z. */
function isReadable(text: string): boolean {
  return !text.includes('\0') && count(text, isStrayControl) <= text.length / 100 + Number(text.endsWith('\x1a'));
}

/** Programs end a text with a NUL, or fill its last block with them. */
async function isPadding(content: Content, text: string, nuls: number): Promise<boolean> {
  if (text === '' || (nuls > 1 && text.length < MIN_PADDED_LENGTH && !text.endsWith('\n'))) return false;
  const tail = await content.read(Math.max(HEAD, content.size - HEAD), HEAD);
  return tail.every((byte) => byte === 0);
}
