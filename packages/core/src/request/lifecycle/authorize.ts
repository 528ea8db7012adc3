import { preparedData } from '../../validator/driving.js';
import { EXECUTION, type Validator } from '../../validator/validator.js';
import { childOf, countOf, type DataMap, isContainer, isMap, type Key, keysOf } from '../../values/containers.js';
import { copyMap } from '../../values/copy-map.js';
import { type Pattern, parsePattern, WILDCARD } from '../../values/path.js';
import { andThen, isThenable } from '../../values/thenable.js';
import type { FormRequest, State } from '../class/form-request.js';
import type { Reply } from '../http/exchange.js';
import { denied } from '../response/refusals.js';

type Denial = Reply | undefined | Promise<Reply | undefined>;

/** Waits for a user who comes as a promise, so that no hook can take the promise for someone who is signed in. */
export function settleUser(request: FormRequest): Promise<undefined> | undefined {
  let user: unknown;
  try {
    user = request.user();
  } catch (_tooEarly) {
    // It may need what a hook sets. The validator asks again, and an error then stops the request.
    return undefined;
  }
  return isThenable(user) ? andThen(user, keepUser, request) : undefined;
}

function keepUser(user: unknown, request: FormRequest): undefined {
  Object.defineProperty(request, 'user', { value: () => user });
}

/** Asks `authorize()`, and gives the answer to a denial. Until it has answered, the readers note which input it reads. */
export function authorize(request: FormRequest, state: State): Denial {
  return andThen(allows(request, state), denyUnless, request);
}

function allows(request: FormRequest, state: State): boolean | Promise<boolean> {
  state.authorizing = state.input.data;
  state.authorized = undefined;
  return andThen(request.authorize(), readVerdict, state);
}

/** Only `true` allows: a row, a count or a reason that is merely truthy must not open the door. */
function readVerdict(verdict: unknown, state: State): boolean {
  state.authorizing = undefined;
  if (typeof verdict === 'boolean' || verdict === null || verdict === undefined) return verdict === true;
  throw new TypeError(
    `${state.request.constructor.name}.authorize() returned a value of type ${typeof verdict}. ` +
      'Return true to allow the request, or false to deny it.',
  );
}

function denyUnless(isAllowed: boolean, request: FormRequest): Denial {
  return isAllowed ? undefined : denied(request);
}

/** Asks `authorize()` again, with the input as the handler will get it, if that differs in anything that it read. */
export function authorizeAgain(request: FormRequest, state: State): Denial {
  return state.authorized && andThen(stillAllows(request, state, state.authorized), denyUnless, request);
}

function stillAllows(
  request: FormRequest,
  state: State,
  read: NonNullable<State['authorized']>,
): boolean | Promise<boolean> {
  const { input } = state;
  const validator = state.made as Validator;
  const prepared = preparedData(validator);
  const current = input.data;
  const patterns = [...read.keys].map(parsePattern);
  const mayDiffer = (pattern: Pattern): boolean =>
    differs(read.data, prepared, pattern.slice(0, 1), 0) || differs(read.data, current, pattern, 0);
  if (!patterns.some(mayDiffer)) return true;

  // A body that is a list is read by its indexes.
  const coming = overlay(current, { ...(validator[EXECUTION].given as DataMap) }, { ...prepared }) as DataMap;
  if (!patterns.some((pattern) => differs(read.data, coming, pattern, 0))) return true;
  input.replace(coming);
  return andThen(allows(request, state), (isAllowed) => {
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
