import { configuredZone } from '../dates/zone.js';
import type { Replacer, Toolkit } from '../engine/job.js';
import { Planner } from '../engine/planner.js';
import { normalizeRuleName, RuleRegistry } from '../engine/registry.js';
import type { Attributes, Messages } from '../messages/inline.js';
import { type LanguageOptions, Translator } from '../messages/translator.js';
import { builtInRules } from '../rules/built-in.js';
import type { RuleDefinition } from '../rules/definition.js';
import type { Rules } from '../rules/rule-set.js';
import type { Limits, Settings } from '../rules/settings.js';
import { defineExtension, type Extension, type ExtensionOptions, readSubclass } from './extensions.js';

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

const BUILT_IN = new RuleRegistry(builtInRules);
const DEFAULT_LIMITS: Limits = { depth: 64, fields: 1_000_000, messages: 1000, echo: 100 };

/** What a factory holds: its options, and the rules, replacers and resolvers that were added to it. */
export class Environment {
  /** The latest first. */
  readonly resolvers: ResolverOf<object>[] = [];
  #options: FactoryOptions = {};
  readonly #definitions = new Map<string, { readonly definition: RuleDefinition; readonly code: unknown }>();
  readonly #replacers = new Map<string, Replacer>();
  #toolkit: Toolkit | undefined;
  #subclassToolkits = new WeakMap<object, Toolkit>();

  /** What plain validators run with. It is made again after any change, and its plans with it. */
  get toolkit(): Toolkit {
    this.#toolkit ??= {
      settings: settingsOf(this.#options),
      translator: new Translator(this.#options),
      planner: new Planner(this.#registry()),
      replacers: this.#replacers,
    };
    return this.#toolkit;
  }

  /** What a subclass runs with: the same, and its own methods. */
  toolkitFor(prototype: object, base: object): Toolkit {
    const known = this.#subclassToolkits.get(prototype);
    if (known) return known;
    const { definitions, replacers } = readSubclass(prototype, base);
    const toolkit: Toolkit = {
      ...this.toolkit,
      planner: new Planner(new RuleRegistry(definitions, this.#registry())),
      replacers: new Map([
        ...this.#replacers,
        ...replacers.map(([name, replacer]) => [normalizeRuleName(name), replacer] as const),
      ]),
    };
    this.#subclassToolkits.set(prototype, toolkit);
    return toolkit;
  }

  configure(options: FactoryOptions): void {
    if (options.timezone !== undefined) configuredZone(options.timezone);
    checkLimits(options.limits ?? {});
    const { limits, translations } = this.#options;
    this.#options = {
      ...this.#options,
      ...options,
      limits: { ...limits, ...options.limits },
      translations: { ...translations, ...options.translations },
    };
    this.#reset();
  }

  extend(name: string, extension: Extension, options: ExtensionOptions): void {
    const definition = defineExtension(name, extension, options);
    this.define(definition, codeOf(typeof extension === 'function' ? extension : extension.validate));
  }

  /** The same code may register a name again, as a reloaded module does; other code may not take it over. */
  define(definition: RuleDefinition, code: unknown = codeOf(definition.build)): void {
    const name = normalizeRuleName(definition.name);
    if ((this.#definitions.get(name)?.code ?? code) !== code) {
      throw new Error(
        `Another rule is already registered as "${definition.name}". Give this one a different name, or a ValidatorFactory of its own.`,
      );
    }
    this.#definitions.set(name, { definition, code });
    this.#reset();
  }

  replacer(name: string, replacer: Replacer): void {
    this.#replacers.set(normalizeRuleName(name), replacer);
    this.#reset();
  }

  #registry(): RuleRegistry {
    return new RuleRegistry(
      [...this.#definitions.values()].map(({ definition }) => definition),
      BUILT_IN,
    );
  }

  #reset(): void {
    this.#toolkit = undefined;
    this.#subclassToolkits = new WeakMap();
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

function settingsOf({ timezone = 'UTC', now = () => new Date(), limits = {}, ...services }: FactoryOptions): Settings {
  const given = Object.entries(limits).filter(([, limit]) => limit !== undefined);
  return { ...services, timezone, now, limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(given) } };
}
