import { isContainer, valuesOf } from '../values/containers.js';
import { isNumeric } from '../values/decimal.js';
import { asNumber } from '../values/equality.js';
import { textOrNumber, toText } from '../values/text.js';
import { displayAll } from './conditions.js';
import type { BuiltRule, FieldOutline, JsonSchema, JsonType, RuleDefinition } from './definition.js';
import { namedRule } from './named-rule.js';
import type { RuleParameters } from './parameters.js';
import { exactTextOf, isRounded } from './rounded.js';

/** Comparing with up to so many strings is quicker than hashing one. */
const FEW = 8;

/** `not_in` refuses containers that nest deeper than this, or hold themselves. */
const MAX_DEPTH = 64;

/** Choices compare as text, and a tuple's `true` stands for the input `true`, which PHP writes as `1`. */
function choicesOf({ values, texts }: RuleParameters): readonly string[] {
  if (values === texts) return texts;
  if (values.some(Array.isArray)) throw new Error('has an array among its values; spread it, or use Rule.in()');
  return values.map((value, index) => toText(value) ?? (texts[index] as string));
}

/** Whether a single value is among the choices. The digits of a rounded number are unknown, so it is none of them. */
function choiceTest(choices: readonly string[]): (value: unknown) => boolean {
  const known = choices.length > FEW ? new Set<unknown>(choices) : undefined;
  let numbers: ReadonlySet<number> | undefined;
  return (value) => {
    if (typeof value !== 'number') return known?.has(toText(value)) ?? choices.includes(toText(value) as string);
    numbers ??= new Set(numbersIn(choices).filter((number) => !isRounded(number)));
    return numbers.has(value);
  };
}

/** The numbers that are written like one of the choices. */
function numbersIn(choices: readonly string[]): number[] {
  return choices.filter((choice) => toText(Number(choice)) === choice).map(Number);
}

/** Whether a value, or any item in it, may be one of the choices. In a numeric field, `+1` and `1.0` are `1`. */
function forbiddenTest(choices: readonly string[], field: FieldOutline): (value: unknown, depth?: number) => boolean {
  const isChoice = choiceTest(choices);
  const numbers = field.is('numeric') ? new Set(choices.filter(isNumeric).map(asNumber)) : undefined;
  let rounded: ReadonlySet<unknown> | undefined;
  const isForbidden = (value: unknown, depth = 0): boolean => {
    if (isContainer(value)) return depth > MAX_DEPTH || valuesOf(value).some((item) => isForbidden(item, depth + 1));
    if (isRounded(value)) {
      rounded ??= new Set(choices.map(Number));
      return rounded.has(value);
    }
    return isChoice(value) || (numbers !== undefined && isNumeric(value) && numbers.has(asNumber(value)));
  };
  return isForbidden;
}

/** The keyword under which a schema describes the items of a container. */
function itemsKeyword(type: JsonType | undefined): string {
  return type === 'object' ? 'additionalProperties' : 'items';
}

/** The choices in a type. Without one, they are text unless some could be numbers. */
function choiceSchema(choices: readonly string[], type: JsonType | undefined): JsonSchema | undefined {
  const texts = [...new Set(choices)];
  const numbers = numbersIn(texts).filter(Number.isFinite);
  if (texts.length === 0 || type === 'boolean' || type === 'array' || type === 'object') return undefined;
  if (type === 'integer' || type === 'number') return numbers.length > 0 ? { enum: numbers } : undefined;
  return type === 'string' || numbers.length === 0 ? { type: 'string', enum: texts } : { enum: [...texts, ...numbers] };
}

function listRule(parameters: RuleParameters, { check, schema, easy, cast }: BuiltRule): BuiltRule {
  return {
    check,
    schema,
    easy,
    cast,
    readsItems: true,
    // A list may be long, and few messages show it.
    placeholders: (context) => ({
      get values() {
        return displayAll(context, parameters.texts);
      },
    }),
  };
}

function takesItems(field: FieldOutline): boolean {
  return Boolean(field.parametersOf('array') ?? field.parametersOf('list'));
}

/** Beside `list` or `array`, each item must be one of the choices. */
function itemsRule(parameters: RuleParameters, isChoice: (value: unknown) => boolean): BuiltRule {
  const check = (value: unknown): boolean => (isContainer(value) ? valuesOf(value).every(isChoice) : isChoice(value));
  const schema = (type: JsonType | undefined): JsonSchema | undefined => {
    const each = choiceSchema(choicesOf(parameters), undefined);
    return type && each ? { [itemsKeyword(type)]: each } : each;
  };
  return listRule(parameters, { check, schema });
}

/** Rules that take a value from a set of choices. */
export const choiceRules: readonly RuleDefinition[] = [
  namedRule('in', (parameters, field) => {
    const choices = choicesOf(parameters);
    const isChoice = choiceTest(choices);
    if (takesItems(field)) return itemsRule(parameters, isChoice);
    const easy = choices.length <= FEW ? { string: { oneOf: choices } } : undefined;
    return listRule(parameters, { check: isChoice, schema: (type) => choiceSchema(choices, type), easy });
  }),
  namedRule('not_in', (parameters, field) => {
    const choices = choicesOf(parameters);
    const isForbidden = forbiddenTest(choices, field);
    const schema = (type: JsonType | undefined): JsonSchema | undefined => {
      const ofItems = type === 'array' || type === 'object';
      const listed = choiceSchema(choices, ofItems ? undefined : type)?.enum;
      if (!listed) return undefined;
      const others = type && !ofItems ? [] : [true, false, null].filter((value) => isForbidden(value));
      const single = { not: { enum: [listed, others].flat() } };
      if (ofItems) return { [itemsKeyword(type)]: single };
      return type ? single : { ...single, items: single, additionalProperties: single };
    };
    return listRule(parameters, { check: (value) => !isForbidden(value), schema });
  }),
  namedRule('enum', (parameters, field) => {
    const cases = new Map<unknown, unknown>(parameters.values.map((value) => [toText(value), value]));
    const members = [...cases.values()];
    const isMember = (value: unknown): boolean => cases.has(exactTextOf(value) ?? null);
    if (takesItems(field)) return itemsRule(parameters, isMember);
    const schema = (type: JsonType | undefined): JsonSchema | undefined =>
      type || !members.some(Number.isFinite) ? choiceSchema(choicesOf(parameters), type) : { enum: members };
    return listRule(parameters, { check: isMember, schema, cast: (value) => cases.get(textOrNumber(value)) });
  }),
];
