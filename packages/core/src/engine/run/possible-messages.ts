import { MessageBag } from '../../messages/message-bag.js';
import type { FixedRules, Refinement } from '../../rules/builders/composed.js';
import type { RuleObject } from '../../rules/rule-set.js';
import { parsePattern } from '../../values/path.js';
import { MessageFormatter } from '../errors/message-formatter.js';
import type { Children } from '../plan/node.js';
import { Findings } from '../walk/findings.js';
import type { ValidatorOptions } from '../walk/options.js';
import { outcomesOf } from '../walk/outcomes.js';
import { Place } from '../walk/place.js';
import { Run } from '../walk/run.js';
import { Slots } from '../walk/slots.js';
import { placeAt } from '../walk/unknown-fields.js';
import { nameOfCustomRule } from './callbacks.js';

/** Every message that some rules could give, under their keys as written. No rule runs, and no condition is asked. */
export function possibleMessages(options: ValidatorOptions, rules: FixedRules): MessageBag {
  const { plans } = options.engine;
  const bound = plans.find(rules);
  const findings = new Findings<Place>(new Run({ ...options, data: {} }, bound, 0), false);
  const found: { readonly rank: number; readonly field: string; readonly message: string }[] = [];

  // `above` are the children on the way here. Those of a `Rule.lazy()` are listed once.
  const visit = (at: Place, above: readonly Children[]): void => {
    for (const { node, slots } of outcomesOf(at.node, at.slots, plans)) {
      const place = new Place(findings, slots, at.parent, node, at.key, undefined);
      const rank = node.declarations[0]?.site.width ? node.declarations[0].site.start : (found.at(-1)?.rank ?? 0);
      for (const [target, message] of messagesAt(place)) found.push({ rank, field: target.attribute, message });

      const groups = node.children && !above.includes(node.children) ? [node.children] : [];
      for (const group of groups) {
        groups.push(...(group.union?.variants.values() ?? []));
        const below = [...above, node.children as Children];
        for (const [key, child] of group.named) visit(place.child(child, key, undefined), below);
        if (group.wildcard) visit(place.child(group.wildcard, '*', undefined), below);
        if (group.unknown !== 'refuse') continue;
        const other = placeAt(place, ['*']);
        found.push({
          rank,
          field: other.attribute,
          message: new MessageFormatter(other, false).forKey('prohibited', {}),
        });
      }
    }
  };
  visit(new Place(findings, new Slots(bound), undefined, bound.plan.root, '', undefined), []);

  const bag = new MessageBag();
  for (const { field, message } of found.sort((left, right) => left.rank - right.rank)) bag.add(field, message);
  return bag;
}

function* messagesAt(place: Place): Generator<[Place, string]> {
  const forKey = (...given: Parameters<MessageFormatter['forKey']>): [Place, string] => [
    place,
    new MessageFormatter(place, false).forKey(...given),
  ];

  for (const step of place.node.steps) {
    const { part, rule, definition } = step;
    if (part?.kind === 'refine') {
      const { message, field } = place.slots.get<Refinement>(part);
      const target = field === undefined ? place : placeAt(place, parsePattern(field));
      yield [
        target,
        new MessageFormatter(target, false).forKey(step.name, message === undefined ? { step } : { given: message }),
      ];
    } else if (part && step.performs) {
      const custom = place.slots.get<RuleObject>(part);
      if (step.entry.site.message && part.kind !== 'transform') yield forKey(step.name, { step });
      else for (const given of custom.messages ?? []) yield forKey(nameOfCustomRule(custom), { given });
    } else if (
      !definition.modifier &&
      !step.excludes &&
      (step.check || !step.prepare || rule.holds) &&
      (step.check || step.performs || step.prepare || part)
    ) {
      yield [place, new MessageFormatter(place, false).forStep(step, rule.variant?.(undefined), undefined)];
    }
  }
  if (place.node.is('file')) yield forKey('uploaded', {});
}
