import type { Messages } from '../messages/inline.js';
import type { Place } from './place.js';
import type { NamedStep, Rendered } from './step.js';
import { Wording } from './wording.js';

/**
 * The message for a named rule that failed at a place. `given` is the text that the rule itself offered.
 * The step keeps a message that owes nothing to the input, for as long as all else that went into it stays the same.
 */
export function messageForStep(place: Place, step: NamedStep, given: string | undefined): string {
  const variant = step.rule.variant?.(place.value);
  if (given !== undefined || place.keys.length > 0) return new Wording(place).forStep(step, variant, given);

  const { job, plan, toolkit } = place.scope;
  const language = toolkit.translator.language(job.locale);
  const last = step.rendered;
  const isCurrent =
    last?.language === language &&
    last.variant === variant &&
    (last.layout === undefined || last.layout === plan.layout) &&
    areSameTexts(last.messages, job.messages) &&
    areSameTexts(last.attributes, job.attributes);
  if (isCurrent) return last.message;

  const wording = new Wording(place);
  const message = wording.forStep(step, variant, undefined);
  if (wording.dependsOnRun) return message;
  step.rendered = {
    language,
    variant,
    layout: wording.dependsOnPlan ? plan.layout : undefined,
    messages: job.messages && Object.entries(job.messages),
    attributes: job.attributes && Object.entries(job.attributes),
    message,
  };
  return message;
}

/** Whether the messages or names given to a validator are those that were given before, in the same order. */
function areSameTexts(known: Rendered['messages'], given: Messages | undefined): boolean {
  if (!known || !given) return !known && !given;
  let index = 0;
  for (const key in given) {
    const entry = known[index++];
    if (entry?.[0] !== key || entry[1] !== given[key] || typeof entry[1] === 'object') return false;
  }
  return index === known.length;
}
