import { RuleRegistry } from '../engine/parse/registry.js';
import { PlanCache } from '../engine/plan/plan-cache.js';
import type { Engine, Replacer } from '../engine/walk/options.js';
import type { RunningValidator } from '../rules/rule-set.js';
import { BoundedCache } from '../values/bounded-cache.js';
import { normalizeRuleName } from '../values/text.js';
import {
  asExtensionObject,
  defineExtension,
  type Extension,
  type ExtensionObject,
  type ExtensionOptions,
} from './extensions.js';

/** Where a validator holds them. A `WeakMap` of short-lived keys would slow down each garbage collection. */
const OWN = Symbol('own rules');

type Holder = RunningValidator & { [OWN]?: OwnRules };

/** Validators that add the same names share their plans, in which each such rule asks the validator that is running. */
const planCaches = new WeakMap<PlanCache, BoundedCache<string, PlanCache>>();

/** The rules, the replacers and the time zone that belong to one validator, so that their closures serve no other request. */
export class OwnRules {
  readonly #extensions = new Map<
    string,
    { readonly name: string; readonly rule: ExtensionObject; readonly options: ExtensionOptions }
  >();
  readonly #replacers = new Map<string, Replacer>();
  readonly #validator: Holder;
  #base: Engine;
  timezone: string | undefined = undefined;

  constructor(validator: RunningValidator, base: Engine) {
    this.#validator = validator;
    this.#base = base;
  }

  addExtension(name: string, extension: Extension, options: ExtensionOptions): void {
    this.#validator[OWN] = this;
    this.#extensions.set(normalizeRuleName(name), { name, rule: asExtensionObject(name, extension), options });
  }

  addReplacer(name: string, replacer: Replacer): void {
    this.#replacers.set(normalizeRuleName(name), replacer);
  }

  /** A factory's engine with all this in it: the given one, or else the last. */
  addTo(engine = this.#base): Engine {
    this.#base = engine;
    const { timezone } = this;
    return {
      ...engine,
      settings: timezone ? { ...engine.settings, timezone } : engine.settings,
      replacers: this.#replacers.size > 0 ? new Map([...engine.replacers, ...this.#replacers]) : engine.replacers,
      plans: this.#extensions.size > 0 ? this.#plansOver(engine.plans) : engine.plans,
    };
  }

  #plansOver(base: PlanCache): PlanCache {
    const caches = planCaches.get(base) ?? new BoundedCache<string, PlanCache>(16);
    planCaches.set(base, caches);
    const declared = [...this.#extensions.values()].map(({ name, options }) => [name, options] as const);
    return caches.remember(JSON.stringify(declared), () => {
      const definitions = declared.map(([name, options]) => defineExtension(name, OwnRules.#forwarder(name), options));
      return new PlanCache(new RuleRegistry(definitions, base.registry));
    });
  }

  static #forwarder(name: string): Extension {
    const key = normalizeRuleName(name);
    return (attribute, value, parameters, validator) =>
      ((validator as Holder)[OWN] as OwnRules).#extensions
        .get(key)
        ?.rule.validate(attribute, value, parameters, validator) ?? false;
  }
}
