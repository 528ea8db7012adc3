import { type Decimal, toDecimal } from '../values/decimal.js';
import { type Pattern, parsePattern } from '../values/path.js';

const NONE: readonly never[] = [];

/**
 * The parameters of one rule. Each reader throws an error that completes the sentence "The rule …";
 * the engine adds the rule and its field.
 */
export class RuleParameters {
  /** As given: text from a rule string, any value from a tuple or a builder. */
  readonly values: readonly unknown[];
  /** The same as text. `true`, `false` and `null` are spelt out, and an object is empty. */
  readonly texts: readonly string[];
  /** The map in which field names are looked for: that of the enclosing `Rule.object` or `Rule.union`, or the top. */
  readonly scope: Pattern | undefined;
  /**
   * The fields that the rule has named so far.
   * @internal
   */
  fieldsNamed: readonly Pattern[] = NONE;

  constructor(values: readonly unknown[], scope?: Pattern) {
    this.scope = scope;
    this.values = values;
    this.texts = values.every(isText) ? values : values.map((value) => (Object(value) === value ? '' : String(value)));
  }

  /** All parameters as text, of which there must be `count` or more. */
  atLeast(count: number): readonly string[] {
    if (this.texts.length >= count) return this.texts;
    throw new Error(`needs at least ${count} parameter${count === 1 ? '' : 's'}, after a colon and between commas`);
  }

  /** The parameter at an index, which must be there. */
  text(index: number): string {
    return this.atLeast(index + 1)[index] as string;
  }

  /** The parameter at an index, as an exact number. */
  decimal(index: number): Decimal {
    const decimal = toDecimal(this.text(index));
    if (decimal) return decimal;
    throw new Error(`needs a number where it has "${this.text(index)}"`);
  }

  /** The parameter at an index, as a whole number from zero up. */
  count(index: number): number {
    if (/^\s*\d+\s*$/.test(this.text(index))) return Number(this.text(index));
    throw new Error(`needs a whole number where it has "${this.text(index)}"`);
  }

  /** The parameter at an index, as the name of another field. */
  field(index: number): Pattern {
    if (this.text(index) !== '') return this.resolve(this.text(index));
    throw new Error('needs the name of another field');
  }

  /** The field that a name stands for: one in the enclosing `Rule.object`, or with a leading `/` one from the top. */
  resolve(name: string): Pattern {
    const isFromTop = this.scope !== undefined && name.startsWith('/');
    const other = isFromTop ? parsePattern(name.slice(1)) : [...(this.scope ?? []), ...parsePattern(name)];
    if (this.fieldsNamed.length < this.texts.length) this.fieldsNamed = [...this.fieldsNamed, other];
    return other;
  }

  /** All parameters, one or more, as names of other fields. */
  fields(): Pattern[] {
    return this.atLeast(1).map((_, index) => this.field(index));
  }

  /** All parameters as switches, each of which must be one of `known`. */
  options<const Option extends string>(...known: Option[]): ReadonlySet<Option> {
    const given = this.texts.map((text) => text.trim()).filter((text) => text !== '');
    const unknown = given.find((text) => !known.includes(text as Option));
    if (unknown === undefined) return new Set(given as Option[]);
    throw new Error(
      known.length > 0 ? `has no option "${unknown}"; it takes ${known.join(', ')}` : 'takes no parameters',
    );
  }
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}
