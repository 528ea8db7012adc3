import type { Messages } from '../../messages/inline.js';
import type { Issue } from '../../messages/issue.js';
import type { Language } from '../../messages/language.js';
import { detachedText } from '../../values/text.js';
import type { Step } from '../plan/step.js';
import type { Place } from '../walk/place.js';
import { MessageFormatter, ownMessageOf } from './message-formatter.js';

/** The cache starts again when it holds this much. */
const MAX_BYTES = 4_000_000;

/** What an entry takes beside its text. */
const ENTRY_BYTES = 300;

/** How many languages and sets of messages one step keeps its issues for. */
const MAX_WORDINGS = 8;

type Texts = readonly [string, unknown][] | undefined;

/** A step's issues in one language, with one validator's messages and names. */
interface Wording {
  readonly language: Language;
  readonly messages: Texts;
  readonly attributes: Texts;
  readonly own: string | undefined;
  /** By the form of the message and the name of the place. */
  readonly issues: Map<string, { readonly issue: Issue; readonly reads: MessageFormatter['reads'] }>;
}

let cache = new WeakMap<Step, Wording[]>();
let bytes = 0;

/**
 * The issue for a named rule that failed. `given` is the text that the rule itself offered.
 * A message that owes nothing to the input but a list's indexes is formatted once, and then serves every request.
 */
export function issueFor(place: Place, step: Step, given: string | undefined): Issue {
  const { rule } = step;
  const { attribute, value } = place;
  const variant = rule.variant?.(value);
  const issues = given === undefined && isCacheable(place) ? wordingOf(place, step).issues : undefined;
  const form = issues && (rule.messageKey?.(value, place) ?? rule.hint?.(value, place)?.key ?? variant);
  const key = form === undefined ? attribute : `${form} ${attribute}`;

  const known = issues?.get(key);
  if (known?.reads.every(([other, read]) => place.read(other) === read)) return known.issue;

  const formatter = new MessageFormatter(place);
  const message = formatter.forStep(step, variant, given);
  const issue = { field: attribute, rule: step.name, parameters: step.parameters.texts, message, path: place.path };
  if (issues && !formatter.dependsOnRun) {
    issue.message = detachedText(message);
    issues.set(key, { issue, reads: formatter.reads.map(([other, read]) => [other, detachedText(read)]) });
    count(key.length + message.length);
  }
  return issue;
}

/** The keys that a wildcard takes in a map are the client's own text. */
function isCacheable(place: Place): boolean {
  const { node, run } = place;
  if (!node.plan.isShared || run.engine.replacers.size > 0) return false;
  return node.key.attribute !== undefined || place.keys.every((key) => typeof key === 'number');
}

function wordingOf(place: Place, step: Step): Wording {
  const { engine, locale, messages, attributes } = place.run;
  const language = engine.translator.language(locale);
  const own = ownMessageOf(place, step);
  const known = cache.get(step) ?? [];
  for (const each of known) {
    const isSame = each.language === language && each.own === own;
    if (isSame && areSameTexts(each.messages, messages) && areSameTexts(each.attributes, attributes)) return each;
  }
  const wording = {
    language,
    own: detachedText(own),
    messages: textsOf(messages),
    attributes: textsOf(attributes),
    issues: new Map(),
  };
  cache.set(step, [wording, ...known.slice(0, MAX_WORDINGS - 1)]);
  count(JSON.stringify([own, messages, attributes]).length);
  return wording;
}

function count(characters: number): void {
  bytes += ENTRY_BYTES + characters * 2;
  if (bytes <= MAX_BYTES) return;
  cache = new WeakMap();
  bytes = 0;
}

/** A copy of some messages or names, in their order. */
function textsOf(given: Messages | undefined): Texts {
  return (
    given &&
    Object.entries(given).map(([key, text]) => [key, typeof text === 'object' ? textsOf(text) : detachedText(text)])
  );
}

function areSameTexts(known: Texts, given: Messages | undefined): boolean {
  if (!known || !given) return !known && !given;
  let index = 0;
  for (const key in given) {
    const entry = known[index++];
    const text = given[key];
    if (entry?.[0] !== key) return false;
    if (typeof text === 'object' ? !Array.isArray(entry[1]) || !areSameTexts(entry[1], text) : entry[1] !== text)
      return false;
  }
  return index === known.length;
}
