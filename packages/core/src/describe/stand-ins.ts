import { PresenceQuery } from '../database/query.js';
import type { RequestSource } from '../request/class/request-source.js';
import { routeModelsOf } from '../request/class/route-models.js';
import { NoRequestError } from '../request/http/exceptions.js';
import { Constraints } from '../rules/builders/database.js';
import { databaseRules } from '../rules/database.js';
import type { RuleContext } from '../rules/definition.js';
import { type IdleRequest, makeRuled, withoutRequest, writerForRequest } from './request-rules.js';

/*
 * An update rule reads an id from the request, but only to hand it to the database, which no schema shows. So `rules()`
 * runs with stand-ins for the route's parameters, its models and the user. Its result counts only if
 * - every value that it read arrived in such a rule, and none in the schema, and
 * - the schema is the same where any one of those values is absent, as the user is for a guest.
 */

/** What is known of a route without a request. */
export interface KnownRoute {
  readonly method: string;
  /** The names of its parameters; `undefined` where its path is not known. */
  readonly parameters: readonly string[] | undefined;
}

/** Ids count up from a number that no rule holds by chance, and that survives `Number()`. */
const FIRST_ID = 1_907_311_000;

/** One value that `rules()` asked for. */
interface Reading {
  readonly id: string;
  readonly mayBeAbsent: boolean;
  /** Whether it was only the way to other values, as `user` is to `user.id`. */
  isHolder: boolean;
}

/** Notes a reading, and gives its stand-in: an id, or a record. */
type Read = (kind: 'id' | 'record', mayBeAbsent: boolean) => unknown;

/** A request's rules on a route. Where their schema may depend on the request, it gives none or a `NeedsRequestError`. */
export async function readRulesOnRoute(source: RequestSource, route: KnownRoute): Promise<IdleRequest | undefined> {
  const readings: Reading[] = [];
  const idle = await readWithStandIns(source, route, readings);
  if (readings.length === 0) return idle;

  // With made-up values, an error need not be the app's mistake.
  const [schema, lookedUp] = await withoutRequest(() => [schemaTextOf(idle), lookUpTextOf(idle)] as const);
  for (const [index, { id, isHolder, mayBeAbsent }] of readings.entries()) {
    if (schema.includes(id) || !(isHolder || lookedUp.includes(id))) return undefined;
    if (!mayBeAbsent) continue;
    // Rules that throw for an absent value do not expect one.
    const [other] = await Promise.allSettled([readWithStandIns(source, route, [], index).then(schemaTextOf)]);
    if (other.status === 'fulfilled' && other.value !== schema) return undefined;
  }
  return idle;
}

/** Calls `rules()`, and notes what it asks for in `readings`. The reading with the index `absent` gives `undefined`. */
async function readWithStandIns(
  source: RequestSource,
  { method, parameters }: KnownRoute,
  readings: Reading[],
  absent?: number,
): Promise<IdleRequest> {
  const read: Read = (kind, mayBeAbsent) => {
    const index = readings.length;
    const reading = { id: String(FIRST_ID + index), mayBeAbsent, isHolder: false };
    readings.push(reading);
    if (index === absent) return undefined;
    return kind === 'id' ? reading.id : recordFor(reading, read);
  };
  const request = await makeRuled(source);
  const route = (name: string): unknown => (parameters?.includes(name) === false ? undefined : read('id', !parameters));
  for (const [name, value] of Object.entries({ route, user: () => read('record', true) })) {
    if (typeof Reflect.get(request, name) === 'function') Reflect.defineProperty(request, name, { value });
  }
  if (!Object.hasOwn(request, 'method')) Reflect.defineProperty(request, 'method', { value: method });
  for (const model of routeModelsOf(request)) model.standIn = () => read('record', false);

  return withoutRequest(async () => {
    const given = request.rules();
    // What `rules()` waits for may have been looked up by a stand-in, and may then shape the rules unseen.
    const waits = await isPending(given);
    const rules = (await given) as IdleRequest['rules'];
    if (waits && readings.length > 0) throw new NoRequestError(request.constructor.name);
    return { request, rules };
  });
}

/** An object that has any property. Each access is a reading of its own, so that none can hide behind another. */
function recordFor(reading: Reading, read: Read): object {
  const base = { toString: () => reading.id, [Symbol.toPrimitive]: () => reading.id };
  const isData = (key: string | symbol): key is string =>
    typeof key === 'string' && !(key in base) && key !== 'then' && key !== '_bsontype';
  const property = (): unknown => {
    reading.isHolder = true;
    return read('record', true);
  };
  // A test with `in` and the access that follows it are one reading.
  const tested = new Map<string, unknown>();
  return new Proxy(base, {
    get(target, key) {
      if (!isData(key)) return Reflect.get(target, key);
      const value = tested.has(key) ? tested.get(key) : property();
      tested.delete(key);
      return value;
    },
    has: (target, key) => (isData(key) ? tested.set(key, property()).get(key) !== undefined : key in target),
    ownKeys() {
      throw new TypeError('The keys of a record are not known without a request.');
    },
  });
}

/** Whether a value is a promise that has not settled yet. */
async function isPending(value: unknown): Promise<boolean> {
  const pending = Symbol();
  return (await Promise.race([value, pending])) === pending;
}

function schemaTextOf(idle: IdleRequest): string {
  const writer = writerForRequest(idle, { part: 'body', isForm: false });
  return JSON.stringify([writer.schema, writer.separateFields]);
}

/** The values that a request's `exists`, `unique` and `can` rules hand on. */
function lookUpTextOf(idle: IdleRequest): string {
  const steps = writerForRequest(idle).fields.flatMap((field) => field.steps);
  const parameters = steps.flatMap((step) =>
    databaseRules.includes(step.definition) || step.name === 'can' ? step.parameters.values : [],
  );
  // A builder's ignored id is a fixed value, and reads no context.
  const noContext = undefined as unknown as RuleContext;
  const values = parameters.map((each) =>
    each instanceof Constraints ? [each.ignoredId(noContext), PresenceQuery.collect(each.narrow)] : String(each),
  );
  return JSON.stringify(values, (_key, value) => (typeof value === 'bigint' ? String(value) : value));
}
