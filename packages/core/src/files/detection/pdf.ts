import type { Content } from '../content.js';
import type { FileType } from './file-type.js';
import { lettersOf } from './reading.js';

/** A PDF document. */
export const PDF: FileType = { mime: 'application/pdf', extension: 'pdf' };

/** What a page or a script needs, and stray HTTP, mail or printer headers do not. */
const CODE = /[<(`$|]|#!/;

/** A PDF may be all text or mostly binary, and blank space may come before its signature. */
export function startsAsPdf(start: string): boolean {
  return /^(?:\xef\xbb\xbf)?\s*%PDF-\d/.test(start);
}

/**
 * Readers look for the signature in the first kilobyte, since a faulty download leaves headers before it. So that a
 * text about PDF is none, it must have objects and an end as well.
 */
export async function isPdfAfterJunk(content: Content, start: string): Promise<boolean> {
  const signature = start.search(/%PDF-\d/);
  if (signature < 0 || CODE.test(start.slice(0, signature))) return false;
  const hasObject = /\d \d+ obj\b/.test(await lettersOf(content, signature, 1024));
  return hasObject && (await lettersOf(content, Math.max(0, content.size - 1024), 1024)).includes('%%EOF');
}
