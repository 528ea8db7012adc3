import type { Path } from '../values/path.js';

/** The parts of an HTTP request that `from:` can name. */
export type Source = 'route' | 'query' | 'body' | 'header' | 'cookie';

/** A value that came from elsewhere than its place in the input, such as a header or JSON text. */
export interface Import {
  readonly isFormText: boolean;
  readonly cleaned: unknown;
  readonly sent: unknown;
}

/** What the rules tell a form request about the fields that they know. */
export interface RulesOutline {
  /** Whether they have a wildcard at the top, or keep other keys. */
  readonly takesAnyKey: boolean;
  /** Whether they may have something at a path. */
  hasPath(path: readonly string[]): boolean;
  /** Whether they name a top-level field. Of a union, the data chooses the variant. */
  hasField(name: string, data?: unknown): boolean;
}

/** What a form request tells the engine about its input. A bare validator has none. */
export interface InputOrigin {
  /** All of the request's input, of which a validator may have been given a part. */
  readonly dataForRules: unknown;
  /** Whether all the input is a body that is no form, as it was sent. */
  readonly isOnlyJson: boolean;
  /** Whether a top-level field came from a form or a query, and so may be reshaped. JSON never is. With a source, it asks of that part. */
  isFormText(field: string, source?: Source): boolean;
  /** Tells the request what a field with a source holds, so that `input()` never gives a client's stand-in for it. */
  assign(path: Path, value: unknown): void;
  /** Whether `failOnUnknownFields` spares a top-level field: it came only from the query of a request with a body. */
  isSpared(field: string): boolean;
  /** The value under a top-level name in one part of the request, cleaned unless `verbatim`; `undefined` where it is absent. */
  read(source: Source, name: string, verbatim?: boolean): unknown;
  /** Cleans what `from_json` made of a field's text, as a JSON body is cleaned. `name` is the field's last key. */
  clean(value: unknown, name: string, verbatim?: boolean): unknown;
  /** Whether cleaning changed anything in the query or the body. If not, `asSent()` has nothing to do. */
  readonly hasCleaned: boolean;
  /**
   * `value`, which stands at `path`, with each text as it was sent that cleaning changed and no hook has replaced since.
   * The path has the client's own indexes. A field with a source uses `read()` instead.
   */
  asSent(path: Path, value: unknown): unknown;
  /** Some of its input as the rules want it: each dotted name flat or nested, and of a query only the fields they name. */
  fitTo(rules: RulesOutline, data: unknown): unknown;
  /** The text of a file that a client sent as a JSON part of a multipart form; `undefined` for any other value. */
  textOfPart(file: unknown): string | undefined;
}
