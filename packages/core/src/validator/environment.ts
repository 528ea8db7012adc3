import { systemNow } from '../dates/resolve.js';
import { configuredZone } from '../dates/zone.js';
import { compile } from '../engine/compile/compile.js';
import { RuleRegistry } from '../engine/parse/registry.js';
import { PlanCache } from '../engine/plan/plan-cache.js';
import type { Engine, Replacer } from '../engine/walk/options.js';
import { asUploadedFile } from '../files/uploaded-file.js';
import type { Attributes, Messages } from '../messages/inline.js';
import { mergeCatalogues } from '../messages/language.js';
import { type LanguageOptions, Translator } from '../messages/translator.js';
import { adviseOnRule } from '../rules/advice.js';
import { builtInRules } from '../rules/built-in.js';
import type { RuleDefinition } from '../rules/definition.js';
import type { Rules } from '../rules/rule-set.js';
import { DEFAULT_LIMITS, type Limits, type Settings } from '../rules/settings.js';
import { normalizeRuleName } from '../values/text.js';
import type { ErrorFormat } from './error-format.js';
import { defineExtension, type Extension, type ExtensionOptions, readSubclass } from './extensions.js';

/** The options of a factory. All are optional. */
export interface FactoryOptions extends LanguageOptions, Partial<Omit<Settings, 'limits'>> {
  /** Bounds on input, in place of the defaults. */
  readonly limits?: Partial<Limits>;
  /** The shape of every JSON refusal, such as `problemDetails()`. */
  readonly errorFormat?: ErrorFormat | undefined;
}

/** How a rule or a replacer is registered. */
export interface RegisterOptions {
  /** Take the name from whatever has it, for all of the factory's validators. */
  readonly replace?: boolean;
}

/** What follows the function in `extend()`: the rule's message, or options. */
export type ExtendOptions = string | (RegisterOptions & { readonly message?: string });

/** What stands under a name, and the arguments by which the very same registration is known again. */
interface Registered<Value> {
  readonly value: Value;
  readonly given: readonly unknown[];
}

/** Makes the validator for some rules, or returns nothing to leave that to the next resolver. */
export type ResolverOf<Made> = (
  data: unknown,
  rules: Rules,
  messages?: Messages,
  attributes?: Attributes,
) => Made | undefined | null;

const BUILT_IN = new RuleRegistry(builtInRules, adviseOnRule);

/** What a factory holds: its options, and the rules, replacers and resolvers that were added to it. */
export class Environment {
  /** The latest first. */
  readonly resolvers: ResolverOf<object>[] = [];
  readonly watchers: object[][] = [];
  #options: FactoryOptions = {};
  readonly #definitions = new Map<string, Registered<RuleDefinition>>();
  readonly #replacers = new Map<string, Registered<Replacer>>();
  #engine: Engine | undefined;
  #subclassEngines = new WeakMap<object, Engine>();

  /** What plain validators run with. It is made again after any change, and its plans with it. */
  get engine(): Engine {
    return this.#engine ?? this.#makeEngine();
  }

  get errorFormat(): ErrorFormat | undefined {
    return this.#options.errorFormat;
  }

  #makeEngine(): Engine {
    this.#engine = {
      settings: settingsOf(this.#options),
      translator: new Translator(this.#options),
      plans: new PlanCache(this.#registry()),
      replacers: new Map([...this.#replacers].map(([name, { value }]) => [name, value])),
      compile,
      watchers: this.watchers,
      wrapFile: asUploadedFile,
    };
    return this.#engine;
  }

  /** What a subclass runs with: the same, and its own methods. */
  engineFor(prototype: object, base: object): Engine {
    const known = this.#subclassEngines.get(prototype);
    if (known) return known;
    const { definitions, replacers } = readSubclass(prototype, base);
    const engine: Engine = {
      ...this.engine,
      plans: new PlanCache(new RuleRegistry(definitions, this.#registry())),
      replacers: new Map([
        ...this.engine.replacers,
        ...replacers.map(([name, replacer]) => [normalizeRuleName(name), replacer] as const),
      ]),
    };
    this.#subclassEngines.set(prototype, engine);
    return engine;
  }

  configure(options: FactoryOptions): void {
    if (options.timezone !== undefined) configuredZone(options.timezone);
    checkLimits(options.limits ?? {});
    if (options.errorFormat !== undefined && typeof options.errorFormat?.render !== 'function') {
      throw new TypeError(
        'The option errorFormat must be { render(refusal) { … } }, or problemDetails() with its parentheses.',
      );
    }
    const { limits, translations } = this.#options;
    this.#options = {
      ...this.#options,
      ...options,
      limits: { ...limits, ...options.limits },
      translations: mergeCatalogues(translations ?? {}, options.translations ?? {}) as FactoryOptions['translations'],
    };
    this.#reset();
  }

  extend(name: string, extension: Extension, options: ExtendOptions | undefined, kind: ExtensionOptions = {}): void {
    const { message, replace } = typeof options === 'string' ? { message: options, replace: false } : (options ?? {});
    const value = defineExtension(name, extension, { ...kind, message });
    const given = [extension, message, kind.implicit, kind.dependent];
    this.#register(this.#definitions, 'rule', name, { value, given }, replace);
  }

  define(value: RuleDefinition, options?: RegisterOptions): void {
    const given = [value.build, ...Object.entries(value).flat()];
    this.#register(this.#definitions, 'rule', value.name, { value, given }, options?.replace);
  }

  replacer(name: string, value: Replacer, options?: RegisterOptions): void {
    this.#register(this.#replacers, 'replacer', name, { value, given: [value] }, options?.replace);
  }

  /** A name is taken once, so that no request is ever judged by a closure that another made. */
  #register<Value>(
    taken: Map<string, Registered<Value>>,
    kind: 'rule' | 'replacer',
    name: string,
    entry: Registered<Value>,
    replace = false,
  ): void {
    const known = taken.get(normalizeRuleName(name))?.given;
    if (known?.length === entry.given.length && known.every((each, index) => each === entry.given[index])) return;
    if (known && !replace) {
      throw new Error(
        `Another ${kind} is already registered as "${name}". For one that uses the request, call ` +
          `validator.${kind === 'rule' ? 'addExtension' : 'addReplacer'}() in withValidator(). ` +
          'To replace it for everyone, pass { replace: true } as the last argument.',
      );
    }
    taken.set(normalizeRuleName(name), entry);
    this.#reset();
  }

  #registry(): RuleRegistry {
    return new RuleRegistry(
      [...this.#definitions.values()].map(({ value }) => value),
      BUILT_IN,
    );
  }

  #reset(): void {
    this.#engine = undefined;
    this.#subclassEngines = new WeakMap();
  }
}

/** The environment of the default factory, and so of `Validator`'s static methods. */
export const defaultEnvironment = new Environment();

/** With no room for a message, nothing could fail; and `NaN`, as from an unset variable, would be no limit at all. */
function checkLimits(limits: Partial<Limits>): void {
  for (const [name, limit] of Object.entries(limits)) {
    const least = name === 'messages' ? 1 : 0;
    if (limit === undefined || (typeof limit === 'number' && limit >= least)) continue;
    throw new RangeError(`The option limits.${name} is ${limit}. Give it a number from ${least} up, or leave it out.`);
  }
}

function settingsOf({ timezone = 'UTC', now = systemNow, limits = {}, ...services }: FactoryOptions): Settings {
  const given = Object.entries(limits).filter(([, limit]) => limit !== undefined);
  return { ...services, timezone, now, limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(given) } };
}
