import { configuredZone } from '../dates/zone.js';
import { inexactIssues, outputOf } from '../engine/run/results.js';
import { withoutGaps } from '../engine/walk/copy.js';
import type { Engine, Replacer } from '../engine/walk/options.js';
import type { Place } from '../engine/walk/place.js';
import type { Attributes, Messages } from '../messages/inline.js';
import type { Issue } from '../messages/issue.js';
import { MessageBag } from '../messages/message-bag.js';
import { type Addition, ComposedRule, NONE } from '../rules/builders/composed.js';
import { fixValue } from '../rules/builders/fix.js';
import type { RuleDefinition } from '../rules/definition.js';
import { type FieldRules, isRuleSet, type Rules, type RunningValidator } from '../rules/rule-set.js';
import type { Typed, Validated } from '../types/output.js';
import { type DataMap, isContainer } from '../values/containers.js';
import { NameMatcher } from '../values/name-matcher.js';
import { abandon, isThenable, refusePromise } from '../values/thenable.js';
import { accepts, acceptsAsync } from './accepts.js';
import {
  defaultEnvironment,
  type Environment,
  type ExtendOptions,
  type FactoryOptions,
  type RegisterOptions,
  type ResolverOf,
} from './environment.js';
import { Execution } from './execution.js';
import type { Extension, ExtensionOptions } from './extensions.js';
import { groupFailures, invalidPart, listIssues, validPart } from './issues.js';
import { SafeInput } from './safe-input.js';
import { ValidationException } from './validation-exception.js';

/** A check that runs after the rules, and adds to `validator.errors()`. It may be asynchronous. */
export type AfterHook = ((validator: Validator) => unknown) | { after(validator: Validator): unknown };

/** Makes the validator for some rules, or returns nothing to leave that to the resolver before it. */
export type Resolver = ResolverOf<Validator>;

/** Decides whether `sometimes()` applies, from all the input and the item that holds the field. */
export type SometimesCondition = { holds(input: DataMap, item: unknown): unknown }['holds'];

/** The key of a validator's execution, for the parts of core that drive it. */
export const EXECUTION = Symbol('execution');

/** Validates some data against some rules. The rules run once, when the result is first asked for. */
export class Validator<const Set extends Rules = Rules> implements RunningValidator {
  readonly #execution: Execution;

  /** For a set of fields, data that is no object or array counts as empty. */
  constructor(data: unknown, rules: Set, messages?: Messages, attributes?: Attributes) {
    if (typeof rules !== 'object' || rules === null) {
      throw new TypeError("A validator needs its rules as an object, such as { title: 'required' }, after the data.");
    }
    const engine = new.target === Validator ? defaultEnvironment.engine : engineOf(this, defaultEnvironment);
    const isInput = isContainer(data) || (data !== undefined && !isRuleSet(rules));
    const execution = new Execution(this, engine, isInput ? data : {});
    this.#execution = execution;
    execution.messages = messages;
    execution.attributes = attributes;
    execution.addRules(rules);
  }

  /** @internal */
  get [EXECUTION](): Execution {
    return this.#execution;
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
    return Class === Validator && defaultEnvironment.resolvers.length > 0
      ? makeIn(defaultEnvironment, data, rules, messages, attributes)
      : new Class(data, rules, messages, attributes);
  }

  /** Changes options of the default factory, and keeps the others. */
  static configure(options: FactoryOptions): void {
    defaultEnvironment.configure(options);
  }

  /** Adds a rule to the default factory. */
  static extend(name: string, extension: Extension, message?: ExtendOptions): void {
    defaultEnvironment.extend(name, extension, message);
  }

  /** Adds a rule that also runs on absent values to the default factory. */
  static extendImplicit(name: string, extension: Extension, message?: ExtendOptions): void {
    defaultEnvironment.extend(name, extension, message, { implicit: true });
  }

  /** Adds a rule whose parameters name other fields to the default factory. */
  static extendDependent(name: string, extension: Extension, message?: ExtendOptions): void {
    defaultEnvironment.extend(name, extension, message, { dependent: true });
  }

  /** Adds a rule in the form that built-in rules have to the default factory. */
  static define(definition: RuleDefinition, options?: RegisterOptions): void {
    defaultEnvironment.define(definition, options);
  }

  /** Sets what fills a rule's own placeholders in the default factory. */
  static replacer(name: string, replacer: Replacer, options?: RegisterOptions): void {
    defaultEnvironment.replacer(name, replacer, options);
  }

  /** Adds a resolver to the default factory. The latest is asked first. */
  static resolver(resolver: Resolver): void {
    defaultEnvironment.resolvers.unshift(resolver);
  }

