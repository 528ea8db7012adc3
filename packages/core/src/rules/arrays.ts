import { asUploadedFile } from '../files/uploaded-file.js';
import { type Container, childOf, isContainer, isList, keysOf, valuesOf } from '../values/containers.js';
import { LooseTally } from '../values/equality.js';
import { toText } from '../values/text.js';
import { displayAll } from './conditions.js';
import type { BuiltRule, JsonSchema, RuleDefinition } from './definition.js';
import type { RuleParameters } from './parameters.js';

/** A rule that passes containers for which `test` holds, and names its parameters as `:values`. */
function containerRule(
  values: readonly string[],
  test: (value: Container) => boolean,
  schema?: BuiltRule['schema'],
): BuiltRule {
  return {
    check: (value) => isContainer(value) && test(value),
    placeholders: (context) => ({ values: displayAll(context, values) }),
    schema,
  };
}

function onlyKeysRule(keys: readonly string[]): BuiltRule {
  const allowed = new Set(keys);
  const names: JsonSchema = { type: 'object', propertyNames: { enum: [...allowed] } };
  const maxItems = [...keys, ''].findIndex((_, index) => !allowed.has(String(index)));
  const schema = maxItems > 0 ? { ...names, type: ['array', 'object'], maxItems } : names;
  return containerRule(keys, (value) => keysOf(value).every((key) => allowed.has(String(key))), schema);
}

/** A form sends one file of `<input multiple>` as it sends a plain input's. */
function listLoneFile(value: unknown): unknown {
  return asUploadedFile(value) ? [value] : value;
}

/** Builders give values as they are. A boolean stands for the digit that a form sends for it, and so equals all its spellings. */
function wantedItems({ values, texts }: RuleParameters): readonly string[] {
  return values.map((value, index) =>
    typeof value === 'boolean' ? String(Number(value)) : (toText(value) ?? (texts[index] as string)),
  );
}

function containsRule(name: string, passes: (counts: number[]) => boolean): RuleDefinition {
  return {
    name,
    build(parameters) {
      const wanted = wantedItems(parameters);
      return containerRule(parameters.texts, (value) => passes(countsOf(value, wanted)));
    },
  };
}

function countsOf(container: Container, wanted: readonly string[]): number[] {
  const tally = new LooseTally(valuesOf(container));
  return wanted.map((value) => tally.count(value));
}

/** The value is a list. */
export const listRule: RuleDefinition = {
  name: 'list',
  kind: 'array',
  maxParameters: 0,
  build: () => ({
    check: isList,
    easy: { array: {} },
    fromForm: listLoneFile,
    keepsList: true,
    schema: { type: 'array' },
  }),
};

/** Rules for lists and maps as a whole. */
export const arrayRules: readonly RuleDefinition[] = [
  {
    name: 'array',
    kind: 'array',
    build: ({ texts }) =>
      texts.length > 0
        ? { ...onlyKeysRule(texts), keepsKeys: texts }
        : { check: isContainer, easy: { array: {} }, fromForm: listLoneFile, schema: { type: ['array', 'object'] } },
  },
  listRule,
  { name: 'array_keys', build: (parameters) => onlyKeysRule(parameters.atLeast(1)) },
  {
    name: 'required_array_keys',
    build: ({ texts }) =>
      containerRule(
        texts,
        (value) => texts.every((key) => childOf(value, key) !== undefined),
        (type) => (type === 'object' ? { required: [...new Set(texts)] } : undefined),
      ),
  },
  {
    name: 'in_array_keys',
    build: ({ texts }) => containerRule(texts, (value) => texts.some((key) => childOf(value, key) !== undefined)),
  },
  containsRule('contains', (counts) => !counts.includes(0)),
  containsRule('doesnt_contain', (counts) => !counts.some(Boolean)),
];
