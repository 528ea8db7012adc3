import { RuleChain } from './chain.js';

/** The rules for text. Start it with `Rule.string()`. */
export class StringRule extends RuleChain<'string'> {
  constructor() {
    super('string');
  }

  /** It has at least so many characters. */
  min(length: number): this {
    return this.add('min', length);
  }

  /** It has at most so many characters. */
  max(length: number): this {
    return this.add('max', length);
  }

  /** It has from `min` to `max` characters. */
  between(min: number, max: number): this {
    return this.add('between', min, max);
  }

  /** It has exactly so many characters. */
  exactly(length: number): this {
    return this.add('size', length);
  }

  /** It holds only letters. */
  alpha(ascii = false): this {
    return this.add('alpha', ascii ? 'ascii' : '');
  }

  /** It holds only letters, digits, hyphens and underscores. */
  alphaDash(ascii = false): this {
    return this.add('alpha_dash', ascii ? 'ascii' : '');
  }

  /** It holds only letters and digits. */
  alphaNumeric(ascii = false): this {
    return this.add('alpha_num', ascii ? 'ascii' : '');
  }

  /** It holds only ASCII characters. */
  ascii(): this {
    return this.add('ascii');
  }

  /** It holds no capital letter. */
  lowercase(): this {
    return this.add('lowercase');
  }

  /** It holds no small letter. */
  uppercase(): this {
    return this.add('uppercase');
  }

  /** It begins with one of these. */
  startsWith(...prefixes: string[]): this {
    return this.add('starts_with', ...prefixes);
  }

  /** It ends in one of these. */
  endsWith(...suffixes: string[]): this {
    return this.add('ends_with', ...suffixes);
  }

  /** It begins with none of these. */
  doesntStartWith(...prefixes: string[]): this {
    return this.add('doesnt_start_with', ...prefixes);
  }

  /** It ends in none of these. */
  doesntEndWith(...suffixes: string[]): this {
    return this.add('doesnt_end_with', ...suffixes);
  }
}
