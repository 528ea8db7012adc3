/** Holds the rule that an app has made the default of one kind of builder, for the whole process. */
export class AppDefault<Builder extends object> {
  readonly #kind: new () => Builder;
  readonly #usage: string;
  #given: Builder | (() => Builder) | undefined;

  /** `name` and `example` are for error messages. */
  constructor(kind: new () => Builder, name: string, example: string) {
    this.#kind = kind;
    this.#usage = `${name}.defaults() takes a rule such as ${example}, or a function that returns one.`;
  }

  set(given: Builder | (() => Builder)): void {
    if (typeof given !== 'function' && !(given instanceof this.#kind)) throw new TypeError(this.#usage);
    this.#given = given;
  }

  /** The rule itself, which may be shared: copy it before handing it out. */
  get(): Builder {
    const rule: unknown = typeof this.#given === 'function' ? this.#given() : (this.#given ?? new this.#kind());
    if (rule instanceof this.#kind) return rule;
    throw new TypeError(this.#usage);
  }
}
