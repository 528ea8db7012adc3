import { type Exchange, headerText } from '../http/exchange.js';
import { isCut } from './parameter-limit.js';
import { formatOf, hasKeys, isUnparsed } from './read-input.js';

/**
 * What became of a body: a parser took all of it, or there is none; no parser made data of it; JSON was read as a form; only a
 * part arrived; or a parser stopped at its limit of parameters, there or in the query.
 */
export type BodyState = 'parsed' | 'unread' | 'mislabelled' | 'partial' | 'cut';

/** What Node's `IncomingMessage` and `Http2ServerRequest` tell about a body, beyond what an adapter must give. */
type BodyStream = Exchange['stream'] & {
  readonly readableLength?: number;
  readonly aborted?: boolean;
  readonly complete?: boolean;
  /** Only over HTTP/2. */
  readonly stream?: { readonly endAfterHeaders?: boolean };
  /** Node's own record of where the body is piped to. */
  readonly _readableState?: { readonly pipes?: readonly { readonly errored?: unknown }[] };
  on?(event: string, listener: () => void): unknown;
  off?(event: string, listener: () => void): unknown;
};

const NEWS_OF_A_BODY = ['readable', 'end', 'close'];

/**
 * The state of a request's body. It waits only behind express-fileupload, and for an unread body of unknown length,
 * which may prove to be empty.
 */
export function bodyStateOf(exchange: Exchange): BodyState | Promise<BodyState> {
  if (isCut(exchange)) return 'cut';
  if (isUnparsed(exchange)) return 'unread';
  const isParsed = hasKeys(exchange.body);
  // A part of a JSON object cannot be parsed, and reading Express's `req` is slow.
  if (isParsed && exchange.headers['content-type'] === 'application/json') return 'parsed';
  if (isParsed && isJsonAsForm(exchange)) return 'mislabelled';
  return askStream(exchange, isParsed);
}

/** `curl -d` and jQuery send JSON under a form's content type, and a parser then takes it for the name of one field. */
function isJsonAsForm(exchange: Exchange): boolean {
  if (formatOf(exchange) !== 'form') return false;
  for (const name in exchange.body as object) return /^[\s[]*\{\s*"/.test(name);
  return false;
}

function askStream(exchange: Exchange, isParsed: boolean): BodyState | Promise<BodyState> {
  const stream: BodyStream = exchange.stream;
  if (isParsed || stream.readableDidRead) {
    if (wasAborted(stream)) return 'partial';
    return isFromExpressFileupload(exchange) ? afterExpressFileupload(exchange, stream) : 'parsed';
  }

  const length = headerText(exchange.headers['content-length']);
  // Node's request always has the first, which spares Express a slow read of the second.
  if (stream.readableDidRead === undefined && stream.bodyUsed !== undefined) {
    return stream.bodyUsed || stream.body === null || length === '0' ? 'parsed' : 'unread';
  }
  const hasLength = Number(length) > 0;
  const mayHaveBody =
    hasLength ||
    exchange.headers['transfer-encoding'] !== undefined ||
    (length === undefined && exchange.headers[':method'] !== undefined && !stream.stream?.endAfterHeaders);
  if (!mayHaveBody) return 'parsed';
  if (wasAborted(stream)) return 'partial';
  if (stream.readableEnded) return 'parsed';
  if (hasLength || !stream.on || stream.readableLength) return 'unread';
  return stream.aborted ? 'partial' : peek(stream);
}

/** Over HTTP/2, a request that was cancelled also counts as complete. */
function wasAborted(stream: BodyStream): boolean {
  return stream.aborted === true && (stream.complete === false || stream.stream?.endAfterHeaders === false);
}

function isFromExpressFileupload(exchange: Exchange): boolean {
  const { files } = exchange;
  if (files === undefined || formatOf(exchange) !== 'multipart') return false;
  return files === null || hasMovableFile(files as object);
}

function hasMovableFile(files: object): boolean {
  return Object.values(files)
    .flat()
    .some((file) => typeof file?.mv === 'function');
}

/**
 * express-fileupload goes on without a file that stalls, or inside which the form ends. In the second case it reports
 * its parser's error a moment later. Behind middleware that waits, only the answer to that error is left to see.
 */
function afterExpressFileupload(exchange: Exchange, stream: BodyStream): BodyState | Promise<BodyState> {
  if (stream.complete === false || stream._readableState?.pipes?.some((parser) => parser.errored)) return 'partial';
  return new Promise((resolve) => setImmediate(() => resolve(exchange.responded ? 'partial' : 'parsed')));
}

/** Waits for the body's first byte or its end, and consumes nothing. */
function peek(stream: BodyStream): Promise<BodyState> {
  return new Promise((resolve) => {
    const settle = (): void => {
      for (const event of NEWS_OF_A_BODY) stream.off?.(event, settle);
      resolve(stream.aborted ? 'partial' : stream.readableLength ? 'unread' : 'parsed');
    };
    for (const event of NEWS_OF_A_BODY) stream.on?.(event, settle);
  });
}
