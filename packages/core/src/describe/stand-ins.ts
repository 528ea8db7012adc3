import { PresenceQuery } from '../database/query.js';
import type { FormRequest } from '../request/class/form-request.js';
import type { RequestSource } from '../request/class/request-source.js';
import { routeModelsOf } from '../request/class/route-models.js';
import { NoRequestError } from '../request/http/exceptions.js';
import { Constraints } from '../rules/builders/database.js';
import { databaseRules } from '../rules/database.js';
import type { RuleContext } from '../rules/definition.js';
import { type IdleRequest, makeIdle, NeedsRequestError, withoutRequest, writerForRequest } from './request-rules.js';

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

/** Such a property is a plain value. Any other may have properties of its own. */
const ID_NAME = /^(?:uu|ul)?id$|(?:_id|Id|ID)$/;

/** One value that `rules()` asked for. */
interface Reading {
  readonly id: string;
  readonly mayBeAbsent: boolean;
  /** Whether it was only the way to other values, as `user` is to `user.id`. */
  isHolder: boolean;
}

/** A request's rules on a route. It rejects with `NeedsRequestError` where their schema may depend on the request. */
export async function readRulesOnRoute(source: RequestSource, route: KnownRoute): Promise<IdleRequest> {
  const standIns = new StandIns(route);
  const idle = await standIns.readRules(source);
  if (standIns.readings.length === 0) return idle;

  // With made-up values, an error need not be the app's mistake.
  const schema = await withoutRequest(() => schemaTextOf(idle));
  const lookedUp = await withoutRequest(() => lookUpTextOf(idle));
  for (const [index, { id, isHolder, mayBeAbsent }] of standIns.readings.entries()) {
    if (schema.includes(id) || !(isHolder || lookedUp.includes(id))) throw dependsOnRequest(idle.request);
    if (!mayBeAbsent) continue;
    // Rules that throw for an absent value do not expect one.
    const [other] = await Promise.allSettled([new StandIns(route, index).readRules(source).then(schemaTextOf)]);
    if (other.status === 'fulfilled' && other.value !== schema) throw dependsOnRequest(idle.request);
  }
  return idle;
}

/** The stand-ins for one call of `rules()`. */
class StandIns {
  readonly readings: Reading[] = [];
  readonly #route: KnownRoute;
  /** The index of the reading that gives `undefined`. */
  readonly #absent: number | undefined;

  constructor(route: KnownRoute, absent?: number) {
    this.#route = route;
    this.#absent = absent;
  }

  async readRules(source: RequestSource): Promise<IdleRequest> {
    const request = await makeIdle(source);
    this.#lendTo(request);
    const rules = await withoutRequest(async () => {
      const given = request.rules();
      // What `rules()` waits for may have been looked up by a stand-in, and may then shape the rules unseen.
      const waits = await isPending(given);
      const result = await given;
      if (waits && this.readings.length > 0) throw new NoRequestError(request.constructor.name);
      return result;
    });
    return { request, rules: rules as IdleRequest['rules'] };
  }

  #lendTo(request: FormRequest): void {
    const { method, parameters } = this.#route;
    const readers = {
      route: (name: string) => (parameters?.includes(name) === false ? undefined : this.#read(!parameters, idOf)),
      user: () => this.#read(true, (reading) => this.#record(reading)),
    };
    for (const [name, value] of Object.entries(readers)) {
      if (typeof Reflect.get(request, name) === 'function') Reflect.defineProperty(request, name, { value });
    }
    if (!Object.hasOwn(request, 'method')) Reflect.defineProperty(request, 'method', { value: method });
    for (const model of routeModelsOf(request)) {
      model.standIn = () => this.#read(false, (reading) => this.#record(reading));
    }
  }

  #read(mayBeAbsent: boolean, valueFor: (reading: Reading) => unknown): unknown {
    const index = this.readings.length;
    const reading = { id: String(FIRST_ID + index), mayBeAbsent, isHolder: false };
    this.readings.push(reading);
    return index === this.#absent ? undefined : valueFor(reading);
  }

  /** An object that has any property. Each access is a reading of its own, so that none can hide behind another. */
  #record(reading: Reading): object {
    const base = { toString: () => reading.id, [Symbol.toPrimitive]: () => reading.id };
    const isData = (key: string | symbol): key is string =>
      typeof key === 'string' && !(key in base) && key !== 'then' && key !== '_bsontype';
    const property = (key: string): unknown => {
      reading.isHolder = true;
      return this.#read(true, ID_NAME.test(key) ? idOf : (child) => this.#record(child));
    };
    // A test with `in` and the access that follows it are one reading.
    const tested = new Map<string, unknown>();
    return new Proxy(base, {
      get(target, key) {
        if (!isData(key)) return Reflect.get(target, key);
        const value = tested.has(key) ? tested.get(key) : property(key);
        tested.delete(key);
        return value;
      },
      has: (target, key) => (isData(key) ? tested.set(key, property(key)).get(key) !== undefined : key in target),
      ownKeys() {
        throw new TypeError('The keys of a record are not known without a request.');
      },
    });
  }
}

function idOf({ id }: Reading): string {
  return id;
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
  const steps = [...writerForRequest(idle).nodes].flatMap((node) => node.steps);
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

function dependsOnRequest(request: FormRequest): NeedsRequestError {
  return new NeedsRequestError(new NoRequestError(request.constructor.name));
}
