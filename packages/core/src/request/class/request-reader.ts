import { asUploadedFile, type UploadedFile } from '../../files/uploaded-file.js';
import { SafeInput } from '../../validator/safe-input.js';
import type { DataMap } from '../../values/containers.js';
import { parsePattern, WILDCARD } from '../../values/path.js';
import { headerOf } from '../http/exchange.js';
import { isPrecognitive } from '../http/precognition.js';
import { routeParameter } from '../input/read-input.js';
import { stateOf } from './state.js';

/** Field names as arguments, or in one array. */
type Keys = (string | readonly string[])[];

/** The half of `FormRequest` that reads the HTTP request. Input is cleaned, and not yet validated. */
export abstract class RequestReader {
  /** The HTTP method, in upper case. */
  get method(): string {
    return stateOf(this).exchange.method;
  }

  /** The input at a dotted path, or the fallback where it is absent. A `*` in the path gives a list. */
  input(key?: string, fallback?: unknown): unknown {
    return key === undefined ? this.all() : inputOf(this).input(key, fallback);
  }

  /** Query, body and files together. */
  all(): Record<string, unknown> {
    return { ...stateOf(this).input.data };
  }

  /** Whether all of the fields are present, even as `null`. */
  has(...keys: Keys): boolean {
    return inputOf(this).has(...keys);
  }

  /** Whether all of the fields are present and not empty. */
  filled(...keys: Keys): boolean {
    return inputOf(this).filled(...keys);
  }

  /** These fields of the input, where present. */
  only(...keys: Keys): Record<string, unknown> {
    return inputOf(this).only(...keys);
  }

  /** The input without these fields. */
  except(...keys: Keys): Record<string, unknown> {
    return inputOf(this).except(...keys);
  }

  /** Adds or replaces input for this form request alone. Keys are dotted paths. */
  merge(values: DataMap): this {
    const { input } = stateOf(this);
    for (const [key, value] of Object.entries(values)) {
      const path = parsePattern(key).map((segment) => (segment === WILDCARD ? '*' : segment));
      input.set(path, value);
    }
    return this;
  }

  /** The uploaded file at a dotted path, such as `avatar` or `photos.0`. */
  file(key: string): UploadedFile | undefined {
    return asUploadedFile(this.input(key));
  }

  /** A route parameter. The segments that an Express 5 wildcard matched are joined with slashes. */
  route(name: string): string | undefined {
    return routeParameter(stateOf(this).exchange, name);
  }

  /** A request header, by its name in any case. */
  header(name: string): string | undefined {
    return headerOf(stateOf(this).exchange, name.toLowerCase());
  }

  /** `req.user` or `ctx.state.user`. Override it on a base class to give it your type, or to look elsewhere. */
  user(): unknown {
    return stateOf(this).exchange.user;
  }

  /** Whether a Precognition client is only asking if its input would pass. */
  isPrecognitive(): boolean {
    return isPrecognitive(stateOf(this).exchange);
  }
}

function inputOf(request: RequestReader): SafeInput {
  return new SafeInput(stateOf(request).input.data);
}
