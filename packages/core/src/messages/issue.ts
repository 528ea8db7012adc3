import type { Path } from '../values/path.js';

/** One failure, for clients that want codes rather than sentences. */
export interface Issue {
  /** The dotted name of the place that failed. */
  readonly field: string;
  /** The rule's name, or `custom` for a closure or an error that was added by hand. */
  readonly rule: string;
  readonly parameters: readonly string[];
  readonly message: string;
  /**
   * The keys behind `field`, where they are known.
   * @internal
   */
  readonly path?: Path | undefined;
}
