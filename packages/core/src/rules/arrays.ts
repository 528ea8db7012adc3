import { asUploadedFile } from '../files/uploaded-file.js';
import { type Container, childOf, isContainer, isList, keysOf, valuesOf } from '../values/containers.js';
import { LooseTally } from '../values/equality.js';
import { displayAll } from './conditions.js';
import type { BuiltRule, JsonSchema, RuleDefinition } from './definition.js';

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

function countsOf(container: Container, wanted: readonly string[]): number[] {
  const tally = new LooseTally(valuesOf(container));
  return wanted.map((value) => tally.count(value));
}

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
  {
    name: 'list',
    kind: 'array',
    build: () => ({
      check: isList,
      easy: { array: {} },
      fromForm: listLoneFile,
      keepsList: true,
      schema: { type: 'array' },
    }),
  },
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
  { name: 'contains', build: ({ texts }) => containerRule(texts, (value) => !countsOf(value, texts).includes(0)) },
  {
    name: 'doesnt_contain',
    build: ({ texts }) => containerRule(texts, (value) => !countsOf(value, texts).some(Boolean)),
  },
];
