import { blobContent, type Content, chunksOf } from './content.js';

/** What an upload parser knows about a file besides its bytes. */
export interface UploadDetails {
  readonly clientName: string;
  readonly clientType?: string;
  /** Only a part of the file arrived. */
  readonly truncated?: boolean;
}

/** One uploaded file, whichever parser received it. */
export class UploadedFile {
  /** The name that the client gave, without folders. It is user input: never use it as a path. */
  readonly clientName: string;
  /** The media type that the client claimed. It is user input: `mimeType()` reads the real one. */
  readonly clientType: string;
  /** The length in bytes. */
  readonly size: number;
  readonly #truncated: boolean;
  #content: Content;

  constructor(content: Content, { clientName, clientType, truncated = false }: UploadDetails) {
    this.clientName = clientName.slice(Math.max(clientName.lastIndexOf('/'), clientName.lastIndexOf('\\')) + 1);
    this.clientType = clientType || 'application/octet-stream';
    this.size = content.size;
    this.#truncated = truncated;
    this.#content = content;
  }

  get [Symbol.toStringTag](): string {
    return 'UploadedFile';
  }

  /** Where the file is on disk; `undefined` while it is in memory. */
  get path(): string | undefined {
    return this.#content.path;
  }

  /** Whether the whole file arrived. */
  isValid(): boolean {
    return !this.#truncated;
  }

  /** The content a piece at a time. */
  chunks(): AsyncIterable<Uint8Array> {
    return chunksOf(this.#content);
  }

  /** What the client already knows: never the content or a path on the server. */
  toJSON(): { clientName: string; clientType: string; size: number } {
    return { clientName: this.clientName, clientType: this.clientType, size: this.size };
  }
}

const wrapped = new WeakMap<File, UploadedFile>();

/** A value as an upload: itself, or the one wrapper of a web `File`. Data that only looks like a file is none. */
export function asUploadedFile(value: unknown): UploadedFile | undefined {
  if (typeof value !== 'object') return undefined;
  if (value instanceof UploadedFile) return value;
  if (!(value instanceof File)) return undefined;
  const file =
    wrapped.get(value) ?? new UploadedFile(blobContent(value), { clientName: value.name, clientType: value.type });
  wrapped.set(value, file);
  return file;
}
