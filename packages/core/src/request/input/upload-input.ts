import { collectUploads } from '../../files/uploads.js';
import type { DataMap } from '../../values/containers.js';
import type { Exchange } from '../http/exchange.js';
import { parseName } from './bracketed-names.js';
import { APPEND, InputTree } from './input-tree.js';
import type { Nesting } from './nesting.js';

/** Puts the parser's files among the input, under their nested names. A repeated name makes a list. */
export function addUploads(input: DataMap, exchange: Exchange, nesting: Nesting): DataMap {
  const uploads = collectUploads(exchange.file, exchange.files);
  const counts = new Map<string, number>();
  for (const { name } of uploads) counts.set(name, (counts.get(name) ?? 0) + 1);

  const tree = new InputTree(input, nesting);
  for (const { name, file } of uploads) {
    const path = parseName(name, nesting.maxDepth + 1);
    tree.set(counts.get(name) === 1 || path.includes(APPEND) ? path : [...path, APPEND], file);
  }
  return tree.toMap();
}
