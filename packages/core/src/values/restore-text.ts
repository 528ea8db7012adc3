import { childOf, type DataMap, isContainer, type Key } from './containers.js';
import { copyMap } from './copy-map.js';

/**
 * Undoes `InputCleaner`, which made `cleaned` of `sent`: gives `value` with the sent text wherever it still holds the
 * cleaned one. It visits only what cleaning changed, and copies only the containers that differ.
 */
export function restoreText(value: unknown, cleaned: unknown, sent: unknown): unknown {
  if (cleaned === sent) return value;
  if (typeof sent === 'string') return value === cleaned ? sent : value;
  if (!isContainer(value) || !isContainer(sent) || !isContainer(cleaned)) return value;
  let copy: Record<Key, unknown> | undefined;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const child = (value as DataMap)[key];
    const restored = restoreText(child, childOf(cleaned, key), childOf(sent, key));
    if (Object.is(restored, child)) continue;
    copy ??= (Array.isArray(value) ? value.slice() : copyMap(value as DataMap)) as Record<Key, unknown>;
    copy[key] = restored;
  }
  return copy ?? value;
}
