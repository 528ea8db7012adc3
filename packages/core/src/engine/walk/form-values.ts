import { type DataMap, isIndex, isMap, keysOf } from '../../values/containers.js';
import { listWithGaps } from '../../values/copy-map.js';
import { isFile } from '../../values/file.js';
import { isBlankText } from '../../values/text.js';
import { keepText } from '../plan/field.js';
import type { Node } from '../plan/node.js';
import type { Place } from './place.js';

/** A form's index beyond this is a key, since no array can have it. */
const MAX_INDEX = 2 ** 32 - 2;

/**
 * What a value stands for under the rules of its place, such as `true` for `on`. A form or a query cannot tell one
 * value from a list of one, nor a list with a gap from a map; only their values are reshaped.
 */
export function readFormValue(place: Place, sent: unknown): unknown {
  const { node, run } = place;
  let value = sent;
  for (const { rule } of node.readsForms ? node.steps : []) {
    // A hidden `0` stands before the box of the same name. As in PHP, the last value counts.
    if (rule.isCheckbox && isRepeatedText(value) && place.isFormText) value = value.at(-1);
    if (rule.fromForm) value = rule.fromForm(value);
  }
  if (Array.isArray(value) || !wantsList(node)) return value;

  if (typeof value === 'string') return !isBlankText(value) && place.isFormText ? [value] : value;
  if (isFile(value)) return [value];
  const isRows = node.holds === 'list' && isMap(value) && (!run.origin || place.isFormText);
  run.mayHaveGaps ||= isRows;
  return isRows ? asRows(value as DataMap) : value;
}

/** Whether a node's rules take the value for a list. */
export function wantsList({ holds, children, cast }: Node): boolean {
  if (holds === 'map' || cast === keepText) return false;
  return children?.wildcard !== undefined || (holds !== undefined && holds !== 'any' && (children?.namesItems ?? true));
}

function isRepeatedText(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > 1 && value.every((item) => typeof item === 'string' || item === null);
}

/** Removing a row from a form leaves a gap. It stays, so that errors have the form's own indexes. */
function asRows(map: DataMap): unknown {
  const keys = keysOf(map);
  if (keys.length === 0 || !keys.every((key) => isIndex(key) && Number(key) <= MAX_INDEX)) return map;
  return listWithGaps(map);
}
