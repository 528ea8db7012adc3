/** A step into a container: a property name or an array index. */
export type Key = string | number;

/** An object that holds data under names. */
export type DataMap = Readonly<Record<string, unknown>>;

/** What Laravel calls an array: a list or a map. */
export type Container = DataMap | readonly unknown[];

const INDEX = /^(?:0|[1-9]\d*)$/;

/** Whether a value is an object of plain data. Dates, files, buffers and the like are single values. */
export function isMap(value: unknown): value is DataMap {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether a value is a list or a map. */
export function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && (Array.isArray(value) || isMap(value));
}

/** Whether an object is an array, or a map that is no instance of a class, so that a copy of its entries is as good. */
export function isPlainData(value: object): value is Container {
  if (Array.isArray(value)) return true;
  const prototype = Object.getPrototypeOf(value);
  // The second test also holds for the objects of another realm, and for those of query parsers.
  return (
    prototype === Object.prototype ||
    (isMap(value) && Object.getPrototypeOf(prototype ?? Object.prototype) === null) ||
    !('toString' in value)
  );
}

/** Whether a key is an array index, as a number or as text. */
export function isIndex(key: Key): boolean {
  return typeof key === 'number' || (key.charCodeAt(0) <= 57 && INDEX.test(key));
}

/** A container's own value under a key. Anything else, an array's `length` included, is absent. */
export function childOf(parent: unknown, key: Key): unknown {
  const canHold = Array.isArray(parent) ? key !== 'length' : isMap(parent);
  return canHold && Object.hasOwn(parent as object, key) ? (parent as DataMap)[key] : undefined;
}

/** The keys that hold a value, in order. A sparse array costs its items, never its length. */
export function keysOf(container: Container): Key[] {
  if (!Array.isArray(container)) {
    return Object.keys(container).filter((key) => (container as DataMap)[key] !== undefined);
  }
  if (isDense(container)) return container.map((_, index) => index);
  return Object.keys(container)
    .filter(isIndex)
    .map(Number)
    .filter((index) => container[index] !== undefined);
}

/** The values of a container, in order. */
export function valuesOf(container: Container): readonly unknown[] {
  return isDense(container) ? container : keysOf(container).map((key) => (container as DataMap)[key]);
}

/** How many values a container holds. */
export function countOf(container: Container): number {
  return isDense(container) ? container.length : keysOf(container).length;
}

/** Whether a value is a container whose keys are 0…n-1. Query parsers turn long lists into such objects. */
export function isList(value: unknown): value is Container {
  return isDense(value) || (isContainer(value) && keysOf(value).every((key, index) => String(key) === String(index)));
}

/** Whether a value is an array without gaps. It stops at the first gap. */
export function isDense(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && !value.includes(undefined);
}

/** A new list with one more item. `push()` and spreading would set room aside for sixteen more. */
export function withItem<Item>(list: readonly Item[], item: Item): Item[] {
  const longer = new Array<Item>(list.length + 1);
  for (let index = 0; index < list.length; index++) longer[index] = list[index] as Item;
  longer[list.length] = item;
  return longer;
}
