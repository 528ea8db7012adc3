import type { Replacer } from '../engine/context/options.js';
import type { RuleDefinition } from '../rules/definition.js';

/** One call of `extend()`, `define()` or `replacer()`. */
export interface Registration {
  /** The same object for all registrations of one rule, or of one replacer, in one factory. */
  readonly slot: { readonly environment: object; readonly name: string };
  readonly value: RuleDefinition | Replacer;
  /** The call's arguments, by which the very same registration is known again. */
  readonly given: readonly unknown[];
  /** The request that made it, where that is known. */
  readonly scope: RequestScope | undefined;
}

/** A link in the list of registrations that any waiting request may have made. Only those requests keep it alive. */
interface Unclaimed {
  next?: Unclaimed & { readonly registration: Registration };
}

let running: RequestScope | undefined;
/** It slows every promise in the process, so it exists only once an app has registered one name in two requests. */
let storage: import('node:async_hooks').AsyncLocalStorage<RequestScope> | undefined;
/** How many requests are waiting that `storage` does not follow. */
let waiting = 0;
let lastUnclaimed: Unclaimed = {};

/** One form request's lifecycle, as far as factories need it: it tells whose hook called `extend()`. */
export class RequestScope {
  /** The form request's class, once there is an instance. */
  requestClass: object | undefined = undefined;
  private own: Registration[] | undefined = undefined;
  /** Where the list stood when the request began; `undefined` where `storage` follows the request. */
  private readonly start: Unclaimed | undefined = storage ? undefined : lastUnclaimed;

  /** The request whose code is running, where that is known. */
  static current(): RequestScope | undefined {
    return running ?? storage?.getStore();
  }

  /** Whether the code that is running could be a request's, although `current()` does not know whose. */
  static get isAnyWaiting(): boolean {
    return waiting > 0;
  }

  /** Follows later requests across their `await`s, where the runtime can. */
  static followAwaits(): void {
    if (storage) return;
    const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
    storage = hooks && new hooks.AsyncLocalStorage();
  }

  /** Gives a registration to the request that made it, or else to all that may have. `earlier` is the one before it. */
  static record(registration: Registration, earlier: Registration | undefined): void {
    const scope = RequestScope.current();
    if (scope) {
      scope.own = [...(scope.own ?? []).filter(({ slot }) => slot !== registration.slot), registration];
      return;
    }
    // Of several waiting requests, some did not make it, and must not be left with it alone.
    for (const candidate of earlier && waiting > 1 ? [earlier, registration] : [registration]) {
      lastUnclaimed.next = { registration: candidate };
      lastUnclaimed = lastUnclaimed.next;
    }
  }

  get hasRegistrations(): boolean {
    return this.own !== undefined || this.start?.next !== undefined;
  }

  /** What this request registered and, under other names, what it may have registered after an `await`. */
  registrations(): Registration[] {
    const own = this.own ?? [];
    const found = [...own];
    for (let link = this.start?.next; link; link = link.next) {
      const { registration } = link;
      if (!own.some(({ slot }) => slot === registration.slot)) found.push(registration);
    }
    return found;
  }

  /** Runs a function as this request's code. */
  run<Result>(code: () => Result): Result {
    return this.runWith((_scope, call) => call(), code, undefined);
  }

  /** The same with arguments, which spares every request a closure. */
  runWith<First, Second, Result>(
    code: (scope: this, first: First, second: Second) => Result,
    first: First,
    second: Second,
  ): Result {
    const outer = running;
    running = this;
    try {
      return storage ? storage.run(this, code, this, first, second) : code(this, first, second);
    } finally {
      running = outer;
    }
  }

  /**
   * `scope.resume(await scope.pause(promise))` keeps an async function's code this request's, at no cost where it does
   * not wait. The function must call `pause()` again before it returns or throws.
   */
  pause<Value>(promise?: Value): Value {
    running = undefined;
    return promise as Value;
  }

  resume<Value>(result: Value): Value {
    running = this;
    return result;
  }

  /** The request has begun to wait. `end()` must follow. */
  wait(): void {
    if (this.start) waiting++;
  }

  end(): void {
    if (this.start) waiting--;
  }
}
