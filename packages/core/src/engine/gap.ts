import type { FieldOutline, RuleDefinition } from '../rules/definition.js';
import { RuleParameters } from '../rules/parameters.js';
import type { RuleTuple } from '../rules/rule-set.js';
import { splitParameters } from './rule-text.js';
import { type NamedStep, stepOf } from './step.js';

/** Parameters that have shown this many texts are taken to be ids, which are not worth keeping. */
const MAX_KNOWN = 128;

/** A rule of a template whose parameters each request brings. */
export class Gap {
  /** The rule's name, as it is spelt in the rules. */
  readonly name: string;
  readonly definition: RuleDefinition;
  readonly #field: FieldOutline;
  readonly #head: string;
  #known: Map<string, NamedStep> | undefined = new Map();

  constructor(name: string, definition: RuleDefinition, field: FieldOutline) {
    this.name = name;
    this.definition = definition;
    this.#field = field;
    this.#head = `${name}:`;
  }

  /** Whether a rule is this one, with any parameters. */
  takes(rule: unknown): boolean {
    return typeof rule === 'string' ? rule.startsWith(this.#head) : Array.isArray(rule) && rule[0] === this.name;
  }

  /** The step for a rule that it takes. */
  stepFor(rule: string | RuleTuple): NamedStep | undefined {
    return typeof rule === 'string' ? this.stepForText(rule.slice(this.#head.length)) : this.#build(rule.slice(1));
  }

  /** The step for what stands after the colon. */
  stepForText(text: string): NamedStep | undefined {
    const known = this.#known?.get(text);
    if (known) return known;
    const step = this.#build(splitParameters(text, this.definition));
    if (step && this.#known?.set(text, step).size === MAX_KNOWN) this.#known = undefined;
    return step;
  }

  /** Wrong parameters, and those that bear on more than this step, are left to a build of the whole field. */
  #build(values: readonly unknown[]): NamedStep | undefined {
    const parameters = new RuleParameters(values);
    try {
      const rule = this.definition.build(parameters, this.#field);
      return rule.keepsKeys ? undefined : stepOf(this.definition, parameters, rule);
    } catch {
      return undefined;
    }
  }
}
