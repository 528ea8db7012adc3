/** Far more than a form has: each row brings its own values. */
const SPARE_CONTAINERS = 10_000;

/** What to say of a form or a query whose names make too many containers. */
export const TOO_MUCH_NESTING = `The names in the form or the query make over ${SPARE_CONTAINERS} more lists and maps than they have values. Nest them less deeply, or send JSON.`;

/** How far one request's names may nest. Two bytes of a name can make a map, which takes a hundred times that. */
export class Nesting {
  readonly maxDepth: number;
  private left = SPARE_CONTAINERS;

  constructor(maxDepth: number) {
    this.maxDepth = maxDepth;
  }

  get isExceeded(): boolean {
    return this.left < 0;
  }

  /** Counts new containers against the values that they are made for, and tells whether they fit. */
  allows(containers: number, values: number): boolean {
    if (this.left >= 0) this.left = Math.min(SPARE_CONTAINERS, this.left - containers + values);
    return this.left >= 0;
  }
}
