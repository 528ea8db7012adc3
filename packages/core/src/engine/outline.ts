import type { FieldOutline, RuleDefinition } from '../rules/definition.js';
import type { RuleParameters } from '../rules/parameters.js';
import type { Pattern } from '../values/path.js';
import { GAP, type ParsedRule, UnknownParameters } from './step.js';

/** What a field's rules may know of each other. */
export class Outline implements FieldOutline {
  readonly pattern: Pattern;
  readonly rules: readonly ParsedRule[];
  readonly verify: FieldOutline['verify'];
  // Copied from the definitions, which come in too many shapes to be searched quickly.
  readonly #names: readonly string[];
  readonly #kinds: readonly RuleDefinition['kind'][];

  constructor(pattern: Pattern, rules: readonly ParsedRule[], verify: FieldOutline['verify']) {
    this.pattern = pattern;
    this.rules = rules;
    this.verify = verify;
    this.#names = rules.map(({ definition }) => definition.name);
    this.#kinds = rules.map(({ definition }) => definition.kind);
  }

  parametersOf(rule: string): RuleParameters | undefined {
    const index = this.#names.indexOf(rule);
    const parameters = index < 0 ? undefined : this.rules[index]?.parameters;
    if (parameters === GAP) throw new UnknownParameters();
    return parameters;
  }

  is(kind: NonNullable<RuleDefinition['kind']>): boolean {
    return this.#kinds.includes(kind);
  }
}
