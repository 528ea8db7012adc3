import { RuleRegistry } from '../engine/parse/registry.js';
import { PlanCache } from '../engine/plan/plan-cache.js';
import type { Engine } from '../engine/walk/options.js';
import { type LanguageOptions, Translator } from '../messages/translator.js';
import { compositionRules } from '../rules/composition.js';
import type { RuleDefinition } from '../rules/definition.js';
import { passwordBuilderRules } from '../rules/password.js';
import { DEFAULT_LIMITS, type Settings } from '../rules/settings.js';
import { everydayRules } from './everyday-rules.js';
import { serverRules, withoutServerFields } from './server-rules.js';

/** Built-in rules that a page downloads only if it imports them, such as `dates` from `formrequest/form/dates`. */
export interface RuleFamily {
  readonly rules: readonly RuleDefinition[];
  /** @internal What a file is to the rules. */
  readonly wrapFile?: (file: unknown) => unknown;
}

/** What a factory would hold on the server. */
export interface EngineOptions extends LanguageOptions, Partial<Pick<Settings, 'timezone' | 'now'>> {
  /** Families of built-in rules, and definitions of your own. */
  readonly use?: readonly (RuleFamily | RuleDefinition)[];
}

const ADVICE = "Check its spelling. For a rule of your own, put its definition into toFormSchema()'s `use`.";

/** An engine that generates no code, which a Content Security Policy would refuse, and that asks no service. */
export function createEngine(options: EngineOptions): Engine {
  const { use = [], timezone = 'UTC', now = () => new Date() } = options;
  const families = use.filter((each) => 'rules' in each);
  const own = use.filter((each) => 'build' in each);
  const named = [...everydayRules, ...serverRules, ...families.flatMap(({ rules }) => rules)].map(withoutServerFields);
  const builtIn = new RuleRegistry([...named, ...compositionRules, ...passwordBuilderRules], () => ADVICE);
  return {
    settings: { timezone, now, limits: DEFAULT_LIMITS },
    plans: new PlanCache(new RuleRegistry(own.map(withoutServerFields), builtIn)),
    translator: new Translator(options),
    replacers: new Map(),
    wrapFile: families.find(({ wrapFile }) => wrapFile)?.wrapFile,
  };
}
