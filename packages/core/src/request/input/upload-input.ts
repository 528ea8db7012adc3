import { UploadedFile } from '../../files/uploaded-file.js';
import { collectUploads } from '../../files/uploads.js';
import type { Rules } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';
import { expandWildcards, fillWildcards, type Path, parsePattern, WILDCARD } from '../../values/path.js';
import type { Exchange } from '../http/exchange.js';
import { parseName } from './bracketed-names.js';
import { APPEND, InputTree } from './input-tree.js';

/** Puts the parser's files among the input, under their nested names. A repeated name makes a list. */
export function addUploads(input: DataMap, exchange: Exchange, maxDepth: number): DataMap {
  const uploads = collectUploads(exchange.file, exchange.files);
  const counts = new Map<string, number>();
  for (const { name } of uploads) counts.set(name, (counts.get(name) ?? 0) + 1);

  const tree = new InputTree(input);
  for (const { name, file } of uploads) {
    const path = parseName(name, maxDepth + 1);
    tree.set(counts.get(name) === 1 || path.includes(APPEND) ? path : [...path, APPEND], file);
  }
  return tree.toMap();
}

/**
 * Makes a list of a lone file where the rules have `photos.*`. Nothing in a request tells one file of
 * `<input multiple>` from a plain input's, and the wildcard would otherwise check nothing.
 */
export function listLoneUploads(input: DataMap, rules: Rules): DataMap {
  const tree = new InputTree(input);
  for (const pattern of Object.keys(rules).map(parsePattern)) {
    if (pattern.at(-1) !== WILDCARD) continue;
    const list = pattern.slice(0, -1);
    expandWildcards(input, list, (value, keys) => {
      if (value instanceof UploadedFile) tree.set(fillWildcards(list, keys) as Path, [value]);
    });
  }
  return tree.toMap();
}
