// Expressions for the checks of one value, inside the code that `checker.ts` writes.
import type { EasyRange, EasyValues } from '../../rules/definition.js';
import { childOf, isIndex } from '../../values/containers.js';
import { plainIntegerOf, shortNumberOf } from '../../values/decimal.js';
import { WILDCARD } from '../../values/path.js';
import { sharedDepth } from '../plan/field-key.js';
import { IMPURE, type Node, RUN_STEPS } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import { isPlainObject, PLACE, type Source } from './source.js';

/** One value of a container: its node, and the expressions for its key and itself. */
export interface Subject {
  readonly source: Source;
  readonly node: Node;
  readonly key: string;
  readonly value: string;
}

/** An expression that holds where a value has the shape that its node describes, and passes some steps. */
export function writePassing(subject: Subject, given: readonly Step[]): string {
  const { node, value } = subject;
  // All that such a rule asks is part of `fits`.
  const steps = given.filter(({ rule }) => !node.children || rule.holds !== 'map');
  const easy = steps.filter(({ rule }) => rule.easy);
  const calls = (some: readonly Step[]): string[] =>
    some.map((step) => (step.part ? writeAlternatives(subject, step) : writeCall(subject, step)));
  const fits = !node.children
    ? `typeof ${value} !== 'object' && ${value} !== undefined`
    : `(${isPlainObject(value)} || ${steps.length === given.length} && Array.isArray(${value}))`;
  const easyTest = steps.length === given.length && writeEasyTest(subject, easy);
  const usual = [fits, ...calls(easy)].join(' && ');
  const others = calls(steps.filter(({ rule }) => !rule.easy));
  return [easyTest ? `(${easyTest} || ${usual})` : usual, ...others].join(' && ');
}

/** An expression that holds where a step's check passes. A rule that names a sibling, or the container, gets that value first. */
export function writeCall({ source, node, key, value }: Subject, step: Step): string {
  // A check keeps nothing, so one place serves all the values of a container.
  const at = source.constant(node, 'node');
  const context = `(context ??= ${PLACE}.child(${at}, ${key}, ${value}),
    context.node = ${at}, context.key = ${key}, context.value = ${value}, context)`;
  const call = `${source.constant(step.check, 'rule')}(${value}, ${step.readsContext ? context : undefined}) === true`;

  const { checkBeside } = step.rule;
  const beside = checkBeside && writeBeside(source, step);
  return beside ? `(${source.constant(checkBeside, 'rule')}(${value}, ${beside}, settings) ?? ${call})` : call;
}

function writeBeside(source: Source, { key: { pattern }, parameters }: Step): string | undefined {
  const [other = []] = parameters.fieldsNamed;
  const depth = pattern.length - 1;
  const [own, name] = [pattern[depth], other[depth]];
  if (typeof own !== 'string' || isIndex(own) || sharedDepth(pattern, other) < depth) return undefined;
  if (other.length === depth) return 'value';
  if (other.length > pattern.length || name === WILDCARD) return undefined;
  const key = JSON.stringify(name);
  return `Object.prototype[${key}] === undefined ? map[${key}] : ${source.constant(childOf)}(map, ${key})`;
}

/** Whether trying the alternatives of a step once more, in the walker, would do no harm. */
export function hasPureAlternatives({ alternatives, cast, children }: Node, step: Step): boolean {
  const isPure = ({ work, waits, excludes, verbatim, isSecret }: Node): boolean =>
    !(work & (IMPURE | RUN_STEPS) || waits || excludes || verbatim || isSecret);
  return alternatives?.get(step)?.every(isPure) === true && (!(cast || children) || step.part?.kind === 'key');
}

/** An expression that holds where the first alternative that a single value passes leaves it as it is. */
function writeAlternatives({ source, node, key, value: sent }: Subject, step: Step): string {
  const isKey = step.part?.kind === 'key';
  const value = isKey ? key : sent;
  // No single value passes an alternative for maps, and the walker judges any other with children.
  const possible = (node.alternatives?.get(step) ?? []).filter(({ holds, nullable }) => holds !== 'map' || nullable);
  const end = possible.findIndex(({ children }) => children);
  const choices = possible.slice(0, end < 0 ? undefined : end).map((each) => {
    const mayChange = each.readsForms || each.holds || each.nullable ? `typeof ${value} === 'string' ? false : ` : '';
    const stays = each.cast && !isKey ? `${source.constant(each.cast, 'rule')}(${value}, settings) === ${value}` : true;
    return `${mayChange}${writePassing({ source, node: each, key, value }, each.checks)} ? ${stays} : `;
  });
  return `(${choices.join('')}false)`;
}

/** An expression that holds for the `easy` values of all the steps, in the first type that they share. */
function writeEasyTest({ source, node: { children }, value }: Subject, steps: readonly Step[]): string | undefined {
  const types: (keyof EasyValues)[] = !children ? ['string', 'number', 'boolean'] : children.wildcard ? ['array'] : [];
  const type = types.find((candidate) => steps.every(({ rule }) => rule.easy?.[candidate]));
  if (!type || steps.length === 0) return undefined;
  const ranges = steps.map(({ rule }) => rule.easy?.[type] as EasyRange);
  const test = writeRangeTest(type, ranges, value);
  if (type !== 'number' || !ranges.every(({ asText }) => asText)) return test;
  const numberOf = ranges.some(({ whole }) => whole) ? plainIntegerOf : shortNumberOf;
  const read = `result = ${source.constant(numberOf, 'numberOf')}(${value})`;
  return `${test} || typeof ${value} === 'string' && (${read}, ${writeRangeTest(type, ranges, 'result')})`;
}

function writeRangeTest(type: keyof EasyValues, ranges: readonly EasyRange[], value: string): string {
  const size = type === 'number' ? value : `${value}.length`;
  const min = Math.max(...ranges.map((range) => range.min ?? -Infinity));
  const max = Math.min(...ranges.map((range) => range.max ?? Infinity));
  const tests = [
    type === 'array' ? `isDense(${value})` : `typeof ${value} === '${type}'`,
    min !== -Infinity && `${size} >= ${min}`,
    max !== Infinity && `${size} <= ${max}`,
    ranges.some((range) => range.whole) && `(${value} | 0) === ${value}`,
    ranges.some((range) => range.visible) && `${value}.charCodeAt(0) > 32`,
    ...ranges.map(({ oneOf }) => oneOf && isOneOf(value, oneOf)),
  ];
  return tests.filter(Boolean).join(' && ');
}

function isOneOf(value: string, texts: readonly string[]): string {
  return `(${texts.map((text) => `${value} === ${JSON.stringify(text)}`).join(' || ') || false})`;
}
