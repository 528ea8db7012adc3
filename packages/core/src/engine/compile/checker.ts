import { readyFor } from '../../values/copy-map.js';
import { type Pattern, WILDCARD } from '../../values/path.js';
import { sharedDepth } from '../plan/field-key.js';
import { type Children, type Node, RUN_STEPS } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import { check, checkChildren } from '../walk/check.js';
import { exclude } from '../walk/defer.js';
import { addOtherKeys } from '../walk/unknown-fields.js';
import { isOneOf, writeEasyTest } from './easy-test.js';
import { forOtherKeys, isPlainObject, isTooDeep, kindOf, type Source, switchOnTag } from './source.js';

/** Generated callers give what makes a place, since most rows pass without anyone asking for theirs. */
export const CHECKER_PARAMETERS = 'place, parent = place, node, name, value = place.value';
const PLACE = '(place ??= parent.child(node, name, value))';

/**
 * The body of `checkChildren(place)`. It only knows values that surely pass: for any other, and for whatever a node has
 * beyond checks, it calls the walker on that one value.
 */
export function writeChecker(source: Source, children: Children): string {
  const walk = `return ${source.constant(checkChildren)}(${PLACE}, ${source.constant(children)});`;
  const kind = kindOf(children);
  const start = `const { findings } = parent, { run } = findings; let prototype, result, child, other;
    if (${isTooDeep(source, children, '(place?.depth ?? parent.depth + 1)')}) ${walk}`;
  if (kind === 'items') return `${start} ${writeItems(source, children)} ${walk}`;
  if (kind === 'other' || !hasPlainTags(children)) return walk;

  const guard = `${start} if (!${isPlainObject('value', children.named.keys())}) ${walk}`;
  const checkVariant = (variant: Children): string =>
    `${source.functionFor('check', variant)}(place, parent, node, name, value)`;
  if (kind === 'union') return `${guard} ${switchOnTag(children, checkVariant)} ${walk}`;

  const fields = [...children.named].map(([name, node]) => ({
    key: JSON.stringify(name),
    node,
    output: source.variable('output'),
  }));
  const keepSingle = `if (key.charCodeAt(0) > 57 && key !== '__proto__' && Object.prototype[key] === undefined
    && typeof (other = value[key]) !== 'object' && other !== undefined) { output[key] = other; continue; }`;
  const addOthers = `${children.unknown === 'keep' ? keepSingle : ''} ${source.constant(addOtherKeys)}(${PLACE}, ${source.constant(children)}, output); break;`;
  return `${guard}
    ${fields.map(({ key, node, output }) => `let ${output} = value[${key}]; ${writeValue(source, node, key, output)}`).join('\n')}
    const output = { ${fields.map(({ key, output }) => `${key}: ${output}`).join(', ')} };
    if (${children.unknown === 'keep' || children.unknown === 'refuse' || 'run.failsOnUnknownFields'}) ${forOtherKeys(children, addOthers)}
    return output;`;
}

/** Whether a union's tag comes out as it went in, so that it still tells the variant. */
function hasPlainTags({ union }: Children): boolean {
  const tags = [...(union?.variants.values() ?? [])].map(({ named }) => named.get(union?.tag as string) as Node);
  return tags.every((tag) => !tag.dynamic && !tag.isCustom && !tag.excludes && tag.refinements.length === 0);
}

function writeItems(source: Source, children: Children): string {
  const node = children.wildcard as Node;
  const count = (size: string): string => `if (!run.count(${size} * ${node.weight}, ${PLACE})) return undefined;`;
  const next = 'if (findings.isOver || run.fieldsLeft < 0) break; let item = value[key];';
  const visit = writeValue(source, node, 'key', 'item');
  const blank = node.isRuled || !node.children ? '' : `item ??= ${node.children.wildcard ? '[]' : '{}'};`;

  const overList = `if (isDense(value)) {
    ${count('value.length')}
    const output = new Array(value.length);
    for (let key = 0; key < value.length; key++) { ${next} ${visit} ${blank} output[key] = item; }
    return output;
  }`;
  return `${children.unguarded === children ? overList : ''}
    if (${!children.skipsMaps && isPlainObject('value')}) {
      const keys = Object.keys(value), output = ${source.constant(readyFor)}(keys);
      ${count('keys.length')}
      for (const key of keys) {
        ${next}
        if (item !== undefined) { ${visit} }
        if (item !== undefined && key !== '__proto__') output[key] = item;
      }
      return output;
    }`;
}

