import type { FieldRules, RuleItem } from '../rule-set.js';
import { AppDefault } from './app-default.js';
import type { DimensionsRule } from './dimensions.js';
import { FluentBuilder } from './fluent.js';
import { NestedRules } from './nested.js';

type Unit = 'kb' | 'mb' | 'gb' | 'tb';

/** Kilobytes of 1,024 bytes, or text such as `'2mb'`. As in Laravel, a megabyte is 1,000 of those kilobytes. */
export type FileSize = number | `${number}${'' | ' '}${Unit | Uppercase<Unit>}`;

type Names = readonly (string | readonly string[])[];

/** An upload with limits on its type and size: `Rule.file().types('pdf', 'docx').max('2mb')`. */
export class FileRule extends FluentBuilder<'file'> {
  #types: readonly string[] = [];
  #extensions: readonly string[] = [];
  #min: number | undefined;
  #max: number | undefined;
  #encoding: string | undefined;
  #others: readonly RuleItem[] = [];

  static readonly #appDefault = new AppDefault(FileRule, 'FileRule', 'Rule.file().max(500)');

  /** With an argument, sets the rule that `default()` gives in the whole process. Without, it is `default()`. */
  static defaults(): FileRule;
  static defaults(rule: FileRule | (() => FileRule)): void;
  static defaults(rule?: FileRule | (() => FileRule)): FileRule | undefined {
    if (rule === undefined) return FileRule.default();
    FileRule.#appDefault.set(rule);
    return undefined;
  }

  /** A copy of the app's default rule, which is `Rule.file()` until `defaults()` sets another. */
  static default(): FileRule {
    const original = FileRule.#appDefault.get();
    const copy = new FileRule();
    copy.#types = original.#types;
    copy.#extensions = original.#extensions;
    copy.#min = original.#min;
    copy.#max = original.#max;
    copy.#encoding = original.#encoding;
    copy.#others = original.#others;
    return copy;
  }

  /** The content is of one of these types, given as extensions (`pdf`) or media types (`image/*`). */
  types(...types: Names): this {
    this.#types = types.flat();
    return this;
  }

  /** The client's name for the file ends in one of these extensions. Active content, such as HTML, must be named too. */
  extensions(...extensions: Names): this {
    this.#extensions = extensions.flat().map((extension) => extension.toLowerCase());
    return this;
  }

  /** Exactly this large. */
  size(size: FileSize): this {
    return this.between(size, size);
  }

  /** From one size to another, both included. */
  between(min: FileSize, max: FileSize): this {
    return this.min(min).max(max);
  }

  /** At least this large. */
  min(size: FileSize): this {
    this.#min = toKilobytes(size);
    return this;
  }

  /** At most this large. */
  max(size: FileSize): this {
    this.#max = toKilobytes(size);
    return this;
  }

  /** The content is valid in this encoding, such as `UTF-8`. */
  encoding(encoding: string): this {
    this.#encoding = encoding;
    return this;
  }

  /** Adds other rules, which run after these. */
  rules(rules: FieldRules): this {
    this.#others = [...this.#others, new NestedRules(rules)];
    return this;
  }

  toRules(): FieldRules {
    const rules: RuleItem[] = ['file'];
    // Laravel asks a mixed list to match twice, once for each kind of name. One match is what the list says.
    if (this.#types.length > 0)
      rules.push([this.#types.every((type) => type.includes('/')) ? 'mimetypes' : 'mimes', ...this.#types]);
    if (this.#extensions.length > 0) rules.push(['extensions', ...this.#extensions]);
    rules.push(...sizeRules(this.#min, this.#max));
    if (this.#encoding !== undefined) rules.push(['encoding', this.#encoding]);
    rules.push(...this.#others);
    return rules;
  }
}

/** An uploaded image: `Rule.imageFile().max('2mb').dimensions(Rule.dimensions().maxWidth(2000))`. */
export class ImageFileRule extends FileRule {
  /** An SVG can carry scripts, so it passes only with `allowSvg`. */
  constructor(allowSvg = false) {
    super();
    this.rules(allowSvg ? 'image:allow_svg' : 'image');
  }

  /** Limits on its size in pixels. */
  dimensions(dimensions: DimensionsRule): this {
    return this.rules(dimensions);
  }
}

function sizeRules(min: number | undefined, max: number | undefined): RuleItem[] {
  if (min === undefined) return max === undefined ? [] : [['max', max]];
  if (max === undefined) return [['min', min]];
  return [min === max ? ['size', min] : ['between', min, max]];
}

function toKilobytes(size: FileSize): number {
  if (typeof size === 'number') return size;
  const [, amount, prefix = ''] = /^(\d+(?:\.\d+)?|\.\d+)\s*([kmgt])b$/.exec(size.trim().toLowerCase()) ?? [];
  if (amount !== undefined) return Math.round(Number(amount) * 1000 ** 'kmgt'.indexOf(prefix));
  throw new Error(`"${size}" is not a file size. Give a number of kilobytes, or text such as "500kb" or "2mb".`);
}
