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

const byValidator = new WeakMap<RunningValidator, OwnRules>();

/** Validators that add the same names share their plans, in which each such rule asks the validator that is running. */
const planCaches = new WeakMap<PlanCache, BoundedCache<string, PlanCache>>();

/** The rules and replacers that belong to one validator, so that their closures serve no other request. */
export class OwnRules {
  readonly #extensions = new Map<
    string,
    { readonly name: string; readonly rule: ExtensionObject; readonly options: ExtensionOptions }
  >();
  readonly #replacers = new Map<string, Replacer>();

  constructor(validator: RunningValidator) {
    byValidator.set(validator, this);
  }

  addExtension(name: string, extension: Extension, options: ExtensionOptions): void {
    this.#extensions.set(normalizeRuleName(name), { name, rule: asExtensionObject(name, extension), options });
  }

  addReplacer(name: string, replacer: Replacer): void {
    this.#replacers.set(normalizeRuleName(name), replacer);
  }

  /** A factory's engine, with these rules in it. */
  addTo(engine: Engine): Engine {
    const replacers = new Map([...engine.replacers, ...this.#replacers]);
    return { ...engine, replacers, plans: this.#extensions.size > 0 ? this.#plansOver(engine.plans) : engine.plans };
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
      (byValidator.get(validator) as OwnRules).#extensions
        .get(key)
        ?.rule.validate(attribute, value, parameters, validator) ?? false;
  }
}
