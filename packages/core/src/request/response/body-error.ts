import type { Refusal } from '../../validator/error-format.js';
import { type Exchange, headerOf } from '../http/exchange.js';

/** The `type` of the errors of body-parser and of raw-body, which Koa's parsers use too. */
const PARSER_TYPE = /^(?:entity|encoding|charset|parameters|querystring|request)\./;

/** zlib's codes, for gzip and for Brotli. */
const ZLIB_CODE = /^(?:Z_|ERR__?(?:BROTLI|ERROR))/;

/** A parser's message can quote the body. */
const MAX_MESSAGE_LENGTH = 200;

/** The refusal that a body parser's error stands for; `undefined` for any other error. */
export function readBodyError(exchange: Exchange, error: unknown): Refusal | undefined {
  if (typeof error !== 'object' || error === null) return undefined;
  const status = statusOf(exchange, error);
  const message = String(Reflect.get(error, 'message')).slice(0, MAX_MESSAGE_LENGTH);
  return status === undefined ? undefined : { status, kind: 'body', message, issues: [] };
}

function statusOf(exchange: Exchange, error: Partial<Record<string, unknown>>): number | undefined {
  const { status, type, code, body, message } = error;
  // Koa's parsers let zlib's error through as it is.
  if (ZLIB_CODE.test(String(code)) && headerOf(exchange, 'content-encoding') !== undefined) return 400;
  if (typeof status !== 'number' || status < 400 || status > 499) return undefined;
  const isFromKoaParser =
    (status === 400 && typeof body === 'string' && /^(?:Syntax|Range)Error$/.test(String(error.name))) ||
    (status === 415 && String(message).startsWith('Unsupported Content-Encoding'));
  return isFromKoaParser || PARSER_TYPE.test(String(type)) ? status : undefined;
}
