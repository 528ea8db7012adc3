import { type Container, childOf, isContainer, keysOf } from '../values/containers.js';
import { isNumeric } from '../values/decimal.js';
import { asNumber, asText } from '../values/equality.js';
import { toText } from '../values/text.js';
import { displayAll } from './conditions.js';
import type { BuiltRule, JsonSchema, RuleContext, RuleDefinition } from './definition.js';
import { namedRule, plainRule } from './named-rule.js';
import type { RuleParameters } from './parameters.js';
import { isRounded } from './rounded.js';

/** A rule that passes containers for which `test` holds, and names its parameters as `:values`. */
function containerRule(
  values: readonly string[],
  test: (value: Container, context: RuleContext) => boolean,
  schema?: BuiltRule['schema'],
): BuiltRule {
  return {
    check: (value, context) => isContainer(value) && test(value, context),
    placeholders: (context) => ({ values: displayAll(context, values) }),
    holds: 'either',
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

/** Like `array:a,b`, and it names the other keys as `:unexpected`. */
function arrayKeysRule(keys: readonly string[]): BuiltRule {
  return {
    ...onlyKeysRule(keys),
    placeholders: (context) => ({
      values: displayAll(context, keys),
      // A getter, so that only a message which shows the keys depends on the input.
      get unexpected() {
        const sent = isContainer(context.value) ? keysOf(context.value).map(String) : [];
        return context.display(sent.filter((key) => !keys.includes(key)).join(', '));
      },
    }),
  };
}

/** Builders give values as they are. A boolean stands for the digit that a form sends for it, and so equals all its spellings. */
function wantedItems({ values, texts }: RuleParameters): readonly string[] {
  return values.map((value, index) =>
    typeof value === 'boolean' ? String(Number(value)) : (toText(value) ?? (texts[index] as string)),
  );
}

/**
 * Items compare as text, unless they are numbers or their rules make them so. A rounded number may or may not be the
 * wanted one, so it counts against both rules.
 */
function containsRule(name: string, isWanted: boolean): RuleDefinition {
  return namedRule(name, (parameters, { pattern }) => {
    const wanted = wantedItems(parameters).map((text) => ({
      text: asText(text),
      numbers: isNumeric(text) ? [asNumber(text), ...(isRounded(Number(text)) ? [Number(text)] : [])] : [],
    }));
    const wantedNumbers = new Set(wanted.flatMap(({ numbers }) => numbers));
    const rule = containerRule(parameters.texts, (value, context) => {
      const held = { texts: new Set<unknown>(), numbers: new Set<unknown>() };
      for (const key of keysOf(value)) {
        const item = childOf(value, key);
        if (isWanted && isRounded(item)) continue;
        held.texts.add(asText(item));
        if (typeof item === 'boolean') held.texts.add(String(item));
        if (wantedNumbers.size === 0 || !wantedNumbers.has(asNumber(item))) continue;
        const isNumber = typeof item !== 'string' || context.outlineOf([...pattern, key])?.is('numeric');
        if (isNumber) held.numbers.add(asNumber(item));
      }
      return wanted.every(
        ({ text, numbers }) => (held.texts.has(text) || numbers.some((each) => held.numbers.has(each))) === isWanted,
      );
    });
    return { ...rule, readsItems: true, readsContext: true };
  });
}

/** The value is a list. */
export const listRule: RuleDefinition = plainRule(
  'list',
  { check: Array.isArray, easy: { array: {} }, holds: 'list', schema: { type: 'array' } },
  { kind: 'array' },
);

/** Rules for lists and maps as a whole. */
export const arrayRules: readonly RuleDefinition[] = [
  namedRule('array', { kind: 'array' }, ({ texts }) =>
    texts.length > 0
      ? { ...onlyKeysRule(texts), keepsKeys: texts }
      : { check: isContainer, easy: { array: {} }, holds: 'either', schema: { type: ['array', 'object'] } },
  ),
  listRule,
  namedRule('array_keys', (parameters) => arrayKeysRule(parameters.atLeast(1))),
  namedRule('required_array_keys', ({ texts }) =>
    containerRule(
      texts,
      (value) => texts.every((key) => childOf(value, key) !== undefined),
      (type) => (type === 'object' ? { required: [...new Set(texts)] } : undefined),
    ),
  ),
  namedRule('in_array_keys', ({ texts }) =>
    containerRule(texts, (value) => texts.some((key) => childOf(value, key) !== undefined)),
  ),
  containsRule('contains', true),
  containsRule('doesnt_contain', false),
];
