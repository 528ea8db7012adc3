/** The size of an image in pixels. */
export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

/** One condition on the size of an image. */
export type SizeLimit = (size: ImageSize) => boolean;

const LIMITS = new Map<string, (size: ImageSize, bound: number) => boolean>([
  ['width', ({ width }, bound) => width === bound],
  ['min_width', ({ width }, bound) => width >= bound],
  ['max_width', ({ width }, bound) => width <= bound],
  ['height', ({ height }, bound) => height === bound],
  ['min_height', ({ height }, bound) => height >= bound],
  ['max_height', ({ height }, bound) => height <= bound],
  ['ratio', hasRatio],
  ['min_ratio', ({ width, height }, bound) => width / height >= bound],
  ['max_ratio', ({ width, height }, bound) => width / height <= bound],
]);

/** Reads one parameter of `dimensions`, such as `ratio` and `16/9`. Its errors complete "The rule …". */
export function parseSizeLimit(name: string, value: string): SizeLimit {
  const holds = LIMITS.get(name);
  if (!holds) throw new Error(`has no limit "${name}"; it takes ${[...LIMITS.keys()].join(', ')}`);
  const [, numerator, denominator = '1'] = /^([\d.]+)(?:\s*\/\s*([\d.]+))?$/.exec(value) ?? [];
  const bound = Number(numerator) / Number(denominator);
  if (Number.isFinite(bound)) return (size) => holds(size, bound);
  throw new Error(`needs a number for ${name}, as in ${name}=${name.endsWith('ratio') ? '3/2' : '100'}`);
}

/** Pixels are whole, so 1366×768 counts as 16/9. The tolerance is Laravel's. */
function hasRatio({ width, height }: ImageSize, ratio: number): boolean {
  return Math.abs(ratio - width / height) <= 1 / (Math.max((width + height) / 2, height) + 1);
}
