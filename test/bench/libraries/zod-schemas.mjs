import { z } from 'zod';
import { COUNTRIES, PLANS, STATUSES, USERNAME, ZIP } from '../workloads.mjs';
import { byField } from './by-field.mjs';

const text = (max) => z.string().min(1).max(max);

export const schemas = {
  signup: z.object({
    name: z.string().min(2).max(120),
    email: z.email().max(255),
    username: z.string().regex(USERNAME),
    password: z.string().min(8).max(72),
    age: z.int().min(18).max(120),
    newsletter: z.boolean(),
    plan: z.enum(PLANS),
    website: z.url().nullish(),
  }),
  order: z.object({
    customer: z.object({ name: text(120), email: z.email() }),
    address: z.object({ street: text(200), city: text(100), zip: z.string().regex(ZIP), country: z.enum(COUNTRIES) }),
    items: z
      .array(
        z.object({ sku: text(32), quantity: z.int().min(1).max(999), price: z.number().min(0), gift: z.boolean() }),
      )
      .min(1)
      .max(100),
  }),
  bulk: z.object({
    rows: z
      .array(
        z.object({
          id: z.int().min(1),
          title: text(120),
          price: z.number().min(0),
          status: z.enum(STATUSES),
          visible: z.boolean(),
        }),
      )
      .min(1),
  }),
};

export const parseWith = (schema) => (input) => {
  const result = schema.safeParse(input);
  return result.success
    ? { output: result.data }
    : { errors: byField(result.error.issues, (issue) => issue.path.join('.')) };
};
