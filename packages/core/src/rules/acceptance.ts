import { conditionally, otherIs } from './conditions.js';
import type { RuleDefinition } from './definition.js';

const YES: readonly unknown[] = [true, 1, '1', 'true', 'yes', 'on'];
const NO: readonly unknown[] = [false, 0, '0', 'false', 'no', 'off'];

/** Whether a value says yes, as a ticked checkbox does. */
export function isAccepted(value: unknown): boolean {
  return YES.includes(value);
}

/** Whether a value says no. */
export function isDeclined(value: unknown): boolean {
  return NO.includes(value);
}

const accepted: RuleDefinition = {
  name: 'accepted',
  implicit: true,
  maxParameters: 0,
  build: () => ({ check: isAccepted, cast: () => true, isCheckbox: true, schema: { type: 'boolean', const: true } }),
};

const declined: RuleDefinition = {
  name: 'declined',
  implicit: true,
  maxParameters: 0,
  build: () => ({ check: isDeclined, cast: () => false, isCheckbox: true, schema: { type: 'boolean', const: false } }),
};

/** Rules for checkboxes and other yes-or-no answers. */
export const acceptanceRules: readonly RuleDefinition[] = [
  accepted,
  conditionally(accepted, 'accepted_if', otherIs),
  declined,
  conditionally(declined, 'declined_if', otherIs),
];
