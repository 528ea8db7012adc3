import { isListKind, PIPE_STRING } from '../../rules/builders/composed.js';
import { LIST_RULE, OBJECT_RULE, TAG_RULE } from '../../rules/internal-names.js';
import { escapeKey, WILDCARD } from '../../values/path.js';
import type { RuleRegistry } from '../parse/registry.js';
import { isEmptyRule, splitPipes } from '../parse/rule-text.js';
import { Shape, type ShapeRules } from '../parse/shape.js';
import { type FieldKey, keyBelow, quoted } from './field-key.js';

/** Where some rules were written. */
export interface Site {
  readonly key: FieldKey;
  /** A share of the numbers from 0 to 1. What is written later gets a later share, and what is nested a part of it. */
  readonly start: number;
  readonly width: number;
  /** Whether their errors have a turn of their own. If not, they come with those of the field above. */
  readonly hasTurn: boolean;
  /** The node whose condition, `Rule.forEach` or `sometimes()` gave them. The input was first prepared without them. */
  readonly addedBy?: object | undefined;

  // The rest holds for a value's own rules, and not for its children's.
  /** The `.message()` that applies. */
  readonly message?: Shape | undefined;
  /** The rules of `Rule.lazy()` that they stand in. */
  readonly lazies?: readonly Shape[] | undefined;
  /** In a union's variant, the values that the tags must have. */
  readonly tags?: readonly (readonly [tag: string, value: string])[] | undefined;
}

/** One key of a set of rules. Several may stand on one place. */
export interface Declaration {
  readonly rules: ShapeRules;
  readonly site: Site;
}

/** One of a value's rules. The empty one stands where a condition gave none. */
export interface Entry {
  readonly rule: ShapeRules;
  /** The same, where it is no named rule. */
  readonly part: Shape | undefined;
  readonly site: Site;
}

/** A value's rules as a flat list. `isRule` is for one rule of a list, which is not split at its pipes. */
export function entriesOf(rules: ShapeRules, site: Site, registry: RuleRegistry, isRule = false): Entry[] {
  const named = (rule: ShapeRules): Entry => ({ rule, part: undefined, site });
  const inList = (list: readonly ShapeRules[], outer: Site): Entry[] =>
    list.flatMap((rule, index) => entriesOf(rule, shareOf(outer, index, list.length), registry, true));

  if (!(rules instanceof Shape)) {
    if (!isRule) return typeof rules === 'string' ? splitPipes(rules, registry).map(named) : inList(rules as [], site);
    const [name, text] = typeof rules === 'string' ? [rules] : (rules as readonly [string, string?]);
    return name === PIPE_STRING && text !== undefined
      ? entriesOf(text, site, registry)
      : [named(isEmptyRule(name) ? '' : rules)];
  }

  const { kind, items, names, option } = rules;
  const own = { rule: rules, part: rules, site };
  if (kind === 'field') return inList(items, site);
  if (kind === 'message') return inList(items, { ...site, message: rules });
  if (isListKind(kind)) return [...inList(items, site), own];
  if (kind === 'list') return [named(LIST_RULE), own];
  if (kind === 'lazy') {
    if (site.lazies?.includes(rules)) {
      throw new Error(
        `A Rule.lazy() on ${quoted(site.key)} stands for itself. Nest it in Rule.object() or Rule.list().`,
      );
    }
    return [own, ...entriesOf(items[0] as ShapeRules, { ...site, lazies: [...(site.lazies ?? []), rules] }, registry)];
  }
  const variants = (kind === 'union' ? items : []).flatMap((variant, index) => {
    const tags = [...(site.tags ?? []), [option, names[index] as string] as const];
    return entriesOf(variant, { ...shareOf(site, index + 1, items.length + 1), tags }, registry);
  });
  return needsMap(own) && !site.tags ? [named(OBJECT_RULE), own, ...variants] : [own, ...variants];
}

/** Whether an entry declares children that apply only where the value is a map. */
export function needsMap({ part }: Entry): boolean {
  return part?.kind === 'object' || part?.kind === 'record' || part?.kind === 'union';
}

/** Whether an entry declares children. The whole input has them even under no rules. */
export function hasChildren(entry: Entry): boolean {
  const { part, site } = entry;
  if (part?.kind === 'fields') return part.names.length > 0 || site.key.pattern.length === 0;
  return part?.kind === 'list' || needsMap(entry);
}

/** The children that an entry declares. Of a union, that is the tag. */
export function declarationsOf({ part, site }: Entry): Declaration[] {
  const { kind, items, names, option } = part as Shape;
  const declare = (name: string, rules: ShapeRules, index: number, count: number): Declaration => {
    const { start, width, hasTurn, addedBy } = shareOf(site, index, count);
    const key = keyBelow(site.key, name, option === '' ? site.key.scope : site.key.pattern);
    const isLast = rules instanceof Shape && rules.kind === 'sometimes';
    return { rules, site: { key, start: isLast ? start + 2 : start, width, hasTurn, addedBy } };
  };
  if (kind === 'union') return [declare(escapeKey(option), ['required', [TAG_RULE, ...names]], 0, items.length + 1)];
  return items.map((rules, index) => declare(names[index] ?? '*', rules, index, items.length));
}

/** One of some equal parts of a site's share. */
export function shareOf(site: Site, index: number, count: number): Site {
  return count === 1 ? site : { ...site, start: site.start + (site.width * index) / count, width: site.width / count };
}

/** The turn of a declaration's errors. As in Laravel, keys with a wildcard come after the others, and `sometimes()` last. */
export function rankOf({ site: { key, start, hasTurn } }: Declaration): number | undefined {
  if (!hasTurn) return undefined;
  return start < 1 && key.pattern.includes(WILDCARD) ? start + 1 : start;
}

/** Whether a declaration is that of a `sometimes()` which has not been asked yet. */
export function isTentative({ rules }: Declaration): boolean {
  return rules instanceof Shape && rules.kind === 'sometimes';
}
