import { parseCookie } from 'cookie';
import { asUploadedFile } from '../../files/uploaded-file.js';
import type { InputOrigin, Source } from '../../rules/input-origin.js';
import { childOf, type DataMap, isIndex, isMap } from '../../values/containers.js';
import { type CleaningSettings, type DeepField, InputCleaner } from '../../values/input-cleaner.js';
import { type Path, readPath } from '../../values/path.js';
import { restoreText } from '../../values/restore-text.js';
import { type Exchange, headerOf } from '../http/exchange.js';
import { requireRouteFor } from '../http/route.js';
import { filesIn } from './conversions.js';
import { hasDottedName, nestDottedNames } from './dotted-names.js';
import { EditableInput } from './editable-input.js';
import { type JsonParts, readJsonParts, textOf } from './json-parts.js';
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
  /** The cleaned input before any hook: what a form shows again. */
  declare sent: DataMap;
  declare query: DataMap | undefined;
  declare readonly tooDeep: DeepField | undefined;
  declare readonly hasCleaned: boolean;
  /** Fields with their files, a list or a single value. */
  declare private body: unknown;
  declare private rawBody: unknown;
  declare private rawQuery: DataMap | undefined;
  declare private readonly exchange: Exchange;
  declare private readonly cleaner: InputCleaner;
  declare private readonly inputFrom: string | undefined;
  declare private readonly maxDepth: number;
  /** `sent` before cleaning, but for the text that hooks have replaced. */
  declare private raw?: EditableInput;
  /** The dotted names of what hooks have set or removed, where the input has dotted names of its own. */
  declare private edited?: Set<string>;
  /** `sent` and `body` before any dotted name was nested. */
  declare private flat?: { readonly sent: DataMap; readonly body: unknown };
  declare private cookies?: Record<string, string | undefined>;
  declare private jsonParts?: JsonParts;
  declare private isForm?: boolean;
  declare private isDotted?: boolean;
  declare private hasBody?: boolean;

  constructor(exchange: Exchange, settings: InputSettings, maxDepth: number) {
    const { inputFrom } = settings;
    const cleaner = new InputCleaner(settings, maxDepth);
    const rawBody = readBody(exchange, maxDepth);
    const rawQuery = readQuery(exchange, maxDepth);
    const body = cleaner.clean(rawBody);
    const query = rawQuery && (cleaner.clean(rawQuery) as DataMap);
    const sent = chooseParts(inputFrom, query, body);
    super(sent);
    this.sent = sent;
    this.query = query;
    this.tooDeep = cleaner.tooDeep;
    this.hasCleaned = body !== rawBody || query !== rawQuery;
    this.body = body;
    this.rawBody = rawBody;
    this.rawQuery = rawQuery;
    this.exchange = exchange;
    this.cleaner = cleaner;
    this.inputFrom = inputFrom;
    this.maxDepth = maxDepth;
  }

  /** The cleaned body, where the input is a list. */
  get list(): readonly unknown[] | undefined {
    return this.inputFrom !== 'query' && Array.isArray(this.body) ? this.body : undefined;
  }

  /** `data`, but a body that is a list or a single value stays one, unless a hook has added a named field. */
  get dataForRules(): unknown {
    const { data } = this;
    if (this.hasFields) return data;
    if (data === this.sent) return this.body;
    if (!this.list) return hasKeys(data) ? data : this.body;
    // Names come after indexes among the keys.
    return isIndex(Object.keys(data).at(-1) ?? 0) ? Object.values(data) : data;
  }

  get hasDottedNames(): boolean {
    this.isDotted ??= hasDottedName(this.query) || (this.isFormBody && hasDottedName(this.body as DataMap));
    return this.isDotted;
  }

  override set(path: Path, value: unknown): void {
    super.set(path, value);
    // Nothing else tells a hook's text from the same text that cleaning made.
    const isText = typeof value === 'string' || value === null;
    if (this.hasCleaned && isText && readPath(this.sent, path) === value) this.rawInput.set(path, value);
    if (!this.hasDottedNames) return;
    this.edited ??= new Set();
    this.edited.add(path.join('.'));
  }

  asSent(path: Path, value: unknown): unknown {
    if (!this.hasCleaned) return value;
    if (path.length > 0) return restoreText(value, readPath(this.sent, path), this.rawInput.get(path));
    if (this.hasFields || this.list) return restoreText(value, this.sent, this.rawInput.data);
    return restoreText(value, this.body, this.rawBody);
  }

  nest(data: DataMap, hasPath: (path: readonly string[]) => boolean): DataMap {
    if (!this.hasDottedNames) return data;
    const { query, body, raw, maxDepth } = this;
    this.flat ??= { sent: this.sent, body };
    const { flat } = this;
    const isOpen = (path: readonly string[]): boolean => hasPath(path) && !this.isEdited(path);
    const nested = (part: unknown): DataMap => nestDottedNames(part as DataMap, maxDepth, isOpen);
    if (this.isFormBody && isMap(body)) {
      this.body = nested(body);
      this.rawBody = this.rawBody === body ? this.body : nested(this.rawBody);
    }
    if (query) {
      this.query = nested(query);
      this.rawQuery = this.rawQuery === query ? this.query : nested(this.rawQuery);
    }
    if (this.body !== body || this.query !== query) this.sent = chooseParts(this.inputFrom, this.query, this.body);

    const hasMoved = (path: readonly string[], name: string): boolean => {
      if (!Object.hasOwn(flat.sent, name) || !isOpen(path)) return false;
      if (this.inputFrom === 'query') return true;
      if (childOf(flat.body, name) !== undefined) return this.isFormBody;
      return childOf(this.body, path[0] as string) === undefined;
    };
    raw?.replace(nestDottedNames(raw.data, maxDepth, hasMoved));
    return data === flat.sent ? this.sent : nestDottedNames(data, maxDepth, hasMoved);
  }

  /** Reads the parts that `textOfPart()` gives. It must be waited for before the rules run, where it gives a promise. */
  readParts(): Promise<void> | undefined {
    if (formatOf(this.exchange) !== 'multipart') return undefined;
    return readJsonParts(filesIn(this.body))?.then((parts) => {
      this.jsonParts = parts;
    });
  }

  textOfPart(value: unknown): string | undefined {
    const file = asUploadedFile(value);
    const part = file && this.jsonParts?.get(file);
    return part && textOf(part);
  }

  isFormText(field: string, source?: Source): boolean {
    if (source === undefined ? this.inputFrom === 'query' || this.isFromQuery(field) : source !== 'body') return true;
    return this.isFormBody;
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

  private get hasFields(): boolean {
    return this.inputFrom === 'query' || isMap(this.body);
  }

  private get isFormBody(): boolean {
    this.isForm ??= isForm(this.exchange);
    return this.isForm;
  }

  private get rawInput(): EditableInput {
    this.raw ??= new EditableInput(chooseParts(this.inputFrom, this.rawQuery, this.rawBody));
    return this.raw;
  }

  private isEdited(path: readonly string[]): boolean {
    const { edited } = this;
    return edited !== undefined && path.some((_, last) => edited.has(path.slice(0, last + 1).join('.')));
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
