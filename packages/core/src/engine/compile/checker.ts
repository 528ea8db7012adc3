import { isContainer, isDense, isMap } from '../../values/containers.js';
import { readyFor } from '../../values/copy-map.js';
import { type Children, type Node, RUN_STEPS } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import { addUnknownKeys, check, checkChildren, exclude } from '../walk/check.js';
import { LEFT_OUT } from '../walk/findings.js';
import { countFields } from '../walk/prepare.js';
import { writeEasyTest } from './easy-test.js';
import { isPlainObject, kindOf, type Source, switchOnTag } from './source.js';

/**
 * The body of `checkChildren(place)`. It only knows values that surely pass: for any other, and for any node that has
 * more than checks, it calls the walker on that one value.
 */
export function writeChecker(source: Source, children: Children): string {
  const walk = `return ${source.constant(checkChildren)}(place, ${source.constant(children)});`;
  const kind = kindOf(children);
  const start = `const { value, findings } = place, { run } = findings; let prototype, result, child;
    if (findings.isOver || run.fieldsLeft < 0 || place.depth >= run.settings.limits.depth) ${walk}`;

  if (kind === 'items') return `${start} ${writeItems(source, children)} ${walk}`;
  const tag = children.union?.tag as string;
  const hasPlainTag = kind === 'union' && variantsOf(children).every(({ named }) => isPlain(named.get(tag) as Node));
  if ((kind !== 'fields' && !hasPlainTag) || children.unknown === 'keep') return walk;

  const guard = `${start} if (!${isPlainObject(children.named.keys())}) ${walk}`;
  if (kind === 'union')
    return `${guard} ${switchOnTag(children, (variant) => `${source.functionFor('check', variant)}(place)`)} ${walk}`;

  const fields = [...children.named].map(([name, node]) => ({
    key: JSON.stringify(name),
    node,
    output: source.variable('output'),
  }));
  const hasRest = children.unknown === 'refuse';
  return `${guard}
    ${fields.map(({ key, node, output }) => `let ${output} = value[${key}]; ${writeValue(source, node, key, output)}`).join('\n')}
    const output = { ${fields.map(({ key, output }) => `${key}: ${output}`).join(', ')} };
    ${hasRest ? `${source.constant(addUnknownKeys)}(place, ${source.constant(children)}, output);` : ''}
    return output;`;
}

function variantsOf(children: Children): Children[] {
  return [...(children.union?.variants.values() ?? [])].flatMap((variant) => [variant, ...variantsOf(variant)]);
}

function writeItems(source: Source, children: Children): string {
  const node = children.wildcard as Node;
  const count = (size: string): string =>
    `if (!${source.constant(countFields)}(place, ${size}, ${source.constant(node)})) return undefined;`;
  const visit = `if (findings.isOver || run.fieldsLeft < 0) break; let item = value[key];`;
  const blank =
    node.isRuled || !node.children ? '' : `if (item === undefined) item = ${node.children.wildcard ? '[]' : '{}'};`;

  const overList = `if (${source.constant(isDense)}(value)) {
      ${count('value.length')}
      const output = new Array(value.length);
      for (let key = 0; key < value.length; key++) { ${visit} ${writeValue(source, node, 'key', 'item')} ${blank} output[key] = item; }
      return output;
    }`;
  return `${children.unguarded === children ? overList : ''}
    if (${isPlainObject([])}) {
      const keys = Object.keys(value), output = ${source.constant(readyFor)}(keys);
      ${count('keys.length')}
      for (const key of keys) {
        ${visit}
        if (item !== undefined) { ${writeValue(source, node, 'key', 'item')} }
        if (item !== undefined && key !== '__proto__') output[key] = item;
      }
      return output;
    }`;
}

/** Whether a node has nothing but checks, of which any that exclude come first. */
function isPlain(node: Node): boolean {
  const firstOther = node.checks.findIndex(({ excludes }) => !excludes);
  return (
    !(node.dynamic || node.waits || node.alternatives || node.refinements.length > 0 || node.children?.isTentative) &&
    node.checks.every((step, index) => !step.performs && !(step.excludes && firstOther >= 0 && index > firstOther)) &&
    !(node.excludes && (node.children?.firstRank ?? Infinity) < (node.containerRank ?? 0))
  );
}

/** Statements that replace the value in a variable by its output. */
function writeValue(source: Source, node: Node, key: string, value: string): string {
  const at = `place.child(${source.constant(node, 'node')}, ${key}, ${value})`;
  const walk = `${value} = ${source.constant(check, 'check')}(${at});`;
  const call = ({ check: test }: Step): string =>
    `${source.constant(test, 'rule')}(${value}, child ??= ${at}) === true`;
  const all = (steps: readonly Step[]): string => steps.map(call).join(' && ') || 'true';
  const hasDottedChildren = node.children?.unguarded !== undefined && node.children.unguarded.named.size > 0;

  if (!isPlain(node)) {
    const runsOnAbsent = node.dynamic || hasDottedChildren || node.checks.some((step) => node.runs(step, undefined));
    return runsOnAbsent || mayBeUnprepared(node) ? walk : `if (${value} !== undefined) ${walk}`;
  }
  const checks = node.checks.filter(({ excludes }) => !excludes);
  const branches: [test: string, then: string][] = [];

  if (mayBeUnprepared(node)) branches.push(['run.unprepared !== undefined', walk]);
  if (node.excludes) {
    const leave = `${value} = ${source.constant(exclude)}(child);`;
    const exclusions = node.checks.filter(({ excludes }) => excludes);
    branches.push([
      `(child = ${at}, ${exclusions.map(({ check: test }) => `${source.constant(test, 'rule')}(${value}, child) === false`).join(' || ')})`,
      `if (${value} !== undefined) ${leave}`,
    ]);
  }
  const { children } = node;
  const easy = checks.filter(({ rule }) => rule.easy);
  const easyTest = writeEasyTest(source, node, easy, value);
  const rest = all(checks.filter(({ rule }) => !rule.easy));

  if (children) {
    const isFitting = `typeof ${value} === 'object' && ${source.constant(node.holds === 'map' ? isMap : isContainer)}(${value})`;
    const test = `(${easyTest ? `${easyTest} || ` : ''}${isFitting} && ${all(easy)}) && ${rest}`;
    branches.push([
      test,
      `${value} = ${source.functionFor('check', children)}(child ?? ${at}) ?? ${source.constant(LEFT_OUT)};`,
    ]);
  } else {
    const isSingle = `typeof ${value} !== 'object' && ${value} !== undefined`;
    branches.push([`(${easyTest ? `${easyTest} || ` : ''}${isSingle} && ${all(easy)}) && ${rest}`, '']);
  }
  for (const empty of hasDottedChildren ? [] : [undefined, null]) {
    const then = empty === null && !node.isRuled ? `${value} = undefined;` : '';
    branches.push([`${value} === ${empty} && ${all(checks.filter((step) => node.runs(step, empty)))}`, then]);
  }
  return `child = undefined; ${branches.map(([test, then]) => `if (${test}) { ${then} } else `).join('')} ${walk}`;
}

function mayBeUnprepared({ work }: Node): boolean {
  return (work & RUN_STEPS) !== 0;
}
