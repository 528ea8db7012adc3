import { type IdleRequest, withoutRequest } from '../describe/request-rules.js';
import type { Catalogue } from '../messages/language.js';
import { factoryOf } from '../request/class/form-request.js';
import { inspect } from './inspect.js';
import { readCatalogue, teachLocale } from './language.js';
import type { Terminal } from './terminal.js';

/** The options of `errors`. */
export interface ErrorsOptions {
  readonly json?: boolean;
  readonly locale?: string;
  readonly catalogue?: string;
}

type MessagesByField = Record<string, string[]>;

/** Prints every possible message of each request class. It gives whether all went well. */
export async function listErrors(
  paths: readonly string[],
  options: ErrorsOptions,
  terminal: Terminal,
): Promise<boolean> {
  const catalogue = options.catalogue === undefined ? undefined : await readCatalogue(options.catalogue, terminal);
  const read = (request: IdleRequest) => messagesOf(request, options.locale, catalogue, terminal);
  const toTables = (results: Record<string, MessagesByField>) => Object.entries(results).map(toTable).join('\n\n');
  return inspect(paths, terminal, read, options.json ? undefined : toTables);
}

async function messagesOf(
  { request, rules }: IdleRequest,
  wanted: string | undefined,
  catalogue: Catalogue | undefined,
  terminal: Terminal,
): Promise<MessagesByField> {
  const factory = factoryOf(request);
  // A class that takes its language from the request is listed in the default one.
  const own = await withoutRequest(() => request.locale()).catch(() => undefined);
  const locale = await teachLocale(factory, wanted ?? own ?? (factory.locales()[0] as string), catalogue);
  const messages = await withoutRequest(() => request.messages());
  const attributes = await withoutRequest(() => request.attributes());
  const validator = factory.make({}, rules, messages, attributes);
  await withoutRequest(() => request.withValidator(validator)).catch(({ message }: Error) =>
    terminal.warn(`${request.constructor.name} may have more messages, as its withValidator() ${message}`),
  );
  return validator.setLocale(locale).availableErrors().toJSON();
}

function toTable([name, messagesByField]: [string, MessagesByField]): string {
  const width = Math.max(...Object.keys(messagesByField).map((field) => field.length));
  const rows = Object.entries(messagesByField).flatMap(([field, messages]) =>
    messages.map((message, index) => `  ${(index === 0 ? field : '').padEnd(width)}  ${message}`),
  );
  return [name, ...rows].join('\n');
}
