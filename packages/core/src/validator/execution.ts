import type { Plan } from '../engine/plan/node.js';
import { possibleMessages } from '../engine/run/possible-messages.js';
import { type Suspension, unawaited, type Work } from '../engine/run/turns.js';
import { begin, validate } from '../engine/run/validate.js';
import type { Engine } from '../engine/walk/options.js';
import type { Place } from '../engine/walk/place.js';
import { Run } from '../engine/walk/run.js';
import type { MessageBag } from '../messages/message-bag.js';
import { ComposedRule } from '../rules/builders/composed.js';
import { fixRules } from '../rules/builders/fix.js';
import type { Rules } from '../rules/rule-set.js';
import type { DataMap } from '../values/containers.js';
import { isThenable } from '../values/thenable.js';
import { OwnRules } from './own-rules.js';

/** The key under which a set of rules that never changes holds its fixed form. */
export const FIXED = Symbol('fixed');

const AWAIT_RUN =
  'Call `await validator.run()` before you ask for the result, or use `await validator.validateAsync()`.';

/**
 * It is `running` while a rule or hook is on the stack, and `awaited` while `run()` waits for one.
 * Work that threw has no verdict, so it keeps the error and throws it again whenever it is asked.
 */
type State = 'new' | 'ready' | 'running' | 'awaited' | 'done' | { readonly error: unknown };

interface Hook {
  readonly call: () => unknown;
  readonly onlyIfPassing: boolean;
}

/** A promise that a rule or hook returned, at which the work stands. */
interface Pause extends Suspension {
  readonly isInHook?: boolean;
}

/** Takes one validator through its rules and hooks, once, whether it is asked for the result or awaited. */
export class Execution extends Run {
  /** The place of the whole input, once that has been prepared. */
  top: Place | undefined = undefined;
  /** What `validated()` gives. */
  validated: unknown = undefined;
  private ownRules: OwnRules | undefined = undefined;
  /** The sets of rules as they were given, with all the branches of their conditions. */
  private sets: readonly Rules[] | undefined = undefined;
  private rules: ComposedRule | undefined = undefined;
  /** What the walk has left to do. */
  private remaining: Work | undefined = undefined;
  private hooks: Hook[] | undefined = undefined;
  private state: State = 'new';
  private pause: Pause | undefined = undefined;
  private finished: Promise<void> | undefined = undefined;

  /** Fixes some rules as they are now. A mistake in them is thrown when the result is asked for, as any other is. */
  addRules(rules: Rules): void {
    this.sets = this.sets ? [...this.sets, rules] : [rules];
    try {
      const fixed = (rules as { [FIXED]?: ComposedRule })[FIXED] ?? fixRules(rules, '', this.given as DataMap);
      this.rules = this.rules ? joined(this.rules, fixed) : fixed;
    } catch (error) {
      this.state = { error };
    }
  }

  possibleMessages(): MessageBag {
    const run = new Run(this.validator, this.engine, {});
    const { messages, attributes, locale } = this;
    const rules = (this.sets ?? []).map((each) => fixRules(each)).reduce(joined);
    return possibleMessages(Object.assign(run, { messages, attributes, locale }), rules);
  }

  /** Takes another factory's engine, and keeps what belongs to the validator. */
  useEngine(engine: Engine): void {
    this.engine = this.ownRules ? this.ownRules.addTo(engine) : engine;
  }

  changeOwnRules(change: (own: OwnRules) => void): void {
    this.ownRules ??= new OwnRules(this.validator, this.engine);
    change(this.ownRules);
    this.engine = this.ownRules.addTo();
  }

  /** The plan of its rules, for which no input is read. */
  findPlan(): Plan {
    if (typeof this.state === 'object') throw this.state.error;
    return this.engine.plans.find(this.rules as ComposedRule).plan;
  }

  /** Prepares the input, once. No check runs for it. */
  begin(): Place {
    if (typeof this.state === 'object') throw this.state.error;
    this.top ??= begin(this, this.rules as ComposedRule);
    return this.top;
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
    if (this.state === 'done' || this.state === 'running' || (this.state === 'awaited' && this.pause?.isInHook)) return;
    if (!this.trySettle()) throw unawaited(this.pause as Pause, AWAIT_RUN);
  }

  /** Runs as far as it can without waiting, and tells whether that gave a verdict. */
  trySettle(): boolean {
    if (this.state === 'new') this.start();
    return this.state === 'done' || (this.pause ?? this.advance()) === undefined;
  }

  /** Like `settle()`, but an asynchronous rule may read the errors so far. */
  override settleErrors(): void {
    if (this.state !== 'awaited') this.settle();
  }

  /**
   * Runs to the end, and gives a promise only where there is something to wait for. Unless it `isAwaited`, it first
   * yields one microtask, so that `run(); passes()` without `await` throws.
   */
  finish(isAwaited: boolean): Promise<void> | undefined {
    if (this.state === 'new') this.start();
    if (this.state === 'done' || this.state === 'running') return undefined;
    if (!this.finished && isAwaited && this.trySettle()) return undefined;
    this.finished ??= this.waitAndAdvance(isAwaited);
    return this.finished;
  }

  /** Walks the input, which for most valid input is all there is to do. */
  private start(): void {
    this.state = 'running';
    try {
      this.remaining = validate(this.begin());
      this.state = this.remaining || this.hooks ? 'ready' : 'done';
    } catch (error) {
      this.state = { error };
      throw error;
    }
  }

  private async waitAndAdvance(isAwaited: boolean): Promise<void> {
    if (!isAwaited) await undefined;
    let answer: unknown;
    for (let pause = this.pause ?? this.advance(); pause; pause = this.advance(answer)) {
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
      this.pause = this.remaining?.next(answer).value ?? this.runHooks();
      this.state = this.pause ? 'ready' : 'done';
      return this.pause;
    } catch (error) {
      this.state = { error };
      throw error;
    }
  }

  private runHooks(): Pause | undefined {
    const { hooks } = this;
    while (hooks?.length) {
      const next = hooks.findIndex(({ onlyIfPassing }) => !onlyIfPassing);
      const [hook] = hooks.splice(Math.max(0, next), 1);
      const result = hook?.onlyIfPassing && this.hasErrors() ? undefined : hook?.call();
      if (isThenable(result)) return { promise: Promise.resolve(result), what: 'An after() hook', isInHook: true };
    }
    return undefined;
  }
}

function joined(first: ComposedRule, second: ComposedRule): ComposedRule {
  return new ComposedRule('field', first.kind === 'field' ? [...first.items, second] : [first, second]);
}
