import { isContainer, valuesOf } from '../values/containers.js';
import { textOrNumber, toText } from '../values/text.js';
import { displayAll } from './conditions.js';
import type { BuiltRule, FieldOutline, JsonSchema, JsonType, RuleDefinition } from './definition.js';
import type { RuleParameters } from './parameters.js';
import type { FieldRules, Rules } from './rule-set.js';

/** Choices compare as text, and a tuple's `true` stands for the input `true`, which PHP writes as `1`. */
function choicesOf({ values, texts }: RuleParameters): string[] {
  return values.map((value, index) => toText(value) ?? (texts[index] as string));
}

/** Whether a value is among the choices. Beside `array`, every item of a container must be. */
function choiceTest(choices: readonly string[], field: FieldOutline): (value: unknown) => boolean {
  const known = new Set<unknown>(choices);
  const isChoice = (value: unknown): boolean => known.has(typeof value === 'string' ? value : toText(value));
  if (!field.parametersOf('array')) return isChoice;
  return (value) => (isContainer(value) ? valuesOf(value).every(isChoice) : isChoice(value));
}

function choiceSchema(choices: readonly string[], type: JsonType | undefined): JsonSchema | undefined {
  if (choices.length === 0) return undefined;
  const distinct = [...new Set(choices)];
  if (type === undefined || type === 'string') return { enum: distinct };
  const numbers = distinct.filter((choice) => toText(Number(choice)) === choice).map(Number);
  return (type === 'integer' || type === 'number') && numbers.length > 0 ? { enum: numbers } : undefined;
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
      return listRule(parameters, choiceTest(choices, field), (type) => choiceSchema(choices, type));
    },
  },
  {
    name: 'not_in',
    build(parameters, field) {
      const choices = choicesOf(parameters);
      const isChoice = choiceTest(choices, field);
      const schema = (type: JsonType | undefined): JsonSchema | undefined => {
        const listed = choiceSchema(choices, type);
        return listed && { not: listed };
      };
      return listRule(parameters, (value) => !isChoice(value), schema);
    },
  },
  {
    name: 'enum',
    build(parameters) {
      const cases = new Map<unknown, unknown>(parameters.values.map((value) => [toText(value), value]));
      const schema = cases.size > 0 ? { enum: [...cases.values()] } : undefined;
      return {
        ...listRule(parameters, (value) => cases.has(textOrNumber(value) ?? null), schema),
        cast: (value) => cases.get(textOrNumber(value)),
      };
    },
  },
  {
    name: 'any_of',
    build(parameters) {
      parameters.atLeast(1);
      const alternatives = parameters.values as readonly (FieldRules | Rules)[];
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
