import { inexpressible } from './scanner.js';

/**
 * The capturing groups of a pattern that is being read. A reference to a group that took no part fails in PCRE
 * but matches nothing in JavaScript, so only groups that are certain to have matched may be referred to.
 */
export class Captures {
  /** The groups that have certainly matched at this point. */
  certain: readonly number[] = [];
  /** How many groups have been opened. */
  count = 0;
  readonly #numbers = new Map<string, number | undefined>();
  readonly #referred = new Set<number>();

  /** Numbers the next group. A name that is used twice stands for neither group. */
  open(name: string | undefined): number {
    this.count++;
    if (name !== undefined) this.#numbers.set(name, this.#numbers.has(name) ? undefined : this.count);
    return this.count;
  }

  /** The source of a reference by name, by number, or by a negative number that counts back from here. */
  refer(target: string): string {
    const given = /^-?\d+$/.test(target) ? Number(target) : this.#numbers.get(target);
    const number = given !== undefined && given < 0 ? this.count + 1 + given : given;
    if (number === undefined || !this.certain.includes(number)) {
      throw inexpressible(`a reference to group ${target}, which may not have matched by then`);
    }
    this.#referred.add(number);
    return `\\k<g${number}>`;
  }

  /** Turns the groups that nothing refers to into plain ones, which are quicker. */
  dropUnused(source: string): string {
    return source.replace(/\(\?<g(\d+)>/g, (opening, number) => (this.#referred.has(Number(number)) ? opening : '(?:'));
  }
}
