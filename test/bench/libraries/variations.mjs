// The same job with rules that a plan cannot simply look up. Each adds one thing to the workload's rules.
import { Rule, Validator } from '../../../dist/core/index.js';
import { rules } from '../workloads.mjs';

const refuse = (_attribute, value, fail) => {
  if (value === 'admin') fail('That is taken.');
};

const FIELDS = { signup: ['name', 'email'], order: ['address.city', 'address.street'] };

/** A function that returns a fresh literal, as a class's own `rules()` does. `${…}` in a value is evaluated. */
function literal(entries) {
  const body = entries.map(([field, source]) => `${JSON.stringify(field)}: ${source}`).join(', ');
  return new Function('refuse', 'Rule', `return (turn) => ({ ${body} })`)(refuse, Rule);
}

function changing(schema, change) {
  const [field, other] = FIELDS[schema];
  const entries = Object.entries(rules[schema]());
  return literal(entries.map(([name, text]) => [name, name === field ? change(text, other) : JSON.stringify(text)]));
}

const listed = (text) => text.split('|').map((rule) => JSON.stringify(rule));

const variations = {
  closure: (schema) =>
    changing(schema, (text) => `[${listed(text)}, (name, value, fail) => refuse(name, value, fail)]`),
  'cross-field': (schema) => changing(schema, (text, other) => JSON.stringify(`${text}|different:${other}`)),
  'parameter of 64 values': (schema) => changing(schema, (text) => `'${text}|not_in:x' + (turn % 64)`),
  'parameter never repeated': (schema) => changing(schema, (text) => `'${text}|not_in:x' + turn`),
  'parameter in a builder': (schema) => changing(schema, (text) => `[${listed(text)}, Rule.notIn(turn)]`),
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
