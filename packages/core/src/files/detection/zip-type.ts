import { type Content, memoryContent } from '../content.js';
import { type FileType, typeOf } from './file-type.js';
import { HEAD, viewOf } from './reading.js';
import { detectBySignature } from './signature.js';

interface Entry {
  /** Where its local header starts. */
  readonly offset: number;
  readonly compressedSize: number;
}

const MAX_ENTRIES = 20_000;
const MAX_MANIFEST_SIZE = 1024 * 1024;
const MAIN_PARTS = { docx: 'word/document.xml', xlsx: 'xl/workbook.xml', pptx: 'ppt/presentation.xml' };

/**
 * The type of an Office, OpenDocument or EPUB file; `undefined` for other archives. The library reads from the front and
 * gives up after a megabyte of streamed entries, while many writers put the manifest last. So it is shown that entry alone.
 */
export async function detectZipType(content: Content): Promise<FileType | undefined> {
  const entries = await readDirectory(content);
  const manifest = entries.get('[Content_Types].xml') ?? entries.get('mimetype');
  if (!manifest) return undefined;
  const type = await detectByManifest(content, manifest);
  if (type && type.extension !== 'zip') return type;
  if (entries.has('xl/workbook.bin')) return typeOf('xlsb');
  // The names of the parts do not tell a document with macros from one without.
  if ([...entries.keys()].some((name) => name.endsWith('/vbaProject.bin'))) return undefined;
  const main = Object.entries(MAIN_PARTS).find(([, name]) => entries.has(name));
  return main && typeOf(main[0]);
}

async function detectByManifest(content: Content, { offset, compressedSize }: Entry): Promise<FileType | undefined> {
  if (compressedSize > MAX_MANIFEST_SIZE || offset >= content.size) return undefined;
  const header = await viewOf(content, offset, 30);
  const length = 30 + header.getUint16(26, true) + header.getUint16(28, true) + compressedSize;
  const archive = new Uint8Array(await content.read(offset, length));
  // A streamed entry has its sizes after the data. Put them in the header, and clear the flag that says otherwise.
  const view = new DataView(archive.buffer);
  view.setUint16(6, view.getUint16(6, true) & ~8, true);
  view.setUint32(18, compressedSize, true);
  view.setUint32(22, compressedSize, true);
  return detectBySignature(memoryContent(archive));
}

async function readDirectory(content: Content): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  const decoder = new TextDecoder();
  let position = await findDirectory(content);
  for (let count = 0; position !== undefined && count < MAX_ENTRIES; count++) {
    const header = await viewOf(content, position, 46);
    if (header.getUint32(0, true) !== 0x02014b50) break;
    const nameLength = header.getUint16(28, true);
    const name = decoder.decode(await content.read(position + 46, Math.min(nameLength, 255))).replaceAll('\\', '/');
    entries.set(name, { offset: header.getUint32(42, true), compressedSize: header.getUint32(20, true) });
    position += 46 + nameLength + header.getUint16(30, true) + header.getUint16(32, true);
  }
  return entries;
}

/** The record that points to the directory is the last thing in the file, but for a comment of up to 64 KiB. */
async function findDirectory(content: Content): Promise<number | undefined> {
  const length = Math.min(content.size, HEAD + 42);
  const tail = await viewOf(content, content.size - length, length);
  for (let at = length - 22; at >= 0; at--) {
    if (tail.getUint32(at, true) !== 0x06054b50) continue;
    const position = tail.getUint32(at + 16, true);
    if (position !== 0xffffffff) return position;
    const zip64Record = await viewOf(content, Number(tail.getBigUint64(at - 12, true)), 56);
    return Number(zip64Record.getBigUint64(48, true));
  }
  return undefined;
}
