import vine from '@vinejs/vine';
import { COUNTRIES, PLANS, STATUSES, USERNAME, ZIP } from '../workloads.mjs';
import { byField } from './by-field.mjs';

const text = (max) => vine.string().minLength(1).maxLength(max);
const integer = () => vine.number().withoutDecimals();

const schemas = {
  signup: vine.object({
    name: vine.string().minLength(2).maxLength(120),
    email: vine.string().email().maxLength(255),
    username: vine.string().regex(USERNAME),
    password: vine.string().minLength(8).maxLength(72),
    age: integer().range([18, 120]),
    newsletter: vine.boolean(),
    plan: vine.enum(PLANS),
    website: vine.string().url().nullable().optional(),
  }),
  order: vine.object({
    customer: vine.object({ name: text(120), email: vine.string().email() }),
    address: vine.object({
      street: text(200),
      city: text(100),
      zip: vine.string().regex(ZIP),
      country: vine.enum(COUNTRIES),
    }),
    items: vine
      .array(
        vine.object({
          sku: text(32),
          quantity: integer().range([1, 999]),
          price: vine.number().min(0),
          gift: vine.boolean(),
        }),
      )
      .minLength(1)
      .maxLength(100),
  }),
  bulk: vine.object({
    rows: vine
      .array(
        vine.object({
          id: integer().min(1),
          title: text(120),
          price: vine.number().min(0),
          status: vine.enum(STATUSES),
          visible: vine.boolean(),
        }),
      )
      .minLength(1),
  }),
};

export function create(schema) {
  const validator = vine.compile(schemas[schema]);
  return async (input) => {
    const [error, output] = await validator.tryValidate(input);
    return error ? { errors: byField(error.messages, (issue) => issue.field) } : { output };
  };
}
