import { readyFor } from '../../values/copy-map.js';
import { type Children, type Node, RUN_STEPS } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import { check, checkChildren, onTrial } from '../walk/check.js';
import { defer, deferLast, exclude } from '../walk/defer.js';
import { Cell } from '../walk/findings.js';
import { prepare } from '../walk/prepare.js';
import { refineAtOnce } from '../walk/refine.js';
import { addOtherKeys } from '../walk/unknown-fields.js';
import {
  fieldsOf,
  forOtherKeys,
  isPlainObject,
  isTooDeep,
  kindOf,
  type Source,
  switchOnTag,
  writeObject,
} from './source.js';
import { hasPureAlternatives, PLACE, type Subject, writeCall, writePassing } from './tests.js';

/** Generated callers give what makes a place. */
export const CHECKER_PARAMETERS = 'place, parent = place, node, name, value = place.value';

/**
 * The body of `checkChildren(place)`. It only knows values that surely pass: for any other, and for whatever a node has
 * beyond checks, it calls the walker on that one value.
 */
export function writeChecker(source: Source, children: Children): string {
  const walk = `return ${source.constant(checkChildren)}(${PLACE}, ${source.constant(children)});`;
  const kind = kindOf(children);
  const start = `const { findings } = parent, { run } = findings, { settings } = run.engine; let prototype, result, context, child, other;
    if (${isTooDeep(source, children, '(place?.depth ?? parent.depth + 1)')}) ${walk}`;
  if (kind === 'items') return `${start} ${writeItems(source, children)} ${walk}`;
  if (kind === 'other' || !hasPlainTags(children)) return walk;

  const guard = `${start} if (!${isPlainObject('value', children.named.keys())}) ${walk}`;
  const checkVariant = (variant: Children): string =>
    `${source.functionFor('check', variant)}(place, parent, node, name, value)`;
  if (kind === 'union') return `${guard} ${switchOnTag(children, checkVariant)} ${walk}`;

  const fields = fieldsOf(source, children);
  const keepSingle = `if (key.charCodeAt(0) > 57 && key !== '__proto__' && Object.prototype[key] === undefined
    && typeof (other = value[key]) !== 'object' && other !== undefined) { output[key] = other; continue; }`;
  const addOthers = `${children.unknown === 'keep' ? keepSingle : ''} ${source.constant(addOtherKeys)}(${PLACE}, ${source.constant(children)}, output); break;`;
  return `${guard}
    ${fields.map((field) => `let ${field.value} = value[${field.key}]; ${writeValue(field)}`).join('\n')}
    const output = ${writeObject(source, fields)};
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
  const count = (size: string): string =>
    `if ((run.fieldsLeft -= ${size} * ${node.weight}) < 0) return run.exceed('fields', ${PLACE});`;
  const next = 'if (findings.isOver || run.fieldsLeft < 0) break; let item = value[key];';
  const visit = writeValue({ source, node, key: 'key', value: 'item' });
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
function writeValue(subject: Subject): string {
  const { source, node, key, value } = subject;
  const { checks, children } = node;
  const own = source.constant(node, 'node');
  const at = `${PLACE}.child(${own}, ${key}, ${value})`;
  const walkFrom = (index: number): string => `${value} = ${source.constant(check, 'check')}(${at}, ${index});`;
  const calls = (steps: readonly Step[]): string[] => steps.map((step) => writeCall(subject, step));
  const isOrdered = node.excludes && (children?.firstRank ?? Infinity) < (node.containerRank ?? 0);
  if (node.dynamic || node.waits || isOrdered || children?.isTentative) return walkFrom(0);

  // Exclusions come before `start`, and plain tests from there to `end`. The walker does the rest.
  const start = checks.findIndex(({ excludes }) => !excludes) >>> 0;
  const isTest = (step: Step): boolean =>
    !step.performs && !step.excludes && (!step.part || (!children && hasPureAlternatives(node, step)));
  const end = Math.min(checks.length, checks.findIndex((step, index) => index >= start && !isTest(step)) >>> 0);
  const tests = checks.slice(start, end);
  const passing = writePassing(subject, tests);

  const branches: [test: string, then: string][] = [];
  if (node.work & RUN_STEPS) branches.push(['run.unprepared !== undefined', walkFrom(0)]);
  if (start > 0 && node.excludes) {
    const leaveOut = `if (${value} !== undefined) ${value} = ${source.constant(exclude)}(${at});`;
    branches.push([`!(${calls(checks.slice(0, start)).join(' && ')})`, leaveOut]);
  }
  const below = children && source.functionFor('check', children);
  const isPlain = !children && !node.excludes && !node.hasSchema && !node.alternatives && node.refinements.length === 0;
  if (end < checks.length) {
    const leave = `${source.constant(defer)}(${at}, ${end}, false);`;
    const isBlank = node.nullable ? `typeof ${value} === 'string' && !(${value}.charCodeAt(0) > 32)` : false;
    branches.push([passing, isPlain ? `if (${isBlank}) ${walkFrom(end)} else ${leave}` : walkFrom(end)]);
  } else if (node.refinements.length > 0) {
    const refineNow = `child = ${below ? at : undefined};
      other = new ${source.constant(Cell)}(${own}, ${below ? `${below}(child)` : value}, ${own}.children);
      if (!${source.constant(refineAtOnce)}(parent, other, ${value})) ${source.constant(deferLast)}(child ?? ${at}, other, undefined, 0);
      ${value} = other;`;
    branches.push([passing, `if (findings.refinesAtOnce) { ${refineNow} } else ${walkFrom(end)}`]);
  } else {
    branches.push([passing, below ? `${value} = ${below}(undefined, ${PLACE}, ${own}, ${key}, ${value});` : '']);
    const choice = tests.find(({ part }) => part);
    if (choice?.part?.kind === 'anyOf' && choice === tests.at(-1)) {
      const fits = [`(${isPlainObject(value)} || Array.isArray(${value}))`, ...calls(tests.slice(0, -1))];
      branches.push([fits.join(' && '), writeChoice(subject, choice, walkFrom(end - 1))]);
    }
  }

  for (const empty of children?.unguarded?.named.size ? [] : node.nullable ? [undefined, null] : [undefined]) {
    const running = checks.slice(start).filter((step) => node.runs(step, empty));
    if (running.some((step) => step.performs || step.part)) continue;
    branches.push([[`${value} === ${empty}`, ...calls(running)].join(' && '), '']);
  }
  return `${branches.map(([test, then]) => `if (${test}) { ${then} } else `).join('')} ${walkFrom(0)}`;
}

/** Statements for a container under `Rule.anyOf()`. They `walk` unless the first alternative that may pass surely does. */
function writeChoice({ source, node: parent, key, value }: Subject, step: Step, walk: string): string {
  const tries = (parent.alternatives?.get(step) ?? []).map((node) => {
    const { children, requiredKey, work } = node;
    const own = source.constant(node, 'node');
    const passes = node.checks.map((each) => writeCall({ source, node, key, value }, each)).join(' && ') || true;
    if (!children) return `if (${node.holds !== undefined} || ${passes}) break trials;`;
    return `if (${!requiredKey} || ${value}[${JSON.stringify(requiredKey)}] !== undefined || Array.isArray(${value})) {
      child = ${source.constant(onTrial)}(${PLACE}, ${own}, ${key}, ${value}, place);
      if (run.work & ${work} && ${source.constant(prepare)}(child) !== ${value}) break trials;
      if (${passes} && (other = ${source.functionFor('check', children)}(child), !child.findings.isOver)) {
        if (other === undefined || child.findings.tasks || child.findings.changes) break trials;
        ${value} = new ${source.constant(Cell)}(${own}, other, ${own}.children);
        break chosen;
      }
    }`;
  });
  return `chosen: { trials: { ${tries.join('\n')} } ${walk} }`;
}
