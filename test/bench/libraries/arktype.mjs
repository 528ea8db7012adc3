import { type } from 'arktype';
import { COUNTRIES, PLANS, STATUSES, USERNAME, ZIP } from '../workloads.mjs';
import { byField } from './by-field.mjs';

const text = (max) => `1 <= string <= ${max}`;

const schemas = {
  signup: type({
    name: '2 <= string <= 120',
    email: 'string.email <= 255',
    username: USERNAME,
    password: '8 <= string <= 72',
    age: '18 <= number.integer <= 120',
    newsletter: 'boolean',
    plan: type.enumerated(...PLANS),
    'website?': 'string.url | null',
  }),
  order: type({
    customer: { name: text(120), email: 'string.email' },
    address: { street: text(200), city: text(100), zip: ZIP, country: type.enumerated(...COUNTRIES) },
    items: type({ sku: text(32), quantity: '1 <= number.integer <= 999', price: 'number >= 0', gift: 'boolean' })
      .array()
      .atLeastLength(1)
      .atMostLength(100),
  }),
  bulk: type({
    rows: type({
      id: 'number.integer >= 1',
      title: text(120),
      price: 'number >= 0',
      status: type.enumerated(...STATUSES),
      visible: 'boolean',
    })
      .array()
      .atLeastLength(1),
  }),
};

export function create(schema) {
  const validate = schemas[schema].onDeepUndeclaredKey('delete');
  return (input) => {
    const result = validate(input);
    return result instanceof type.errors
      ? { errors: byField(result.issues ?? result, (issue) => issue.path.join('.')) }
      : { output: result };
  };
}
