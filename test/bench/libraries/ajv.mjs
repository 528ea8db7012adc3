import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { COUNTRIES, PLANS, STATUSES, USERNAME, ZIP } from '../workloads.mjs';
import { byField } from './by-field.mjs';
import { copies } from './copies.mjs';

const text = (maxLength, minLength = 1) => ({ type: 'string', minLength, maxLength });
const object = (properties, optional) => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((key) => key !== optional),
});
const [boolean, price] = [{ type: 'boolean' }, { type: 'number', minimum: 0 }];

const schemas = {
  signup: object(
    {
      name: text(120, 2),
      email: { type: 'string', format: 'email', maxLength: 255 },
      username: { type: 'string', pattern: USERNAME.source },
      password: text(72, 8),
      age: { type: 'integer', minimum: 18, maximum: 120 },
      newsletter: boolean,
      plan: { enum: PLANS },
      website: { type: 'string', nullable: true, format: 'uri' },
    },
    'website',
  ),
  order: object({
    customer: object({ name: text(120), email: { type: 'string', format: 'email' } }),
    address: object({
      street: text(200),
      city: text(100),
      zip: { type: 'string', pattern: ZIP.source },
      country: { enum: COUNTRIES },
    }),
    items: {
      type: 'array',
      minItems: 1,
      maxItems: 100,
      items: object({ sku: text(32), quantity: { type: 'integer', minimum: 1, maximum: 999 }, price, gift: boolean }),
    },
  }),
  bulk: object({
    rows: {
      type: 'array',
      minItems: 1,
      items: object({
        id: { type: 'integer', minimum: 1 },
        title: text(120),
        price,
        status: { enum: STATUSES },
        visible: boolean,
      }),
    },
  }),
};

export function create(schema) {
  const validate = addFormats(new Ajv({ allErrors: true })).compile(schemas[schema]);
  const fieldOf = ({ instancePath, params }) => params.missingProperty ?? instancePath.slice(1).replaceAll('/', '.');
  return (input) =>
    validate(input) ? { output: copies[schema](input) } : { errors: byField(validate.errors, fieldOf) };
}
