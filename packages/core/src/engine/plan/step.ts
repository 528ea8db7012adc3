import type { BuiltRule, FieldOutline, RuleDefinition } from '../../rules/definition.js';
import { RuleParameters } from '../../rules/parameters.js';
import type { RuleObject, RuleTuple } from '../../rules/rule-set.js';
import { toSnakeCase } from '../../values/text.js';
import { warnOnce } from '../../values/warn-once.js';
import { CodeSlot, isForEachRule, isImplicit, type RuleCode } from '../parse/code-slot.js';
import { hintFor } from '../parse/hints.js';
import type { RuleRegistry } from '../parse/registry.js';
import { parametersOf, ruleNameOf } from '../parse/rule-text.js';
import type { FieldKey } from './field-key.js';

/** One of a field's rules, ready to run. */
export type Step = NamedStep | CustomStep;

/** A rule that goes by a name, with its parameters read. */
export class NamedStep {
  readonly isNamed = true;
  readonly raw: string | RuleTuple;
  readonly definition: RuleDefinition;
  readonly parameters: RuleParameters;
  rule: BuiltRule = NOT_BUILT;
  // Copies from the definition and the rule, which come in too many shapes for V8 to read them quickly.
  readonly name: string;
  readonly kind: RuleDefinition['kind'];
  readonly modifier: RuleDefinition['modifier'];
  readonly implicit: boolean;
  readonly excludes: boolean;
  readonly checksBlank: boolean;
  readonly skipsAfterFailure: boolean;
  check: BuiltRule['check'] = undefined;
  prepare: BuiltRule['prepare'] = undefined;
  keepsKeys: BuiltRule['keepsKeys'] = undefined;
  /** Whether it has work beyond `check`, which only the interpreter may do. */
  performs = false;
  /** For `errors/` to keep the step's last message in. */
  cachedMessage: unknown = undefined;

  /** The rule's name as it was written. */
  private readonly spelling: string;

  /** `flags` is the definition, or a step that has copied from it already. */
  private constructor(
    raw: string | RuleTuple,
    spelling: string,
    key: FieldKey,
    definition: RuleDefinition,
    flags: RuleDefinition | NamedStep,
  ) {
    this.raw = raw;
    this.spelling = spelling;
    this.definition = definition;
    this.parameters = new RuleParameters(parametersOf(raw, definition), key.scope);
    this.name = flags.name;
    this.kind = flags.kind;
    this.modifier = flags.modifier;
    this.implicit = flags.implicit === true;
    this.excludes = flags.excludes === true;
    this.checksBlank = flags.checksBlank === true;
    this.skipsAfterFailure = flags.skipsAfterFailure === true;
  }

  /** It throws for an unknown rule. Call `build()` once all of the field's steps exist. */
  static find(raw: string | RuleTuple, key: FieldKey, registry: RuleRegistry): NamedStep {
    const spelling = ruleNameOf(raw);
    const definition = findDefinition(spelling, key, registry);
    return new NamedStep(raw, spelling, key, definition, definition);
  }

  /** An unbuilt step for this rule with other parameters; `undefined` where `raw` is another rule. */
  withParameters(raw: string | RuleTuple, key: FieldKey): NamedStep | undefined {
    return ruleNameOf(raw) === this.spelling
      ? new NamedStep(raw, this.spelling, key, this.definition, this)
      : undefined;
  }

  /** It throws for a wrong parameter. */
  build(key: FieldKey, field: FieldOutline): void {
    try {
      if (this.parameters.texts.length > (this.definition.maxParameters ?? Infinity)) this.#refuseSurplus(key);
      if (!this.modifier) this.rule = this.definition.build(this.parameters, field);
    } catch (cause) {
      const problem = cause instanceof Error ? cause.message.replace(/\.$/, '') : cause;
      const written = [this.name, this.parameters.texts.join(',')].filter(Boolean).join(':');
      throw new Error(`The rule "${written}" on the field "${key.name}" ${problem}.`, { cause });
    }
    const { check, prepare, keepsKeys, perform, performAll } = this.rule;
    this.check = check;
    this.prepare = prepare;
    this.keepsKeys = keepsKeys;
    this.performs = Boolean(perform || performAll);
  }

  #refuseSurplus(key: FieldKey): void {
    const most = this.definition.maxParameters as number;
    if (this.parameters.texts.slice(most).every((text) => text.trim() === '')) return;
    if (most === 0 && !this.modifier) throw new Error('takes no parameters');
    const cure = /^(?:min|max)$/.test(this.name) ? 'For a range, write between:3,9.' : 'Remove the rest.';
    const takes = most === 0 ? 'no parameters' : `only ${most} parameter${most === 1 ? '' : 's'}`;
    warnOnce(`The rule "${this.name}" on the field "${key.name}" reads ${takes}, and ignores any other. ${cure}`);
  }
}

/** A closure, a rule object, another library's schema or a `Rule.forEach`. `codeOf()` gives the rule itself. */
export class CustomStep {
  readonly isNamed = false;
  readonly raw: RuleCode | CodeSlot;
  readonly isForEach: boolean;
  readonly implicit: boolean;
  readonly excludes = false;
  readonly checksBlank = false;
  readonly performs = true;

  constructor(raw: RuleCode | CodeSlot) {
    this.raw = raw;
    this.isForEach = raw instanceof CodeSlot ? raw.isForEach : isForEachRule(raw);
    this.implicit = isImplicit(raw);
  }
}

/** A rule object goes by its `ruleName`, or else by its class's name in snake case; anything else is `custom`. */
export function nameOfCode(code: RuleCode): string {
  if (typeof code === 'function') return 'custom';
  const { ruleName } = code as RuleObject;
  if (typeof ruleName === 'string') return ruleName;
  const className = code.constructor?.name;
  return className && className !== 'Object' ? toSnakeCase(className) : 'custom';
}

const NOT_BUILT: BuiltRule = {};

function findDefinition(name: string, key: FieldKey, registry: RuleRegistry): RuleDefinition {
  const definition = registry.find(name);
  if (definition) return definition;
  throw new Error(`The field "${key.name}" has an unknown rule "${name.trim()}". ${hintFor(name, registry)}`);
}
