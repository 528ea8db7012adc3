import { childOf } from '../values/containers.js';

/** Messages in the shape of the data. A field whose children have messages too holds its own under `_errors`. */
export interface NestedMessages {
  [key: string]: string[] | NestedMessages;
}

/** A field's name holds the client's keys, which may have any number of dots. The rest of a deeper name is one key. */
const MAX_LEVELS = 64;

/** Nests messages at the dots of their fields. */
export function nestMessages(byField: ReadonlyMap<string, readonly string[]>): NestedMessages {
  const root: NestedMessages = {};
  for (const [field, messages] of byField) {
    const keys = field.split('.');
    const last = keys.splice(Math.min(keys.length, MAX_LEVELS) - 1).join('.');
    addMessages(keys.reduce(branchAt, root), last, messages);
  }
  return root;
}

function branchAt(parent: NestedMessages, key: string): NestedMessages {
  const known = childOf(parent, key) as NestedMessages[string] | undefined;
  return known && !Array.isArray(known) ? known : put<NestedMessages>(parent, key, known ? { _errors: known } : {});
}

function addMessages(parent: NestedMessages, key: string, messages: readonly string[]): void {
  const known = childOf(parent, key) ?? [];
  if (Array.isArray(known)) put(parent, key, [...known, ...messages]);
  else addMessages(known as NestedMessages, '_errors', messages);
}

/** Plain assignment would take the key `__proto__` for the prototype. */
function put<Value>(parent: NestedMessages, key: string, value: Value): Value {
  Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  return value;
}
