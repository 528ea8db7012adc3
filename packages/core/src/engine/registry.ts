import type { RuleDefinition } from '../rules/definition.js';

/** Rule definitions by name. As in Laravel, case, `_` and `-` make no difference: `RequiredIf` is `required_if`. */
export class RuleRegistry {
  readonly #definitions = new Map<string, RuleDefinition>();
  /** Those that were asked for by their own name, which then needs no normalising. */
  readonly #bySpelling = new Map<string, RuleDefinition>();
  readonly #parent: RuleRegistry | undefined;

  /** These definitions hide those of the same name in the parent. */
  constructor(definitions: Iterable<RuleDefinition>, parent?: RuleRegistry) {
    this.#parent = parent;
    for (const definition of definitions) {
      for (const name of [definition.name, ...(definition.aliases ?? [])]) {
        this.#definitions.set(normalizeRuleName(name), definition);
      }
    }
  }

  find(name: string): RuleDefinition | undefined {
    const known = this.#bySpelling.get(name);
    if (known) return known;
    const definition = this.#definitions.get(normalizeRuleName(name)) ?? this.#parent?.find(name);
    if (definition?.name === name) this.#bySpelling.set(name, definition);
    return definition;
  }

  /** Whether a definition comes from the outermost registry. */
  isBuiltIn(definition: RuleDefinition): boolean {
    return this.#parent ? this.#parent.isBuiltIn(definition) : this.find(definition.name) === definition;
  }

  /** The known name that takes the fewest edits to reach. */
  nearest(name: string): string {
    const wanted = normalizeRuleName(name).slice(0, 50);
    const distances = this.#names().map((known) => ({ known, edits: editDistance(wanted, normalizeRuleName(known)) }));
    return distances.reduce((best, next) => (next.edits < best.edits ? next : best)).known;
  }

  #names(): string[] {
    const own = [...this.#definitions.values()].map(({ name }) => name);
    return this.#parent ? [...own, ...this.#parent.#names()] : own;
  }
}

/** What two spellings of one rule's name have in common. */
export function normalizeRuleName(name: string): string {
  return name.replace(/[\s_-]/g, '').toLowerCase();
}

/** Insertions, deletions, changes and swaps of neighbours each count once. */
function editDistance(from: string, to: string): number {
  const rows: number[][] = [];
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Infinity;
  for (let row = 0; row <= from.length; row++) {
    const cells = [row];
    rows.push(cells);
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      cells[column] = Math.min(
        at(row - 1, column) + 1,
        at(row, column - 1) + 1,
        at(row - 1, column - 1) + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? at(row - 2, column - 2) + 1 : Infinity,
      );
    }
  }
  return at(from.length, to.length);
}
