import type { Settings } from '../../rules/settings.js';
import { type Container, childOf, isMap, isPlainData, type Key, keysOf } from '../../values/containers.js';
import { readyFor } from '../../values/copy-map.js';
import { isFilled } from '../../values/filled.js';
import type { Path } from '../../values/path.js';
import { keepText } from '../plan/field.js';
import type { Children, Node } from '../plan/node.js';
import { copyWhole, Entries, put } from './copy.js';
import { Cell, LEFT_OUT, UNCAST } from './findings.js';
import type { Place } from './place.js';
import type { Run } from './run.js';

/** One copy of a run's output while it is made. */
export class Casting {
  readonly run: Run;
  readonly settings: Settings;
  /** Whether it is that of `typed()`. */
  readonly casts: boolean;
  /** The way to the value at hand, where that must be known. Generated code does not keep it. */
  readonly path: Key[] | undefined;
  /** The numbers that cannot be held exactly, by their paths where those are kept. */
  inexact: Path[] | undefined = undefined;

  constructor(run: Run, casts: boolean, path?: Key[]) {
    this.run = run;
    this.settings = run.engine.settings;
    this.casts = casts;
    this.path = path;
  }

  /** Notes a value that its cast cannot hold, and gives it back. */
  keepInexact(value: unknown): unknown {
    this.inexact ??= [];
    this.inexact.push(this.path?.slice() ?? []);
    return value;
  }
}

/** The third walk. It makes what `validated()` or `typed()` gives of what the second one let out. */
export function cast(node: Node, output: unknown, casting: Casting): unknown {
  return castBy(node, node.children, output, casting);
}

/** The same with other children than the node's. */
export function castBy(node: Node, children: Children | undefined, output: unknown, casting: Casting): unknown {
  if (output instanceof Cell) return castCell(output, casting);
  if (output === undefined) return output;
  const { run, path } = casting;
  const isWhole = typeof output !== 'object' || output === null || !(output instanceof Entries || isPlainData(output));
  const isLeftOut = path !== undefined && run.only?.matches(path) === false;

  if (!isWhole && children) {
    const result =
      (path ? undefined : run.codeFor(children)?.castChildren(output as never, casting as never)) ??
      castChildren(children, output as Container, casting);
    return isLeftOut && path.length > 0 && !isFilled(result) ? undefined : result;
  }
  if (isLeftOut) return undefined;
  if (!isWhole) return copyWhole(Entries.asMap(output), run);
  if (!casting.casts || !node.cast || output === null) return output;
  const value = node.cast(output, casting.settings);
  return value === undefined ? casting.keepInexact(output) : value;
}

/** A container with each of its values cast, and without the gaps of those that were left out. */
export function castChildren(all: Children, given: Container, casting: Casting): Container {
  const output = Entries.asMap(given);
  const children = all.of(output) ?? all;
  const keys = keysOf(output);
  const result: Container = Array.isArray(output) ? [] : readyFor(keys);
  for (const key of keys) {
    const node = children.child(key);
    const child = childOf(output, key);
    if (child === LEFT_OUT) continue;
    casting.path?.push(key);
    const value = node ? cast(node, child, casting) : copyWhole(child, casting.run);
    casting.path?.pop();
    if (!Array.isArray(result)) put(result, key, value);
    else if (value !== undefined || isTransformed(child, casting)) result.push(value);
  }
  return result;
}

/** Whether an item has a value of the app's making, which keeps its place in a list even if it is `undefined`. */
export function isTransformed(output: unknown, { casts, path }: Casting): boolean {
  return casts && !path && output instanceof Cell && output.typed !== UNCAST;
}

function castCell(cell: Cell<Place>, casting: Casting): unknown {
  const { node, output, results, typed } = cell;
  if (casting.casts && typed !== UNCAST) return typed;
  const value = castBy(node, cell.children, output, casting);
  return results ? withResults(value, cell, casting) : value;
}

/** A value after what its alternatives and other libraries' schemas made of it. */
function withResults(own: unknown, { node, children, output, results = [] }: Cell<Place>, casting: Casting): unknown {
  let value = own;
  for (const result of results) {
    const isParsed = 'parsed' in result;
    const other = isParsed
      ? withoutExcluded(copyWhole(result.parsed, casting.run), output)
      : cast(result.place.node, result.output, casting);

    // The children that have rules of their own stay too, where the other left them out.
    const joins = (children || result !== results[0]) && isMap(value) && isMap(other) && isPlainData(other);
    if (joins) value = joinMaps(value as Container, other, !isParsed);
    else if (isParsed || (node.cast !== keepText && (other !== output || result.place.node.cast === keepText)))
      value = other;
    else if (result.place.value !== output) value = castBy(node, undefined, result.output, casting);
  }
  return value;
}

function joinMaps(own: Container, other: Container, isDeep: boolean): Container {
  const joined = { ...own, ...other };
  for (const key of isDeep ? keysOf(other) : []) {
    const [left, right] = [childOf(own, key), childOf(other, key)];
    if (isMap(left) && isMap(right) && isPlainData(right)) put(joined, key, joinMaps(left, right, true));
  }
  return joined;
}

/** A schema must not bring an excluded child back. */
function withoutExcluded(parsed: unknown, output: unknown): unknown {
  const given = Entries.asMap(output);
  if (given instanceof Cell) return given === LEFT_OUT ? undefined : withoutExcluded(parsed, given.output);
  if (typeof given !== 'object' || typeof parsed !== 'object' || !parsed || !isPlainData(parsed)) return parsed;
  const entries = keysOf(parsed).map((key) => [key, withoutExcluded(childOf(parsed, key), childOf(given, key))]);
  const kept = entries.filter(([, value]) => value !== undefined);
  return Array.isArray(parsed) ? kept.map(([, value]) => value) : Object.fromEntries(kept);
}
