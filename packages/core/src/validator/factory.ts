import type { Replacer } from '../engine/walk/options.js';
import type { Attributes, Messages } from '../messages/inline.js';
import type { RuleDefinition } from '../rules/definition.js';
import type { Rules } from '../rules/rule-set.js';
import type { Settings } from '../rules/settings.js';
import {
  defaultEnvironment,
  Environment,
  type ExtendOptions,
  type FactoryOptions,
  type RegisterOptions,
} from './environment.js';
import type { ErrorFormat } from './error-format.js';
import type { Extension } from './extensions.js';
import { makeIn, type Resolver, type Validator } from './validator.js';

/** The key of a factory's environment, for the parts of core that read rules without data. */
export const ENVIRONMENT = Symbol('environment');

/** Makes validators that share options and custom rules. Factories share nothing with each other. */
export class ValidatorFactory {
  /** @internal */
  [ENVIRONMENT] = new Environment();

  constructor(options: FactoryOptions = {}) {
    this.configure(options);
  }

  /** The options that rules see, with their defaults. */
  get settings(): Settings {
    return this[ENVIRONMENT].engine.settings;
  }

  /** The shape of JSON refusals, where the app has set one. */
  get errorFormat(): ErrorFormat | undefined {
    return this[ENVIRONMENT].errorFormat;
  }

  /** A validator for some data and rules. */
  make<const Set extends Rules>(
    data: unknown,
    rules: Set,
    messages?: Messages,
    attributes?: Attributes,
  ): Validator<Set> {
    return makeIn(this[ENVIRONMENT], data, rules, messages, attributes);
  }

  /** Changes options, and keeps the others. */
  configure(options: FactoryOptions): this {
    this[ENVIRONMENT].configure(options);
    return this;
  }

  /** Adds a rule. It throws where another has taken the name, unless it gets `{ replace: true }`. */
  extend(name: string, extension: Extension, message?: ExtendOptions): this {
    this[ENVIRONMENT].extend(name, extension, message);
    return this;
  }

  /** Adds a rule that also runs on absent values. */
  extendImplicit(name: string, extension: Extension, message?: ExtendOptions): this {
    this[ENVIRONMENT].extend(name, extension, message, { implicit: true });
    return this;
  }

  /** Adds a rule whose parameters name other fields: each `*` in them becomes the key of the item at hand. */
  extendDependent(name: string, extension: Extension, message?: ExtendOptions): this {
    this[ENVIRONMENT].extend(name, extension, message, { dependent: true });
    return this;
  }

  /** Adds a rule in the form that built-in rules have, with checked parameters, placeholders and JSON Schema. */
  define(definition: RuleDefinition, options?: RegisterOptions): this {
    this[ENVIRONMENT].define(definition, options);
    return this;
  }

  /** Sets what fills a rule's own placeholders. */
  replacer(name: string, replacer: Replacer, options?: RegisterOptions): this {
    this[ENVIRONMENT].replacer(name, replacer, options);
    return this;
  }

  /** Adds a function that may make the validator, such as one of a subclass. The latest is asked first. */
  resolver(resolver: Resolver): this {
    this[ENVIRONMENT].resolvers.unshift(resolver);
    return this;
  }

  /** The locales that there are catalogues for, the default first. */
  locales(): readonly string[] {
    return this[ENVIRONMENT].engine.translator.locales;
  }

  /** The catalogue's message under a key, with its placeholders filled. */
  translate(key: string, placeholders?: Readonly<Record<string, string | number>>, locale?: string): string {
    return this[ENVIRONMENT].engine.translator.language(locale).translate(key, placeholders);
  }
}

/** The factory behind `Validator`'s static methods, and behind requests that name no other. */
export const defaultFactory: ValidatorFactory = Object.assign(new ValidatorFactory(), {
  [ENVIRONMENT]: defaultEnvironment,
});
