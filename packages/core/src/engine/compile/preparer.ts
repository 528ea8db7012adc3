import type { DataMap } from '../../values/containers.js';
import { mayHaveIndexes, shallowCopy } from '../../values/copy-map.js';
import { type Children, type Node, READ_FORMS, RESTORE_TEXT, RUN_STEPS } from '../plan/node.js';
import { wantsList } from '../walk/form-values.js';
import { prepare, prepareChildren } from '../walk/prepare.js';
import { forItem, isKnownList, isPlainObject, isTooDeep, kindOf, PLACE, type Source, switchOnTag } from './source.js';

/** The body of `prepareChildren(place)`. It calls the walker on each value that may change, and copies only what does. */
export function writePreparer(source: Source, children: Children): string {
  const walk = `return ${source.constant(prepareChildren)}(${PLACE}, ${source.constant(children)});`;
  const kind = kindOf(children);
  const start = `const { run } = parent.findings; let prototype, result, copy = value;
    if (${isTooDeep(source, children)}${children.unknown === 'keep' ? ` || run.work & ${RESTORE_TEXT}` : ''}) ${walk}`;

  if (kind === 'items' && children.unguarded === children) {
    const { work = 0, weight = 0 } = children.wildcard ?? {};
    return `${start} if (!(${isKnownList(children)})) ${walk}
      if (run.work & ${work} && !run.count(value.length * ${weight}, ${PLACE})) return value;
      for (let key = 0; key < value.length; key++) {
        ${forItem(children, (node) => writeValue(source, node, 'key', 'if (copy === value) copy = value.slice();'))}
      }
      return copy;`;
  }
  if (kind === 'items' || kind === 'other') return walk;

  const guard = `${start} if (!${isPlainObject('value', children.named.keys())}) ${walk}`;
  if (kind === 'union') {
    // The walker prepares a tag before it chooses the variant, and only then.
    const { preparers, dynamic } = children.named.get(children.union?.tag as string) as Node;
    if (preparers.length > 0 || dynamic) return walk;
    const prepareVariant = (variant: Children): string =>
      `${source.functionFor('prepare', variant)}(place, parent, node, name, value)`;
    return `${guard} ${switchOnTag(children, prepareVariant)} ${walk}`;
  }

  // V8 gives each spread copy a hidden class of its own once a key is added, which slows all code that reads it.
  const mayGrow = [...children.named]
    .filter(([, { work }]) => work & RUN_STEPS)
    .map(([name]) => `value[${JSON.stringify(name)}] === undefined`);
  const copy = `if (copy === value) copy = ${[...mayGrow, `${source.constant(mayHaveIndexes)}(value)`].join(' || ')} ? ${source.constant(growableCopy)}(value) : { ...value };`;
  return `${guard} ${[...children.named].map(([name, node]) => writeValue(source, node, JSON.stringify(name), copy)).join('\n')} return copy;`;
}

/** Statements that prepare one child. If that changes it, they run `copy` and store it. */
function writeValue(source: Source, node: Node, key: string, copy: string): string {
  const { children, preparers, dynamic } = node;
  const at = `${source.constant(node, 'node')}, ${key}, sent`;
  const walk = `${source.constant(prepare, 'prepare')}(${PLACE}.child(${at}))`;
  let prepared = walk;

  if (preparers.length === 0 && !node.isHole && (node.maxItems === Infinity || !children?.work)) {
    // Only a step can make something of a value that is absent or `null`.
    const work = `sent !== undefined && sent !== null ? ${children?.work} : ${(children?.unguarded?.work ?? 0) & RUN_STEPS}`;
    const below = children
      ? `run.work & (${work}) ? ${source.functionFor('prepare', children)}(undefined, ${PLACE}, ${at}) : `
      : '';
    prepared = `sent !== undefined && ${writeMayChange(source, node, 'sent')} ? ${walk} : ${below}sent`;
  } else if (!dynamic && !children && !wantsList(node) && !preparers.some(({ readsContext }) => readsContext)) {
    const steps = preparers.reduce((value, step) => `${source.constant(step.prepare, 'rule')}(${value})`, 'sent');
    const isBlank = `sent === null || typeof sent === 'string' && !(sent.charCodeAt(0) > 32)`;
    prepared = `sent === undefined ? ${writeDefault(source, node, walk)}
      : ${isBlank} || (result = ${steps}, ${writeMayChange(source, node, 'result')}) ? ${walk} : result`;
  }
  return `{ const sent = value[${key}], prepared = ${prepared};
    if (prepared !== sent && (sent === sent || prepared === prepared)) { ${copy} copy[${key}] = prepared; } }`;
}

/** An expression for an absent value. Where its default is a single value, the walker is asked once for each kind of run. */
function writeDefault(source: Source, { preparers }: Node, walk: string): string {
  const fills = preparers.flatMap(({ rule }) => rule.fills ?? []);
  if (fills.length === 0 || fills.includes('anew')) return fills.length === 0 ? 'undefined' : walk;
  const known = source.constant([], 'defaults');
  return `${known}[run.work] ?? (typeof (result = ${walk}) === 'object' ? result : ${known}[run.work] = result)`;
}

/** An expression that holds for any value which could change, but for the node's steps and its children. */
function writeMayChange(source: Source, node: Node, value: string): string {
  const rules = node.steps.map(({ rule }) => rule);
  const asForm = [
    ...rules.flatMap(({ fromForm }) => (fromForm ? `${source.constant(fromForm)}(${value}) !== ${value}` : [])),
    ...(rules.some(({ isCheckbox }) => isCheckbox) ? [`Array.isArray(${value})`] : []),
    ...(wantsList(node) ? [`!Array.isArray(${value})`] : []),
  ];
  const asSent = node.verbatim || node.isSecret || (node.keepsWhole && `typeof ${value} === 'object'`);
  return `(run.work & ${READ_FORMS} && (${asForm.join(' || ') || false}) || run.work & ${RESTORE_TEXT} && ${asSent})`;
}

function growableCopy(map: DataMap): object {
  return mayHaveIndexes(map) || Object.hasOwn(map, '__proto__') ? shallowCopy(map) : Object.assign({}, map);
}
