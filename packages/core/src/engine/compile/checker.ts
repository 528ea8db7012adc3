import { type Children, type Node, RUN_STEPS } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import { check, checkChildren, onTrial } from '../walk/check.js';
import { Entries } from '../walk/copy.js';
import { defer, deferLast, exclude } from '../walk/defer.js';
import { Cell } from '../walk/findings.js';
import { prepare } from '../walk/prepare.js';
import { refineAtOnce } from '../walk/refine.js';
import { addOtherKeys } from '../walk/unknown-fields.js';
import {
  fieldsOf,
  forItem,
  forOtherKeys,
  isKnownList,
  isPlainObject,
  isTooDeep,
  kindOf,
  newList,
  PLACE,
  type Source,
  switchOnTag,
  writeObject,
} from './source.js';
import { hasPureAlternatives, type Subject, writeCall, writePassing } from './tests.js';

/**
 * The body of `checkChildren(place)`. It only knows values that surely pass: for any other, and for whatever a node has
 * beyond checks, it calls the walker on that one value.
 */
export function writeChecker(source: Source, children: Children): string {
  const walk = `return ${source.constant(checkChildren)}(${PLACE}, ${source.constant(children)});`;
  const kind = kindOf(children);
  const start = `const { findings } = parent, { run } = findings, { settings } = run.engine; let prototype, result, context, child, other;
    if (${isTooDeep(source, children)}) ${walk}`;
  if (kind === 'items') return `${start} ${writeItems(source, children)} ${walk}`;
  if (kind === 'other' || !hasPlainTags(children)) return walk;

  // The fields of dotted keys are also checked where their parent is absent or `null`.
  const map = kind === 'fields' && children.unguarded === children ? `value ?? ${source.constant({})}` : 'value';
  const guard = `${start} const map = ${map}; if (!${isPlainObject('map', children.named.keys())}) ${walk}`;
  const checkVariant = (variant: Children): string =>
    `${source.functionFor('check', variant)}(place, parent, node, name, value)`;
  if (kind === 'union') return `${guard} ${switchOnTag(children, checkVariant)} ${walk}`;

  const fields = fieldsOf(source, children);
  const keepSingle = `if (key.charCodeAt(0) > 57 && key !== '__proto__' && Object.prototype[key] === undefined
    && typeof (other = value[key]) !== 'object' && other !== undefined) { output[key] = other; continue; }`;
  const addOthers = `${children.unknown === 'keep' ? keepSingle : ''} ${source.constant(addOtherKeys)}(${PLACE}, ${source.constant(children)}, output); break;`;
  const count = `if (map === value && typeof (place?.key ?? name) === 'string' && !run.count(${children.weight}, ${PLACE})) return undefined;`;
  return `${guard} ${children.isLazy ? count : ''}
    ${fields.map((field) => `let ${field.value} = map[${field.key}]; ${writeValue(field)}`).join('\n')}
    if (map !== value${fields.map(({ value }) => ` && ${value} === undefined`).join('')}) return undefined;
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
  const { wildcard, named } = children;
  const count = (size: string): string =>
    `if (findings.isOver) return undefined;
    if ((run.fieldsLeft -= ${size} * ${wildcard?.weight ?? 0}) < 0) return run.exceed('fields', ${PLACE});`;
  const next = 'if (findings.isOver || run.fieldsLeft < 0) break; let item = value[key];';
  const visit = (node: Node): string => writeValue({ source, node, key: 'key', value: 'item' });
  const blank = (node: Node): string =>
    node.isRuled || !node.children ? '' : `if (item === undefined) item = ${node.children.wildcard ? '[]' : '{}'};`;

  const overList = `if (${isKnownList(children)}) {
    ${count('value.length')}
    const output = ${newList(children)};
    for (let key = 0; key < value.length; key++) {
      ${next} ${forItem(children, (node) => visit(node) + blank(node))} output[key] = item;
    }
    return output;
  }`;
  const overMap = (node: Node): string => `if (${isPlainObject('value')}) {
    const keys = Object.keys(value), items = new Array(keys.length);
    ${count('keys.length')}
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]; ${next}
      if (item !== undefined) { ${visit(node)} }
      items[index] = item;
    }
    return new ${source.constant(Entries)}(keys, items);
  }`;
  const takesMaps = wildcard && named.size === 0 && !children.skipsMaps;
  return `${children.unguarded === children ? overList : ''} ${takesMaps ? overMap(wildcard) : ''}`;
}

/** A test, and the statements to run where it is the first that holds. */
type Branch = readonly [test: string, then: string];

/** An expression for a new place of a value. */
function placeOf({ source, node, key, value }: Subject): string {
  return `${PLACE}.child(${source.constant(node, 'node')}, ${key}, ${value})`;
}

/** An expression for the output of a value's children. */
function checkBelow({ source, node, key, value }: Subject, children: Children): string {
  return `${source.functionFor('check', children)}(undefined, ${PLACE}, ${source.constant(node, 'node')}, ${key}, ${value})`;
}

/** A statement that leaves a value to the walker, from one of its checks on. After an alternative, it may be another value. */
function walk(subject: Subject, passed = 0): string {
  const first = subject.node.isChoice ? 0 : passed;
  return `${subject.value} = ${subject.source.constant(check, 'check')}(${placeOf(subject)}, ${first});`;
}

/** Statements that replace the value in a variable by its output. */
function writeValue(subject: Subject): string {
  const { source, node, value } = subject;
  const { checks, children } = node;
  const calls = (steps: readonly Step[]): string[] => steps.map((step) => writeCall(subject, step));
  const isOrdered = node.excludes && (children?.firstRank ?? Infinity) < (node.containerRank ?? 0);
  if (node.dynamic || node.waits || isOrdered || children?.isTentative) return walk(subject);

  // Exclusions come before `start`, and plain tests from there to `end`.
  const isTest = (step: Step): boolean =>
    !step.performs && !step.excludes && (!step.part || hasPureAlternatives(node, step));
  let start = 0;
  while (checks[start]?.excludes && !checks[start]?.performs) start++;
  let end = start;
  while (end < checks.length && isTest(checks[end] as Step)) end++;
  const tests = checks.slice(start, end);

  const branches: Branch[] = node.work & RUN_STEPS ? [['run.unprepared !== undefined', walk(subject)]] : [];
  const leaveOut = `if (${value} !== undefined) ${value} = ${source.constant(exclude)}(${placeOf(subject)});`;
  if (start > 0) branches.push([`!(${calls(checks.slice(0, start)).join(' && ')})`, leaveOut]);
  branches.push([writePassing(subject, tests), writeRest(subject, end)]);

  const choice = tests.find(({ part }) => part);
  if (choice?.part?.kind === 'anyOf' && choice === checks.at(-1) && node.refinements.length === 0) {
    const fits = [
      '!findings.isOver',
      `(${isPlainObject(value)} || Array.isArray(${value}))`,
      ...calls(tests.slice(0, -1)),
    ];
    branches.push([fits.join(' && '), writeChoice(subject, choice)]);
  }
  const below = children?.unguarded?.named.size ? children.unguarded : undefined;
  for (const empty of node.nullable ? [undefined, null] : [undefined]) {
    const running = checks.slice(start).filter((step) => node.runs(step, empty));
    if (running.some((step) => step.performs || step.part)) continue;
    const then = below ? `${value} = ${checkBelow(subject, below)} ?? ${empty};` : '';
    branches.push([[`${value} === ${empty}`, ...calls(running)].join(' && '), then]);
  }
  return `${branches.map(([test, then]) => `if (${test}) { ${then} } else `).join('')} ${walk(subject)}`;
}

/** Statements for a value that has passed its checks up to `end`. */
function writeRest(subject: Subject, end: number): string {
  const { source, node, value } = subject;
  const own = source.constant(node, 'node');
  const at = placeOf(subject);
  const below = node.children && source.functionFor('check', node.children);

  if (end < node.checks.length) {
    if (below || node.excludes || node.hasSchema || node.alternatives || node.refinements.length > 0)
      return walk(subject, end);
    const mayBeBlank = `${node.nullable} && typeof ${value} === 'string' && !(${value}.charCodeAt(0) > 32)`;
    return `if (${mayBeBlank}) ${walk(subject, end)} else ${source.constant(defer)}(${at}, ${end}, false);`;
  }
  if (node.refinements.length === 0) return node.children ? `${value} = ${checkBelow(subject, node.children)};` : '';
  return `if (findings.refinesAtOnce) {
    child = ${below ? at : undefined};
    other = new ${source.constant(Cell)}(${own}, ${below ? `${below}(child)` : value}, ${own}.children);
    if (!${source.constant(refineAtOnce)}(parent, other, ${value})) ${source.constant(deferLast)}(child ?? ${at}, other, undefined, 0);
    ${value} = other;
  } else ${walk(subject, end)}`;
}

/** Statements for a container under `Rule.anyOf()`. They call the walker, unless the first alternative that may pass surely does. */
function writeChoice(subject: Subject, step: Step): string {
  const { source, node: parent, key, value } = subject;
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
  // The walker counts the fields again.
  return `chosen: { const { fieldsLeft } = run; trials: { ${tries.join('\n')} } if (!run.exceeded) run.fieldsLeft = fieldsLeft; ${walk(subject)} }`;
}
