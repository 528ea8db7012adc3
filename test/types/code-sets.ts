import { partial, Rule, type Rules } from '@formrequest/core';
import type { Trial } from './real-output.js';
import { JSON_SAMPLES } from './rule-samples.js';

/** One field's rules, as source code that is both run and compiled. */
const FIELDS = [
  "Rule.field('integer', ['min:1'])",
  "Rule.anyOf(['integer|min:1', 'in:a,b'])",
  "Rule.anyOf(['required|boolean', 'nullable|date'])",
  "Rule.anyOf(['default:1|integer', Rule.list('string')])",
  "Rule.anyOf([{ a: 'required|integer' }, { c: 'string' }])",
  "Rule.anyOf([{ '*': 'boolean' }, 'email'])",
  "Rule.field('string', Rule.anyOf(['integer', 'email']))",
  "Rule.record('alpha', 'integer')",
  "Rule.record('in:a,c', 'nullable|string')",
  "Rule.object({ a: 'integer' }, { unknown: 'keep' })",
  "partial(Rule.object({ a: 'required|integer', c: 'default:b|string' }))",
  "Rule.union('a', { true: { c: 'integer' }, false: {} })",
  "Rule.union('a', { 1: { a: 'default:1' }, a: {} })",
  "Rule.field('max:2').transform((value) => typeof value)",
  "Rule.field('integer').transform((count) => count || null).transform((count) => [count.toFixed()])",
  "Rule.list('nullable|boolean').transform(async (flags) => flags.length)",
  "Rule.anyOf([Rule.field('date').transform((date) => date.getTime()), Rule.object({ a: 'string' })])",
  "Rule.union('a', { 0: {}, 1: { c: 'integer' } })",
  "Rule.union('a', { true: Rule.object({ c: 'integer' }).transform(({ c }) => [c]), false: {} })",
  "Rule.union('a', { true: Rule.object({}, { unknown: 'keep' }), false: { a: Rule.default(false) } })",
  "Rule.anyOf([['split', Rule.list('integer')], ['from_json', Rule.object({ a: 'integer' })], 'to_upper|in:A'])",
  "Rule.record('alpha', Rule.anyOf(['boolean', 'integer']))",
  "Rule.field('verbatim', Rule.anyOf(['integer', 'string']))",
  "Rule.field('default:1|integer').message('No.')",
  "Rule.field('string').refine((text) => text === 'a', 'No.')",
];

const PRESENCE = ['bail', 'required', 'present|nullable'];

const MAPS = [true, false, 'true', 'false', 0, '0', '1', null].map((a) => ({ a, c: '2' }));
const inputs = [...JSON_SAMPLES, ...MAPS, undefined].map((field) => ({ field }));

/** Each of those fields under each rule of presence. */
export const codeTrials = FIELDS.flatMap((field) =>
  PRESENCE.map((presence): Trial => {
    const code = `{ field: Rule.field('${presence}', ${field}) }`;
    const rules: Rules = new Function('Rule', 'partial', `return ${code};`)(Rule, partial);
    return [rules, inputs, code];
  }),
);
