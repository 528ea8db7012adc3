import { possibleMessages } from '../engine/run/possible-messages.js';
import { type Suspension, unawaited, type Work } from '../engine/run/turns.js';
import { begin, validate } from '../engine/run/validate.js';
import type { Engine, Issue, Reporter, ValidatorOptions } from '../engine/walk/options.js';
import type { Place } from '../engine/walk/place.js';
import type { MessageBag } from '../messages/message-bag.js';
import { FixedRules } from '../rules/builders/composed.js';
import type { Rules } from '../rules/rule-set.js';
import type { DataMap } from '../values/containers.js';
import { isThenable } from '../values/thenable.js';
import { OwnRules } from './own-rules.js';
import { type ErrorSupplier, PendingBag } from './pending-bag.js';

/** The key under which a set of rules that never changes holds its fixed form. */
export const FIXED = Symbol('fixed');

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
interface Pause extends Suspension {
  readonly isInHook?: boolean;
}

/** Takes one validator through its rules and hooks, once, whether it is asked for the result or awaited. */
export class Execution implements Reporter, ErrorSupplier {
  /** The place of the whole input, once that has been prepared. */
  top: Place | undefined = undefined;
  /** What `validated()` gives. */
  validated: unknown = undefined;
  issues: Issue[] | undefined = undefined;
  readonly options: ValidatorOptions;
  private timezone: string | undefined = undefined;
  private factoryEngine: Engine;
  private ownRules: OwnRules | undefined = undefined;
  /** The rules as they were given, with all the branches of their conditions. */
  private readonly givenRules: Rules;
  private addedRules: readonly Rules[] | undefined = undefined;
  private rules: FixedRules | undefined = undefined;
  private hasStarted = false;
  /** What the walk has left to do. */
  private work: Work | undefined = undefined;
  private pendingBag: PendingBag | undefined = undefined;
  private hooks: Hook[] | undefined = undefined;
  private state: State = 'ready';
  private pause: Pause | undefined = undefined;
  private finished: Promise<void> | undefined = undefined;

  constructor(options: ValidatorOptions, rules: Rules) {
    this.options = options;
    this.factoryEngine = options.engine;
    this.givenRules = rules;
    this.fixRules(rules);
  }

  addRules(rules: Rules): void {
    this.addedRules = [...(this.addedRules ?? []), rules];
    this.fixRules(rules);
  }

  possibleMessages(): MessageBag {
    return possibleMessages(
      this.options,
      [this.givenRules, ...(this.addedRules ?? [])].map((each) => FixedRules.of(each, '')).reduce(joined),
    );
  }

  /** Fixes some rules as they are now. A mistake in them is thrown when the result is asked for, as any other is. */
  private fixRules(rules: Rules): void {
    try {
      const fixed =
        (rules as { [FIXED]?: FixedRules })[FIXED] ?? FixedRules.of(rules, '', this.options.data as DataMap);
      this.rules = this.rules ? joined(this.rules, fixed) : fixed;
    } catch (error) {
      this.state = { error };
    }
  }

  /** Takes another factory's engine, and keeps the validator's own rules. */
  useEngine(engine: Engine): void {
    this.factoryEngine = engine;
    const { timezone } = this;
    const zoned = timezone ? { ...engine, settings: { ...engine.settings, timezone } } : engine;
    this.options.engine = this.ownRules ? this.ownRules.addTo(zoned) : zoned;
  }

  useTimezone(timezone: string): void {
    this.timezone = timezone;
    this.useEngine(this.factoryEngine);
  }

  /** Prepares the input, once. No check runs for it. */
  begin(): Place {
    if (typeof this.state === 'object') throw this.state.error;
    this.top ??= begin(this.options, this.rules as FixedRules);
    return this.top;
  }

  changeOwnRules(change: (own: OwnRules) => void): void {
    this.ownRules ??= new OwnRules(this.options.validator);
    change(this.ownRules);
    this.useEngine(this.factoryEngine);
  }

  get failedByHand(): ReadonlySet<string> | undefined {
    return this.pendingBag && PendingBag.addedByHand(this.pendingBag);
  }

  get bag(): MessageBag {
    this.pendingBag ??= new PendingBag(this);
    return this.pendingBag;
  }

  report(issue: Issue, isByHand: boolean): void {
    if (this.issues) this.issues.push(issue);
    else this.issues = [issue];
    this.pendingBag ??= new PendingBag(this);
    if (isByHand) this.pendingBag.add(issue.field, issue.message);
    else PendingBag.report(this.pendingBag, issue.field, issue.message);
  }

