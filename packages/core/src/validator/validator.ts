import {
  createJob,
  type Issue,
  type Job,
  type Replacer,
  type SometimesCondition,
  type Toolkit,
} from '../engine/job.js';
import { possibleMessages } from '../engine/possible-messages.js';
import { Attempt } from '../engine/run.js';
import { unawaited } from '../engine/work.js';
import type { Attributes, Messages } from '../messages/inline.js';
import { MessageBag } from '../messages/message-bag.js';
import type { RuleDefinition } from '../rules/definition.js';
import type { InputOrigin } from '../rules/input-origin.js';
import type { FieldRules, Rules, RunningValidator } from '../rules/rule-set.js';
import type { Typed, Validated } from '../types/output.js';
import { type DataMap, isContainer } from '../values/containers.js';
import { defaultEnvironment, type Environment, type FactoryOptions, type ResolverOf } from './environment.js';
import type { Extension } from './extensions.js';
import { groupFailures, listIssues } from './issues.js';
import { Progress } from './progress.js';
import { SafeInput } from './safe-input.js';
import { ValidationException } from './validation-exception.js';

/** A check that runs after the rules, and adds to `validator.errors()`. It may be asynchronous. */
export type AfterHook = ((validator: Validator) => unknown) | { after(validator: Validator): unknown };

/** Makes the validator for some rules, or returns nothing to leave that to the resolver before it. */
export type Resolver = ResolverOf<Validator>;

let jobOf: (validator: Validator) => Job;

/** `run()` for callers in a hurry: it returns a promise only where there is something to wait for. */
export let runEagerly: (validator: Validator) => Promise<void> | undefined;

/** Validates some data against some rules. The rules run once, when the result is first asked for. */
export class Validator<const Set extends Rules = Rules> implements RunningValidator {
  readonly #job: Job;
  readonly #progress: Progress;

  static {
    jobOf = (validator) => validator.#job;
    runEagerly = (validator) => validator.#progress.finish();
  }

  /** Data that is no object or array counts as empty. */
  constructor(data: unknown, rules: Set, messages?: Messages, attributes?: Attributes) {
    if (typeof rules !== 'object' || rules === null) {
      throw new TypeError("A validator needs its rules as an object, such as { title: 'required' }, after the data.");
    }
    const toolkit = new.target === Validator ? defaultEnvironment.toolkit : toolkitOf(this, defaultEnvironment);
    this.#job = createJob(this, toolkit, isContainer(data) ? (data as DataMap) : {}, rules, messages, attributes);
    this.#progress = new Progress(this.#job);
  }

  /** A validator from the default factory. On a subclass, an instance of that subclass. */
  static make<const Set extends Rules>(
    data: unknown,
    rules: Set,
    messages?: Messages,
    attributes?: Attributes,
  ): Validator<Set> {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass that the caller asks for
    const Class = this ?? Validator;
    return Class === Validator
      ? makeIn(defaultEnvironment, data, rules, messages, attributes)
      : new Class(data, rules, messages, attributes);
  }

  /** Changes options of the default factory, and keeps the others. */
  static configure(options: FactoryOptions): void {
    defaultEnvironment.configure(options);
  }

  /** Adds a rule to the default factory. */
  static extend(name: string, extension: Extension, message?: string): void {
    defaultEnvironment.extend(name, extension, { message });
  }

  /** Adds a rule that also runs on absent and blank values to the default factory. */
  static extendImplicit(name: string, extension: Extension, message?: string): void {
    defaultEnvironment.extend(name, extension, { message, implicit: true });
  }

  /** Adds a rule whose parameters name other fields to the default factory. */
  static extendDependent(name: string, extension: Extension, message?: string): void {
    defaultEnvironment.extend(name, extension, { message, dependent: true });
  }

  /** Adds a rule in the form that built-in rules have to the default factory. */
  static define(definition: RuleDefinition): void {
    defaultEnvironment.define(definition);
  }

  /** Sets what fills a rule's own placeholders in the default factory. */
  static replacer(name: string, replacer: Replacer): void {
    defaultEnvironment.replacer(name, replacer);
  }

  /** Adds a resolver to the default factory. The latest is asked first. */
  static resolver(resolver: Resolver): void {
    defaultEnvironment.resolvers.unshift(resolver);
  }

  /** Stops at the first field that fails. */
  stopOnFirstFailure(stops = true): this {
    this.#unstartedJob('stopOnFirstFailure').stopsOnFirstFailure = stops;
    return this;
  }

  /** Refuses fields that have no rules, where they would otherwise be left out of `validated()`. */
  failOnUnknownFields(fails = true): this {
    this.#unstartedJob('failOnUnknownFields').failsOnUnknownFields = fails;
    return this;
  }

  /** Reads input as a form request does: `true`, `false`, `on` and `off` under `boolean`, and a lone file under `list`. */
  readFormValues(): this {
    this.#unstartedJob('readFormValues').readsFormValues = true;
    return this;
  }

  /** Validates these fields and no others. A field may hold `*`. */
  validateOnly(fields: readonly string[]): this {
    this.#unstartedJob('validateOnly').only = fields;
    return this;
  }

  /** Picks the language of this validator's messages. */
  setLocale(locale: string): this {
    this.#unstartedJob('setLocale').locale = locale;
    return this;
  }

  /** Names the signed-in user, for `current_password` and `Rule.can()`. */
  setUser(user: unknown): this {
    this.#unstartedJob('setUser').user = user;
    return this;
  }