  /** Stops at the first field that fails. */
  stopOnFirstFailure(stops = true): this {
    this.#unstarted('stopOnFirstFailure').stopsOnFirstFailure = stops;
    return this;
  }

  /** Refuses fields that have no rules, where they would otherwise be left out of `validated()`. */
  failOnUnknownFields(fails = true): this {
    this.#unstarted('failOnUnknownFields').failsOnUnknownFields = fails;
    return this;
  }

  /** Reads input as a form request does: `true`, `false`, `on` and `off` under `boolean`, and a lone file under `list`. */
  readFormValues(): this {
    this.#unstarted('readFormValues').readsFormValues = true;
    return this;
  }

  /** Validates these fields and no others. A field may hold `*`. */
  validateOnly(fields: readonly string[]): this {
    this.#unstarted('validateOnly').only = new NameMatcher(fields);
    return this;
  }

  /** Picks the language of this validator's messages. */
  setLocale(locale: string): this {
    this.#unstarted('setLocale').locale = locale;
    return this;
  }

  /** Picks the IANA zone in which this validator reads dates without one, in place of the factory's. */
  setTimezone(timezone: string): this {
    this.#unstarted('setTimezone').changeOwnRules((own) => {
      own.timezone = configuredZone(timezone).name;
    });
    return this;
  }

  /** Names the signed-in user, for `current_password` and `Rule.can()`. */
  setUser(user: unknown): this {
    if (isThenable(user)) {
      abandon(user);
      throw new TypeError('setUser() got a promise. Await the user first.');
    }
    this.#unstarted('setUser').user = user;
    return this;
  }

  /** Adds rules to fields where a condition holds. Under a wildcard it is asked for each item. */
  sometimes(fields: string | readonly string[], rules: FieldRules, condition: SometimesCondition): this {
    const execution = this.#unstarted('sometimes');
    for (const name of typeof fields === 'string' ? [fields] : fields) {
      const fixed = ComposedRule.of(fixValue(rules, name, execution.given as DataMap));
      const addition: Addition = { rules: fixed, otherwise: new ComposedRule('fields', NONE), condition };
      const set = new ComposedRule('fields', [new ComposedRule('sometimes', NONE, addition)], undefined, [name]);
      execution.addRules(set as never);
    }
    return this;
  }

  /** Adds rules, to new fields or to those that have some. The type of the output does not show them. */
  addRules(rules: Rules): this {
    this.#unstarted('addRules').addRules(rules);
    return this;
  }

  /** Adds messages to those that were given to `make()`. */
  setCustomMessages(messages: Messages): this {
    const options = this.#unstarted('setCustomMessages');
    options.messages = { ...options.messages, ...messages };
    return this;
  }

  /** Sets the names that messages use for fields, in place of those that were given to `make()`. */
  setAttributeNames(attributes: Attributes): this {
    this.#unstarted('setAttributeNames').attributes = attributes;
    return this;
  }

  /** Adds a rule to this validator alone, so that it may use the request's values. */
  addExtension(name: string, extension: Extension, message?: string): this {
    return this.#addExtension('addExtension', name, extension, { message });
  }

  /** `addExtension()` for a rule that also runs on absent values. */
  addImplicitExtension(name: string, extension: Extension, message?: string): this {
    return this.#addExtension('addImplicitExtension', name, extension, { message, implicit: true });
  }

  /** `addExtension()` for a rule whose parameters name other fields. */
  addDependentExtension(name: string, extension: Extension, message?: string): this {
    return this.#addExtension('addDependentExtension', name, extension, { message, dependent: true });
  }

  /** Sets what fills a rule's own placeholders, for this validator alone. */
  addReplacer(name: string, replacer: Replacer): this {
    this.#unstarted('addReplacer').changeOwnRules((own) => own.addReplacer(name, replacer));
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
    const pending = this.#execution.finish(false);
    if (pending) await pending;
    return this;
  }

  /** Whether there is no error. */
  passes(): boolean {
    this.#execution.settle();
    return !this.#execution.hasErrors();
  }

  /** Whether there is an error. */
  fails(): boolean {
    return !this.passes();
  }

  /** The errors. One that is added by hand, before or after the run, stays. */
  errors(): MessageBag {
    return this.#execution.bag;
  }

  /** The rules that failed and their parameters, as in Laravel: `{ age: { Min: ['18'] } }`. */
  failed(): Record<string, Record<string, string[]>> {
    this.#execution.settle();
    return groupFailures(this.#execution.issues ?? []);
  }

  /** Every error with its rule and parameters, for clients that want codes. */
  issues(): Issue[] {
    this.#execution.settle();
    return listIssues(this.errors(), this.#execution.issues ?? []);
  }

  /** Every message that the rules could give. It needs no data, and runs no rule. */
  availableErrors(): MessageBag {
    return this.#execution.possibleMessages();
  }

  /** The fields that have rules, with their values as sent. It throws `ValidationException` on failure. */
  validated(): Validated<Set> {
    const top = this.#passedRun();
    this.#execution.validated ??= outputOf(top, false);
    return this.#execution.validated as Validated<Set>;
  }

  /** The same as `validated()`. */
  validate(): Validated<Set> {
    return this.validated();
  }

  /** `run()`, and then `validate()`. */
  async validateAsync(): Promise<Validated<Set>> {
    return (await this.run()).validated();
  }

  /** These fields of the validated data. */
  safe<Name extends keyof Validated<Set> & string>(names: readonly Name[]): Pick<Validated<Set>, Name>;
  safe(names: readonly string[]): Record<string, unknown>;
  /** The validated data, with `only()`, `except()` and the like. It throws `ValidationException` on failure. */
  safe(): SafeInput<Validated<Set>>;
  safe(names?: readonly string[]): unknown {
    const input = new SafeInput(this.validated());
    return names ? input.only(names) : input;
  }

  /** The top-level fields of the input that have no error, whether they have rules or not. */
  valid(): Record<string, unknown> {
    const failed = this.errors().keys();
    return validPart(this.#data(), failed);
  }

  /** The values that have an error, in the shape of the input. */
  invalid(): Record<string, unknown> {
    const failed = this.errors().keys();
    return invalidPart(this.#data(), failed);
  }

  /** The validated data with numbers, booleans and dates cast. An integer too large for a `number` fails here. */
  typed(): Typed<Set> {
    const top = this.#passedRun();
    const value = outputOf(top, true);
    if (value !== undefined) return value as Typed<Set>;
    const inexact = new MessageBag();
    for (const { field, message } of inexactIssues(top, top.run.output)) inexact.add(field, message);
    throw new ValidationException({ errors: () => inexact, translate: (key, values) => this.translate(key, values) });
  }

  getData(): DataMap {
    return withoutGaps(this.#data(), this.#execution);
  }

  /** The input with the indexes that errors have. */
  #data(): DataMap {
    return this.#execution.currentData() as DataMap;
  }

  getValue(path: string): unknown {
    return withoutGaps(new SafeInput(this.#data()).input(path), this.#execution);
  }

  translate(key: string, placeholders?: Readonly<Record<string, string | number>>): string {
    const { engine, locale } = this.#execution;
    return engine.translator.language(locale).translate(key, placeholders);
  }

  accepts(value: unknown, rules: FieldRules | Rules): boolean {
    return accepts(this.#execution, value, rules);
  }

  acceptsAsync(value: unknown, rules: FieldRules | Rules): Promise<boolean> {
    return acceptsAsync(this.#execution, value, rules);
  }

  #passedRun(): Place {
    if (!this.passes()) throw new ValidationException(this);
    return this.#execution.top as Place;
  }

  #addExtension(method: string, name: string, extension: Extension, options: ExtensionOptions): this {
    this.#unstarted(method).changeOwnRules((own) => own.addExtension(name, extension, options));
    return this;
  }

  #addHooks(hooks: AfterHook | readonly AfterHook[], onlyIfPassing: boolean): this {
    const validator = this as unknown as Validator;
    for (const hook of [hooks].flat()) {
      this.#execution.addHook(
        () => (typeof hook === 'function' ? hook(validator) : hook.after(validator)),
        onlyIfPassing,
      );
    }
    return this;
  }

  #unstarted(method: string): Execution {
    if (!this.#execution.top) return this.#execution;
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
  const resolved = environment.resolvers.length > 0 && resolve(environment, data, rules, messages, attributes);
  if (resolved) return resolved as unknown as Validator<Set>;
  const validator = new Validator(data, rules, messages, attributes);
  if (environment !== defaultEnvironment) validator[EXECUTION].useEngine(environment.engine);
  return validator;
}

function resolve(environment: Environment, ...given: Parameters<Resolver>): Validator | undefined {
  for (const resolver of environment.resolvers) {
    const resolved = refusePromise(resolver(...given), 'A resolver');
    if (!resolved) continue;
    if (!(resolved instanceof Validator)) throw new TypeError('A resolver must return a Validator, or nothing.');
    resolved[EXECUTION].useEngine(engineOf(resolved, environment));
    return resolved;
  }
  return undefined;
}

function engineOf(validator: object, environment: Environment): Engine {
  return environment.engineFor(Object.getPrototypeOf(validator), Validator.prototype);
}
