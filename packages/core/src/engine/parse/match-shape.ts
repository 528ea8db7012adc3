import {
  type FixedRules,
  type LazyRules,
  type ListedRule,
  type ListedRules,
  Part,
} from '../../rules/builders/composed.js';
import {
  Hole,
  haveSameNames,
  isSameRule,
  kindOf,
  type Shape,
  ShapePart,
  type ShapeRule,
  type ShapeRules,
} from './shape.js';

/** Whether some rules have a shape. If so, the values of its slots have been added to `slots`. */
export function matchShape(shape: Shape, given: FixedRules, slots: unknown[]): boolean {
  if (!haveSameNames(shape.names, given.names)) return false;
  for (let index = 0; index < shape.rules.length; index++) {
    const known = shape.rules[index] as ShapeRules;
    const rules = given.rules[index] as ListedRules;
    if (typeof known === 'string' ? known !== rules : !matchField(known, rules, slots)) return false;
  }
  return true;
}

function matchField(known: Exclude<ShapeRules, string>, given: ListedRules, slots: unknown[]): boolean {
  if (known instanceof ShapePart) return slots.push(new Hole(given)) > 0;
  if (typeof given === 'string' || known.length !== given.length) return false;

  for (let index = 0; index < known.length; index++) {
    const rule = known[index] as ShapeRule;
    const other = given[index] as ListedRule;
    if (!(rule instanceof ShapePart ? matchPart(rule, other, slots) : isSameRule(rule, other))) return false;
  }
  return true;
}

function matchPart(known: ShapePart, given: ListedRule, slots: unknown[]): boolean {
  if (known.kind === 'hole') return slots.push(new Hole([given])) > 0;
  if (typeof given === 'string' || Array.isArray(given) || kindOf(given as Part) !== known.kind) return false;

  if (!(given instanceof Part)) return slots.push(given) > 0;

  const { kind, sets, options, value } = given;
  if (kind === 'lazy' && known.slot < slots.length) return slots[known.slot] === value;
  if (known.slot >= 0) slots.push(value);
  if (kind === 'lazy') return matchNested(known.sets[0] as Shape, (value as LazyRules)(), slots);

  if (sets.length !== known.sets.length || !haveSameNames(known.options, options)) return false;
  for (let index = 0; index < sets.length; index++) {
    if (!matchNested(known.sets[index] as Shape, sets[index] as FixedRules, slots)) return false;
  }
  return true;
}

/** Rules that have matched before, with the values of their slots. */
interface Match {
  readonly shape: Shape;
  readonly slots: readonly unknown[];
}

/** A composed rule never changes, so one that an app keeps is compared only once. */
function matchNested(shape: Shape, given: FixedRules, slots: unknown[]): boolean {
  const known = given.matched as Match | undefined;
  if (known?.shape === shape) {
    for (const value of known.slots) slots.push(value);
    return true;
  }
  const start = slots.length;
  if (!matchShape(shape, given, slots)) return false;
  given.matched = { shape, slots: slots.length > start ? slots.slice(start) : NONE } satisfies Match;
  return true;
}

const NONE: readonly never[] = [];
