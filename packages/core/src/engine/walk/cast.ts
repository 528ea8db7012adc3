import type { Settings } from '../../rules/settings.js';
import {
  type Container,
  childOf,
  isContainer,
  isMap,
  isPlainData,
  type Key,
  keysOf,
  valuesOf,
} from '../../values/containers.js';
import { mapOf, readyFor } from '../../values/copy-map.js';
import { isFilled } from '../../values/filled.js';
import type { Path } from '../../values/path.js';
import { keepText } from '../plan/field.js';
import type { Children, Node } from '../plan/node.js';
import type { Step } from '../plan/step.js';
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

  /** Whether the value at hand is not among those that `validateOnly()` names. */
  get isLeftOut(): boolean {
    return this.path !== undefined && this.run.only?.matches(this.path) === false;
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
  const { run, path, isLeftOut } = casting;
  const isWhole = typeof output !== 'object' || output === null || !(output instanceof Entries || isPlainData(output));

  if (!isWhole && children) {
    const result =
      (path ? undefined : run.codeFor(children)?.castChildren(output as never, casting as never)) ??
      castChildren(children, output as Container, casting);
    return isLeftOut && path?.length && !isFilled(result) ? undefined : result;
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
  const { node, children, output, results, typed } = cell;
  if (casting.casts && typed !== UNCAST && !casting.isLeftOut) return typed;
  if (!results) return castBy(node, children, output, casting);

  let value = children || node.isChoice ? castTogether(layersOf(cell), casting) : undefined;
  for (const result of results) {
    if (!('parsed' in result)) continue;
    const parsed = withoutExcluded(copyWhole(result.parsed, casting.run), output);
    value = children || result !== results[0] ? overlaid(value, parsed, children) : parsed;
  }
  return value;
}

/** What one node has let out of a value. A key that was kept without rules has no node. */
interface Layer {
  readonly node: Node | undefined;
  readonly children: Children | undefined;
  readonly output: unknown;
}

/** A cell's own output, and those of its alternatives. */
function layersOf({ node, children, output, results = [] }: Cell<Place>): Layer[] {
  const layers = layersAt(node, children, output);
  for (const each of results)
    if ('place' in each) layers.push(...layersAt(each.place.node, each.place.node.children, each.output));
  return layers;
}

/** The same for any output. One that is excluded, or that the app's code has replaced, stays in its cell. */
function layersAt(node: Node | undefined, children: Children | undefined, output: unknown): Layer[] {
  if (output === undefined || (output === LEFT_OUT && !node?.isRuled && !node?.dynamic)) return [];
  if (!(output instanceof Cell)) return [{ node, children, output }];
  const isFinal = output === LEFT_OUT || output.node.hasSchema || output.node.refinements.some(isTransform);
  return isFinal ? [{ node, children: undefined, output }] : layersOf(output);
}

function isTransform({ part }: Step): boolean {
  return part?.kind === 'transform';
}

function castLayer({ node, children, output }: Layer, casting: Casting): unknown {
  return node ? castBy(node, children, output, casting) : copyWhole(output, casting.run);
}

/** A value that several nodes describe comes out as if one node had all their rules. */
function castTogether(layers: readonly Layer[], casting: Casting): unknown {
  if (layers.length < 2) return layers[0] && castLayer(layers[0], casting);
  if (layers.some(({ output }) => output === LEFT_OUT)) return undefined;
  const parents = layers.filter(({ children, output }) => children && isContainer(output));
  const joined = parents.length > 1 ? castParents(parents, casting) : castTogether(parents, casting);
  const final = layers.findLast(({ output }) => output instanceof Cell);
  const [first] = parents;
  if (final) return overlaid(joined, withoutExcluded(castLayer(final, casting), first?.output), first?.children);
  if (joined !== undefined) return joined;

  const last = layers.findLast(({ node }) => node) ?? (layers[0] as Layer);
  const typing = layers.find(({ node }) => node?.cast === keepText) ?? layers.findLast(({ node }) => node?.cast);
  return castLayer({ ...last, node: (typing ?? last).node }, casting);
}

function castParents(layers: readonly Layer[], casting: Casting): Container {
  const outputs = layers.map(({ output }) => Entries.asMap(output) as Container);
  const keys = keysOf(Object.assign(outputs.some(Array.isArray) ? [] : {}, ...outputs));
  const result: Container = outputs.some(Array.isArray) ? [] : readyFor(keys);
  for (const key of keys) {
    const below = outputs.flatMap((output, index) => {
      const children = layers[index]?.children as Children;
      const node = (children.of(output) ?? children).child(key);
      return layersAt(node, node?.children, childOf(output, key));
    });
    casting.path?.push(key);
    put(result, key, castTogether(below, casting));
    casting.path?.pop();
  }
  return Array.isArray(result) ? valuesOf(result) : result;
}

/**
 * What the app's code has made of a value. The fields that have rules of their own stay, where it left them out. Rows
 * are matched by their position, unless their number has changed.
 */
function overlaid(own: unknown, made: unknown, children: Children | undefined): unknown {
  const isRows = Array.isArray(own) && Array.isArray(made) && own.length === made.length;
  if (!isRows && !(isMap(own) && isMap(made) && isPlainData(made))) return made;
  const at = (item: unknown, key: Key): unknown => {
    const below = children?.of(own)?.child(key)?.children;
    return below ? overlaid(childOf(own, key), item, below) : item;
  };
  if (isRows) return made.map(at);
  return mapOf(
    Object.entries({ ...own, ...made }).map(([key, item]) => [key, Object.hasOwn(made, key) ? at(item, key) : item]),
  );
}

/** A schema must not bring an excluded child back. */
function withoutExcluded(parsed: unknown, output: unknown): unknown {
  const given = Entries.asMap(output);
  if (given instanceof Cell) return given === LEFT_OUT ? undefined : withoutExcluded(parsed, given.output);
  if (typeof given !== 'object' || typeof parsed !== 'object' || !parsed || !isPlainData(parsed)) return parsed;
  const entries = keysOf(parsed).map(
    (key) => [key, withoutExcluded(childOf(parsed, key), childOf(given, key))] as const,
  );
  const kept = entries.filter(([, value]) => value !== undefined);
  return Array.isArray(parsed) ? kept.map(([, value]) => value) : mapOf(kept);
}
