import { unawaited, type Work } from '../engine/drive.js';
import type { Issue, Job } from '../engine/job.js';
import type { Wait } from '../engine/judge.js';
import { type Reporter, Run } from '../engine/run.js';
import { MessageBag } from '../messages/message-bag.js';
import { isThenable } from '../values/thenable.js';

const AWAIT_RUN =
  'Call `await validator.run()` before you ask for the result, or use `await validator.validateAsync()`.';

/** A validator's errors. Reading them runs the rules and adding to them does not, so errors can be added beforehand. */
class PendingBag extends MessageBag {
  readonly #progress: Progress;

  constructor(progress: Progress) {
    super();
    this.#progress = progress;
  }

  /** Whether there is any message yet. */
  static hasAny(bag: PendingBag): boolean {
    return bag.#current().size > 0;
  }

  protected override read(): Map<string, string[]> {
    this.#progress.settleForErrors();
    return this.#current();
  }

  #current(): Map<string, string[]> {
    return super.read();
  }
}

/** Takes one validator through its rules and hooks, once, whether it is asked for the result or awaited. */
export class Progress implements Reporter {
  run: Run | undefined = undefined;
  issues: Issue[] | undefined = undefined;
  readonly #job: Job;
  #bag: PendingBag | undefined = undefined;
  #hooks: { readonly call: () => unknown; readonly onlyIfPassing: boolean }[] | undefined = undefined;
  #isDone = false;
  #ongoing: Ongoing | undefined = undefined;

  constructor(job: Job) {
    this.#job = job;
  }

  get bag(): MessageBag {
    this.#bag ??= new PendingBag(this);
    return this.#bag;
  }

  report(issue: Issue): void {
    this.issues ??= [];
    this.issues.push(issue);
    this.bag.add(issue.field, issue.message);
  }

  hasErrors(): boolean {
    return this.#bag !== undefined && PendingBag.hasAny(this.#bag);
  }

  /** A hook that is added after the run is called when the result is next asked for. */
  addHook(call: () => unknown, onlyIfPassing: boolean): void {
    this.#hooks ??= [];
    this.#hooks.push({ call, onlyIfPassing });
    this.#isDone = false;
  }

  /** Makes sure that there is a verdict, or throws. Hooks may ask too, and see the errors so far. */
  settle(): void {
    if (this.#isDone) return;
    const ongoing = this.#ongoing ?? this.#begin();
    if (!ongoing || ongoing.isOnStack || (ongoing.isAwaited && ongoing.isInHooks)) return;
    const wait = ongoing.wait ?? this.#advance(ongoing);
    if (wait) throw unawaited(wait, AWAIT_RUN);
  }

  /** Like `settle()`, but an asynchronous rule may read the errors so far. */
  settleForErrors(): void {
    if (!this.#ongoing?.isAwaited) this.settle();
  }

  /** Runs to the end. It returns a promise only where there is something to wait for. */
  finish(): Promise<void> | undefined {
    const ongoing = this.#isDone ? undefined : (this.#ongoing ?? this.#begin());
    if (!ongoing) return undefined;
    ongoing.finished ??= this.#drive(ongoing);
    return ongoing.finished;
  }

  #begin(): Ongoing | undefined {
    let rules: Work | undefined;
    if (!this.run) {
      const run = new Run(this.#job, this);
      rules = run.start();
      this.run = run;
    }
    this.#isDone = !rules && !this.#hooks;
    if (!this.#isDone) this.#ongoing = new Ongoing(this.#work(rules));
    return this.#ongoing;
  }

  *#work(rules: Work | undefined): Work {
    if (rules) yield* rules;
    (this.#ongoing as Ongoing).isInHooks = true;
    const hooks = this.#hooks ?? [];
    while (hooks.length > 0) {
      const [hook] = hooks.splice(
        Math.max(
          0,
          hooks.findIndex(({ onlyIfPassing }) => !onlyIfPassing),
        ),
        1,
      );
      const result = hook?.onlyIfPassing && this.hasErrors() ? undefined : hook?.call();
      if (isThenable(result)) yield { promise: Promise.resolve(result), what: 'An after() hook' };
    }
    this.#ongoing = undefined;
    this.#isDone = true;
  }

  async #drive(ongoing: Ongoing): Promise<void> {
    // Until this turn ends, only a caller that forgot its `await` can ask for the result.
    queueMicrotask(() => {
      ongoing.isAwaited = !ongoing.failure;
    });
    for (let wait = ongoing.wait ?? this.#advance(ongoing); wait; wait = this.#advance(ongoing)) {
      try {
        await wait.promise;
      } catch (error) {
        ongoing.fail(error);
      }
    }
  }

  /** Goes on to the next promise. A run that threw has no verdict, so it throws again whenever it is asked. */
  #advance(ongoing: Ongoing): Wait | undefined {
    if (ongoing.failure) throw ongoing.failure.error;
    ongoing.isOnStack = true;
    try {
      ongoing.wait = ongoing.work.next().value ?? undefined;
      return ongoing.wait;
    } catch (error) {
      ongoing.fail(error);
      throw error;
    } finally {
      ongoing.isOnStack = false;
    }
  }
}

/** Rules and hooks that have begun and not ended. */
class Ongoing {
  readonly work: Work;
  /** The promise at which the work stands. */
  wait: Wait | undefined = undefined;
  finished: Promise<void> | undefined = undefined;
  failure: { readonly error: unknown } | undefined = undefined;
  isOnStack = false;
  isAwaited = false;
  isInHooks = false;

  constructor(work: Work) {
    this.work = work;
  }

  fail(error: unknown): void {
    this.failure = { error };
    this.wait = undefined;
    this.isAwaited = false;
  }
}
