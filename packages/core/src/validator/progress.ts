import type { Issue, Job } from '../engine/job.js';
import { type Reporter, Run } from '../engine/run.js';
import { unawaited, type Wait } from '../engine/work.js';
import type { MessageBag } from '../messages/message-bag.js';
import { isThenable } from '../values/thenable.js';
import { type ErrorSupplier, PendingBag } from './pending-bag.js';

const AWAIT_RUN =
  'Call `await validator.run()` before you ask for the result, or use `await validator.validateAsync()`.';

/**
 * It is `running` while a rule or hook is on the stack, and `awaited` while `run()` waits for one.
 * Work that threw has no verdict, so it keeps the error and throws it again whenever it is asked.
 */
type State = 'ready' | 'running' | 'awaited' | 'done' | { readonly error: unknown };

interface Hook {
  readonly call: () => unknown;
  readonly onlyIfPassing: boolean;
}

/** A promise that a rule or hook returned, at which the work stands. */
interface Pause extends Wait {
  readonly isInHook?: boolean;
}

/** Takes one validator through its rules and hooks, once, whether it is asked for the result or awaited. */
export class Progress implements Reporter, ErrorSupplier {
  run: Run | undefined = undefined;
  issues: Issue[] | undefined = undefined;
  readonly #job: Job;
  #bag: PendingBag | undefined = undefined;
  #hooks: Hook[] | undefined = undefined;
  #state: State = 'ready';
  #pause: Pause | undefined = undefined;
  #finished: Promise<void> | undefined = undefined;

  constructor(job: Job) {
    this.#job = job;
  }

  get bag(): MessageBag {
    this.#bag ??= new PendingBag(this);
    return this.#bag;
  }

  report(issue: Issue): void {
    if (this.issues) this.issues.push(issue);
    else this.issues = [issue];
    this.bag.add(issue.field, issue.message);
  }

  hasErrors(): boolean {
    return this.#bag !== undefined && PendingBag.hasAny(this.#bag);
  }

  /** A hook that is added after the run is called when the result is next asked for. */
  addHook(call: () => unknown, onlyIfPassing: boolean): void {
    this.#hooks ??= [];
    this.#hooks.push({ call, onlyIfPassing });
    if (this.#state !== 'done') return;
    this.#state = 'ready';
    this.#finished = undefined;
  }

  /** Makes sure that there is a verdict, or throws. Hooks may ask too, and see the errors so far. */
  settle(): void {
    if (this.#isUnstarted()) this.#start();
    const state = this.#state;
    if (state === 'done' || state === 'running' || (state === 'awaited' && this.#pause?.isInHook)) return;
    const pause = this.#pause ?? this.#advance();
    if (pause) throw unawaited(pause, AWAIT_RUN);
  }

  /** Like `settle()`, but an asynchronous rule may read the errors so far. */
  settleErrors(): void {
    if (this.#state !== 'awaited') this.settle();
  }

  /** Runs to the end. It returns a promise only where the quick part left something to do. */
  finish(): Promise<void> | undefined {
    if (this.#isUnstarted()) this.#start();
    if (this.#state === 'done' || this.#state === 'running') return undefined;
    this.#finished ??= this.#waitAndAdvance();
    return this.#finished;
  }

  #isUnstarted(): boolean {
    return this.#state === 'ready' && this.run === undefined;
  }

  /** Does the quick part, which for most valid input is all there is. */
  #start(): void {
    this.#state = 'running';
    try {
      this.run = new Run(this.#job, this);
      this.#state = this.run.start() || this.#hooks ? 'ready' : 'done';
    } catch (error) {
      this.#state = { error };
      throw error;
    }
  }

  async #waitAndAdvance(): Promise<void> {
    // The turn ends first, so that a caller who forgot `await` cannot be taken for a hook that asks.
    await undefined;
    for (let pause = this.#pause ?? this.#advance(); pause; pause = this.#advance()) {
      this.#state = 'awaited';
      try {
        await pause.promise;
      } catch (error) {
        this.#state = { error };
      }
    }
  }

  /** Goes on to the next promise, or to the end. */
  #advance(): Pause | undefined {
    this.#pause = undefined;
    if (typeof this.#state === 'object') throw this.#state.error;
    this.#state = 'running';
    try {
      this.#pause = this.run?.advance() ?? this.#runHooks();
      this.#state = this.#pause ? 'ready' : 'done';
      return this.#pause;
    } catch (error) {
      this.#state = { error };
      throw error;
    }
  }

  #runHooks(): Pause | undefined {
    const hooks = this.#hooks;
    while (hooks?.length) {
      const next = hooks.findIndex(({ onlyIfPassing }) => !onlyIfPassing);
      const [hook] = hooks.splice(Math.max(0, next), 1);
      const result = hook?.onlyIfPassing && this.hasErrors() ? undefined : hook?.call();
      if (isThenable(result)) return { promise: Promise.resolve(result), what: 'An after() hook', isInHook: true };
    }
    return undefined;
  }
}
