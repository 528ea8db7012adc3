import { parseSizeLimit } from '../files/dimensions/size-limits.js';
import { type Encoding, findEncoding } from '../files/encoding.js';
import { isDetectable, normalizeName } from '../files/extensions.js';
import { asUploadedFile, type UploadedFile } from '../files/uploaded-file.js';
import { childOf, isContainer, keysOf } from '../values/containers.js';
import { nameOf } from '../values/path.js';
import { toText } from '../values/text.js';
import { warnOnce } from '../values/warn-once.js';
import type { BuiltRule, FieldOutline, RuleDefinition } from './definition.js';

const IMAGES = ['jpg', 'png', 'gif', 'bmp', 'webp', 'avif', 'heic', 'heif'];

/** A web server that meets one of these names may run the file, whatever its first bytes are. */
const PHP_EXTENSION = /^ph(?:p[34578]?|tml|ar)\s*$/;

/** The rules for uploads. Those that read the content are asynchronous, but only once they meet a file. */
export const fileRules: readonly RuleDefinition[] = [
  {
    name: 'file',
    maxParameters: 0,
    kind: 'file',
    build: () => ({ ...fileRule(), schema: { type: 'string', format: 'binary' } }),
  },
  {
    name: 'image',
    kind: 'file',
    build: (parameters) => typeRule(parameters.options('allow_svg').has('allow_svg') ? [...IMAGES, 'svg'] : IMAGES),
  },
  {
    name: 'mimes',
    kind: 'file',
    build(parameters, field) {
      warnOfUndetectable(parameters.texts, field);
      return typeRule(parameters.atLeast(1));
    },
  },
  {
    name: 'mimetypes',
    kind: 'file',
    build: (parameters) => typeRule(parameters.atLeast(1)),
  },
  {
    name: 'extensions',
    kind: 'file',
    build(parameters) {
      const extensions = parameters.atLeast(1).map(normalizeName);
      return {
        ...fileRule(
          (file) => extensions.some((each) => hasExtension(file, each)) && !hasUnwantedPhpName(file, extensions),
        ),
        placeholders: { values: parameters.texts.join(', ') },
      };
    },
  },
  {
    name: 'dimensions',
    kind: 'file',
    build(parameters) {
      const named = parameters.texts.filter((text) => text.trim() !== '').map(splitNamed);
      const limits = named.map(([name, value]) => parseSizeLimit(name, value));
      return {
        ...fileRule(),
        perform: withFile(async (file) => {
          // A vector image fits any size.
          if ((await file.mimeType()) === 'image/svg+xml') return true;
          const size = await file.dimensions();
          return size !== undefined && limits.every((holds) => holds(size));
        }),
        placeholders: Object.fromEntries(named),
      };
    },
  },
  {
    name: 'encoding',
    maxParameters: 1,
    build(parameters) {
      const name = parameters.text(0);
      const encoding = findEncoding(name);
      if (!encoding)
        throw new Error(`does not know the encoding "${name}"; use a name such as UTF-8, ASCII or Windows-1252`);
      return {
        check: (value) => asUploadedFile(value)?.isValid() ?? holdsData(encoding, value),
        perform: withFile((file) => encoding.holdsBytes(file.stream())),
        placeholders: { encoding: name },
      };
    },
  },
];

function fileRule(test?: (file: UploadedFile) => boolean): BuiltRule {
  return {
    check(value) {
      const file = asUploadedFile(value);
      return file?.isValid() === true && (test?.(file) ?? true);
    },
  };
}

function typeRule(types: readonly string[]): BuiltRule {
  const names = types.map(normalizeName);
  return {
    ...fileRule((file) => !hasUnwantedPhpName(file, names)),
    perform: withFile((file) => file.hasType(...names)),
    placeholders: { values: types.join(', ') },
  };
}

/** Work for a file's content. `check` has already judged any other value. */
function withFile(inspect: (file: UploadedFile) => Promise<boolean>): BuiltRule['perform'] {
  return (value) => {
    const file = asUploadedFile(value);
    return file ? inspect(file) : true;
  };
}

function warnOfUndetectable(types: readonly string[], field: FieldOutline): void {
  const names = types.map(normalizeName).filter((name) => name !== '' && !name.includes('/') && !isDetectable(name));
  if (names.length === 0) return;
  warnOnce(
    `The rule "mimes" on "${nameOf(field.pattern)}" cannot tell ${names.join(', ')} by content, and may refuse real files. ` +
      `Use "extensions:${names}" to go by the file's name.`,
  );
}

/** An extension may have several parts, as `tar.gz` does. */
function hasExtension(file: UploadedFile, extension: string): boolean {
  return file.clientExtension === extension || file.clientName.toLowerCase().endsWith(`.${extension}`);
}

function hasUnwantedPhpName(file: UploadedFile, allowed: readonly string[]): boolean {
  return PHP_EXTENSION.test(file.clientExtension) && !allowed.includes('php');
}

function splitNamed(parameter: string): [name: string, value: string] {
  const [name = '', ...rest] = parameter.split('=');
  return [name.trim(), rest.join('=').trim()];
}

/** As in PHP, a container holds where all its keys and values do. */
function holdsData(encoding: Encoding, data: unknown): boolean {
  if (typeof data === 'string') return encoding.holdsText(data);
  const values = new Set([data]);
  for (const value of values) {
    if (isContainer(value)) {
      for (const key of keysOf(value)) values.add(typeof key === 'string' ? key : '').add(childOf(value, key));
    } else {
      const text = toText(value);
      if (text === undefined || !encoding.holdsText(text)) return false;
    }
  }
  return true;
}
