import { isListKind, PIPE_STRING } from '../../rules/builders/composed.js';
import { LIST_RULE, OBJECT_RULE, TAG_RULE } from '../../rules/internal-names.js';
import { escapeKey, WILDCARD } from '../../values/path.js';
import type { RuleRegistry } from '../parse/registry.js';
import { isEmptyRule, splitPipes } from '../parse/rule-text.js';
import { Shape, type ShapeRules } from '../parse/shape.js';
import { type FieldKey, keyBelow, quoted } from './field-key.js';

/** Where some rules were written. */
export class Site {
  key: FieldKey;
  /** A share of the numbers from 0 to 1. What is written later gets a later share, and what is nested a part of it. */
  start = 0;
  width = 1;
  /** Whether their errors have a turn of their own. If not, they come with those of the field above. */
  hasTurn: boolean;
  /** The node whose condition, `Rule.forEach` or `sometimes()` gave them. The input was first prepared without them. */
  addedBy: object | undefined = undefined;

  // The rest holds for a value's own rules, and not for its children's.
  /** The `.message()` that applies. */
  message: Shape | undefined = undefined;
  /** The rules of `Rule.lazy()` that they stand in. */
  lazies: readonly Shape[] | undefined = undefined;
  /** In a union's variant, the values that the tags must have. */
  tags: readonly (readonly [tag: string, value: string])[] | undefined = undefined;

  constructor(key: FieldKey, hasTurn = false) {
    this.key = key;
    this.hasTurn = hasTurn;
  }

  /** A copy with some changes. A spread would give each copy a hidden class of its own, which slows all that reads it. */
  with(changes: Partial<Site>): Site {
    return Object.assign(new Site(this.key), this, changes);
  }
}

// Errors come in bands, each of which is one wide: plain keys, those with a wildcard, `sometimes()` and unknown fields.
const WILDCARD_BAND = 1;
export const SOMETIMES_BAND = 2;
export const UNKNOWN_BAND = 3;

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

/** A value's rules as a flat list. */
export function entriesOf(given: ShapeRules, start: Site, registry: RuleRegistry): Entry[] {
  const entries: Entry[] = [];
  const add = (rule: ShapeRules, site: Site): unknown =>
    entries.push({ rule, part: rule instanceof Shape ? rule : undefined, site });

  const readValue = (rules: ShapeRules, site: Site): void => {
    if (rules instanceof Shape) readShape(rules, site);
    else if (typeof rules === 'string') for (const rule of splitPipes(rules, registry)) add(rule, site);
    else readList(rules as ShapeRules[], site);
  };
  const readList = (list: readonly ShapeRules[], site: Site): void =>
    list.forEach((rule, index) => {
      const [name, text] = Array.isArray(rule) ? rule : [rule];
      if (rule instanceof Shape) readShape(rule, shareOf(site, index, list.length));
      else if (name === PIPE_STRING && text !== undefined) readValue(text, site);
      else add(isEmptyRule(name) ? '' : rule, site);
    });
  const readShape = (shape: Shape, site: Site): void => {
    const { kind, items, names, option } = shape;
    if (isListKind(kind)) readList(items, kind === 'message' ? site.with({ message: shape }) : site);
    else if (kind === 'list' || (needsMap(shape) && !site.tags)) add(kind === 'list' ? LIST_RULE : OBJECT_RULE, site);
    if (kind !== 'field') add(shape, site);

    for (const [index, variant] of kind === 'union' ? items.entries() : []) {
      const tags = [...(site.tags ?? []), [option, names[index] as string] as const];
      readValue(variant, shareOf(site, index + 1, items.length + 1).with({ tags }));
    }
    if (site.lazies?.includes(shape)) {
      throw new Error(
        `A Rule.lazy() on ${quoted(site.key)} stands for itself. Nest it in Rule.object() or Rule.list().`,
      );
    }
    if (kind === 'lazy') readValue(items[0] as ShapeRules, site.with({ lazies: [...(site.lazies ?? []), shape] }));
  };
  readValue(given, start);
  return entries;
}

/** Whether an entry's rules are told by the app's code, during the walk. */
export function isAsked({ part }: Entry): boolean {
  return part?.kind === 'builder' || part?.kind === 'forEach' || part?.kind === 'sometimes';
}

/** Whether a part declares children that apply only where the value is a map. */
export function needsMap(part: Shape | undefined): boolean {
  return part?.kind === 'object' || part?.kind === 'record' || part?.kind === 'union';
}

/** Whether an entry declares children. The whole input has them even under no rules. */
export function hasChildren({ part, site }: Entry): boolean {
  if (part?.kind === 'fields') return part.names.length > 0 || site.key.pattern.length === 0;
  return part?.kind === 'list' || needsMap(part);
}

/** The children that an entry declares. Of a union, that is the tag. */
export function declarationsOf({ part, site }: Entry): Declaration[] {
  const { kind, items, names, option } = part as Shape;
  const declare = (name: string, rules: ShapeRules, index: number, count: number): Declaration => {
    const share = shareOf(site, index, count);
    const key = keyBelow(site.key, name, option === '' ? site.key.scope : site.key.pattern);
    const start = isTentative({ rules, site }) ? share.start + SOMETIMES_BAND : share.start;
    return { rules, site: share.with({ key, start, message: undefined, lazies: undefined, tags: undefined }) };
  };
  if (kind === 'union') return [declare(escapeKey(option), ['required', [TAG_RULE, ...names]], 0, items.length + 1)];
  return items.map((rules, index) => declare(names[index] ?? '*', rules, index, items.length));
}

/** One of some equal parts of a site's share. */
export function shareOf(site: Site, index: number, count: number): Site {
  return count === 1
    ? site
    : site.with({ start: site.start + (site.width * index) / count, width: site.width / count });
}

/** The turn of a declaration's errors. As in Laravel, keys with a wildcard come after the others, and `sometimes()` last. */
export function rankOf({ site: { key, start, hasTurn } }: Declaration): number | undefined {
  if (!hasTurn) return undefined;
  return start < WILDCARD_BAND && key.pattern.includes(WILDCARD) ? start + WILDCARD_BAND : start;
}

/** Whether a declaration is that of a `sometimes()` which has not been asked yet. */
export function isTentative({ rules }: Declaration): boolean {
  return rules instanceof Shape && rules.kind === 'sometimes';
}
