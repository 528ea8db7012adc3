import { builderRules, builtInRules } from '../../rules/built-in.js';
import type { RuleDefinition } from '../../rules/definition.js';

/** Rule definitions by name. As in Laravel, case, `_` and `-` make no difference: `RequiredIf` is `required_if`. */
export class RuleRegistry {
  readonly #definitions = new Map<string, RuleDefinition>();
  /** The usual spellings, which then need no normalising. */
  readonly #bySpelling = new Map<string, RuleDefinition>();
  readonly #own: ReadonlySet<RuleDefinition>;
  readonly #parent: RuleRegistry | undefined;

  /** These definitions hide those of the same name in the parent. */
  constructor(definitions: readonly RuleDefinition[], parent?: RuleRegistry) {
    this.#parent = parent;
    this.#own = new Set(definitions);
    for (const definition of definitions) {
      for (const name of [definition.name, ...(definition.aliases ?? [])]) {
        this.#definitions.set(normalizeRuleName(name), definition);
      }
    }
  }

  /** The registry of the built-in rules, and of those that only builders name. */
  static builtIn(): RuleRegistry {
    const registry = new RuleRegistry(builtInRules);
    for (const [name, definition] of builderRules) registry.#definitions.set(normalizeRuleName(name), definition);
    return registry;
  }

  find(name: string): RuleDefinition | undefined {
    const known = this.#bySpelling.get(name);
    if (known) return known;
    const definition = this.#definitions.get(normalizeRuleName(name)) ?? this.#parent?.find(name);
    if (definition && (definition.name === name || builderRules.has(name))) this.#bySpelling.set(name, definition);
    return definition;
  }

  /** Whether a definition is the library's own. */
  isBuiltIn(definition: RuleDefinition): boolean {
    return !this.#parent || (!this.#own.has(definition) && this.#parent.isBuiltIn(definition));
  }

  /** The names that an app can write. */
  names(): string[] {
    return [...[...this.#own].map(({ name }) => name), ...(this.#parent?.names() ?? [])];
  }
}

/** What two spellings of one rule's name have in common. */
export function normalizeRuleName(name: string): string {
  return name.replace(/[\s_-]/g, '').toLowerCase();
}
