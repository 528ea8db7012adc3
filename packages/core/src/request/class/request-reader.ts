import { SafeInput } from '../../validator/safe-input.js';
import { headerOf } from '../http/exchange.js';
import { isPrecognitive } from '../http/precognition.js';
import { routeParameter } from '../input/read-input.js';
import { InputReader } from './input-reader.js';
import { stateOf } from './state.js';

/** The part of `FormRequest` that reads the HTTP request around the input. */
export abstract class RequestReader extends InputReader {
  /** The HTTP method, in upper case. */
  get method(): string {
    return stateOf(this).exchange.method;
  }

  /** Whether the HTTP method is this one, in any case. */
  isMethod(method: string): boolean {
    return this.method === method.toUpperCase();
  }

  /** The cleaned query alone, as the client sent it. */
  query(): Record<string, unknown>;
  /** The query's value at a dotted path, or the fallback where it is absent. */
  query(key: string, fallback?: unknown): unknown;
  query(key?: string, fallback?: unknown): unknown {
    const { query = {} } = stateOf(this).input;
    return key === undefined ? { ...query } : new SafeInput(query).input(key, fallback);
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
