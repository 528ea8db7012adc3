import { PIPE_STRING, SELF } from '../../rules/builders/composed.js';
import type { RuleTuple } from '../../rules/rule-set.js';
import { WILDCARD } from '../../values/path.js';
import type { RuleRegistry } from '../parse/registry.js';
import { isEmptyRule, splitPipes } from '../parse/rule-text.js';
import { type Shape, ShapePart, type ShapeRule, type ShapeRules } from '../parse/shape.js';
import { type FieldKey, keyAt, keyBelow, quoted } from './field-key.js';

/** What a composed rule demands of the data before one of its fields applies. */
export interface Guard {
  /** The value at this depth of the field's path must be a map. */
  readonly depth: number;
  /** In a union, that map's field `tag` must also have this value. */
  readonly tag?: string;
  readonly value?: string;
}

/** Where a rule was written. */
export interface Site {
  readonly guards: readonly Guard[];
  /** A share of the numbers from 0 to 1. What is written later gets a later share, and what is nested a part of it. */
  readonly start: number;
  /** Without a width, errors have no turn of their own, and come with those of the field above. */
  readonly width: number;
  /** The `.message()` that applies. */
  readonly message?: ShapePart | undefined;
  /** The rules of `Rule.lazy()` that are being read for this very value. */
  readonly lazies?: readonly ShapePart[] | undefined;
}

/** One rule of a declaration. */
export interface Entry {
  readonly rule: ShapeRule;
  readonly site: Site;
  /** The node whose condition, `Rule.forEach` or `sometimes()` gave it. The input was first prepared without it. */
  readonly addedBy: object | undefined;
  /** For `Rule.anyOf()` and a record's keys, the declarations of each alternative. */
  readonly alternatives?: readonly (readonly Declaration[])[];
}

/** One key of a set of rules. Several may stand on one place. */
export interface Declaration {
  readonly key: FieldKey;
  readonly site: Site;
  readonly entries: Entry[];
  /** The parts that give it children from inside a `Rule.lazy()`. Declaring those at once would never end. */
  readonly links: Entry[];
  /** Where it stands for the keys of a `Rule.object()` that have no rules: what becomes of them. */
  readonly unknown?: string;
  /** Whether a condition stands among its rules, or stood there and gave none. */
  hasCondition: boolean;
  /** Whether it is a `Rule.list()`, whose items' rules say nothing of a map's entries. */
  isList: boolean;
}

/** A declaration without rules. */
export function blankDeclaration(key: FieldKey, site: Site, unknown?: string): Declaration {
  return { key, site, entries: [], links: [], unknown, hasCondition: false, isList: false };
}

/** Reads a shape as a flat list of declarations, in which composed rules have put their fields below their own. */
export class Declarations {
  readonly list: Declaration[] = [];
  private readonly registry: RuleRegistry;
  private readonly addedBy: object | undefined;

  constructor(registry: RuleRegistry, addedBy?: object) {
    this.registry = registry;
    this.addedBy = addedBy;
  }

  /** A new declaration without rules. */
  declare(key: FieldKey, site: Site, unknown?: string): Declaration {
    const declaration = blankDeclaration(key, site, unknown);
    this.list.push(declaration);
    return declaration;
  }

