import { preparedData } from '../../validator/driving.js';
import type { Validator } from '../../validator/validator.js';
import { childOf, countOf, type DataMap, isContainer, isMap, type Key, keysOf } from '../../values/containers.js';
import { copyMap } from '../../values/copy-map.js';
import { type Pattern, parsePattern, WILDCARD } from '../../values/path.js';
import { andThen, isThenable } from '../../values/thenable.js';
import type { FormRequest } from '../class/form-request.js';
import type { RequestState } from '../class/state.js';

/** Waits for a user who comes as a promise, so that no hook can take the promise for someone who is signed in. */
export function settleUser(request: FormRequest): Promise<undefined> | undefined {
  let user: unknown;
  try {
    user = request.user();
  } catch (_tooEarly) {
    // It may need what a hook sets. The validator asks again, and an error then stops the request.
    return undefined;
  }
  if (!isThenable(user)) return undefined;
  return Promise.resolve(user).then((found) => void Object.defineProperty(request, 'user', { value: () => found }));
}

/** Asks `authorize()`. Until it has answered, the readers note which input it reads. */
export function authorize(request: FormRequest, state: RequestState): boolean | Promise<boolean> {
  state.authorizing = state.input.data;
  state.authorized = undefined;
  return andThen(request.authorize(), (verdict: unknown) => {
    state.authorizing = undefined;
    // Only `true` allows: a row, a count or a reason that is merely truthy must not open the door.
    if (verdict === true) return true;
    if (verdict === false || verdict === null || verdict === undefined) return false;
    throw new TypeError(
      `${request.constructor.name}.authorize() returned a value of type ${typeof verdict}. ` +
        'Return true to allow the request, or false to deny it.',
    );
  });
}

/** Asks `authorize()` again, with the input as the handler will get it, if that differs in anything that it read. */
export function stillAuthorized(request: FormRequest, state: RequestState): boolean | Promise<boolean> {
  const { input, authorized, given } = state;
  if (!authorized) return true;
  const prepared = preparedData(state.made as Validator);
  const current = input.data;
  // A body that is a list is read by its indexes.
  const coming = overlay(current, { ...given }, { ...prepared }) as DataMap;
  if (![...authorized.keys].some((key) => differs(authorized.data, coming, parsePattern(key), 0))) return true;
  input.replace(coming);
  return andThen(authorize(request, state), (isAllowed) => {
    input.replace(current);
    return isAllowed;
  });
}

/** The prepared data, and whatever of the input the validator was not given. Rows lose their gaps, as for the handler. */
function overlay(input: unknown, given: unknown, prepared: unknown): unknown {
  if (input === prepared || !isContainer(input) || !isContainer(prepared)) return prepared;
  const below = (key: Key): unknown => overlay(childOf(input, key), childOf(given, key), childOf(prepared, key));
  if (Array.isArray(prepared)) return keysOf(prepared).map(below);
  const copy = copyMap(prepared as DataMap);
  for (const key of Object.keys(copy)) copy[key] = below(key);
  for (const key of isMap(input) ? Object.keys(input) : []) {
    if (childOf(given, key) === undefined && !Object.hasOwn(copy, key)) copy[key] = childOf(input, key);
  }
  return copy;
}

/** Whether two values differ at or below the places that a pattern stands for. */
function differs(one: unknown, other: unknown, pattern: Pattern, depth: number): boolean {
  if (Object.is(one, other)) return false;
  const segment = pattern[depth] ?? WILDCARD;
  if (segment !== WILDCARD) return differs(childOf(one, segment), childOf(other, segment), pattern, depth + 1);
  if (!isContainer(one) || !isContainer(other)) return true;
  if (Array.isArray(one) !== Array.isArray(other) || countOf(one) !== countOf(other)) return true;
  return keysOf(one).some((key) => differs(childOf(one, key), childOf(other, key), pattern, depth + 1));
}
