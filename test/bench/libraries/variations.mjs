// The same job with rules that a plan cannot simply look up. Each adds one thing to the workload's rules.
import { Rule, Validator } from '../../../dist/core/index.js';
import { rules } from '../workloads.mjs';

const refuse = (_attribute, value, fail) => {
  if (value === 'admin') fail('That is taken.');
};

const FIELDS = {
  signup: ['name', 'email', 'password'],
  order: ['address.city', 'address.street', 'customer.name'],
};

/** A function that returns a fresh literal, as a class's own `rules()` does. `${…}` in a value is evaluated. */
function literal(entries) {
  const body = entries.map(([field, source]) => `${JSON.stringify(field)}: ${source}`).join(', ');
  return new Function('refuse', 'Rule', `return (turn) => ({ ${body} })`)(refuse, Rule);
}

/** The workload's rules, in which each change rewrites the source of one field. */
function changing(schema, changes, fields = FIELDS[schema]) {
  const source = (name, text) => changes[fields.indexOf(name)]?.(text, fields.at(-1)) ?? JSON.stringify(text);
  return literal(Object.entries(rules[schema]()).map(([name, text]) => [name, source(name, text)]));
}

const listed = (text) => text.split('|').map((rule) => JSON.stringify(rule));
const closure = (text) => `[${listed(text)}, (name, value, fail) => refuse(name, value, fail)]`;
const crossField = (text, other) => JSON.stringify(`${text}|different:${other}`);
const repeating = (text) => `'${text}|not_in:x' + (turn % 64)`;

const variations = {
  closure: (schema) => changing(schema, [closure]),
  condition: (schema) => changing(schema, [(text) => `[Rule.excludeIf((input) => input.draft), ${listed(text)}]`]),
  'cross-field': (schema) => changing(schema, [crossField]),
  'parameter of 64 values': (schema) => changing(schema, [repeating]),
  'those three together': (schema) => changing(schema, [closure, crossField, repeating]),
  'parameter never repeated': (schema) => changing(schema, [(text) => `'${text}|not_in:x' + turn`]),
  'the same in a builder': (schema) => changing(schema, [(text) => `[${listed(text)}, Rule.notIn(turn)]`]),
  'closure on each row': (schema) => changing(schema, [closure], ['items.*.sku']),
  'Rule.forEach on each row': (schema) =>
    changing(schema, [(text) => `Rule.forEach(() => '${text}')`], ['items.*.sku']),
  'thirty classes': (schema) => {
    // All begin with the same field, under different rules, which is harder on the cache than different fields.
    const entries = Object.entries(rules[schema]()).map(([name, text]) => [name, JSON.stringify(text)]);
    const classes = Array.from({ length: 30 }, (_, index) =>
      literal([['note', `'nullable|string|max:${index + 1}'`], ...entries]),
    );
    return (turn) => classes[turn % 30]();
  },
};

export function create(schema, variation) {
  const rulesOf = variations[variation](schema);
  let turn = 0;
  return (input) => {
    const validator = Validator.make(input, rulesOf(turn++));
    return validator.passes() ? { output: validator.validated() } : { errors: validator.errors().toJSON() };
  };
}
