import { DIALECTS } from '../describe/json-schema.js';
import { writerForRequest } from '../describe/request-rules.js';
import { inspect } from './inspect.js';
import type { Terminal } from './terminal.js';

/** Prints the JSON Schema of each request class, under its name. It gives whether all went well. */
export function printSchemas(paths: readonly string[], terminal: Terminal): Promise<boolean> {
  const $schema = DIALECTS['draft-2020-12'];
  return inspect(paths, terminal, (request) => ({ $schema, ...writerForRequest(request).schema }));
}