  /** Adds rules to fields where a condition holds. Under a wildcard it is asked for each item. */
  sometimes(fields: string | readonly string[], rules: FieldRules, condition: SometimesCondition): this {
    const job = this.#unstartedJob('sometimes');
    job.additions = [...(job.additions ?? []), ...[fields].flat().map((name) => ({ name, rules, condition }))];
    return this;
  }

  /** Adds checks that run after the rules, whether those passed or not. */
  after(hooks: AfterHook | readonly AfterHook[]): this {
    return this.#addHooks(hooks, false);
  }

  /** Adds checks that run last, and only while there is no error. */
  afterPassing(hooks: AfterHook | readonly AfterHook[]): this {
    return this.#addHooks(hooks, true);
  }

  /** Runs the rules and hooks, and waits for those that are asynchronous. */
  async run(): Promise<this> {
    const pending = this.#progress.finish();
    if (pending) await pending;
    return this;
  }

  /** Whether there is no error. */
  passes(): boolean {
    this.#progress.settle();
    return !this.#progress.hasErrors();
  }

  /** Whether there is an error. */
  fails(): boolean {
    return !this.passes();
  }

  /** The errors. One that is added by hand, before or after the run, stays. */
  errors(): MessageBag {
    return this.#progress.bag;
  }

  /** The rules that failed and their parameters, as in Laravel: `{ age: { Min: ['18'] } }`. */
  failed(): Record<string, Record<string, string[]>> {
    this.#progress.settle();
    return groupFailures(this.#progress.issues ?? []);
  }

  /** Every error with its rule and parameters, for clients that want codes. */
  issues(): Issue[] {
    this.#progress.settle();
    return listIssues(this.errors(), this.#progress.issues ?? []);
  }

  /** Every message that the rules could give. It needs no data, and runs no rule. */
  availableErrors(): MessageBag {
    return possibleMessages(this.#job);
  }

  /** The fields that have rules, with their values as sent. It throws `ValidationException` on failure. */
  validated(): Validated<Set> {
    if (!this.passes()) throw new ValidationException(this);
    return this.#progress.run?.output as Validated<Set>;
  }

  /** The same as `validated()`. */
  validate(): Validated<Set> {
    return this.validated();
  }

  /** `run()`, and then `validate()`. */
  async validateAsync(): Promise<Validated<Set>> {
    return (await this.run()).validated();
  }

  /** The validated data, with `only()`, `except()` and the like. It throws `ValidationException` on failure. */
  safe(): SafeInput<Validated<Set>> {
    return new SafeInput(this.validated());
  }

  /** The validated data with numbers, booleans and dates cast. An integer too large for a `number` fails here. */
  typed(): Typed<Set> {
    this.validated();
    const inexact = new MessageBag();
    const output = this.#progress.run?.typedOutput(({ field, message }) => inexact.add(field, message));
    if (inexact.isEmpty()) return output as Typed<Set>;
    throw new ValidationException({ errors: () => inexact, translate: (key, values) => this.translate(key, values) });
  }

  getData(): DataMap {
    return this.#progress.run?.data ?? this.#job.data;
  }

  getValue(path: string): unknown {
    return new SafeInput(this.getData()).input(path);
  }

  translate(key: string, placeholders?: Readonly<Record<string, string | number>>): string {
    return this.#job.toolkit.translator.language(this.#job.locale).translate(key, placeholders);
  }

  accepts(value: unknown, rules: FieldRules | Rules): boolean {
    const attempt = new Attempt(this.#job, value, rules);
    const wait = attempt.advance();
    if (wait) throw unawaited(wait, 'Use `await validator.acceptsAsync()`.');
    return !attempt.hasErrors();
  }

  async acceptsAsync(value: unknown, rules: FieldRules | Rules): Promise<boolean> {
    return new Attempt(this.#job, value, rules).verdict();
  }

  #addHooks(hooks: AfterHook | readonly AfterHook[], onlyIfPassing: boolean): this {
    const validator = this as unknown as Validator;
    for (const hook of [hooks].flat()) {
      this.#progress.addHook(
        () => (typeof hook === 'function' ? hook(validator) : hook.after(validator)),
        onlyIfPassing,
      );
    }
    return this;
  }

  #unstartedJob(method: string): Job {
    if (!this.#progress.run) return this.#job;
    throw new Error(`${method}() was called after the rules had run. Call it before you ask for any result.`);
  }
}

/** The validator that an environment gives for some rules: a resolver's, else a plain one. */
export function makeIn<Set extends Rules>(
  environment: Environment,
  data: unknown,
  rules: Set,
  messages: Messages | undefined,
  attributes: Attributes | undefined,
): Validator<Set> {
  for (const resolver of environment.resolvers) {
    const resolved = resolver(data, rules, messages, attributes);
    if (!resolved) continue;
    if (!(resolved instanceof Validator)) throw new TypeError('A resolver must return a Validator, or nothing.');
    jobOf(resolved).toolkit = toolkitOf(resolved, environment);
    return resolved as unknown as Validator<Set>;
  }
  const validator = new Validator(data, rules, messages, attributes);
  jobOf(validator as unknown as Validator).toolkit = environment.toolkit;
  return validator;
}

/** Tells a validator where its input came from. */
export function setOrigin(validator: Validator, origin: InputOrigin): void {
  jobOf(validator).origin = origin;
}

function toolkitOf(validator: object, environment: Environment): Toolkit {
  return environment.toolkitFor(Object.getPrototypeOf(validator), Validator.prototype);
}