/** Statements that replace the value in a variable by its output. */
function writeValue(source: Source, node: Node, key: string, value: string): string {
  const at = `${PLACE}.child(${source.constant(node, 'node')}, ${key}, ${value})`;
  const walkFrom = (index: number): string =>
    `${value} = ${source.constant(check, 'check')}(child ?? ${at}, ${index});`;
  const { checks, children } = node;
  const start = checks.findIndex(({ excludes }) => !excludes) >>> 0;
  const isOrdered = node.excludes && (children?.firstRank ?? Infinity) < (node.containerRank ?? 0);
  if (node.dynamic || node.waits || isOrdered || children?.isTentative) return `child = undefined; ${walkFrom(0)}`;

  const branches: [test: string, then: string][] = [];
  if (node.work & RUN_STEPS) branches.push(['run.unprepared !== undefined', walkFrom(0)]);
  if (start > 0 && node.excludes) {
    const tests = checks.slice(0, start).map((step) => `${callOf(source, step, value, at)} === false`);
    branches.push([
      tests.join(' || '),
      `if (${value} !== undefined) ${value} = ${source.constant(exclude)}(child ?? ${at});`,
    ]);
  }

  // The checks from `start` to `end` are plain tests. The walker does the rest.
  const isTest = (step: Step, index: number): boolean =>
    index < start || (!step.performs && !step.excludes && (!step.part || (!children && areSimple(node, step))));
  const end = Math.min(checks.length, checks.findIndex((step, index) => !isTest(step, index)) >>> 0);
  const passing = writePassing(source, node, checks.slice(start, end), value, at, key);
  const below =
    children &&
    `${value} = ${source.functionFor('check', children)}(child, ${PLACE}, ${source.constant(node, 'node')}, ${key}, ${value});`;
  branches.push([passing, end < checks.length || node.refinements.length > 0 ? walkFrom(end) : (below ?? '')]);

  for (const empty of children?.unguarded?.named.size ? [] : node.nullable ? [undefined, null] : [undefined]) {
    const running = checks.slice(start).filter((step) => node.runs(step, empty));
    const tests = running.map((step) =>
      step.performs || step.part ? 'false' : `${callOf(source, step, value, at)} === true`,
    );
    branches.push([[`${value} === ${empty}`, ...tests].join(' && '), '']);
  }
  return `child = undefined; ${branches.map(([test, then]) => `if (${test}) { ${then} } else `).join('')} ${walkFrom(0)}`;
}

/** An expression that holds where a value has the shape that its node describes, and passes some steps. */
function writePassing(
  source: Source,
  node: Node,
  given: readonly Step[],
  value: string,
  at: string,
  key: string,
): string {
  const { children } = node;
  // All that such a rule asks is part of `fits`.
  const steps = given.filter(({ rule }) => !children || rule.holds !== 'map');
  const easy = steps.filter(({ rule }) => rule.easy);
  const calls = (some: readonly Step[]): string[] =>
    some.map((step) =>
      step.part ? writeAlternatives(source, node, step, value, key) : `${callOf(source, step, value, at)} === true`,
    );
  const fits = !children
    ? `typeof ${value} !== 'object' && ${value} !== undefined`
    : `(${isPlainObject(value)} || ${steps.length === given.length} && Array.isArray(${value}))`;
  const easyTest = steps.length === given.length && writeEasyTest(source, node, easy, value);
  const usual = [fits, ...calls(easy)].join(' && ');
  return [easyTest ? `(${easyTest} || ${usual})` : usual, ...calls(steps.filter(({ rule }) => !rule.easy))].join(
    ' && ',
  );
}

/** An expression for a step's verdict. A condition on the text of a sibling is decided without a call. */
function callOf(source: Source, step: Step, value: string, at: string): string {
  const call = `${source.constant(step.check, 'rule')}(${value}, child ??= ${at})`;
  const { onlyIf } = step.rule;
  const name = onlyIf && siblingName(step.key.pattern, onlyIf.other);
  if (!onlyIf || !name) return call;
  const key = JSON.stringify(name);
  return `(typeof (other = value[${key}]) !== 'string' || Object.prototype[${key}] !== undefined ? ${call}
    : ${onlyIf.isListed ? '!' : ''}${isOneOf('other', onlyIf.texts)} || ${step.excludes ? false : call})`;
}

function siblingName(own: Pattern, other: Pattern): string | undefined {
  const name = other.at(-1);
  const isSibling = own.length === other.length && sharedDepth(own, other) >= own.length - 1;
  return isSibling && own.at(-1) !== WILDCARD && typeof name === 'string' ? name : undefined;
}

/** Whether the alternatives of a check are nothing but tests of a single value. */
function areSimple(node: Node, step: Step): boolean {
  const isSimple = (each: Node): boolean =>
    !(
      each.children ||
      each.dynamic ||
      each.waits ||
      each.isCustom ||
      each.excludes ||
      each.verbatim ||
      each.isSecret
    ) &&
    each.preparers.length + each.refinements.length === 0 &&
    each.checks.every(({ performs }) => !performs);
  return node.alternatives?.get(step)?.every(isSimple) === true && (!node.cast || step.part?.kind === 'key');
}

/** An expression that holds where the first alternative that passes leaves the value as it is, so that it needs no cell. */
function writeAlternatives(source: Source, node: Node, step: Step, value: string, key: string): string {
  const isKey = step.part?.kind === 'key';
  const subject = isKey ? `String(${key})` : value;
  const choices = (node.alternatives?.get(step) ?? []).map((each) => {
    const at = `${PLACE}.child(${source.constant(each, 'node')}, ${key}, ${subject})`;
    const mayChange = each.readsForms || each.holds || each.nullable ? `typeof ${subject} === 'string' ? false : ` : '';
    const stays =
      each.cast && !isKey
        ? `${source.constant(each.cast, 'rule')}(${value}, run.engine.settings) === ${value}`
        : 'true';
    return `${mayChange}(child = undefined, ${writePassing(source, each, each.checks, subject, at, key)}) ? ${stays} : `;
  });
  return `(result = ${choices.join('')}false, child = undefined, result)`;
}
