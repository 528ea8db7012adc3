import { finish, unawaited, type Work } from '../engine/run/turns.js';
import { begin, validate } from '../engine/run/validate.js';
import {
  createOptions,
  type Engine,
  type Issue,
  type Reporter,
  type ValidatorOptions,
} from '../engine/walk/options.js';
import type { Place } from '../engine/walk/place.js';
import type { MessageBag } from '../messages/message-bag.js';
import { FixedRules } from '../rules/builders/composed.js';
import type { FieldRules, Rules, RunningValidator } from '../rules/rule-set.js';
import { accepts } from '../validator/accepts.js';
import { PendingBag } from '../validator/pending-bag.js';
import type { DataMap } from '../values/containers.js';
import { type Path, readName } from '../values/path.js';
import { LEFT_TO_SERVER } from './server-rules.js';

/** A message, and the keys that lead to its field. */
export interface FormIssue {
  readonly message: string;
  readonly path: Path;
}

/** One run of a form's rules. It has only what a custom rule may ask of a validator. */
export class FormValidator implements RunningValidator, Reporter {
  readonly #options: ValidatorOptions;
  readonly #errors = new PendingBag({ settleErrors() {} });
  readonly #paths = new Map<string, Path | undefined>();
  #top: Place | undefined = undefined;

  constructor(engine: Engine, data: unknown, options: Partial<ValidatorOptions>) {
    this.#options = { ...createOptions(this, engine, data), ...options };
  }

  /** Runs the rules, and gives the issues in the order of a 422's errors. */
  *run(rules: Rules): Work<FormIssue[]> {
    this.#top = begin(this.#options, FixedRules.of(rules, '', this.getData()));
    yield* validate(this.#top, this) ?? [];
    return this.#errors.keys().flatMap((field) => {
      const path = this.#paths.get(field) ?? field.split('.');
      return this.#errors.get(field).map((message) => ({ message, path: [...path] }));
    });
  }

  report({ field, rule, message, path }: Issue, isByHand: boolean): void {
    if (rule === LEFT_TO_SERVER) return;
    this.#paths.set(field, path);
    if (isByHand) this.#errors.add(field, message);
    else PendingBag.report(this.#errors, field, message);
  }

  hasErrors(): boolean {
    return this.#errors.any();
  }

  get failedByHand(): ReadonlySet<string> | undefined {
    return PendingBag.addedByHand(this.#errors);
  }

  getData(): DataMap {
    return (this.#top ?? this.#options).data as DataMap;
  }

  getValue(path: string): unknown {
    return readName(this.getData(), path);
  }

  errors(): MessageBag {
    return this.#errors;
  }

  translate(key: string, placeholders?: Readonly<Record<string, string | number>>): string {
    return this.#options.engine.translator.language().translate(key, placeholders);
  }

  accepts(value: unknown, rules: FieldRules | Rules): boolean {
    const next = accepts(this.#options, value, rules).next();
    if (next.done) return next.value;
    throw unawaited(next.value, 'Use `await validator.acceptsAsync()`.');
  }

  async acceptsAsync(value: unknown, rules: FieldRules | Rules): Promise<boolean> {
    return finish(accepts(this.#options, value, rules));
  }
}