  /** Gives a shape's own rules to `parent`, and declares its fields below that. */
  addShape(
    parent: Declaration,
    { names, rules }: Shape,
    site: Site,
    scope = parent.key.scope,
    guards = site.guards,
  ): void {
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string;
      const share = shareOf(site, index, names.length);
      const given = rules[index] as ShapeRules;
      if (name === SELF) this.addRules(parent, given, share);
      else {
        const isLast = typeof given !== 'string' && isSometimes((given as ShapeRule[])[0]);
        const own = { guards, start: share.start + (isLast ? 2 : 0), width: share.width };
        this.addRules(this.declare(keyBelow(parent.key, name, scope), own), given, own);
      }
    }
  }

  /** Declares the children that a part gives. */
  addChildren(parent: Declaration, { kind, sets, options }: ShapePart, site: Site): void {
    const { pattern, scope } = parent.key;
    const depth = pattern.length;
    const [first] = sets as [Shape];
    const plain = { guards: site.guards, start: site.start, width: site.width };

    if (kind === 'fields') this.addShape(parent, first, plain, pattern);
    else if (kind === 'items') {
      const guards = options[0] === 'record' ? [...site.guards, { depth }] : site.guards;
      const own = { ...plain, guards };
      this.addShape(this.declare(keyBelow(parent.key, '*', scope), own), first, own);
    } else if (kind === 'object') {
      const guards = [...site.guards, { depth }];
      this.declare(keyAt([...pattern, WILDCARD]), { ...plain, guards }, options[0]);
      this.addShape(parent, first, plain, pattern, guards);
    } else {
      sets.forEach((set, index) => {
        const guards = [...site.guards, { depth, tag: options[0] as string, value: options[index + 1] as string }];
        const own = { ...shareOf(plain, index, sets.length), guards };
        this.declare(keyAt([...pattern, WILDCARD]), own, 'strip');
        this.addShape(parent, set, own, pattern);
      });
    }
  }

  private addRules(declaration: Declaration, rules: ShapeRules, site: Site): void {
    if (typeof rules === 'string') {
      for (const rule of splitPipes(rules, this.registry)) this.addEntry(declaration, rule, site);
    } else if (rules instanceof ShapePart) this.addEntry(declaration, rules, site);
    else {
      rules.forEach((rule, index) => {
        declaration.hasCondition ||= rule === '' || (rule as ShapePart).kind === 'builder';
        if (rule instanceof ShapePart) this.addPart(declaration, rule, shareOf(site, index, rules.length));
        else if (typeof rule !== 'string' && rule[0] === PIPE_STRING)
          this.addRules(declaration, rule[1] as string, site);
        else if (!isEmptyRule(typeof rule === 'string' ? rule : (rule as RuleTuple)[0]))
          this.addEntry(declaration, rule, site);
      });
    }
  }

  private addPart(declaration: Declaration, part: ShapePart, site: Site): void {
    const { kind, sets } = part;
    const { addedBy } = this;
    declaration.isList ||= kind === 'items' && part.options[0] === 'list';

    if (kind === 'message') this.addShape(declaration, sets[0] as Shape, { ...site, message: part });
    else if (kind === 'lazy') {
      if (site.lazies?.includes(part)) {
        throw new Error(
          `A Rule.lazy() on ${quoted(declaration.key)} stands for itself. Nest it in Rule.object() or Rule.list().`,
        );
      }
      this.addEntry(declaration, part, site);
      this.addShape(declaration, sets[0] as Shape, { ...site, lazies: [...(site.lazies ?? []), part] });
    } else if (kind === 'anyOf' || kind === 'key') {
      const alternatives = sets.map((set) => {
        const own = { guards: [], start: site.start, width: 0, lazies: site.lazies };
        const alternative = new Declarations(this.registry);
        alternative.addShape(alternative.declare(declaration.key, own), set, own);
        return alternative.list;
      });
      declaration.entries.push({ rule: part, site, addedBy, alternatives });
    } else if (!['object', 'fields', 'items', 'union'].includes(kind)) this.addEntry(declaration, part, site);
    else if (site.lazies) declaration.links.push({ rule: part, site, addedBy });
    else this.addChildren(declaration, part, site);
  }

  private addEntry({ entries }: Declaration, rule: ShapeRule, site: Site): void {
    entries.push({ rule, site, addedBy: this.addedBy });
  }
}

/** The first half of a site's share is its own, and the second is divided among what it holds. */
function shareOf({ guards, start, width, message, lazies }: Site, index: number, count: number): Site {
  return { guards, start: start + (width / 2) * (1 + index / count), width: width / 2 / count, message, lazies };
}

/** The turn of a declaration's errors. As in Laravel, keys with a wildcard come after the others, and `sometimes()` last. */
export function rankOf({ key, site: { start, width } }: Declaration): number | undefined {
  if (width === 0) return undefined;
  return start < 1 && key.pattern.includes(WILDCARD) ? start + 1 : start;
}

/** Whether a declaration is that of a `sometimes()` which has not been asked yet. */
export function isTentative({ entries }: Declaration): boolean {
  return isSometimes(entries[0]?.rule);
}

function isSometimes(rule: ShapeRule | undefined): boolean {
  return rule instanceof ShapePart && rule.kind === 'sometimes';
}