  hasErrors(): boolean {
    return this.pendingBag !== undefined && PendingBag.hasAny(this.pendingBag);
  }

  /** A hook that is added after the run is called when the result is next asked for. */
  addHook(call: () => unknown, onlyIfPassing: boolean): void {
    this.hooks ??= [];
    this.hooks.push({ call, onlyIfPassing });
    if (this.state !== 'done') return;
    this.state = 'ready';
    this.finished = undefined;
  }

  /** Makes sure that there is a verdict, or throws. Hooks may ask too, and see the errors so far. */
  settle(): void {
    if (this.isUnstarted()) this.start();
    if (this.state !== 'done') this.settleRest();
  }

  private settleRest(): void {
    if (this.state === 'running' || (this.state === 'awaited' && this.pause?.isInHook)) return;
    const pause = this.pause ?? this.advance();
    if (pause) throw unawaited(pause, AWAIT_RUN);
  }

  /** Runs as far as it can without waiting, and tells whether that gave a verdict. */
  trySettle(): boolean {
    if (this.isUnstarted()) this.start();
    return this.state === 'done' || (this.pause ?? this.advance()) === undefined;
  }

  /** Like `settle()`, but an asynchronous rule may read the errors so far. */
  settleErrors(): void {
    if (this.state !== 'awaited') this.settle();
  }

  /** Runs to the end. It returns a promise only where the walk left something to do. */
  finish(): Promise<void> | undefined {
    if (this.isUnstarted()) this.start();
    if (this.state === 'done' || this.state === 'running') return undefined;
    this.finished ??= this.advanceLater();
    return this.finished;
  }

  /** `finish()` without its first microtask, for a caller that awaits. It returns a promise only where a rule or hook does. */
  finishEagerly(): Promise<void> | undefined {
    if (this.isUnstarted()) this.start();
    if (this.state !== 'ready' || this.finished) return this.finish();
    const pause = this.pause ?? this.advance();
    this.finished = pause && this.waitAndAdvance(pause);
    return this.finished;
  }

  private isUnstarted(): boolean {
    return this.state === 'ready' && !this.hasStarted;
  }

  /** Walks the input, which for most valid input is all there is to do. */
  private start(): void {
    this.state = 'running';
    try {
      this.hasStarted = true;
      this.work = validate(this.begin(), this);
      this.state = this.work || this.hooks ? 'ready' : 'done';
    } catch (error) {
      this.state = { error };
      throw error;
    }
  }

  private async advanceLater(): Promise<void> {
    // Yield one microtask, so that `run(); passes()` without `await` throws.
    await undefined;
    const pause = this.pause ?? this.advance();
    if (pause) await this.waitAndAdvance(pause);
  }

  private async waitAndAdvance(first: Pause): Promise<void> {
    let answer: unknown;
    for (let pause: Pause | undefined = first; pause; pause = this.advance(answer)) {
      this.state = 'awaited';
      try {
        answer = await pause.promise;
      } catch (error) {
        this.state = { error };
      }
    }
  }

  /** Goes on to the next promise, or to the end. */
  private advance(answer?: unknown): Pause | undefined {
    this.pause = undefined;
    if (typeof this.state === 'object') throw this.state.error;
    this.state = 'running';
    try {
      this.pause = this.resume(answer);
      this.state = this.pause ? 'ready' : 'done';
      return this.pause;
    } catch (error) {
      this.state = { error };
      throw error;
    }
  }

  private resume(answer: unknown): Pause | undefined {
    const suspension = this.work?.next(answer).value;
    if (suspension) return suspension;
    this.work = undefined;
    return this.runHooks();
  }

  private runHooks(): Pause | undefined {
    const hooks = this.hooks;
    while (hooks?.length) {
      const next = hooks.findIndex(({ onlyIfPassing }) => !onlyIfPassing);
      const [hook] = hooks.splice(Math.max(0, next), 1);
      const result = hook?.onlyIfPassing && this.hasErrors() ? undefined : hook?.call();
      if (isThenable(result)) return { promise: Promise.resolve(result), what: 'An after() hook', isInHook: true };
    }
    return undefined;
  }
}

function joined(first: FixedRules, second: FixedRules): FixedRules {
  return new FixedRules([...first.names, ...second.names], [...first.rules, ...second.rules]);
}
