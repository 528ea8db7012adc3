import { buffered, type Content, HEAD } from '../content.js';
import { detectBinaryType } from './binary-type.js';
import { decodeText } from './decode-text.js';
import type { FileType } from './file-type.js';
import { detectTextType } from './text-type.js';

/**
 * A file's type, from its content. Text is ruled out first, because signatures are so short that ordinary words match them.
 * `namedExtension` only chooses among harmless text formats that have no signature, such as CSV and Markdown.
 */
export async function detectType(source: Content, namedExtension: string): Promise<FileType> {
  if (source.size === 0) return { mime: 'application/x-empty', extension: 'bin' };
  const content = buffered(source);
  const head = await content.read(0, HEAD);
  const start = String.fromCharCode(...head.subarray(0, 1024));
  // A PDF may be all text or mostly binary, and its readers allow blank space before the signature.
  if (/^(?:\xef\xbb\xbf)?\s*%PDF-\d/.test(start)) return { mime: 'application/pdf', extension: 'pdf' };
  const text = decodeText(head);
  if (text === undefined) return detectBinaryType(content, start);
  return detectTextType({ text, isWhole: head.length >= content.size, namedExtension });
}
