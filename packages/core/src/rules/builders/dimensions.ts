import type { FieldRules } from '../rule-set.js';
import { FluentBuilder } from './fluent.js';

/** Width divided by height: `1.5`, `3 / 2` or `'3/2'`. */
export type Ratio = number | `${number}/${number}`;

/** The limits of `dimensions`, by their names in a rule string. */
export type DimensionLimits = { readonly [Name in `${'' | 'min_' | 'max_'}${'width' | 'height'}`]?: number } & {
  readonly [Name in `${'' | 'min_' | 'max_'}ratio`]?: Ratio;
};

/** Limits on the size of an image in pixels: `Rule.dimensions().minWidth(80).ratio(3 / 2)`. */
export class DimensionsRule extends FluentBuilder<'file'> {
  #limits: DimensionLimits;

  constructor(limits: DimensionLimits = {}) {
    super();
    this.#limits = limits;
  }

  /** Exactly this wide. */
  width(pixels: number): this {
    return this.#limit({ width: pixels });
  }

  /** Exactly this high. */
  height(pixels: number): this {
    return this.#limit({ height: pixels });
  }

  /** At least this wide. */
  minWidth(pixels: number): this {
    return this.#limit({ min_width: pixels });
  }

  /** At least this high. */
  minHeight(pixels: number): this {
    return this.#limit({ min_height: pixels });
  }

  /** At most this wide. */
  maxWidth(pixels: number): this {
    return this.#limit({ max_width: pixels });
  }

  /** At most this high. */
  maxHeight(pixels: number): this {
    return this.#limit({ max_height: pixels });
  }

  /** Of this shape, to within about a pixel. */
  ratio(ratio: Ratio): this {
    return this.#limit({ ratio });
  }

  /** Of this shape or wider. */
  minRatio(ratio: Ratio): this {
    return this.#limit({ min_ratio: ratio });
  }

  /** Of this shape or narrower. */
  maxRatio(ratio: Ratio): this {
    return this.#limit({ max_ratio: ratio });
  }

  /** Of a shape from the narrower ratio to the wider one. */
  ratioBetween(min: Ratio, max: Ratio): this {
    return this.minRatio(min).maxRatio(max);
  }

  toRules(): FieldRules {
    const limits = Object.entries(this.#limits).filter(([, value]) => value !== undefined);
    return [['dimensions', ...limits.map(([name, value]) => `${name}=${value}`)]];
  }

  #limit(limits: DimensionLimits): this {
    this.#limits = { ...this.#limits, ...limits };
    return this;
  }
}
