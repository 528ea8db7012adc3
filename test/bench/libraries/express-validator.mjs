import { body, validationResult } from 'express-validator';
import { COUNTRIES, PLANS, STATUSES, USERNAME, ZIP } from '../workloads.mjs';
import { byField } from './by-field.mjs';
import { copies } from './copies.mjs';

const text = (field, max, min = 1) => body(field).isString().isLength({ min, max });

const chains = {
  signup: [
    text('name', 120, 2),
    body('email').isEmail().isLength({ max: 255 }),
    body('username').isString().matches(USERNAME),
    text('password', 72, 8),
    body('age').isInt({ min: 18, max: 120 }),
    body('newsletter').isBoolean(),
    body('plan').isIn(PLANS),
    body('website').optional({ values: 'null' }).isURL(),
  ],
  order: [
    text('customer.name', 120),
    body('customer.email').isEmail(),
    text('address.street', 200),
    text('address.city', 100),
    body('address.zip').isString().matches(ZIP),
    body('address.country').isIn(COUNTRIES),
    body('items').isArray({ min: 1, max: 100 }),
    text('items.*.sku', 32),
    body('items.*.quantity').isInt({ min: 1, max: 999 }),
    body('items.*.price').isFloat({ min: 0 }),
    body('items.*.gift').isBoolean(),
  ],
  bulk: [
    body('rows').isArray({ min: 1 }),
    body('rows.*.id').isInt({ min: 1 }),
    text('rows.*.title', 120),
    body('rows.*.price').isFloat({ min: 0 }),
    body('rows.*.status').isIn(STATUSES),
    body('rows.*.visible').isBoolean(),
  ],
};

export const create = (schema) => async (input) => {
  const request = { body: input };
  for (const chain of chains[schema]) await chain.run(request);
  const result = validationResult(request);
  if (result.isEmpty()) return { output: copies[schema](input) };
  return {
    errors: byField(
      result.array(),
      (issue) => issue.path,
      (issue) => issue.msg,
    ),
  };
};
