import { repairName } from './parser-record.js';

/** An upload parser's complaint, as a validation error. */
export interface UploadError {
  /** The form field, with brackets as sent. formidable never names it, nor does a limit on the whole request. */
  readonly field: string | undefined;
  /** The key of a message whose only placeholder is `:attribute`. */
  readonly key: string;
}

const MULTER_CODES = new Map<unknown, string>([
  ['LIMIT_FILE_SIZE', 'upload_too_large'],
  ['LIMIT_FILE_COUNT', 'upload_too_many'],
  ['LIMIT_UNEXPECTED_FILE', 'upload_too_many'],
  ['LIMIT_PART_COUNT', 'upload_too_many'],
  ['LIMIT_FIELD_VALUE', 'upload_too_large'],
  ['LIMIT_FIELD_COUNT', 'uploaded'],
  ['LIMIT_FIELD_KEY', 'uploaded'],
  ['LIMIT_FIELD_NESTING', 'uploaded'],
  ['LIMIT_FIELD_ARRAY_INDEX', 'uploaded'],
  ['INVALID_FIELD_NAME', 'uploaded'],
  ['MISSING_FIELD_NAME', 'uploaded'],
]);

const FORMIDABLE_CODES = new Map<unknown, string>([
  [1006, 'upload_too_large'], // maxFieldsSizeExceeded
  [1007, 'uploaded'], // maxFieldsExceeded
  [1008, 'uploaded'], // smallerThanMinFileSize
  [1009, 'upload_too_large'], // biggerThanTotalMaxFileSize
  [1010, 'uploaded'], // noEmptyFiles
  [1012, 'uploaded'], // malformedMultipart
  [1013, 'uploaded'], // missingMultipartBoundary
  [1014, 'uploaded'], // unknownTransferEncoding
  [1015, 'upload_too_many'], // maxFilesExceeded
  [1016, 'upload_too_large'], // biggerThanMaxFileSize
]);

/** busboy's errors have no code. */
const BUSBOY_MESSAGE = /^(?:Unexpected end of (?:form|file)|Malformed part header|Multipart: Boundary not found)$/;

/** Recognises a parser's error for a form that is over a limit, malformed or cut off. Others give `undefined`. */
export function readUploadError(error: unknown): UploadError | undefined {
  if (!(error instanceof Error)) return undefined;
  const key = keyOf(error);
  if (key === undefined) return undefined;
  return { field: 'field' in error && typeof error.field === 'string' ? repairName(error.field) : undefined, key };
}

function keyOf(error: Error & { code?: unknown }): string | undefined {
  if (error.name === 'MulterError') return MULTER_CODES.get(error.code);
  if ('httpCode' in error) return FORMIDABLE_CODES.get(error.code);
  return BUSBOY_MESSAGE.test(error.message) ? 'uploaded' : undefined;
}
