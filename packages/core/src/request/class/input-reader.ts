import { asUploadedFile, type UploadedFile } from '../../files/uploaded-file.js';
import { type EnumLike, membersOf } from '../../rules/builders/enum.js';
import { SafeInput } from '../../validator/safe-input.js';
import { type DataMap, isContainer, isIndex, valuesOf } from '../../values/containers.js';
import { isFilled } from '../../values/filled.js';
import { type Path, parsePattern, WILDCARD } from '../../values/path.js';
import { textOrNumber, toText } from '../../values/text.js';
import { filesIn, toBoolean, toFloat, toInteger } from '../input/conversions.js';
import { EditableInput } from '../input/editable-input.js';
import { stateOf } from './state.js';

/** Field names as arguments, or in one array. */
type Keys = (string | readonly string[])[];

/** A TypeScript enum, an object written `as const`, or a list of values. */
type Members = EnumLike | readonly (string | number)[];

type MemberOf<Set> = Set extends readonly (infer Member)[] ? Member : Set[Extract<keyof Set, string>];

/**
 * The part of `FormRequest` that reads and changes input, which is cleaned but not validated. No value that a client
 * sends makes a reader throw. A subclass may use these names for its own members, so the methods that are built on
 * others call only `input()`, `all()` and `merge()`.
 */
export abstract class InputReader {
  /** The input at a dotted path, or the fallback where it is absent. A `*` gives a list, with `null` for absent values. */
  input(key?: string, fallback?: unknown): unknown {
    if (key === undefined) return this.all();
    if (key.includes('*')) return reading(this, [key]).input(key, fallback);
    const value = valueAt(this, key);
    return value === undefined ? fallback : value;
  }

  /** Query, body and files together. With keys, only those fields, and `null` for each that is absent. */
  all(...keys: Keys): Record<string, unknown> {
    const names = keys.flat().filter((key) => typeof key === 'string');
    if (names.length === 0) return { ...noteRead(this, '*').data };
    const picked = new EditableInput(reading(this, names).only(names.filter((name) => name.includes('*'))));
    for (const name of names) if (!name.includes('*')) picked.set(pathOf(name), valueAt(this, name) ?? null);
    return picked.data;
  }

  /** These fields of the input, where present. */
  only(...keys: Keys): Record<string, unknown> {
    return reading(this, keys.flat()).only(...keys);
  }

  /** The input without these fields. */
  except(...keys: Keys): Record<string, unknown> {
    return reading(this, ['*']).except(...keys);
  }

  /** Whether all of the fields are present, even as `null`. */
  has(...keys: Keys): boolean {
    return keys.flat().every((key) => isPresent(this, key));
  }

  /** Whether any of the fields is present, even as `null`. */
  hasAny(...keys: Keys): boolean {
    return keys.flat().some((key) => isPresent(this, key));
  }

  /** Whether any of the fields is absent. */
  missing(...keys: Keys): boolean {
    return keys.flat().some((key) => !isPresent(this, key));
  }

  /** Whether all of the fields are present and not empty. */
  filled(...keys: Keys): boolean {
    return keys.flat().every((key) => isFilledAt(this, key));
  }

  /** Whether any of the fields is present and not empty. */
  anyFilled(...keys: Keys): boolean {
    return keys.flat().some((key) => isFilledAt(this, key));
  }

  /** Whether a field is `true`, `1`, `on` or `yes`. Where a form repeats the name, its last value counts. */
  boolean(key: string, fallback = false): boolean {
    const value = this.input(key);
    if (value === undefined) return fallback;
    const isRepeated = Array.isArray(value) && stateOf(this).input.isFormText(String(pathOf(key)[0]));
    return toBoolean(isRepeated ? value.at(-1) : value);
  }

  /** A field that is an integer, or the digits of one. Anything else, such as `1,500` or `1.5`, gives the fallback. */
  integer(key: string, fallback = 0): number {
    return toInteger(this.input(key)) ?? fallback;
  }

  /** A field that is a number, or spells one from start to end. Anything else, such as `1,5`, gives the fallback. */
  float(key: string, fallback = 0): number {
    return toFloat(this.input(key)) ?? fallback;
  }

  /** A field as text, with `''` for `null`. The fallback is for one that is absent, or is no single value. */
  string(key: string, fallback = ''): string {
    return toText(this.input(key, fallback)) ?? fallback;
  }

