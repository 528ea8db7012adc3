import { parseJson } from '../formats/json.js';
import { childOf, isContainer, isPlainData, keysOf, valuesOf } from '../values/containers.js';
import { shortNumberOf } from '../values/decimal.js';
import { readPath } from '../values/path.js';
import { isBlankText } from '../values/text.js';
import { refusePromise } from '../values/thenable.js';
import type { FieldOutline, PrepareContext, RuleDefinition } from './definition.js';
import type { Source } from './input-origin.js';
import { plainRule } from './named-rule.js';

const SOURCES: readonly Source[] = ['route', 'query', 'body', 'header', 'cookie'];

const defaultRule: RuleDefinition = {
  name: 'default',
  takesText: true,
  build(parameters, field) {
    parameters.atLeast(1);
    const [given] = parameters.values;
    const text = parameters.values === parameters.texts ? parameters.texts.join(',') : undefined;
    if (field.parametersOf('partial')) return {};
    const keepsNull = field.parametersOf('nullable') !== undefined;
    const isText = field.parametersOf('string') !== undefined;
    copyOf(given, true);

    // Most defaults are a number or a word, which is then read only once.
    let single: unknown;
    const fill = (context: PrepareContext): unknown => {
      if (typeof given === 'function') return copyOf(refusePromise(given(), `The default of "${context.attribute}"`));
      const value = text === undefined ? copyOf(given) : readAsType(text, field, context);
      if (typeof value !== 'object') single = value;
      return value;
    };
    return {
      prepare(value, context) {
        const isMissing = value === undefined || (value === null ? !keepsNull : !isText && isBlankText(value));
        return isMissing ? (single ?? fill(context)) : value;
      },
      fills: typeof given === 'function' ? 'anew' : 'alike',
    };
  },
};

const fromRule: RuleDefinition = {
  name: 'from',
  maxParameters: 2,
  build(parameters) {
    const part = parameters.text(0).trim() as Source;
    if (!SOURCES.includes(part)) throw new Error(`has no source "${part}"; it takes ${SOURCES.join(', ')}`);
    const name = parameters.texts[1]?.trim() || undefined;
    const isNested = part === 'body' || part === 'query';
    const named = name === undefined ? undefined : isNested ? name.split('.') : [name];
    return {
      source: { part, name },
      readsContext: true,
      prepare(_value, context) {
        const { origin } = context;
        if (!origin) {
          const subject = context.attribute === '' ? 'the whole input' : `the field "${context.attribute}"`;
          throw new Error(
            `The rule "from" on ${subject} needs a request. Use a form request, or runRequest() in a test.`,
          );
        }
        const [first, ...rest] = named ?? context.path.slice(isNested ? 0 : -1);
        const read = (verbatim: boolean): unknown => readPath(origin.read(part, String(first), verbatim), rest);
        return context.import({
          isFormText: origin.isFormText(String(first), part),
          cleaned: read(false),
          sent: read(true),
        });
      },
    };
  },
};

const splitRule: RuleDefinition = {
  name: 'split',
  takesText: true,
  build({ texts }, field) {
    const separator = texts.join(',') || ',';
    const split = (text: string): string[] => {
      const items: string[] = [];
      // On short text this takes half the time of `split()`.
      for (let start = 0; start < text.length; ) {
        const found = text.indexOf(separator, start);
        const end = found < 0 ? text.length : found;
        const item = text.slice(start, end).trim();
        if (item !== '') items.push(item);
        start = end + separator.length;
      }
      return items;
    };
    // A form request makes `null` of `?status=`, which is a list without items.
    const keepsNull = field.parametersOf('nullable') !== undefined || field.parametersOf('default') !== undefined;
    return {
      prepare(value, context) {
        if (typeof value === 'string') return split(value);
        return value === null && !keepsNull && context.isFormText ? [] : value;
      },
    };
  },
};

const fromJsonRule = plainRule('from_json', {
  prepare(value, context) {
    // A client may send a JSON part as a file.
    const text = typeof value === 'object' ? context.origin?.textOfPart(value) : value;
    return typeof text === 'string' && !isBlankText(text) ? readJson(text, context) : value;
  },
  holds: 'any',
  readsContext: true,
});

/** The steps that change a value before any rule runs. */
export const preparingRules: readonly RuleDefinition[] = [
  defaultRule,
  fromRule,
  fromJsonRule,
  splitRule,
  plainRule('to_lower', { prepare: (value) => (typeof value === 'string' ? value.toLowerCase() : value) }),
  plainRule('to_upper', { prepare: (value) => (typeof value === 'string' ? value.toUpperCase() : value) }),
];

/** Text as the field's rules read it: the number 20 for `'20'` under `integer`. */
function readAsType(text: string, field: FieldOutline, context: PrepareContext): unknown {
  const value = context.prepare(text);
  if (typeof value !== 'string') return value;
  if (field.is('array')) return value === '{}' ? {} : value === '' || value === '[]' ? [] : value.split(',');

  // A cast takes only what passed, and a strict rule passes no text, so the literal is tried first.
  const rule = field.typingRule;
  const literal = value === 'true' || value === 'false' ? value === 'true' : (shortNumberOf(value) ?? value);
  const passing = [literal, rule?.fromForm?.(value) ?? value].find((each) => rule?.check?.(each, context as never));
  const cast = passing === undefined ? undefined : rule?.cast?.(passing, context.settings);
  return typeof cast === 'number' || typeof cast === 'boolean' ? cast : text;
}

/** A default is copied, so that no request can change another's. An instance of a class cannot be. */
function copyOf(value: unknown, isShared = false): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const copy = (part: unknown): unknown => copyOf(part, isShared);
  if (Array.isArray(value)) return value.map(copy);
  if (isPlainData(value)) return Object.fromEntries(keysOf(value).map((key) => [key, copy(childOf(value, key))]));
  if (value.constructor === Date) return new Date(value as Date);
  if (value.constructor === Set) return new Set([...(value as Set<unknown>)].map(copy));
  if (value.constructor === Map) return new Map([...(value as Map<unknown, unknown>)].map(copy) as never);
  if (!isShared) return value;
  throw new Error('has an instance of a class, which all requests would share; give it a function that makes one');
}

function readJson(text: string, context: PrepareContext): unknown {
  const value = parseJson(text);
  const { depth } = context.settings.limits;
  if (value === undefined) context.fail('from_json');
  else if (isDeeperThan(value, depth - context.path.length)) context.fail('limits.depth', { max: String(depth) });
  else {
    const name = String(context.path.findLast((key) => typeof key === 'string'));
    return context.import({
      isFormText: false,
      cleaned: context.origin ? context.origin.clean(value, name) : value,
      sent: value,
    });
  }
  return text;
}

/** Level by level, since the app's limit may be more than the stack can take. */
function isDeeperThan(value: unknown, levels: number): boolean {
  let level: readonly unknown[] = [value];
  for (let depth = 0; depth <= levels && level.length > 0; depth++) {
    level = level.flatMap((each) => (isContainer(each) ? valuesOf(each) : []));
  }
  return level.length > 0;
}
