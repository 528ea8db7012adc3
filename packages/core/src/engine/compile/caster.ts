import { readyFor } from '../../values/copy-map.js';
import { keepText } from '../plan/field.js';
import type { Children, Node } from '../plan/node.js';
import { cast, castChildren, isTransformed } from '../walk/cast.js';
import { copyWhole, Entries } from '../walk/copy.js';
import { Cell, UNCAST } from '../walk/findings.js';
import {
  fieldsOf,
  forItem,
  forOtherKeys,
  isKnownList,
  isPlainObject,
  kindOf,
  newList,
  type Source,
  switchOnTag,
  writeObject,
} from './source.js';

/** The body of `castChildren(value, casting)`. It calls the walker on each cell, and on each value that is kept whole. */
export function writeCaster(source: Source, children: Children): string {
  const walk = `return ${source.constant(castChildren)}(${source.constant(children)}, value, casting);`;
  const kind = kindOf(children);
  const start = 'const { casts, settings } = casting; let prototype, result;';

  if (kind === 'items') {
    const item = (node: Node): string => writeValue(source, node, 'item');
    const overMap = (node: Node): string => `if (value instanceof ${source.constant(Entries)}) {
      const { keys, items } = value, output = ${source.constant(readyFor)}(keys);
      for (let index = 0; index < keys.length; index++) {
        let item = items[index]; ${item(node)}
        if (item !== undefined && keys[index] !== '__proto__') output[keys[index]] = item;
      }
      return output;
    }`;
    return `${start}
      if (${isKnownList(children)}) {
        const output = ${newList(children)};
        let length = 0;
        for (let key = 0; key < value.length; key++) {
          let item = value[key]; ${forItem(children, item)}
          if (item !== undefined || ${source.constant(isTransformed)}(value[key], casting)) output[length++] = item;
        }
        if (length < output.length) output.length = length;
        return output;
      }
      ${children.wildcard && !children.skipsMaps ? overMap(children.wildcard) : ''} ${walk}`;
  }
  if (kind === 'other') return walk;

  const guard = `${start} if (!${isPlainObject('value', children.named.keys())}) ${walk}`;
  if (kind === 'union')
    return `${guard} ${switchOnTag(children, (variant) => `${source.functionFor('cast', variant)}(value, casting)`)} ${walk}`;

  const keepOther = `if (key.charCodeAt(0) <= 57 || !Object.hasOwn(value, key)) ${walk}
    output[key] = ${source.constant(copyWhole)}(value[key], casting.run);`;
  const fields = fieldsOf(source, children);
  return `${guard}
    ${fields.map(({ key, node, value }) => `let ${value} = value[${key}]; ${writeValue(source, node, value)}`).join('\n')}
    let output;
    if (${fields.map(({ value }) => `${value} !== undefined`).join(' && ') || true}) {
      output = ${writeObject(source, fields)};
    } else {
      output = {};
      ${fields.map(({ key, value }) => `if (${value} !== undefined) output[${key}] = ${value};`).join('\n')}
    }
    ${children.unknown === 'keep' ? forOtherKeys(children, keepOther) : ''}
    return output;`;
}

/** Statements that replace the value in a variable by what comes out. */
function writeValue(source: Source, node: Node, value: string): string {
  const walk = `${source.constant(cast, 'cast')}(${source.constant(node, 'node')}, ${value}, casting)`;
  const isLiteral = (each: string): string =>
    `(Array.isArray(${each}) || (${each}.constructor, Object.getPrototypeOf(${each})) === Object.prototype)`;
  const below = (children: Children, each: string): string =>
    `${source.functionFor('cast', children)}(${each}, casting)`;

  // What generated code has left in a cell needs no walker either.
  const cells = node.allAlternatives.flatMap((each) =>
    each.children
      ? `${value}.node === ${source.constant(each, 'node')} && (result = ${value}.output, ${isLiteral('result')}) ? ${below(each.children, 'result')} : `
      : [],
  );
  if (node.refinements.length > 0)
    cells.push(`casts && ${value}.typed !== ${source.constant(UNCAST)} ? ${value}.typed : `);
  const cell = cells.length > 0 ? `${value} instanceof ${source.constant(Cell)} ? ${cells.join('')}${walk} : ` : '';
  const container = node.children ? `${isLiteral(value)} ? ${below(node.children, value)} : ` : '';
  const objects = `if (typeof ${value} === 'object') { if (${value} !== null) ${value} = ${cell}${container}${walk}; }`;
  if (!node.cast) return objects;

  const needsCast = node.cast === keepText ? `typeof ${value} !== 'string' &&` : '';
  return `${objects} else if (${needsCast} casts && ${value} !== undefined) {
    ${value} = (result = ${source.constant(node.cast, 'rule')}(${value}, settings)) === undefined ? casting.keepInexact(${value}) : result;
  }`;
}
