import { isContainer, valuesOf } from '../values/containers.js';
import { nameOf } from '../values/path.js';
import { textOrNumber, toText } from '../values/text.js';
import { warnOnce } from '../values/warn-once.js';
import { displayAll } from './conditions.js';
import type { BuiltRule, FieldOutline, JsonSchema, JsonType, RuleDefinition } from './definition.js';
import type { RuleParameters } from './parameters.js';
import type { FieldRules, Rules } from './rule-set.js';

/** Comparing with up to so many strings is quicker than hashing one. */
const FEW = 8;

/** Choices compare as text, and a tuple's `true` stands for the input `true`, which PHP writes as `1`. */
function choicesOf({ values, texts }: RuleParameters): readonly string[] {
  if (values === texts) return texts;
  if (values.some(Array.isArray)) throw new Error('has an array among its values; spread it, or use Rule.in()');
  return values.map((value, index) => toText(value) ?? (texts[index] as string));
}

/** Whether a value is among the choices. Beside `array`, every item of a container must be. */
function choiceTest(choices: readonly string[], field: FieldOutline): (value: unknown) => boolean {
  const known = choices.length > FEW ? new Set<unknown>(choices) : undefined;
  const isChoice = (value: unknown): boolean => known?.has(toText(value)) ?? choices.includes(toText(value) as string);
  if (!field.parametersOf('array')) {
    if (field.parametersOf('list')) {
      const name = nameOf(field.pattern);
      warnOnce(`The rules "in" and "not_in" do not look at the items of the list "${name}". Put them on "${name}.*".`);
    }
    return isChoice;
  }
  return (value) => (isContainer(value) ? valuesOf(value).every(isChoice) : isChoice(value));
}

/** The choices in a type. Without one, they are text unless some could be numbers. */
function choiceSchema(choices: readonly string[], type: JsonType | undefined): JsonSchema | undefined {
  const texts = [...new Set(choices)];
  const numbers = texts
    .filter((choice) => toText(Number(choice)) === choice)
    .map(Number)
    .filter(Number.isFinite);
  if (texts.length === 0 || type === 'boolean' || type === 'array' || type === 'object') return undefined;
  if (type === 'integer' || type === 'number') return numbers.length > 0 ? { enum: numbers } : undefined;
  return type === 'string' || numbers.length === 0 ? { type: 'string', enum: texts } : { enum: [...texts, ...numbers] };
}

function listRule(parameters: RuleParameters, check: BuiltRule['check'], schema: BuiltRule['schema']): BuiltRule {
  return { check, schema, placeholders: (context) => ({ values: displayAll(context, parameters.texts) }) };
}

/** Rules that take a value from a set of choices. */
export const choiceRules: readonly RuleDefinition[] = [
  {
    name: 'in',
    build(parameters, field) {
      const choices = choicesOf(parameters);
      const schema = (type: JsonType | undefined): JsonSchema | undefined => {
        const each = field.parametersOf('array') && type && choiceSchema(choices, undefined);
        return each ? { [type === 'array' ? 'items' : 'additionalProperties']: each } : choiceSchema(choices, type);
      };
      const easy = choices.length <= FEW ? { string: { oneOf: choices } } : undefined;
      return { ...listRule(parameters, choiceTest(choices, field), schema), easy };
    },
  },
  {
    name: 'not_in',
    build(parameters, field) {
      const choices = choicesOf(parameters);
      const isChoice = choiceTest(choices, field);
      const schema = (type: JsonType | undefined): JsonSchema | undefined => {
        const listed = choiceSchema(choices, type)?.enum;
        const others = type ? [] : [true, false, null].filter(isChoice);
        return listed ? { not: { enum: [listed, others].flat() } } : undefined;
      };
      return listRule(parameters, (value) => !isChoice(value), schema);
    },
  },
  {
    name: 'enum',
    build(parameters) {
      const cases = new Map<unknown, unknown>(parameters.values.map((value) => [toText(value), value]));
      const members = [...cases.values()];
      const schema = (type: JsonType | undefined): JsonSchema | undefined =>
        type || !members.some(Number.isFinite) ? choiceSchema(choicesOf(parameters), type) : { enum: members };
      return {
        ...listRule(parameters, (value) => cases.has(textOrNumber(value) ?? null), schema),
        cast: (value) => cases.get(textOrNumber(value)),
      };
    },
  },
  {
    name: 'any_of',
    build(parameters, field) {
      parameters.atLeast(1);
      const alternatives = parameters.values as readonly (FieldRules | Rules)[];
      for (const rules of alternatives) field.verify(rules);
      return {
        perform(_value, context) {
          const tryFrom = (index: number): boolean | Promise<boolean> => {
            const rules = alternatives[index];
            if (rules === undefined) return false;
            const passes = context.attempt(rules);
            return typeof passes === 'boolean'
              ? passes || tryFrom(index + 1)
              : passes.then((did) => did || tryFrom(index + 1));
          };
          return tryFrom(0);
        },
      };
    },
  },
];
