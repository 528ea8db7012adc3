import { systemNow } from '../dates/resolve.js';
import { configuredZone } from '../dates/zone.js';
import { PlanCache } from '../engine/cache/plan-cache.js';
import type { EngineContext, Replacer } from '../engine/context/options.js';
import { normalizeRuleName, RuleRegistry } from '../engine/parse/registry.js';
import type { Attributes, Messages } from '../messages/inline.js';
import { mergeCatalogues } from '../messages/language.js';
import { type LanguageOptions, Translator } from '../messages/translator.js';
import type { RuleDefinition } from '../rules/definition.js';
import type { Rules } from '../rules/rule-set.js';
import type { Limits, Settings } from '../rules/settings.js';
import { defineExtension, type Extension, type ExtensionOptions, readSubclass } from './extensions.js';
import { Slot } from './registrations.js';

/** The options of a factory. All are optional. */
export interface FactoryOptions extends LanguageOptions, Partial<Omit<Settings, 'limits'>> {
  /** Bounds on input, in place of the defaults. */
  readonly limits?: Partial<Limits>;
}

/** Makes the validator for some rules, or returns nothing to leave that to the next resolver. */
export type ResolverOf<Made> = (
  data: unknown,
  rules: Rules,
  messages?: Messages,
  attributes?: Attributes,
) => Made | undefined | null;

const BUILT_IN = RuleRegistry.builtIn();
const DEFAULT_LIMITS: Limits = { depth: 64, fields: 1_000_000, messages: 1000, echo: 100 };

/** What a factory holds: its options, and the rules, replacers and resolvers that were added to it. */
export class Environment {
  /** The latest first. */
  readonly resolvers: ResolverOf<object>[] = [];
  #options: FactoryOptions = {};
  readonly #definitions = new Map<string, { readonly slot: Slot<RuleDefinition>; readonly code: unknown }>();
  readonly #replacers = new Map<string, Slot<Replacer>>();
  #engine: EngineContext | undefined;
  #subclassEngines = new WeakMap<object, EngineContext>();

  /** What plain validators run with. It is made again after any change, and its plans with it. */
  get engine(): EngineContext {
    return this.#engine ?? this.#makeEngine();
  }

  #makeEngine(): EngineContext {
    this.#engine = {
      environment: this,
      settings: settingsOf(this.#options),
      translator: new Translator(this.#options),
      plans: new PlanCache(this.#registry()),
      replacers: new Map([...this.#replacers].map(([name, slot]) => [name, slot.shared as Replacer])),
    };
    return this.#engine;
  }

  /** What a subclass runs with: the same, and its own methods. */
  engineFor(prototype: object, base: object): EngineContext {
    const known = this.#subclassEngines.get(prototype);
    if (known) return known;
    const { definitions, replacers } = readSubclass(prototype, base);
    const engine: EngineContext = {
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
    const { limits, translations } = this.#options;
    this.#options = {
      ...this.#options,
      ...options,
      limits: { ...limits, ...options.limits },
      translations: mergeCatalogues(translations ?? {}, options.translations ?? {}) as FactoryOptions['translations'],
    };
    this.#reset();
  }

  extend(name: string, extension: Extension, options: ExtensionOptions): void {
    const definition = defineExtension(name, extension, options);
    const code = codeOf(typeof extension === 'function' ? extension : extension.validate);
    this.#register(definition, code, [extension, options.message, options.implicit, options.dependent]);
  }

  define(definition: RuleDefinition): void {
    this.#register(definition, codeOf(definition.build), [definition]);
  }

  replacer(name: string, replacer: Replacer): void {
    const slot = this.#replacers.get(normalizeRuleName(name)) ?? new Slot<Replacer>(this, name);
    this.#replacers.set(normalizeRuleName(name), slot);
    if (slot.register(replacer, [replacer])) this.#reset();
  }

  /** The same code may register a name again, as a reloaded module does; other code may not take it over. */
  #register(definition: RuleDefinition, code: unknown, given: readonly unknown[]): void {
    const name = normalizeRuleName(definition.name);
    const known = this.#definitions.get(name) ?? { slot: new Slot<RuleDefinition>(this, definition.name), code };
    if (known.code !== code) {
      throw new Error(
        `Another rule is already registered as "${definition.name}". Give this one a different name, or a ValidatorFactory of its own. ` +
          'For a rule that uses the request, call validator.addExtension() in withValidator().',
      );
    }
    this.#definitions.set(name, known);
    if (known.slot.register(definition, given)) this.#reset();
  }

  #registry(): RuleRegistry {
    return new RuleRegistry(
      [...this.#definitions.values()].map(({ slot }) => slot.shared as RuleDefinition),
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

/** What tells one function from another across reloads. Bound functions all have the same text. */
function codeOf(rule: object): unknown {
  return String(rule).endsWith('{ [native code] }') ? rule : String(rule);
}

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
