import { MessageBag } from '../../messages/message-bag.js';
import type { ComposedRule } from '../../rules/builders/composed.js';
import type { RuleObject } from '../../rules/rule-set.js';
import { MessageFormatter, type Wording } from '../errors/message-formatter.js';
import type { Children } from '../plan/node.js';
import { Findings } from '../walk/findings.js';
import { outcomesOf } from '../walk/outcomes.js';
import { Place } from '../walk/place.js';
import type { Run } from '../walk/run.js';
import { Slots } from '../walk/slots.js';
import { placeAt } from '../walk/unknown-fields.js';
import { nameOfCustomRule, refinementAt } from './callbacks.js';

/** Every message that some rules could give, under their keys as written. No rule runs, and no condition is asked. */
export function possibleMessages(run: Run, rules: ComposedRule): MessageBag {
  const { plans } = run.engine;
  const bound = plans.find(rules);
  const findings = new Findings<Place>(run, false);
  const found: [rank: number, place: Place, message: string][] = [];

  // `above` are the children on the way here. Those of a `Rule.lazy()` are listed once.
  const visit = (at: Place, above: readonly Children[]): void => {
    for (const { node, slots } of outcomesOf(at.node, at.slots, plans)) {
      const place = new Place(findings, slots, at.parent, node, at.key, undefined);
      const site = node.declarations[0]?.site;
      const rank = site?.hasTurn ? site.start : (found.at(-1)?.[0] ?? 0);
      for (const message of messagesAt(place)) found.push([rank, ...message]);

      const { children } = node;
      for (const { named, wildcard, unknown } of children && !above.includes(children) ? children.groups : []) {
        const below = [...above, children as Children];
        for (const [key, child] of named) visit(place.child(child.whenAbsent, key, undefined), below);
        if (wildcard) visit(place.child(wildcard, '*', undefined), below);
        if (unknown === 'refuse') found.push([rank, ...messageAt('prohibited', placeAt(place, ['*']))]);
      }
    }
  };
  visit(new Place(findings, new Slots(bound), undefined, bound.plan.root, '', undefined), []);

  const bag = new MessageBag();
  for (const [, place, message] of found.sort(([left], [right]) => left - right)) bag.add(place.attribute, message);
  return bag;
}

function messageAt(rule: string, place: Place, wording: Wording = {}): [Place, string] {
  return [place, new MessageFormatter(place, false).forKey(rule, wording)];
}

function* messagesAt(place: Place): Generator<[Place, string]> {
  for (const step of place.node.steps) {
    const { part, rule } = step;
    if (part?.kind === 'transform') continue;
    if (part?.kind === 'refine') yield messageAt(step.name, ...refinementAt(place, step));
    else if (part && step.performs) {
      const custom = place.slots.get<RuleObject>(part);
      if (step.entry.site.message) yield messageAt(step.name, place, { step });
      else for (const given of custom.messages ?? []) yield messageAt(nameOfCustomRule(custom), place, { given });
    } else if (!step.excludes && (step.check || (step.prepare ? rule.holds : step.performs || part))) {
      yield [place, new MessageFormatter(place, false).forStep(step, rule.variant?.(undefined), undefined)];
    }
  }
  if (place.node.is('file')) yield messageAt('uploaded', place);
}
