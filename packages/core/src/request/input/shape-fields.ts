import { repairName } from '../../files/parser-record.js';
import { type Container, type DataMap, isDense, isMap } from '../../values/containers.js';
import { copyMap } from '../../values/copy-map.js';
import { endsInBracket, parseName, setField } from './bracketed-names.js';
import { InputTree, itemsByIndex, listIfComplete } from './input-tree.js';
import type { Nesting } from './nesting.js';

/** How fields were sent. A query is a `form`. Of `other` formats, only the bracketed names are nested. */
export type Encoding = 'form' | 'multipart' | 'other';

/**
 * Gives a form's fields the same shape, whichever parser read them: bracketed names nest, indexes from 0 make a list,
 * and indexes with gaps a map. It copies only the containers that differ, and leaves what lies beyond `levels`.
 */
export function shapeFields(fields: DataMap, encoding: Encoding, nesting: Nesting, levels: number): DataMap {
  return encoding !== 'multipart' && isFlat(fields) ? fields : reshape(fields, encoding, nesting, levels);
}

function isFlat(fields: DataMap): boolean {
  for (const name in fields) if (typeof fields[name] === 'object' || endsInBracket(name)) return false;
  return true;
}

function reshape(fields: DataMap, encoding: Encoding, nesting: Nesting, levels: number): DataMap {
  const names = Object.keys(fields);
  const isRenamed = (name: string): boolean => endsInBracket(name) || spelling(name, encoding) !== name;
  if (names.some(isRenamed)) return nestNames(fields, names, encoding, nesting, levels);
  let copy: Record<string, unknown> | undefined;
  for (const name of names) {
    const value = fields[name];
    if (typeof value !== 'object' || name === '__proto__') continue;
    const shaped = shapeValue(value, encoding, nesting, levels - 1);
    if (shaped === value) continue;
    copy ??= copyMap(fields);
    copy[name] = shaped;
  }
  return copy ?? fields;
}

/** multer and express-fileupload garble the names of text fields, as they do those of files. */
function spelling(name: string, encoding: Encoding): string {
  return encoding === 'multipart' ? repairName(name) : name;
}

function nestNames(
  fields: DataMap,
  names: readonly string[],
  encoding: Encoding,
  nesting: Nesting,
  levels: number,
): DataMap {
  const tree = new InputTree({}, nesting);
  for (const name of names) {
    if (nesting.isExceeded) break;
    const steps = parseName(spelling(name, encoding), levels + 1);
    // One more level, since the list of a repeated name takes none of its own.
    setField(tree, steps, shapeValue(fields[name], encoding, nesting, levels - steps.length + 1));
  }
  return tree.toMap();
}

function shapeValue(value: unknown, encoding: Encoding, nesting: Nesting, levels: number): unknown {
  if (typeof value !== 'object' || levels <= 0 || nesting.isExceeded) return value;
  const container = Array.isArray(value) ? withoutHoles(value, nesting) : value;
  if (Array.isArray(container)) {
    const items = container.map((item) => shapeValue(item, encoding, nesting, levels - 1));
    return items.every((item, index) => item === container[index]) ? container : items;
  }
  if (!isMap(container)) return container;
  const map = shapeFields(container, encoding, nesting, levels);
  // qs turns a list of more than 20 items into a map.
  return encoding === 'other' ? map : listIfComplete(map);
}

/** multer makes a sparse array of `qty[3]` and `qty[999999999]`. That is a map, and is never walked by its length. */
function withoutHoles(list: readonly unknown[], nesting: Nesting): Container {
  // express-fileupload's `parseNested` leaves the values of `tags[]` under an empty key.
  if (Object.hasOwn(list, '')) return Object.values(list).flat();
  if (isDense(list)) return list;
  const map = itemsByIndex(list);
  return nesting.allows(1, Object.values(map).filter((item) => !Array.isArray(item)).length) ? map : {};
}
