import type { BuiltRule, FieldOutline, RuleDefinition } from '../../rules/definition.js';
import { RuleParameters } from '../../rules/parameters.js';
import type { RuleTuple } from '../../rules/rule-set.js';
import { refusePromise } from '../../values/thenable.js';
import type { RuleRegistry } from '../parse/registry.js';
import { parametersOf, ruleNameOf } from '../parse/rule-text.js';
import type { Shape } from '../parse/shape.js';
import type { Entry } from './declarations.js';
import { type FieldKey, quoted } from './field-key.js';

const NOT_BUILT: BuiltRule = {};
const NO_PARAMETERS = new RuleParameters([]);
const build = (): BuiltRule => NOT_BUILT;

/** The parts that judge a value, as rules. Their names are the keys of their messages. */
const PART_DEFINITIONS: Readonly<Record<string, RuleDefinition>> = {
  custom: { name: 'custom', build },
  implicit: { name: 'custom', implicit: true, build },
  schema: { name: 'schema', build },
  refine: { name: 'custom', build },
  transform: { name: 'custom', build },
  anyOf: { name: 'any_of', build },
  key: { name: 'record_key', implicit: true, build },
};

/** One of a field's rules, ready to run. */
export class Step {
  readonly entry: Entry;
  /** The key under which it was written. */
  readonly key: FieldKey;
  /** What it stands for, where it is no named rule. */
  readonly part: Shape | undefined;
  readonly definition: RuleDefinition;
  readonly parameters: RuleParameters;
  /** Whether it is a named rule that the app has defined. */
  readonly isAppsOwn: boolean;
  rule = NOT_BUILT;

  // Copies from the definition and the rule, which come in too many shapes for V8 to read them quickly.
  readonly name: string;
  readonly implicit: boolean;
  readonly excludes: boolean;
  readonly skipsAfterFailure: boolean;
  check: BuiltRule['check'] = undefined;
  prepare: BuiltRule['prepare'] = undefined;
  cast: BuiltRule['cast'] = undefined;
  /** Whether it has effects or may wait, and so must run in its turn. */
  performs: boolean;
  /** For an exclusion, how many of the field's refinements still run. */
  refinementsBefore = 0;

  /** It throws for an unknown rule. Call `build()` once all of the field's steps exist. */
  constructor(entry: Entry, registry: RuleRegistry) {
    const { part, site } = entry;
    const rule = entry.rule as string | RuleTuple;
    const definition = part ? (PART_DEFINITIONS[part.kind] as RuleDefinition) : definitionOf(rule, site.key, registry);
    this.entry = entry;
    this.key = site.key;
    this.part = part;
    this.definition = definition;
    this.parameters = part ? NO_PARAMETERS : new RuleParameters(parametersOf(rule, definition), site.key.scope);
    this.isAppsOwn = !part && !registry.isBuiltIn(definition);
    this.name = definition.name;
    this.implicit = definition.implicit === true;
    this.excludes = definition.excludes === true;
    this.skipsAfterFailure = definition.skipsAfterFailure === true;
    this.performs = part !== undefined && part.kind !== 'anyOf' && part.kind !== 'key';
  }

  /** Whether it looks at more than the value. */
  get readsContext(): boolean {
    const { readsContext, readsRows } = this.rule;
    return readsContext || readsRows || this.isAppsOwn || this.parameters.fieldsNamed.length > 0;
  }

  /** Whether an entry judges or changes a value, and so makes a step. */
  static isMadeOf({ rule, part }: Entry): boolean {
    return part ? part.kind in PART_DEFINITIONS : rule !== '';
  }

  /** It throws for a wrong parameter. */
  build(field: FieldOutline): void {
    const { definition, parameters } = this;
    try {
      const most = definition.maxParameters;
      if (most !== undefined && parameters.texts.length > most) refuseSurplus(parameters.texts.slice(most), most);
      this.rule = definition.build(parameters, field);
    } catch (cause) {
      const problem = cause instanceof Error ? cause.message.replace(/\.$/, '') : cause;
      const written = [this.name, parameters.texts.join(',')].filter(Boolean).join(':');
      throw new Error(`The rule "${written}" on ${quoted(this.key)} ${problem}.`, { cause });
    }
    const { check, prepare, cast, perform, performAll } = this.rule;
    const ownCheck = this.withoutPromise(check, 'check');
    this.check = ownCheck && this.isAppsOwn ? (value, context) => Boolean(ownCheck(value, context)) : check;
    this.prepare = this.withoutPromise(prepare, 'prepare');
    this.cast = this.withoutPromise(cast, 'cast');
    this.performs ||= perform !== undefined || performAll !== undefined;
  }

  /** A member of the rule, which throws where it is the app's own and gives a promise. */
  private withoutPromise<Context, Result>(
    call: ((value: unknown, context: Context) => Result) | undefined,
    name: string,
  ): typeof call {
    if (!call || !this.isAppsOwn) return call;
    const callback = `The rule "${this.name}" needs perform(): its ${name}()`;
    return (value, context) => refusePromise(call(value, context), callback);
  }
}

function refuseSurplus(surplus: readonly string[], most: number): void {
  if (surplus.every((text) => text.trim() === '')) return;
  if (most === 0) throw new Error('takes no parameters');
  const isRange = most === 1 && surplus.length === 1 && /^[\s\d.]+$/.test(surplus[0] as string);
  const cure = isRange ? 'for a range, write between:3,9' : 'remove the rest';
  throw new Error(`takes only ${most} parameter${most === 1 ? '' : 's'}; ${cure}`);
}

function definitionOf(rule: string | RuleTuple, key: FieldKey, registry: RuleRegistry): RuleDefinition {
  const name = ruleNameOf(rule);
  const definition = registry.find(name);
  if (definition) return definition;
  throw new Error(`T${quoted(key).slice(1)} has an unknown rule "${name.trim()}". ${registry.advise(name)}`);
}
