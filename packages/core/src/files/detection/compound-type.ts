import type { Content } from '../content.js';
import { type FileTypes, typeOf } from './file-type.js';
import { viewOf } from './reading.js';

const MAIN_STREAMS = new Map([
  ['worddocument', 'doc'],
  ['workbook', 'xls'],
  ['book', 'xls'],
  ['powerpoint document', 'ppt'],
  ['visiodocument', 'vsd'],
  ['__properties_version1.0', 'msg'],
]);

/** The Office formats that a password turns into an encrypted package. */
const PACKAGED = /^(?:(?:do[ct]|xl[st]|pp[ts]|pot)[xm]|xlsb|vsdx|doc|xls|ppt)$/;

const ENTRY_SIZE = 128;
const MAX_DIRECTORY_SECTORS = 1024;
/** Higher numbers mark the end of a chain or the lack of a neighbour. */
const LAST_ID = 0xfffffffa;
/** How many sectors of the allocation table the header lists itself. */
const LISTED_IN_HEADER = 109;

/**
 * The type of an Office 97–2003 file, which is a small file system ([MS-CFB]). Only streams at its top level count:
 * deeper ones are embedded objects, such as a workbook inside a letter.
 */
export async function detectCompoundTypes(content: Content, namedExtension: string): Promise<FileTypes | undefined> {
  const entries = await readDirectory(content);
  const decoder = new TextDecoder('utf-16le');
  // The root's children form a binary tree. A set visits what is added to it, and visits it once.
  const ids = new Set([entries[0]?.getUint32(76, true) ?? LAST_ID]);
  for (const id of ids) {
    const entry = entries[id];
    if (!entry) continue;
    const name = decoder.decode(new Uint8Array(entry.buffer, entry.byteOffset, 64)).replace(/\0.*/s, '');
    const extension = MAIN_STREAMS.get(name.toLowerCase());
    if (extension) return [typeOf(extension)];
    // Nothing outside the encryption tells a document from a workbook, so the name chooses among Office's formats.
    if (name === 'EncryptedPackage')
      return PACKAGED.test(namedExtension) ? [typeOf(namedExtension), typeOf('cfb', 'application/x-cfb')] : undefined;
    ids.add(entry.getUint32(68, true)).add(entry.getUint32(72, true));
  }
  return undefined;
}

async function readDirectory(content: Content): Promise<DataView[]> {
  const header = await viewOf(content, 0, 512);
  const sectorSize = header.getUint16(30, true) === 12 ? 4096 : 512;
  const idsPerSector = sectorSize / 4;
  const readSector = (id: number): Promise<DataView> => viewOf(content, (id + 1) * sectorSize, sectorSize);

  const tableSectors = idsIn(header, 76, LISTED_IN_HEADER);
  let nextList = header.getUint32(68, true);
  while (nextList <= LAST_ID && tableSectors.length * idsPerSector * sectorSize < content.size) {
    const list = await readSector(nextList);
    tableSectors.push(...idsIn(list, 0, idsPerSector - 1));
    nextList = list.getUint32(sectorSize - 4, true);
  }

  const entries: DataView[] = [];
  const chain = new Set([header.getUint32(48, true)]);
  for (const id of chain) {
    const tableSector = tableSectors[Math.floor(id / idsPerSector)];
    if (tableSector === undefined || chain.size > MAX_DIRECTORY_SECTORS) break;
    // A copy, so that the entries do not keep whole read-ahead windows alive.
    const { buffer } = new Uint8Array(await content.read((id + 1) * sectorSize, sectorSize));
    for (let at = 0; at + ENTRY_SIZE <= buffer.byteLength; at += ENTRY_SIZE)
      entries.push(new DataView(buffer, at, ENTRY_SIZE));
    chain.add((await readSector(tableSector)).getUint32((id % idsPerSector) * 4, true));
  }
  return entries;
}

function idsIn(view: DataView, start: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => view.getUint32(start + index * 4, true));
}
