import { parseSizeLimit } from '../files/dimensions/size-limits.js';
import { type Encoding, findEncoding } from '../files/encoding.js';
import { normalizeName } from '../files/normalize-name.js';
import { asUploadedFile, isRemote, UploadedFile } from '../files/uploaded-file.js';
import { childOf, isContainer, keysOf } from '../values/containers.js';
import { toText } from '../values/text.js';
import type { BuiltRule, FieldOutline, RuleDefinition, Verdict } from './definition.js';
import { namedRule, plainRule } from './named-rule.js';

const IMAGES = ['jpg', 'png', 'gif', 'bmp', 'webp', 'avif', 'heic', 'heif'];

/** A web server that meets one of these names may run the file, whatever its first bytes are. */
const PHP_EXTENSION = /^ph(?:p[34578]?|tml|ar)\s*$/;

const JSON_EXTENSION = /json(?:ld)?$|^(?:gltf|har|ipynb|webmanifest)$/;
const TEXT_EXTENSION = /^(?:[ct]sv|txt|json)$/;

/** The rules that say which types a field takes. */
const TYPE_RULES = ['image', 'mimes', 'mimetypes', 'extensions'];

/** The rules for uploads. Those that read the content are asynchronous, but only once they meet a file. */
export const fileRules: readonly RuleDefinition[] = [
  plainRule('file', { ...fileRule(), schema: { type: 'string', format: 'binary' } }, { kind: 'file' }),
  namedRule('image', { kind: 'file' }, (parameters, field) =>
    typeRule(parameters.options('allow_svg').has('allow_svg') ? [...IMAGES, 'svg'] : IMAGES, field),
  ),
  namedRule('mimes', { kind: 'file' }, (parameters, field) => typeRule(parameters.atLeast(1), field)),
  namedRule('mimetypes', { kind: 'file' }, (parameters, field) => typeRule(parameters.atLeast(1), field)),
  namedRule('extensions', { kind: 'file' }, (parameters, field) => {
    const extensions = parameters.atLeast(1).map(normalizeName);
    const named = namedTypes(extensions, field);
    return {
      ...fileRule(
        (file) => extensions.some((each) => hasExtension(file, each)) && !hasUnwantedPhpName(file, extensions),
      ),
      perform: withFile(async (file) => isRemote(file) || judgeActiveContent(file, named)),
      placeholders: { values: parameters.texts.join(', ') },
    };
  }),
  namedRule('dimensions', { kind: 'file' }, (parameters, field) => {
    const hasTypeRule = TYPE_RULES.some((rule) => field.parametersOf(rule));
    const named = parameters.texts.filter((text) => text.trim() !== '').map(splitNamed);
    const limits = named.map(([name, value]) => parseSizeLimit(name, value));
    return {
      ...fileRule(),
      perform: withFile(async (file) => {
        // A vector image fits any size, so it is for the rule that lists types to take or refuse it.
        if ((await file.mimeType()) === 'image/svg+xml') return hasTypeRule || 'file_active';
        const size = await file.dimensions();
        return size !== undefined && limits.every((holds) => holds(size));
      }),
      placeholders: Object.fromEntries(named),
    };
  }),
  namedRule('encoding', { maxParameters: 1 }, (parameters) => {
    const name = parameters.text(0);
    const encoding = findEncoding(name);
    if (!encoding)
      throw new Error(`does not know the encoding "${name}"; use a name such as UTF-8, ASCII or Windows-1252`);
    return {
      check: (value) => asUploadedFile(value)?.isValid() ?? holdsData(encoding, value),
      perform: withFile((file) => encoding.holdsBytes(file.stream())),
      placeholders: { encoding: name },
    };
  }),
];

function fileRule(test?: (file: UploadedFile) => boolean): BuiltRule {
  return {
    check(value) {
      const file = asUploadedFile(value);
      return file?.isValid() === true && (test?.(file) ?? true);
    },
  };
}

function typeRule(types: readonly string[], field: FieldOutline): BuiltRule {
  const names = types.map(normalizeName);
  const named = namedTypes(names, field);
  return {
    ...fileRule((file) => !hasUnwantedPhpName(file, names)),
    perform: withFile(async (file) =>
      (await file.hasType(...names)) ? judgeActiveContent(file, named) : explainMismatch(file, names),
    ),
    placeholders: { values: types.join(', ') },
  };
}

/** The types that a rule and the others on its field name. A group such as `image/*` names none. */
function namedTypes(own: readonly string[], field: FieldOutline): string[] {
  const others = TYPE_RULES.flatMap((rule) => field.parametersOf(rule)?.texts ?? []).map(normalizeName);
  return [...own, ...others].filter((name) => !name.includes('*')).map((name) => (name === 'allow_svg' ? 'svg' : name));
}

async function judgeActiveContent(file: UploadedFile, named: readonly string[]): Promise<Verdict> {
  const { admit } = await import('../files/active-content.js');
  return (await admit(file, named)) || 'file_active';
}

/** The list of types does not help someone whose file has one of them in its name, so this gives the cause. */
async function explainMismatch(file: UploadedFile, names: readonly string[]): Promise<Verdict> {
  if (file.size === 0) return 'file_empty';
  const wouldPass = (text: string): Promise<boolean> => UploadedFile.fake(file.clientName, text).hasType(...names);
  if (await file.hasType('txt'))
    return JSON_EXTENSION.test(file.clientExtension) && (await wouldPass('{}')) && 'file_json';
  return TEXT_EXTENSION.test(file.clientExtension) && (await wouldPass('text')) && 'file_not_text';
}

/** Work for a file's content. `check` has already judged any other value. */
function withFile(inspect: (file: UploadedFile) => Promise<Verdict>): BuiltRule['perform'] {
  return (value) => {
    const file = asUploadedFile(value);
    return file ? inspect(file) : true;
  };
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
