import type { Entry } from './field.js';
import type { Layout } from './layout.js';

/** A set of rules, ready to run: its fields in the order in which they were written, and how they lie in the data. */
export class Plan {
  readonly layout: Layout;
  readonly #known: readonly (Entry | number)[];
  readonly #brought: readonly Entry[];
  #entries: readonly Entry[] | undefined = undefined;

  /** A number among `known` stands for the entry at that index of `brought`, which belongs to one run. */
  constructor(layout: Layout, known: readonly (Entry | number)[], brought: readonly Entry[] = []) {
    this.layout = layout;
    this.#known = known;
    this.#brought = brought;
  }

  /** Input that passes seldom needs this list, so it is made when it is asked for. */
  get entries(): readonly Entry[] {
    this.#entries ??= this.#known.map((_, index) => this.entry(index));
    return this.#entries;
  }

  entry(index: number): Entry {
    const known = this.#known[index];
    return (typeof known === 'number' ? this.#brought[known] : known) as Entry;
  }

  /** The same plan with another run's entries. */
  with(brought: readonly Entry[]): Plan {
    return new Plan(this.layout, this.#known, brought);
  }
}
