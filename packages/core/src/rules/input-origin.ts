import type { Path } from '../values/path.js';

/** The parts of an HTTP request that `from:` can name. */
export type Source = 'route' | 'query' | 'body' | 'header' | 'cookie';

/** What a form request tells the engine about its input. A bare validator has none. */
export interface InputOrigin {
  /** Whether a top-level field came from a form or a query, and so may be reshaped. JSON never is. With a source, it asks of that part. */
  isFormText(field: string, source?: Source): boolean;
  /** Tells the request what a field with a source holds, so that `input()` never gives a client's stand-in for it. */
  assign(path: Path, value: unknown): void;
  /** Whether `failOnUnknownFields` spares a top-level field: it came only from the query of a request with a body. */
  isSpared(field: string): boolean;
  /** The cleaned value under a top-level name in one part of the request; `undefined` where it is absent. */
  read(source: Source, name: string): unknown;
  /** Cleans what `from_json` made of a field's text, as a JSON body is cleaned. `name` is the field's last key. */
  clean(value: unknown, name: string): unknown;
}
