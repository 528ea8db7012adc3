import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import type { Content } from '../content.js';
import { HEAD } from './reading.js';

/** The start of a text file. */
export interface TextSample {
  readonly text: string;
  /** The file ends where the text does. */
  readonly isWhole: boolean;
}

/** Tabs, line and page breaks, terminal escapes and ASCII's field separators belong in text. DOS ends it with Ctrl-Z. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it counts
const STRAY_CONTROL = /[\x01-\x06\x0e-\x19]|\x1a(?!$)/g;

/** The start of a file as text, without its byte-order mark and padding; `undefined` where the file is binary. */
export async function readTextSample(content: Content): Promise<TextSample | undefined> {
  const head = await content.read(0, HEAD);
  // A JPEG's signature is three letters in Latin-1, but no text starts with them.
  if (head[0] === 0xff && head[1] === 0xd8 && head[2] === 0xff) return undefined;
  // Legacy code pages agree with UTF-8 on control characters and punctuation, which is all that detection looks at.
  const decoded = new TextDecoder(getBOMEncoding(head) ?? 'utf-8').decode(head, { stream: true });
  const [text = ''] = decoded.split('\0', 1);
  if ((text.match(STRAY_CONTROL)?.length ?? 0) > text.length / 100) return undefined;
  if (text === decoded) return { text, isWhole: head.length >= content.size };

  const padding = decoded.slice(text.length);
  // A few letters before a run of NULs are more likely a signature than a text.
  const isShort = text === '' || (padding.length > 1 && text.length < 8 && !text.endsWith('\n'));
  if (isShort || /[^\0]/.test(padding)) return undefined;
  const tail = await content.read(Math.max(HEAD, content.size - HEAD), HEAD);
  return tail.every((byte) => byte === 0) ? { text, isWhole: true } : undefined;
}
