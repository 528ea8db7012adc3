import { parseCookie } from 'cookie';
import { asUploadedFile } from '../../files/uploaded-file.js';
import type { InputOrigin, RulesOutline, Source } from '../../rules/input-origin.js';
import { childOf, type DataMap, isIndex, isMap } from '../../values/containers.js';
import { type CleaningSettings, type DeepField, InputCleaner } from '../../values/input-cleaner.js';
import { type Path, readPath } from '../../values/path.js';
import { restoreText } from '../../values/restore-text.js';
import { type Exchange, headerOf } from '../http/exchange.js';
import { requireRouteFor } from '../http/route.js';
import { filesIn } from './conversions.js';
import { DottedNames, hasDottedName } from './dotted-names.js';
import { EditableInput } from './editable-input.js';
import { type JsonParts, readJsonParts, textOf } from './json-parts.js';
import { Nesting } from './nesting.js';
import { formatOf, hasBody, hasKeys, isForm, joinParts, readBody, readQuery, routeParameter } from './read-input.js';

/** The settings of a form request that decide what its input is. */
export interface InputSettings extends CleaningSettings {
  readonly inputFrom?: string;
}

/**
 * One form request's input: the parts of the HTTP request, raw and cleaned, and what hooks have made of them.
 * Its fields and those of its base class are only declared, since initialising them adds a tenth to a small request.
 */
export class RequestInput extends EditableInput implements InputOrigin {
  /** The cleaned input before any hook. */
  declare private readonly sent: DataMap;
  declare readonly query: DataMap | undefined;
  declare readonly tooDeep: DeepField | undefined;
  /** Whether the names nest too much. The input is then empty. */
  declare readonly nestsTooMuch: boolean;
  declare readonly hasCleaned: boolean;
  /** Fields with their files, a list or a single value. */
  declare private readonly body: unknown;
  declare private readonly rawBody: unknown;
  declare private readonly rawQuery: DataMap | undefined;
  declare private readonly exchange: Exchange;
  declare private readonly cleaner: InputCleaner;
  declare private readonly inputFrom: string | undefined;
  declare private readonly dotted: DottedNames | undefined;
  declare private readonly isForm: boolean;
  /** `sent` before cleaning, but for the text that hooks have replaced. */
  declare private raw?: EditableInput;
  declare private cookies?: Record<string, string | undefined>;
  declare private hasBody?: boolean;
  declare private jsonParts?: JsonParts;
  /** Leaves each value of a dotted name in the one place that the rules chose. */
  declare private settle?: () => void;

  constructor(exchange: Exchange, settings: InputSettings, maxDepth: number) {
    const { inputFrom } = settings;
    const cleaner = new InputCleaner(settings, maxDepth);
    const isFormBody = isForm(exchange);
    const nesting = new Nesting(maxDepth);
    let rawBody = readBody(exchange, nesting);
    let rawQuery = readQuery(exchange, nesting);
    let dotted: DottedNames | undefined;
    if (hasDottedName(rawQuery) || (isFormBody && hasDottedName(rawBody))) {
      dotted = new DottedNames(chooseParts(inputFrom, rawQuery, rawBody));
      if (isFormBody && isMap(rawBody)) rawBody = dotted.addTo(rawBody, nesting);
      rawQuery &&= dotted.addTo(rawQuery, nesting);
    }
    if (nesting.isExceeded) [rawBody, rawQuery] = [{}, undefined];
    const body = cleaner.clean(rawBody);
    const query = rawQuery && (cleaner.clean(rawQuery) as DataMap);
    const sent = chooseParts(inputFrom, query, body);
    super(sent);
    this.sent = sent;
    this.query = query;
    this.tooDeep = cleaner.tooDeep;
    this.nestsTooMuch = nesting.isExceeded;
    this.hasCleaned = body !== rawBody || query !== rawQuery;
    this.body = body;
    this.rawBody = rawBody;
    this.rawQuery = rawQuery;
    this.exchange = exchange;
    this.cleaner = cleaner;
    this.inputFrom = inputFrom;
    this.dotted = dotted;
    this.isForm = isFormBody;
  }

  /** The cleaned input before any hook, with dotted names nested: what a form shows again. */
  get old(): DataMap {
    return this.dotted?.choose(this.sent, this.sent, () => true) ?? this.sent;
  }

  /** `data`, but a body that is a list or a single value stays one, unless a hook has added a named field. */
  get dataForRules(): unknown {
    const { data } = this;
    if (this.hasFields) return data;
    if (data === this.sent) return this.body;
    if (!Array.isArray(this.body)) return hasKeys(data) ? data : this.body;
    // Names come after indexes among the keys.
    return isIndex(Object.keys(data).at(-1) ?? 0) ? Object.values(data) : data;
  }

  get isOnlyJson(): boolean {
    const { exchange } = this;
    return !this.isForm && !this.query && !exchange.file && !exchange.files && this.data === this.sent;
  }

  override set(path: Path, value: unknown): void {
    super.set(path, value);
    // Nothing else tells a hook's text from the same text that cleaning made.
    const isText = typeof value === 'string' || value === null;
    if (this.hasCleaned && isText && readPath(this.sent, path) === value) this.rawInput.set(path, value);
  }

