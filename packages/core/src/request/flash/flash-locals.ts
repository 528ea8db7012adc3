import { isMap } from '../../values/containers.js';
import { parsePattern, readPath } from '../../values/path.js';
import { ErrorBags } from './error-bags.js';
import { DEFAULT_BAG, type FlashData } from './flash-data.js';

/** What `flash()` gives every view. */
export interface FlashLocals {
  /** The errors of the form that failed just before. */
  errors: ErrorBags;
  /** That form's input at a dotted path, or the fallback where there is none. */
  old(key: string, fallback?: unknown): unknown;
  /**
   * A field's first error, or `''`: for template engines that cannot call the methods of `errors`.
   * `flash()` always sets it. Locals that are made by hand may leave it out.
   */
  firstError?(field: string, bag?: string): string;
}

/** Sets the variables of the views. A `firstError` of the app's own stays. */
export function setFlashLocals(locals: Record<string, unknown>, flash?: Pick<FlashData, 'errors' | 'old'>): void {
  const errors = new ErrorBags(flash?.errors ?? {});
  locals.errors = errors;
  locals.old = (key: string, fallback?: unknown): unknown => {
    // A form's `hub.mode` is kept nested.
    const values = [String(key), String(key).replaceAll('\\.', '.')].map((name) =>
      readPath(flash?.old, parsePattern(name)),
    );
    const value = values.find((each) => each !== undefined);
    if (value !== undefined) return value;
    return isHandlebarsOptions(fallback) ? undefined : fallback;
  };
  locals.firstError ??= (field: string, bag?: unknown): string =>
    errors.getBag(typeof bag === 'string' ? bag : DEFAULT_BAG).first(field);
}

/** Handlebars adds an object of its own to the arguments of every call. */
function isHandlebarsOptions(value: unknown): boolean {
  return isMap(value) && typeof value.name === 'string' && isMap(value.hash) && ('loc' in value || 'data' in value);
}