  /** The member of an enum, or of a list of values, that a field holds; else the fallback. */
  enum<const Set extends Members, const Fallback = undefined>(
    key: string,
    members: Set,
    fallback?: Fallback,
  ): MemberOf<Set> | NoInfer<Fallback> {
    const text = textOrNumber(this.input(key));
    const values = Array.isArray(members) ? members : membersOf(members as EnumLike);
    return values.find((member) => String(member) === text) ?? fallback;
  }

  /** A field as a list: the values of a list or a map, a single value alone, and nothing for `null` or an absent field. */
  array(key: string): unknown[];
  /** These fields of the input, as `only()` gives them. */
  array(keys: readonly string[]): Record<string, unknown>;
  array(key: string | readonly string[]): unknown {
    if (typeof key !== 'string') return reading(this, key).only(key);
    const value = this.input(key) ?? [];
    return isContainer(value) ? [...valuesOf(value)] : [value];
  }

  /** The uploaded file at a dotted path, such as `avatar` or `photos.0`. Of several files there, the first. */
  file(key: string): UploadedFile | undefined {
    return filesIn(this.input(key))[0];
  }

  /** The uploaded files at and below a dotted path, as a list. Without a path, all of the request's files. */
  files(key?: string): UploadedFile[] {
    return filesIn(this.input(key));
  }

  /** Whether there is an uploaded file at or below a dotted path. */
  hasFile(key: string): boolean {
    return filesIn(this.input(key)).length > 0;
  }

  /** Adds or replaces input for this form request alone. Keys are dotted paths. */
  merge(values: DataMap): this {
    const { input } = stateOf(this);
    for (const [key, value] of Object.entries(values)) input.set(pathOf(key), value);
    return this;
  }

  /** Adds the values whose fields are absent. A field that holds `null` is present. */
  mergeIfMissing(values: DataMap): this {
    const { input } = stateOf(this);
    return this.merge(
      Object.fromEntries(Object.entries(values).filter(([key]) => input.get(pathOf(key)) === undefined)),
    );
  }

  /** Puts these values in the place of the input. As in Laravel, the fields that hold a file or a list of files stay. */
  replace(values: DataMap): this {
    const { input } = stateOf(this);
    const uploads = Object.entries(input.data).filter(([, value]) => isUploads(value));
    input.replace({ ...Object.fromEntries(uploads), ...values });
    return this;
  }

  /** Removes fields from the input. A `*` stands for every item, and a list closes its gaps. */
  forget(...keys: Keys): this {
    const { input } = stateOf(this);
    const names = keys.flat();
    const mayLeaveGaps = names.some((name) => name.includes('*') || isIndex(pathOf(name).at(-1) ?? ''));
    if (mayLeaveGaps) input.replace(new SafeInput(input.data).except(names));
    else for (const name of names) input.set(pathOf(name), undefined);
    return this;
  }
}

/** The input, for a reader of this key. What `authorize()` reads is noted, so that no rule can change it unseen. */
function noteRead(request: InputReader, key: string): EditableInput {
  const state = stateOf(request);
  if (state.authorizing) {
    state.authorized ??= { data: state.authorizing, keys: new Set() };
    state.authorized.keys.add(String(key));
  }
  return state.input;
}

function reading(request: InputReader, keys: readonly string[]): SafeInput {
  for (const key of keys) noteRead(request, key);
  return new SafeInput(stateOf(request).input.data);
}

/** A dotted name as one path: a `*` in it is an ordinary key. */
function pathOf(key: string): Path {
  return parsePattern(key).map((segment) => (segment === WILDCARD ? '*' : segment));
}

function valueAt(request: InputReader, key: string): unknown {
  return noteRead(request, key).get(pathOf(key));
}

function isPresent(request: InputReader, key: string): boolean {
  return key.includes('*') ? reading(request, [key]).has(key) : valueAt(request, key) !== undefined;
}

function isFilledAt(request: InputReader, key: string): boolean {
  return key.includes('*') ? reading(request, [key]).filled(key) : isFilled(valueAt(request, key));
}

function isUploads(value: unknown): boolean {
  const items = Array.isArray(value) ? value : [value];
  return items.length > 0 && items.every((item) => asUploadedFile(item));
}