  override adopt(given: DataMap, getPrepared: () => DataMap): void {
    this.settle?.();
    super.adopt(given, getPrepared);
  }

  asSent(path: Path, value: unknown): unknown {
    if (!this.hasCleaned) return value;
    if (path.length > 0) {
      // A form's lone value stands for a list of one.
      const isLone = path.at(-1) === 0 && typeof readPath(this.sent, path.slice(0, -1)) === 'string';
      const place = isLone ? path.slice(0, -1) : path;
      return restoreText(value, readPath(this.sent, place), this.rawInput.get(place));
    }
    if (this.hasFields || Array.isArray(this.body)) return restoreText(value, this.sent, this.rawInput.data);
    return restoreText(value, this.body, this.rawBody);
  }

  fitTo(rules: RulesOutline, given: unknown): unknown {
    const data = this.dotted && isMap(given) ? this.nest(this.dotted, given, rules) : given;
    return this.query && rules.takesAnyKey && isMap(data) ? this.withoutQuery(data, rules) : data;
  }

  /** Reads the parts that `textOfPart()` gives. It must be waited for before the rules run, where it gives a promise. */
  readParts(): Promise<undefined> | undefined {
    const isMultipart = this.isForm && formatOf(this.exchange) === 'multipart';
    return isMultipart ? readJsonParts(filesIn(this.body))?.then(this.keepParts.bind(this)) : undefined;
  }

  private keepParts(parts: JsonParts): undefined {
    this.jsonParts = parts;
  }

  textOfPart(value: unknown): string | undefined {
    const file = asUploadedFile(value);
    const part = file && this.jsonParts?.get(file);
    return part && textOf(part);
  }

  isFormText(field: string, source?: Source): boolean {
    if (source === undefined ? this.inputFrom === 'query' || this.isFromQuery(field) : source !== 'body') return true;
    return this.isForm;
  }

  isSpared(field: string): boolean {
    if (this.inputFrom === 'query' || !this.isFromQuery(field)) return false;
    this.hasBody ??= hasBody(this.exchange);
    return this.hasBody;
  }

  read(source: Source, name: string, verbatim = false): unknown {
    if (source === 'route') requireRouteFor(this.exchange, name);
    if (source === 'route') return this.clean(routeParameter(this.exchange, name), name, verbatim);
    if (source === 'header') return this.clean(headerOf(this.exchange, name.toLowerCase()), name, verbatim);
    if (source === 'cookie') return this.clean(this.cookie(name), name, verbatim);
    const value = childOf(source === 'query' ? this.query : this.body, name);
    if (!verbatim) return value;
    return restoreText(value, value, childOf(source === 'query' ? this.rawQuery : this.rawBody, name));
  }

  clean(value: unknown, name: string, verbatim = false): unknown {
    const cleaned = this.cleaner.clean(value, name, 1);
    return verbatim ? restoreText(cleaned, cleaned, value) : cleaned;
  }

  /** A name with dots becomes a path where the rules know that path, and not the name itself. */
  private nest(dotted: DottedNames, data: DataMap, rules: RulesOutline): DataMap {
    const hasPath = (path: readonly string[]): boolean =>
      (path.length === 1 || !rules.hasField(path.join('.'))) && rules.hasPath(path);
    const chosen = dotted.choose(data, this.sent, hasPath);
    this.settle = () => this.replace(this.data === data ? chosen : dotted.choose(this.data, this.sent, hasPath));
    // Unknown fields are also sought in the input that `validationData()` did not give.
    if (data !== this.data) this.settle();
    return chosen;
  }

  /** Beside a body, the query fills only the fields that the rules name. */
  private withoutQuery(data: DataMap, rules: RulesOutline): DataMap {
    const kept = Object.entries(data).filter(([key]) => !this.isSpared(key) || rules.hasField(key, data));
    return kept.length === Object.keys(data).length ? data : Object.fromEntries(kept);
  }

  private get hasFields(): boolean {
    return this.inputFrom === 'query' || isMap(this.body);
  }

  private get rawInput(): EditableInput {
    this.raw ??= new EditableInput(chooseParts(this.inputFrom, this.rawQuery, this.rawBody));
    return this.raw;
  }

  private isFromQuery(field: string): boolean {
    return (
      this.query !== undefined &&
      Object.hasOwn(this.query, field) &&
      Object.hasOwn(this.sent, field) &&
      childOf(this.body, field) === undefined
    );
  }

  /** The library would keep the quotes around a value. Those that are percent-encoded belong to it. */
  private cookie(name: string): string | undefined {
    const header = [this.exchange.headers.cookie ?? []].flat().join(';');
    this.cookies ??= parseCookie(header.replace(/(^|;)([^=;]*=)"([^;]*)"(?=;|$)/g, '$1$2$3'));
    return this.cookies[name];
  }
}

function chooseParts(inputFrom: string | undefined, query: DataMap | undefined, body: unknown): DataMap {
  return inputFrom === 'query' ? (query ?? {}) : joinParts(inputFrom === 'body' ? undefined : query, body);
}
