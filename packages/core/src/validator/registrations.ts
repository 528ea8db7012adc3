import { PlanCache } from '../engine/cache/plan-cache.js';
import type { EngineContext, Replacer } from '../engine/context/options.js';
import { normalizeRuleName, RuleRegistry } from '../engine/parse/registry.js';
import type { BuiltRule, RuleDefinition } from '../rules/definition.js';
import { isThenable } from '../values/thenable.js';
import { warnOnce } from '../values/warn-once.js';
import { type Registration, RequestScope } from './request-scope.js';

type Registered = Registration['value'];

/** How many registrations by requests a name keeps, for validators that have none of their own. */
const MAX_RECENT = 8;

const HINT =
  'Register it once at start-up or, if it uses the request, call validator.addExtension() or validator.addReplacer() in withValidator().';

/**
 * What one factory has under one name, as a rule or as a replacer. Outside requests, the last registration wins.
 * One from a request's hook may be a closure over that request, so it never replaces another request's.
 */
export class Slot<Value extends Registered = Registered> {
  readonly environment: object;
  readonly name: string;
  /** What serves validators that have no registration of their own. */
  shared: Value | undefined = undefined;
  #fromOutside: Registration | undefined = undefined;
  #recent: Registration[] = [];
  #consensus: Registered | undefined = undefined;

  constructor(environment: object, name: string) {
    this.environment = environment;
    this.name = name;
  }

  /** Tells whether `shared` has changed. */
  register(value: Value, given: readonly unknown[]): boolean {
    const scope = RequestScope.current();
    const before = this.shared;
    if (scope || RequestScope.isAnyWaiting) this.#registerInRequest({ slot: this, value, given, scope });
    else {
      this.#fromOutside = { slot: this, value, given, scope };
      this.#recent = [];
      this.#consensus = undefined;
      this.shared = value;
    }
    return this.shared !== before;
  }

  #registerInRequest(registration: Registration): void {
    const earlier = this.#recent.at(-1) ?? this.#fromOutside;
    const isRepeat = earlier?.given.every((argument, index) => argument === registration.given[index]);
    RequestScope.record(earlier && isRepeat ? earlier : registration, earlier);
    if (isRepeat) return;
    if (earlier) {
      warnOnce(`"${this.name}" was registered again during a request, which is slow. ${HINT}`);
      RequestScope.followAwaits();
    }
    this.#recent = [...this.#recent, registration].slice(-MAX_RECENT);
    const candidates = this.#candidates();
    if (candidates.length > 1) this.#consensus ??= consensus(this.name, registration.value, () => this.#fallbacks());
    this.shared = (candidates.length > 1 ? this.#consensus : candidates[0]) as Value;
  }

  /** A registration from no known request may have been a reload, or a lazy set-up that two requests raced for. */
  #candidates(): Registered[] {
    const all = this.#fromOutside ? [this.#fromOutside, ...this.#recent.filter(({ scope }) => !scope)] : this.#recent;
    return all.map(({ value }) => value);
  }

  /** Where a class registers the name request by request, one of its requests that did not has no rule. */
  #fallbacks(): Registered[] {
    const requestClass = RequestScope.current()?.requestClass;
    const byClass = this.#recent.filter(({ scope }) => requestClass && scope?.requestClass === requestClass);
    if (this.#fromOutside || byClass.length < 2) return this.#candidates();
    throw new Error(`"${this.name}" was registered by other requests, and not by this one. ${HINT}`);
  }
}

/** A factory's engine context, with what one request registered in that factory. The factory's plans stay as they are. */
export function withRegistrations(engine: EngineContext, scope: RequestScope): EngineContext {
  const registrations = scope.registrations().filter(({ slot }) => slot.environment === engine.environment);
  const { registry } = engine.plans;
  const definitions: RuleDefinition[] = [];
  const replacers = new Map(engine.replacers);
  for (const slot of new Set(registrations.map(({ slot }) => slot))) {
    const values = [...new Set(registrations.filter((made) => made.slot === slot).map(({ value }) => value))];
    const first = values[0] as Registered;
    const value = values.length > 1 ? consensus(slot.name, first, () => values) : first;
    if (typeof value === 'function') replacers.set(normalizeRuleName(slot.name), value);
    else if (value !== registry.find(slot.name)) definitions.push(value);
  }
  const plans = definitions.length > 0 ? new PlanCache(new RuleRegistry(definitions, registry)) : engine.plans;
  return { ...engine, plans, replacers };
}

/** A rule or replacer like `model` that asks every candidate. Copies of a stateless function always agree. */
function consensus(name: string, model: Registered, candidates: () => readonly Registered[]): Registered {
  if (typeof model === 'function') {
    return (...given) =>
      agreed(
        name,
        candidates().map((replacer) => (replacer as Replacer)(...given)),
      ) as string;
  }
  return {
    ...model,
    build(parameters, field) {
      const built = model.build(parameters, field);
      const ask = (method: string, given: unknown[]): unknown => {
        const rules = (candidates() as RuleDefinition[]).map((each) => [each, each.build(parameters, field)] as const);
        // Messages and fixed placeholders may hold a request's values too.
        agreed(name, [[model, built], ...rules]);
        return agreed(
          name,
          rules.map(([, rule]) => Reflect.get(rule, method).apply(rule, given)),
        );
      };
      const methods = METHODS.filter((method) => typeof built[method] === 'function');
      const asking = methods.map((method) => [method, (...given: unknown[]) => ask(method, given)]);
      return { ...built, ...Object.fromEntries(asking), easy: undefined };
    },
  };
}

/** The members of a built rule that see a value. */
const METHODS: readonly (keyof BuiltRule)[] = [
  'prepare',
  'check',
  'perform',
  'performAll',
  'placeholders',
  'variant',
  'cast',
  'fromForm',
];

function agreed(name: string, answers: readonly unknown[]): unknown {
  if (answers.some(isThenable)) return Promise.all(answers).then((settled) => agreed(name, settled));
  if (new Set(answers.map(asText)).size === 1) return answers[0];
  throw new Error(`Several requests registered "${name}", and their functions disagree. ${HINT}`);
}

function asText(answer: unknown): string {
  return JSON.stringify(answer, (_key, value) => (typeof value === 'bigint' ? `${value}n` : value));
}
