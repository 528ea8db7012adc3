import { type Container, countOf, type DataMap, isDense, isMap, keysOf } from '../../values/containers.js';
import { nestNames } from './bracketed-names.js';
import { hasPlainEnds, normalize, trim } from './clean-text.js';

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

/** Cleans input in one pass. It never changes what it is given, and copies only the containers that differ. */
export class InputCleaner {
  /** The first field that nests too deeply. What lies beyond the limit is left as it is. */
  tooDeep: DeepField | undefined = undefined;
  private readonly trims: boolean;
  private readonly nullsEmpty: boolean;
  private readonly normalizes: boolean;
  private readonly maxDepth: number;
  private nestsNames = false;
  private metLimit = false;

  constructor(settings: CleaningSettings, maxDepth: number) {
    this.trims = settings.trimStrings !== false;
    this.nullsEmpty = settings.convertEmptyStringsToNull !== false;
    this.normalizes = settings.normalizeText === true;
    this.maxDepth = maxDepth;
  }

  /** `nestsNames` is for forms and queries: in JSON, a bracket is an ordinary character of a key. */
  clean(input: DataMap, nestsNames: boolean): DataMap {
    this.nestsNames = nestsNames;
    return this.map(input, 0);
  }

  /** Cleans one field's value as it would be cleaned in JSON. */
  cleanValue(value: unknown, name: string): unknown {
    this.nestsNames = false;
    return this.value(value, name, 1);
  }

  private value(value: unknown, name: string, depth: number): unknown {
    if (typeof value === 'string') return this.text(value, name);
    if (typeof value !== 'object' || value === null) return value;
    if (!Array.isArray(value) && !isMap(value)) return value;
    if (depth >= this.maxDepth) {
      this.metLimit ||= countOf(value) > 0;
      return value;
    }
    return Array.isArray(value) ? this.list(value, shortened(name), depth) : this.map(value, depth);
  }

  private text(text: string, name: string): string | null {
    const normalized = this.normalizes ? normalize(text) : text;
    const cleaned = this.trims ? trim(normalized) : normalized;
    if (cleaned !== text && PASSWORD.test(name)) return text;
    return cleaned === '' && this.nullsEmpty ? null : cleaned;
  }

  private map(sent: DataMap, depth: number): DataMap {
    const map = this.nestsNames ? nestNames(sent, this.maxDepth + 1) : sent;
    let copy: Record<string, unknown> | undefined;
    for (const key in map) {
      const value = map[key];
      const isClean =
        typeof value === 'string'
          ? !this.normalizes && hasPlainEnds(value)
          : typeof value === 'number' || typeof value === 'boolean' || value === null;
      if (isClean && key !== '__proto__') continue;
      // Dropped, so that an app's own merge of the input cannot reach a prototype.
      const cleaned = key === '__proto__' ? undefined : this.value(value, key, depth + 1);
      if (this.metLimit && depth === 0) this.tooDeep ??= { key, value: cleaned };
      if (cleaned === value || !Object.hasOwn(map, key)) continue;
      copy ??= { ...map };
      if (cleaned === undefined) delete copy[key];
      else copy[key] = cleaned;
    }
    return copy ?? map;
  }

  private list(list: readonly unknown[], name: string, depth: number): Container {
    if (list.length === 0 || !isDense(list)) return this.sparseList(list, name, depth);
    let copy: unknown[] | undefined;
    for (let index = 0; index < list.length; index++) {
      const cleaned = this.value(list[index], name, depth + 1);
      if (cleaned === list[index]) continue;
      copy ??= list.slice();
      copy[index] = cleaned;
    }
    return copy ?? list;
  }

  /** multer makes a sparse array of `qty[3]` and `qty[999999999]`. That is a map, and is never walked by its length. */
  private sparseList(list: readonly unknown[], name: string, depth: number): Container {
    const items: Record<number, unknown> = {};
    for (const index of keysOf(list) as number[]) items[index] = this.value(list[index], name, depth + 1);
    // express-fileupload's `parseNested` leaves the values of `tags[]` under an empty key.
    if (Object.hasOwn(list, '')) return Object.values(items).concat(this.value(Reflect.get(list, ''), name, depth));
    const hasGaps = Object.keys(list).length < list.length;
    return hasGaps ? items : Object.assign([], items);
  }
}

/** A short name that is cleaned like a long one, which would otherwise be searched again for each item of its list. */
function shortened(name: string): string {
  return name.length > 64 ? (PASSWORD.exec(name)?.[0] ?? '') : name;
}
