import type { Limits } from '../../rules/settings.js';
import { isIndex } from '../../values/containers.js';
import { LAZY } from '../plan/field-key.js';
import type { Children, Node } from '../plan/node.js';

/**
 * Collects the source of some generated functions. Text enters it only as JSON strings, and bounds only as numbers;
 * everything else is handed in as a constant.
 */
export class Source {
  readonly constants = new Map<unknown, string>();
  /** The children whose functions it holds or calls, with their numbers. */
  readonly groups = new Map<Children, number>();
  readonly statements: string[] = [];
  readonly limits: Limits;
  private variables = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** A new variable's name. */
  variable(prefix: string): string {
    return prefix + this.variables++;
  }

  /** The name under which the code can use a value. */
  constant(value: unknown, prefix = 'constant'): string {
    const name = this.constants.get(value) ?? this.variable(prefix);
    this.constants.set(value, name);
    return name;
  }

  /** The name of one of the three functions for some children. */
  functionFor(walk: 'prepare' | 'check' | 'cast', children: Children): string {
    if (!this.groups.has(children)) this.groups.set(children, this.groups.size);
    return `${walk}Children${this.groups.get(children)}`;
  }
}

/** What some children amount to: `other` is left to the walker. Items may name their first indexes, as a pair does. */
export function kindOf({ named, wildcard, union, isTentative }: Children): 'items' | 'union' | 'fields' | 'other' {
  const namesFirst = [...named].every(([key, node], index) => key === `${index}` && isNestedItem(node));
  if (namesFirst && (wildcard || named.size > 0) && !union) return 'items';
  if (wildcard || isTentative || [...named.keys()].some(isOddName)) return 'other';
  return union ? 'union' : 'fields';
}

/** V8 keeps generated source long after its plan has gone, and a long name may be a client's. */
function isOddName(key: string): boolean {
  return key in Object.prototype || isIndex(key) || key.length > 200;
}

function isNestedItem({ isRuled, pattern }: Node): boolean {
  return isRuled && pattern.length > 1 && pattern[0] !== LAZY;
}

/** An expression that holds where `value` is a list without gaps, whose items are those that some children know. */
export function isKnownList({ named, wildcard }: Children): string {
  return `isDense(value) && value.length ${wildcard ? '>=' : '==='} ${named.size}`;
}

/** A statement for the item at `key`, by the node that names it or else the wildcard. */
export function forItem({ nodes }: Children, write: (node: Node) => string): string {
  return nodes
    .map((node, key) => `${key < nodes.length - 1 ? `if (key === ${key})` : ''} { ${write(node)} }`)
    .join(' else ');
}

/** An expression for a list to put the outputs of `value` in. A copy has the kind of elements that single values need. */
export function newList({ nodes }: Children): string {
  return nodes.some(({ children }) => children) ? 'new Array(value.length)' : '[...value]';
}

/** Generated callers give what makes a place, and not the place. */
export const PLACE_PARAMETERS = 'place, parent = place, node, name, value = place?.value';

/** The place of the container. It is made only when it is needed, since most rows pass without. */
export const PLACE = '(place ??= parent.child(node, name, value))';

/** Some named children, each with its key as source, and a variable for its value. */
export function fieldsOf(
  source: Source,
  { named }: Children,
): { source: Source; node: Node; key: string; value: string }[] {
  return [...named].map(([name, node]) => ({
    source,
    node,
    key: JSON.stringify(name),
    value: source.variable('field'),
  }));
}

/**
 * An expression for a plain object of some fields. It is no literal: once a long list has made many of those live long,
 * V8 would put all later ones straight into the old heap, which takes three times as long.
 */
export function writeObject(source: Source, fields: readonly { key: string; value: string }[]): string {
  const name = source.variable('Fields');
  const values = fields.map(({ value }) => value);
  const stores = fields.map(({ key, value }) => `this[${key}] = ${value};`);
  source.statements.push(`function ${name}(${values}) { ${stores.join(' ')} } ${name}.prototype = Object.prototype;`);
  return `new ${name}(${values})`;
}

/** An expression that holds for a plain object, whose keys can then be read without a test for inheritance. */
export function isPlainObject(value: string, keys: Iterable<string> = []): string {
  const tests = [...keys].map((key) => ` && Object.prototype[${JSON.stringify(key)}] === undefined`);
  // Reading `constructor` tells V8 the object's shape, and then it knows the prototype without a call.
  return `(typeof ${value} === 'object' && ${value} !== null && (${value}.constructor,
    (prototype = Object.getPrototypeOf(${value})) === Object.prototype || prototype === null)${tests.join('')})`;
}

/** An expression that holds where the values below the place would be beyond the depth limit. */
export function isTooDeep({ limits }: Source, { nodes: [first] }: Children): string {
  return first && first.pattern[0] !== LAZY
    ? String(first.pattern.length > limits.depth)
    : `(place?.depth ?? parent.depth + 1) >= ${limits.depth} || run.fieldsLeft < 0`;
}

/** A loop that runs a statement for each `key` of `value` that some children do not name. */
export function forOtherKeys({ named }: Children, statement: string): string {
  const tests = [...named.keys()].map((name) => `key !== ${JSON.stringify(name)}`);
  return `for (const key in value) if (${tests.join(' && ') || true}) { ${statement} }`;
}

/** A statement that hands a union's value to the function for its variant. With any other tag, it does nothing. */
export function switchOnTag({ union }: Children, callFor: (variant: Children) => string): string {
  const cases = [...(union?.variants ?? [])].map(([text, variant]) => {
    const isLiteral = text === 'true' || text === 'false' || /^(?:0|-?[1-9]\d{0,14})$/.test(text);
    return `${isLiteral ? `case ${text}: ` : ''}case ${JSON.stringify(text)}: return ${callFor(variant)};`;
  });
  return `switch (value[${JSON.stringify(union?.tag)}]) { ${cases.join('\n')} }`;
}
