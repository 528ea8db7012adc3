import type { InputOrigin, Source } from '../../rules/input-origin.js';
import { childOf, type DataMap } from '../../values/containers.js';
import { type Exchange, headerOf } from '../http/exchange.js';
import { requireRouteFor } from '../http/route.js';
import { decodeCookie, parseCookies } from './cookies.js';
import { EditableInput } from './editable-input.js';
import { type CleaningSettings, type DeepField, InputCleaner } from './input-cleaner.js';
import { hasBody, isForm, joinParts, readBody, readQuery, routeParameter } from './read-input.js';

/** The settings of a form request that decide what its input is. */
export interface InputSettings extends CleaningSettings {
  readonly inputFrom?: string;
}

/**
 * One form request's input: the cleaned parts of the HTTP request, and what hooks have made of them.
 * Its fields and those of its base class are only declared, since initialising them adds a tenth to a small request.
 */
export class RequestInput extends EditableInput implements InputOrigin {
  /** The input as the client sent it: what a form shows again. */
  declare readonly sent: DataMap;
  declare readonly query: DataMap | undefined;
  declare readonly tooDeep: DeepField | undefined;
  /** With its files. */
  declare private readonly body: DataMap;
  declare private readonly exchange: Exchange;
  declare private readonly cleaner: InputCleaner;
  declare private readonly isQueryOnly: boolean;
  declare private cookies?: Map<string, string>;
  declare private isForm?: boolean;
  declare private hasBody?: boolean;

  constructor(exchange: Exchange, settings: InputSettings, maxDepth: number) {
    const { inputFrom } = settings;
    const cleaner = new InputCleaner(settings, maxDepth);
    const body = readBody(exchange, cleaner, maxDepth);
    const query = readQuery(exchange, cleaner);
    const sent = inputFrom === 'query' ? (query ?? {}) : inputFrom === 'body' ? body : joinParts(query, body);
    super(sent);
    this.sent = sent;
    this.query = query;
    this.tooDeep = cleaner.tooDeep;
    this.body = body;
    this.exchange = exchange;
    this.cleaner = cleaner;
    this.isQueryOnly = inputFrom === 'query';
  }

  isFormText(field: string, source?: Source): boolean {
    if (source === undefined ? this.isQueryOnly || this.isFromQuery(field) : source !== 'body') return true;
    this.isForm ??= isForm(this.exchange);
    return this.isForm;
  }

  isSpared(field: string): boolean {
    if (this.isQueryOnly || !this.isFromQuery(field)) return false;
    this.hasBody ??= hasBody(this.exchange);
    return this.hasBody;
  }

  read(source: Source, name: string): unknown {
    if (source === 'query') return childOf(this.query, name);
    if (source === 'body') return childOf(this.body, name);
    if (source === 'route') requireRouteFor(this.exchange, name);
    if (source === 'route') return this.clean(routeParameter(this.exchange, name), name);
    if (source === 'header') return this.clean(headerOf(this.exchange, name.toLowerCase()), name);
    this.cookies ??= parseCookies(this.exchange);
    const cookie = this.cookies.get(name);
    return this.clean(cookie && decodeCookie(cookie), name);
  }

  clean(value: unknown, name: string): unknown {
    return this.cleaner.cleanValue(value, name);
  }

  private isFromQuery(field: string): boolean {
    return (
      this.query !== undefined &&
      Object.hasOwn(this.query, field) &&
      Object.hasOwn(this.sent, field) &&
      !Object.hasOwn(this.body, field)
    );
  }
}
