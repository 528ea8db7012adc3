import { MessageBag } from '../messages/message-bag.js';
import type { RuleObject } from '../rules/rule-set.js';
import { type CustomRule, customRuleName } from './custom-rules.js';
import type { Job } from './job.js';
import { Place, type Scope } from './place.js';
import { Wording } from './wording.js';

/** Every message that a job's rules could give. No rule runs, and no condition is asked. */
export function possibleMessages(job: Job): MessageBag {
  const { toolkit } = job;
  const plan = toolkit.planner.plan(job.rules, undefined);
  const added = (job.additions ?? []).map(({ name, rules }) => toolkit.planner.entry(name, rules, undefined));
  const scope: Scope = { job, toolkit, plan, data: {}, memory: () => new Map(), attempt: () => false };

  const bag = new MessageBag();
  for (const entry of [...plan.entries, ...added]) {
    const place = new Place(scope, entry, [], undefined);
    for (const message of messagesAt(place)) bag.add(place.attribute, message);
  }
  return bag;
}

function* messagesAt(place: Place): Generator<string> {
  const { field, customs } = place.entry;
  const wording = new Wording(place, false);
  for (const step of field.steps) {
    if (typeof step === 'number') {
      const rule = customs[step] as CustomRule;
      for (const message of (rule as RuleObject).messages ?? []) yield wording.forKey(customRuleName(rule), message);
    } else if (!step.definition.excludes) yield wording.forStep(step, step.rule.variant?.(undefined), undefined);
  }
  if (field.outline.is('file')) yield wording.forKey('uploaded');
}
