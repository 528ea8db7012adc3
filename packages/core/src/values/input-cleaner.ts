import { hasPlainEnds, normalize, trimLine } from './clean-text.js';
import { type Container, countOf, type DataMap, isMap } from './containers.js';
import { copyMap, shallowCopy } from './copy-map.js';

/** How a form request wants its text cleaned. The first two are on unless they are `false`. */
export interface CleaningSettings {
  readonly trimStrings?: boolean;
  readonly convertEmptyStringsToNull?: boolean;
  readonly normalizeText?: boolean;
}

/** A top-level field that nests deeper than the limit. */
export interface DeepField {
  readonly key: string;
  readonly value: unknown;
}

const PASSWORD = /pass(?:word|wd|phrase)/i;

/**
 * Cleans all the text of some input in one pass, and drops `__proto__`, so that an app's own merge of the input cannot
 * reach a prototype. It never changes what it is given, and copies only the containers that differ.
 */
export class InputCleaner {
  /** The first field that nests too deeply. What lies beyond the limit is left as it is. */
  tooDeep: DeepField | undefined = undefined;
  private readonly trims: boolean;
  private readonly nullsEmpty: boolean;
  private readonly normalizes: boolean;
  private readonly maxDepth: number;
  private metLimit = false;
  /** Whether the quick test of rows has not yet missed a clean one, as it does those that hold containers. */
  private hasFlatRows: boolean;

  constructor(settings: CleaningSettings, maxDepth: number) {
    this.trims = settings.trimStrings !== false;
    this.nullsEmpty = settings.convertEmptyStringsToNull !== false;
    this.normalizes = settings.normalizeText === true;
    this.maxDepth = maxDepth;
    this.hasFlatRows = !this.normalizes;
  }

  /** Cleans a whole input, or the value of the field `name` at some depth. Passwords, known by name, are not trimmed. */
  clean(value: unknown, name = '', depth = 0): unknown {
    if (typeof value === 'string') return this.text(value, name);
    if (Array.isArray(value)) return this.list(value, name, depth);
    return isMap(value) ? this.map(value, depth) : value;
  }

  private text(text: string, name: string): string | null {
    const normalized = this.normalizes ? normalize(text) : text;
    const cleaned = this.trims ? trimLine(normalized) : normalized;
    if (cleaned !== text && PASSWORD.test(name)) return text;
    return cleaned === '' && this.nullsEmpty ? null : cleaned;
  }

  private map(map: DataMap, depth: number): DataMap {
    if (depth >= this.maxDepth) return this.atLimit(map);
    let copy: Record<string, unknown> | undefined;
    for (const key in map) {
      const value = map[key];
      if (key === '__proto__') copy ??= copyMap(map);
      else if (!this.isClean(value)) {
        const cleaned = this.clean(value, key, depth + 1);
        if (this.metLimit && depth === 0) this.tooDeep ??= { key, value: cleaned };
        if (cleaned === value || !Object.hasOwn(map, key)) continue;
        copy ??= Object.hasOwn(map, '__proto__') ? copyMap(map) : (shallowCopy(map) as DataMap);
        copy[key] = cleaned;
      }
    }
    return copy ?? map;
  }

  private list(list: readonly unknown[], given: string, depth: number): readonly unknown[] {
    if (depth >= this.maxDepth) return this.atLimit(list);
    const name = shortened(given);
    let copy: unknown[] | undefined;
    let skipsRows = this.hasFlatRows && depth + 1 < this.maxDepth;
    for (let index = 0; index < list.length; index++) {
      const value = list[index];
      if (this.isClean(value) || (skipsRows && isCleanRow(value))) continue;
      const cleaned = isMap(value) ? this.map(value, depth + 1) : this.clean(value, name, depth + 1);
      if (cleaned === value) this.hasFlatRows = skipsRows = false;
      if (this.metLimit && depth === 0) this.tooDeep ??= { key: String(index), value: cleaned };
      if (cleaned === value) continue;
      copy ??= list.slice();
      copy[index] = cleaned;
    }
    return copy ?? list;
  }

  private atLimit<Value extends Container>(container: Value): Value {
    this.metLimit ||= countOf(container) > 0;
    return container;
  }

  private isClean(value: unknown): boolean {
    if (typeof value === 'string') return !this.normalizes && hasPlainEnds(value);
    return typeof value !== 'object' || value === null;
  }
}

/** Whether a value is a map of single values that need no cleaning, as most rows are. */
function isCleanRow(row: unknown): boolean {
  if ((row as object).constructor !== Object) return false;
  for (const key in row as DataMap) {
    const value = (row as DataMap)[key];
    if (typeof value === 'string' ? !hasPlainEnds(value) : typeof value === 'object' && value !== null) return false;
    if (key === '__proto__') return false;
  }
  return true;
}

/** A short name that is cleaned like a long one, which would otherwise be searched again for each item of its list. */
function shortened(name: string): string {
  return name.length > 64 ? (PASSWORD.exec(name)?.[0] ?? '') : name;
}
