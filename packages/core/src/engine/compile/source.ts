import { isIndex } from '../../values/containers.js';
import type { Children } from '../plan/node.js';

/**
 * Collects the source of some generated functions. Text enters it only as JSON strings, and bounds only as numbers;
 * everything else is handed in as a constant.
 */
export class Source {
  readonly constants = new Map<unknown, string>();
  /** The children whose functions it holds or calls, with their numbers. */
  readonly groups = new Map<Children, number>();
  private variables = 0;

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

/** What some children amount to: `other` is left to the walker. */
export function kindOf({ named, wildcard, union, isTentative }: Children): 'items' | 'union' | 'fields' | 'other' {
  if (wildcard) return named.size === 0 && !union ? 'items' : 'other';
  if ([...named.keys()].some((key) => key in Object.prototype || isIndex(key)) || isTentative) return 'other';
  return union ? 'union' : 'fields';
}

/** An expression that holds where `value` is a plain object, whose keys can then be read without a test for inheritance. */
export function isPlainObject(keys: Iterable<string>): string {
  const tests = [...keys].map((key) => ` && Object.prototype[${JSON.stringify(key)}] === undefined`);
  // Reading `constructor` tells V8 the object's shape, and then it knows the prototype without a call.
  return `(typeof value === 'object' && value !== null
    && (value.constructor, (prototype = Object.getPrototypeOf(value)) === Object.prototype || prototype === null)${tests.join('')})`;
}

/** A statement that hands a union's value to the function for its variant. With any other tag, it does nothing. */
export function switchOnTag({ union }: Children, callFor: (variant: Children) => string): string {
  const cases = [...(union?.variants ?? [])].map(([text, variant]) => {
    const isLiteral = text === 'true' || text === 'false' || /^(?:0|-?[1-9]\d{0,14})$/.test(text);
    return `${isLiteral ? `case ${text}: ` : ''}case ${JSON.stringify(text)}: return ${callFor(variant)};`;
  });
  return `switch (value[${JSON.stringify(union?.tag)}]) { ${cases.join('\n')} }`;
}
