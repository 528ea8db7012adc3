import { type Children, type Node, READ_FORMS, RESTORE_TEXT } from '../plan/node.js';
import { wantsList } from '../walk/form-values.js';
import { prepare, prepareChildren } from '../walk/prepare.js';
import { isPlainObject, isTooDeep, kindOf, type Source, switchOnTag } from './source.js';

/** The body of `prepareChildren(place)`. It calls the walker on each value that may change, and copies only what does. */
export function writePreparer(source: Source, children: Children): string {
  const walk = `return ${source.constant(prepareChildren)}(place, ${source.constant(children)});`;
  const kind = kindOf(children);
  const start = `const { value, findings } = place, { run } = findings; let prototype, result, copy = value, canGrow = false;
    if (${isTooDeep(source, children)}${children.unknown === 'keep' ? ` || run.work & ${RESTORE_TEXT}` : ''}) ${walk}`;

  if (kind === 'items' && children.unguarded === children) {
    const node = children.wildcard as Node;
    return `${start} if (!isDense(value)) ${walk}
      if (!run.count(value.length * ${node.weight}, place)) return value;
      for (let key = 0; key < value.length; key++) {
        ${writeValue(source, node, 'key', 'if (copy === value) copy = value.slice();')}
      }
      return copy;`;
  }
  if (kind === 'items' || kind === 'other') return walk;

  const guard = `${start} if (!${isPlainObject('value', children.named.keys())}) ${walk}`;
  if (kind === 'union') {
    // The walker prepares a tag before it chooses the variant, and only then.
    const { preparers, dynamic } = children.named.get(children.union?.tag as string) as Node;
    if (preparers.length > 0 || dynamic) return walk;
    return `${guard} ${switchOnTag(children, (variant) => `${source.functionFor('prepare', variant)}(place)`)} ${walk}`;
  }

  // V8 gives each spread copy a hidden class of its own once a key is added, which slows all code that reads it.
  const copy = `if (sent === undefined && !canGrow) { copy = ${source.constant(growableCopy)}(copy); canGrow = true; }
    else if (copy === value) copy = { ...value };`;
  return `${guard} ${[...children.named].map(([name, node]) => writeValue(source, node, JSON.stringify(name), copy)).join('\n')} return copy;`;
}

/** Statements that prepare one child. If that changes it, they run `copy` and store it. */
function writeValue(source: Source, node: Node, key: string, copy: string): string {
  if (node.work === 0) return '';
  const { children } = node;
  const at = `place.child(${source.constant(node, 'node')}, ${key}, sent)`;
  const below = children?.work
    ? `: run.work & ${children.work} && (sent !== undefined || ${children.unguarded !== undefined}) ? ${source.functionFor('prepare', children)}(${at})`
    : '';
  const walk = `${source.constant(prepare, 'prepare')}(${at})`;
  const filled = hasOnlyDefault(node) ? `sent === undefined ? ${writeDefault(source, walk)} : ` : '';
  return `{ const sent = value[${key}];
    const prepared = ${filled}${writeMayChange(source, node)} ? ${walk} ${below} : sent;
    if (prepared !== sent && !Object.is(prepared, sent)) { ${copy} copy[${key}] = prepared; } }`;
}

function hasOnlyDefault(node: Node): boolean {
  const { preparers, dynamic, children } = node;
  return preparers.length === 1 && preparers[0]?.rule.fills === 'alike' && !dynamic && !children && !wantsList(node);
}

/** An expression for a default. Where that is a single value, the walker is asked once for each kind of run. */
function writeDefault(source: Source, walk: string): string {
  const known = source.constant([], 'defaults');
  return `${known}[run.work] ?? (typeof (result = ${walk}) === 'object' ? result : ${known}[run.work] = result)`;
}

/** An expression that holds for any value which the node's own rules could change. */
function writeMayChange(source: Source, node: Node): string {
  const mayBeMissing = hasOnlyDefault(node)
    ? `sent === null || typeof sent === 'string' && !(sent.charCodeAt(0) > 32) || `
    : '';
  if (
    (node.preparers.length > 0 && !mayBeMissing) ||
    node.isHole ||
    (node.maxItems !== Infinity && node.children?.work)
  )
    return 'true';
  const rules = node.steps.map(({ rule }) => rule);
  const asForm = [
    ...rules.flatMap(({ fromForm }) => (fromForm ? `${source.constant(fromForm)}(sent) !== sent` : [])),
    ...(rules.some(({ isCheckbox }) => isCheckbox) ? ['Array.isArray(sent)'] : []),
    ...(wantsList(node) ? ['!Array.isArray(sent)'] : []),
  ];
  const asSent = node.verbatim || node.isSecret ? 'true' : node.children ? 'false' : `typeof sent === 'object'`;
  return `(${mayBeMissing}sent !== undefined && (run.work & ${READ_FORMS} && (${asForm.join(' || ') || false}) || run.work & ${RESTORE_TEXT} && ${asSent}))`;
}

function growableCopy(map: object): object {
  return Object.hasOwn(map, '__proto__') ? { ...map } : Object.assign({}, map);
}
