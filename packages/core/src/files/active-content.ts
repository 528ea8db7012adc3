import registry from 'mime';
import { isKnown, namesExtension } from './detection/type-names.js';

/** The part of `UploadedFile` that is used here. */
export interface TypedFile {
  readonly clientExtension: string;
  extension(): Promise<string>;
  hasType(...types: readonly string[]): Promise<boolean>;
}

/** The types that run when they are served: HTML, XML (which SVG and XHTML are), JavaScript and PHP. */
const ACTIVE_TYPE = /^text\/html$|[/+]xml$|\/(?:javascript|node)$/;
const PHP_EXTENSION = /^ph(?:p\d?|tml|ar)$/;

/** The types that the rules of a file's field name, once it has passed one of them. */
const namedTypes = new WeakMap<TypedFile, readonly string[]>();

/** Whether a file is harmless, or of one of the types that its field names. `store()` then goes by those too. */
export async function admit(file: TypedFile, names: readonly string[]): Promise<boolean> {
  namedTypes.set(file, names);
  if (await file.hasType(...names)) return true;
  const extension = await file.extension();
  if (isActive(extension)) return false;
  // Only its name tells a script from other text.
  return (await mayEndIn(file, file.clientExtension)) || !(await file.hasType('txt'));
}

/** Whether a file may be stored under an extension: a harmless one, or one of a type that its rules name. */
export async function mayEndIn(file: TypedFile, extension: string): Promise<boolean> {
  if (!isActive(extension)) return true;
  const names = namedTypes.get(file) ?? [];
  if (names.some((name) => namesExtension(name, extension))) return true;
  // `mimes:xml` names a GPX track too, and `mimes:tcx` the XML that it is.
  return extension === (await file.extension()) && file.hasType(...names.filter(isKnown));
}

function isActive(extension: string): boolean {
  return ACTIVE_TYPE.test(registry.getType(extension) ?? '') || PHP_EXTENSION.test(extension);
}
