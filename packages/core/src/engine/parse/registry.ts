import type { RuleDefinition } from '../../rules/definition.js';
import { normalizeRuleName } from '../../values/text.js';

/** A definition, or one under an internal name that only builders use. */
export type RegistryEntry = RuleDefinition | readonly [name: string, definition: RuleDefinition];

/** Says what to write in place of a name that is no rule. */
export type UnknownRuleAdvice = (name: string, known: readonly string[]) => string;

/** Rule definitions by name. As in Laravel, case, `_` and `-` make no difference: `RequiredIf` is `required_if`. */
export class RuleRegistry {
  /** By their own spellings, which then need no normalising, and by normalised ones. */
  readonly #definitions = new Map<string, RuleDefinition>();
  readonly #names: string[] = [];
  readonly #parent: RuleRegistry | UnknownRuleAdvice;

  /** A registry with a parent holds an app's own rules, which hide the parent's of the same name. */
  constructor(entries: readonly RegistryEntry[], parent: RuleRegistry | UnknownRuleAdvice) {
    this.#parent = parent;
    for (const entry of entries) {
      const definition = 'build' in entry ? entry : entry[1];
      if (definition === entry) this.#names.push(definition.name);
      for (const name of 'build' in entry ? [entry.name, ...(entry.aliases ?? [])] : [entry[0]]) {
        this.#definitions.set(name, definition).set(normalizeRuleName(name), definition);
      }
    }
  }

  find(name: string): RuleDefinition | undefined {
    const own =
      this.#definitions.get(name) ?? (this.#definitions.size > 0 && this.#definitions.get(normalizeRuleName(name)));
    return own || (typeof this.#parent === 'function' ? undefined : this.#parent.find(name));
  }

  /** Whether a definition is the library's own. */
  isBuiltIn(definition: RuleDefinition): boolean {
    const parent = this.#parent;
    return typeof parent === 'function' || (!this.#names.includes(definition.name) && parent.isBuiltIn(definition));
  }

  /** What to write in place of a name that is no rule. */
  advise(name: string, known: readonly string[] = []): string {
    const names = [...known, ...this.#names];
    return typeof this.#parent === 'function' ? this.#parent(name, names) : this.#parent.advise(name, names);
  }
}
