import type { Replacer } from '../engine/walk/options.js';
import type { RuleContext, RuleDefinition, Verdict } from '../rules/definition.js';
import type { RuleParameters } from '../rules/parameters.js';
import type { RunningValidator } from '../rules/rule-set.js';
import type { Key } from '../values/containers.js';
import { escapeKey, nameOf, parsePattern, WILDCARD } from '../values/path.js';
import { toSnakeCase } from '../values/text.js';
import { isThenable } from '../values/thenable.js';

/** A named rule as an object. */
export interface ExtensionObject {
  /** `true` passes, `false` fails with the rule's message, and text fails with that message. */
  validate(
    attribute: string,
    value: unknown,
    parameters: string[],
    validator: RunningValidator,
  ): Verdict | PromiseLike<Verdict>;
}

/** A named rule, as a function or as an object with a `validate` method. */
export type Extension = ExtensionObject['validate'] | ExtensionObject;

/** How an extension runs. */
export interface ExtensionOptions {
  readonly message?: string | undefined;
  readonly implicit?: boolean;
  /** Its parameters name other fields, so their wildcards take the keys of the field that is validated. */
  readonly dependent?: boolean;
}

/** An extension in one form. It throws for anything that is none. */
export function asExtensionObject(name: string, extension: Extension): ExtensionObject {
  const rule = typeof extension === 'function' ? { validate: extension } : extension;
  if (typeof rule?.validate === 'function') return rule;
  throw new TypeError(`The rule "${name}" needs a function, or an object with a validate() method.`);
}

/** An extension as a rule definition. */
export function defineExtension(name: string, extension: Extension, options: ExtensionOptions): RuleDefinition {
  const rule = asExtensionObject(name, extension);
  return {
    name: toSnakeCase(name),
    message: options.message,
    implicit: options.implicit,
    build: (parameters) => ({
      perform(value, context) {
        const { texts } = parameters;
        const given = options.dependent
          ? texts.map((text) => dependentParameter(text, parameters, context))
          : [...texts];
        const result = rule.validate(context.attribute, value, given, context.validator);
        return isThenable(result) ? Promise.resolve(result).then(toVerdict) : toVerdict(result);
      },
    }),
  };
}

/** What the `validateFoo()` and `replaceFoo()` methods of a subclass add, down from its prototype to `base`. */
export function readSubclass(
  prototype: object,
  base: object,
): { definitions: RuleDefinition[]; replacers: [string, Replacer][] } {
  const methods = new Set<string>();
  for (let level = prototype; level && level !== base; level = Object.getPrototypeOf(level)) {
    for (const name of Object.getOwnPropertyNames(level)) if (!(name in base)) methods.add(name);
  }
  const named = (prefix: string): [rule: string, method: string][] =>
    [...methods]
      .filter((name) => new RegExp(`^${prefix}[A-Z]`).test(name))
      .map((name) => [name.slice(prefix.length), name]);
  const call = <Result>(method: string, validator: object, parameters: unknown[]): Result =>
    Reflect.apply(Reflect.get(validator, method), validator, parameters);

  return {
    definitions: named('validate').map(([rule, method]) =>
      defineExtension(rule, (...parameters) => call(method, parameters[3], parameters), {}),
    ),
    replacers: named('replace').map(([rule, method]) => [
      rule,
      (...parameters) => call(method, parameters[4], parameters),
    ]),
  };
}

/** A parameter with the row's keys for its stars. Inside `Rule.object`, the name of a field becomes its whole path. */
function dependentParameter(text: string, parameters: RuleParameters, context: RuleContext): string {
  const other = parameters.resolve(text);
  const isRelative = nameOf(other) !== nameOf(parsePattern(text));
  if (isRelative && (context.outlineOf(other) || context.read(other) !== undefined)) {
    return context
      .locate(other)
      .map((key) => (key === WILDCARD ? '*' : escapeKey(key)))
      .join('.');
  }
  let used = 0;
  return text.replaceAll('*', (star) => (used < context.keys.length ? escapeKey(context.keys[used++] as Key) : star));
}

function toVerdict(result: unknown): Verdict {
  return typeof result === 'string' ? result : Boolean(result);
}
