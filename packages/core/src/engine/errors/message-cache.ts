import type { Messages } from '../../messages/inline.js';
import type { Language } from '../../messages/language.js';
import type { Key } from '../../values/containers.js';
import type { CachedPlan } from '../cache/cached-plan.js';
import { FieldContext } from '../context/field-context.js';
import { normalizeRuleName } from '../parse/registry.js';
import type { NamedStep } from '../plan/step.js';
import { MessageFormatter } from './message-formatter.js';

/** A step's last message with each hint or in each variant. */
type CachedMessages = CachedMessage[];

/** A message, and all that it was made from. */
interface CachedMessage {
  /** The key of its hint, or its variant. */
  readonly form: string | undefined;
  readonly plan: CachedPlan;
  readonly language: Language;
  readonly reads: MessageFormatter['reads'];
  readonly messages: readonly [string, unknown][] | undefined;
  readonly attributes: readonly [string, unknown][] | undefined;
  /** Text, with a gap for each index or position. It is absent where the message cannot be cached. */
  readonly parts: readonly (string | IndexGap)[] | undefined;
}

/** The index that the nth wildcard took, plus an offset. */
interface IndexGap {
  readonly wildcard: number;
  readonly offset: number;
}

/** To find where a message has an item's index, it is formatted for the indexes 7310000, 7310010 and so on. */
const SAMPLE_INDEX = 7_310_000;
const SAMPLE_INDEXES = /(73100\d[01])/;

/** A message or a name whose key has an index in it may be meant for one item alone. */
const INDEX_IN_KEY = /(?<![^.*])\d/;

/**
 * The message for a named rule that failed. `given` is the text that the rule itself offered.
 * A message that owes nothing to the input is formatted once, and then serves every request and every item of a list.
 */
export function messageFor(context: FieldContext, step: NamedStep, given: string | undefined): string {
  const variant = step.rule.variant?.(context.value);
  const { keys, state } = context;
  const { engine, locale, messages, attributes } = state.options;
  const hasReplacer = engine.replacers.size > 0 && engine.replacers.has(normalizeRuleName(step.name));
  if (given !== undefined || hasReplacer || (keys.length > 0 && !keys.every(isNumber)))
    return new MessageFormatter(context).forStep(step, variant, given);

  const language = engine.translator.language(locale);
  const hint = step.rule.hint?.(context.value, context);
  const hintKey = hint && `hint:${hint.key}`;
  const form = step.rule.messageKey?.(context.value, context) ?? hintKey ?? variant;
  step.cachedMessage ??= [];
  const cache = step.cachedMessage as CachedMessages;
  let index = 0;
  while (index < cache.length && cache[index]?.form !== form) index++;
  const cached = index < cache.length ? cache[index] : undefined;
  const isCurrent =
    cached?.language === language &&
    cached.plan === state.plan.cached &&
    areSameTexts(cached.messages, messages) &&
    areSameTexts(cached.attributes, attributes);
  if (isCurrent && cached.parts && (cached.reads.length === 0 || readsAlike(context, cached)))
    return join(cached.parts, keys as readonly number[]);

  const formatter = new MessageFormatter(context);
  const message = formatter.forStep(step, variant, undefined);
  if (isCurrent) return message;
  const isForAllItems = !formatter.dependsOnIndex && !namesAnItem(language, messages, attributes);
  const parts =
    keys.length === 0 ? [message] : isForAllItems && !formatter.dependsOnRun && split(context, step, variant);
  cache[index] = {
    form,
    plan: state.plan.cached,
    language,
    reads: formatter.dependsOnRun ? [] : formatter.reads,
    messages: messages && Object.entries(messages),
    attributes: attributes && Object.entries(attributes),
    parts: parts && !formatter.dependsOnRun && join(parts, keys as readonly number[]) === message ? parts : undefined,
  };
  return message;
}

/** Whether the other fields that a message names have the values that it was made with. */
function readsAlike(context: FieldContext, { reads }: CachedMessage): boolean {
  return reads.every(([other, value]) => context.read(other) === value);
}

function split(context: FieldContext, step: NamedStep, variant?: string): (string | IndexGap)[] {
  const { state, field, keys, value } = context;
  const samples = keys.map((_, wildcard) => SAMPLE_INDEX + wildcard * 10);
  const sample = new MessageFormatter(new FieldContext(state, field, samples, value), true, context).forStep(
    step,
    variant,
    undefined,
  );
  return sample.split(SAMPLE_INDEXES).map((part, index) => {
    const number = Number(part) - SAMPLE_INDEX;
    return index % 2 === 0 ? part : { wildcard: Math.floor(number / 10), offset: number % 10 };
  });
}

function join(parts: readonly (string | IndexGap)[], indexes: readonly number[]): string {
  if (indexes.length === 0) return parts[0] as string;
  let message = '';
  for (const part of parts)
    message += typeof part === 'string' ? part : (indexes[part.wildcard] as number) + part.offset;
  return message;
}

function namesAnItem(language: Language, ...given: (Messages | undefined)[]): boolean {
  return (
    language.hasKey(INDEX_IN_KEY) ||
    given.some((texts) => Object.keys(texts ?? {}).some((key) => INDEX_IN_KEY.test(key)))
  );
}

/** Whether the messages or names given to a validator are those that were given before, in the same order. */
function areSameTexts(known: CachedMessage['messages'], given: Messages | undefined): boolean {
  if (!known || !given) return !known && !given;
  let index = 0;
  for (const key in given) {
    const entry = known[index++];
    if (entry?.[0] !== key || entry[1] !== given[key] || typeof entry[1] === 'object') return false;
  }
  return index === known.length;
}

function isNumber(key: Key): boolean {
  return typeof key === 'number';
}
