import { FormRequest } from './form-request.js';

const HOOKS = [
  'prepareForValidation',
  'authorize',
  'validationData',
  'rules',
  'messages',
  'attributes',
  'locale',
  'timezone',
  'withValidator',
  'after',
  'passedValidation',
  'failedValidation',
  'failedAuthorization',
  'expectsJson',
] as const satisfies (keyof FormRequest)[];

/** The fields of a class that `validate()` also takes as options. */
export const SETTINGS = [
  'stopOnFirstFailure',
  'failOnUnknownFields',
  'redirect',
  'errorBag',
  'dontFlash',
  'precognitive',
  'trimStrings',
  'convertEmptyStringsToNull',
  'normalizeText',
  'inputFrom',
  'factory',
] as const satisfies (keyof FormRequest)[];

/** Throws for a hook or setting that is declared so that it cannot work. Some of these would let every request pass. */
export function checkDeclarations(request: FormRequest): void {
  const mistake = findMistake(request);
  if (mistake) throw new TypeError(`${request.constructor.name}.${mistake}`);
  checkInputFrom(request.constructor.name, request.inputFrom);
}

/** Throws for an `inputFrom` that names no part of a request, and so would let all of them in. */
export function checkInputFrom(owner: string, inputFrom: unknown): void {
  if (inputFrom === undefined || inputFrom === 'body' || inputFrom === 'query') return;
  throw new TypeError(`${owner} has the inputFrom "${inputFrom}". Write 'body' or 'query', or leave it out for both.`);
}

function findMistake(request: FormRequest): string | undefined {
  const hook = HOOKS.find((name) => typeof request[name] !== 'function');
  if (hook)
    return `${hook} must be a method, and not a field or a getter. Write ${hook}() { return …; }, or rename a member of your own.`;

  const setting = SETTINGS.find((name) => typeof declarationOf(request, name)?.value === 'function');
  if (setting) return `${setting} must be a field, and not a method. Write ${setting} = …, or assign it in a hook.`;

  const isLeftOut = (name: string): boolean =>
    declarationOf(request, name)?.value === declarationOf(FormRequest.prototype, name)?.value;
  const misplaced = ['authorize', 'rules', ...SETTINGS].find((name) => name in request.constructor && isLeftOut(name));
  if (misplaced) return `${misplaced} is static, so no request uses it. Remove "static".`;
  if ('authorise' in request && isLeftOut('authorize')) return 'authorise() is never called. Name it authorize().';

  if (request.after.length === 0) return undefined;
  return 'after() gets no validator: it returns checks that do. Write after() { return [(validator) => { … }]; }.';
}

/** Finds a member without running its getter, which may need the request that the instance does not have yet. */
function declarationOf(object: object | null, name: string): PropertyDescriptor | undefined {
  if (object === null) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? declarationOf(Object.getPrototypeOf(object), name);
}
