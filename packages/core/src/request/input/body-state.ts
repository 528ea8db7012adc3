import { type Exchange, headerOf } from '../http/exchange.js';
import { hasKeys } from './read-input.js';

/** What became of a body: a parser took all of it, or there is none; no parser read it; or only a part arrived. */
export type BodyState = 'parsed' | 'unread' | 'partial';

/** What Node's `IncomingMessage` and `Http2ServerRequest` tell about a body, beyond what an adapter must give. */
type BodyStream = Exchange['stream'] & {
  readonly readableLength?: number;
  readonly aborted?: boolean;
  readonly complete?: boolean;
  /** Only over HTTP/2. */
  readonly stream?: { readonly endAfterHeaders?: boolean };
  on?(event: string, listener: () => void): unknown;
  off?(event: string, listener: () => void): unknown;
};

const NEWS_OF_A_BODY = ['readable', 'end', 'close'];

/** The state of a request's body. It waits only for an unread body of unknown length, which may prove to be empty. */
export function bodyStateOf(exchange: Exchange): BodyState | Promise<BodyState> {
  const isParsed = hasKeys(exchange.body);
  // A part of a JSON object cannot be parsed, and reading Express's `req` is slow.
  if (isParsed && exchange.headers['content-type'] === 'application/json') return 'parsed';
  return askStream(exchange, isParsed);
}

function askStream(exchange: Exchange, isParsed: boolean): BodyState | Promise<BodyState> {
  const stream: BodyStream = exchange.stream;
  if (isParsed || stream.readableDidRead) return isPartial(stream, exchange.files) ? 'partial' : 'parsed';

  const length = headerOf(exchange, 'content-length');
  // Node's request always has the first, which spares Express a slow read of the second.
  if (stream.readableDidRead === undefined && stream.bodyUsed !== undefined) {
    return stream.bodyUsed || stream.body === null || length === '0' ? 'parsed' : 'unread';
  }
  const hasLength = Number(length) > 0;
  const mayHaveBody =
    hasLength ||
    headerOf(exchange, 'transfer-encoding') !== undefined ||
    (length === undefined && exchange.headers[':method'] !== undefined && !stream.stream?.endAfterHeaders);
  if (!mayHaveBody) return 'parsed';
  if (isPartial(stream, undefined)) return 'partial';
  if (stream.readableEnded) return 'parsed';
  if (hasLength || !stream.on || stream.readableLength) return 'unread';
  return stream.aborted ? 'partial' : peek(stream);
}

/**
 * Over HTTP/2, a request that was cancelled also counts as complete. express-fileupload gives up on a file that has
 * stalled, and goes on without it while the client is still connected.
 */
function isPartial(stream: BodyStream, files: unknown): boolean {
  if (stream.aborted) return stream.complete === false || stream.stream?.endAfterHeaders === false;
  return files !== undefined && stream.complete === false && isFromExpressFileupload(files);
}

function isFromExpressFileupload(files: unknown): boolean {
  if (files === null) return true;
  return Object.values(files as object)
    .flat()
    .some((file) => typeof file?.mv === 'function');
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
