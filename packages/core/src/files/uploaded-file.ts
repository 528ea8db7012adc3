import { FileValue } from '../values/file.js';
import { blankJpeg, blankPng } from './blank-image.js';
import { blobContent, type Content, chunksOf, memoryContent } from './content.js';
import type { FileTypes } from './detection/file-type.js';
import type { ImageSize } from './dimensions/size-limits.js';
import { normalizeName } from './normalize-name.js';

/** What an upload parser knows about a file besides its bytes. */
export interface UploadDetails {
  readonly clientName: string;
  readonly clientType?: string;
  /** Only a part of the file arrived. */
  readonly truncated?: boolean;
}

// Whatever reads the content is imported on first use, so that a page without uploads never loads it.

const remoteFiles = new WeakSet<UploadedFile>();

/** One uploaded file, whichever parser received it. What starts with `client` is user input; the rest is measured. */
export class UploadedFile extends FileValue {
  /** The name that the client gave, without folders. Never use it as a path. */
  readonly clientName: string;
  /** The media type that the client claimed. `mimeType()` reads the real one. */
  readonly clientType: string;
  /** The length in bytes; `NaN` where a storage engine reported none, for which size rules throw. */
  readonly size: number;
  readonly #truncated: boolean;
  #content: Content;
  #types: Promise<FileTypes> | undefined;
  #isStored = false;

  /** Requests make their own files. In a test, use `fake()` or `fakeImage()`. */
  constructor(content: Content, { clientName, clientType, truncated = false }: UploadDetails) {
    super();
    this.clientName = clientName.slice(Math.max(clientName.lastIndexOf('/'), clientName.lastIndexOf('\\')) + 1);
    this.clientType = clientType || 'application/octet-stream';
    this.size = content.size;
    this.#truncated = truncated;
    this.#content = content;
    if (content.isRemote) remoteFiles.add(this);
  }

  /** A file for a test, from its text, its bytes or a size in kilobytes. */
  static fake(
    clientName: string,
    content: string | Uint8Array | number = '',
    details: Omit<UploadDetails, 'clientName'> = {},
  ): UploadedFile {
    if (typeof content === 'number')
      return UploadedFile.fake(clientName, new Uint8Array(Math.round(content * 1024)), details);
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    return new UploadedFile(memoryContent(bytes), { ...details, clientName });
  }

  /** A blank image for a test: a JPEG where the name says so, and otherwise a PNG. */
  static fakeImage(clientName: string, width = 10, height = 10): UploadedFile {
    const isJpeg = /\.jpe?g$/i.test(clientName);
    const bytes = (isJpeg ? blankJpeg : blankPng)(width, height);
    return UploadedFile.fake(clientName, bytes, { clientType: isJpeg ? 'image/jpeg' : 'image/png' });
  }

  get [Symbol.toStringTag](): string {
    return 'UploadedFile';
  }

  /** The extension of `clientName`, in lower case and without the dot; empty where there is none. */
  get clientExtension(): string {
    const dot = this.clientName.lastIndexOf('.');
    return dot < 0 ? '' : this.clientName.slice(dot + 1).toLowerCase();
  }

  /** Where the file is on disk; `undefined` while it is in memory. */
  get path(): string | undefined {
    return this.#content.path;
  }

  /** Whether the whole file arrived. */
  isValid(): boolean {
    return !this.#truncated;
  }

  /** The media type of the content; `application/octet-stream` where it is not recognised. */
  async mimeType(): Promise<string> {
    return (await this.#detect())[0].mime;
  }

  /** The usual extension for the content, without the dot; `bin` where it is not recognised. */
  async extension(): Promise<string> {
    return (await this.#detect())[0].extension;
  }

  /** Whether the content is of one of some types, each an extension (`jpeg`), a media type or a group (`image/*`). */
  async hasType(...types: readonly string[]): Promise<boolean> {
    const { answersTo } = await import('./detection/type-names.js');
    return answersTo(await this.#detect(), this.clientExtension, types.map(normalizeName));
  }

  /** An image's width and height in pixels, as its orientation shows it; `undefined` for other content. */
  async dimensions(): Promise<ImageSize | undefined> {
    const { readImageSize } = await import('./dimensions/image-size.js');
    return readImageSize(this.#content, await this.mimeType());
  }

  /** The whole content, in memory. */
  bytes(): Promise<Uint8Array> {
    return this.#content.read(0, this.size);
  }

  /** The whole content as text, by its byte-order mark or else `encoding`. It throws where the bytes do not fit. */
  async text(encoding = 'utf-8'): Promise<string> {
    const { decodeText } = await import('./decode-text.js');
    const cure = `Name its encoding, as in text('windows-1252'), or refuse such files with the rule "encoding".`;
    return decodeText(await this.bytes(), encoding, cure);
  }

  /** The content a piece at a time, for `for await`, `pipeline()` or `Readable.from()`. */
  stream(): AsyncIterable<Uint8Array> {
    return chunksOf(this.#content);
  }

  /**
   * Puts the file in a folder and gives its path. The default name is random, with the content's extension.
   * An extension that a browser runs, such as `html` or `svg`, needs a rule that names it, and is otherwise `txt`.
   * The parser's temporary file is moved; storing again makes a copy.
   */
  async store(directory: string, name?: string): Promise<string> {
    const { nameFor, storeContent } = await import('./storage.js');
    const fileName = await nameFor(this, name);
    const stored = await storeContent(this.#content, directory, fileName, !this.#isStored);
    this.#content = stored;
    this.#isStored = true;
    return stored.path;
  }

  /** What the client already knows: never the content or a path on the server. */
  toJSON(): { clientName: string; clientType: string; size: number } {
    return { clientName: this.clientName, clientType: this.clientType, size: this.size };
  }

  #detect(): Promise<FileTypes> {
    this.#types ??= import('./detection/detect-type.js').then(({ detectTypes }) =>
      detectTypes(this.#content, this.clientExtension),
    );
    return this.#types;
  }
}

/** Whether a storage engine sent a file elsewhere, so that only its name and size can be judged. */
export function isRemote(file: UploadedFile): boolean {
  return remoteFiles.has(file);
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
