import { type Container, type DataMap, isContainer, isDense, isIndex, keysOf } from '../../values/containers.js';
import { matchesPath, type Path, type Pattern, parsePattern } from '../../values/path.js';

/** Matched against a field's whole path in snake case, so that `card.number` and `cardNumber` count too. */
const SECRET = new RegExp(
  [
    'pass_?(?:word|wd|phrase|code)|token|credential|[cx]srf|secret(?!ar)|credit_?card',
    '(?:api|access|private)_?key|(?:cards?|cc|security)_?(?:number|num|no(?![a-z]))|(?:security|recovery|backup|mfa|2fa|two_?factor)_?(?:code|answer)',
    '(?<![a-z])(?:pass|pwd?|pin|t?otp|cvv|cvc|csc|ssn|iban|jwt|authorization)(?![a-z])',
  ].join('|'),
);

/** No form nests deeper, and a session store must be able to serialise what it is given. */
const MAX_DEPTH = 32;

/** The input that a form may show again: plain JSON without files, secrets or the fields of `dontFlash`. */
export function toOldInput(input: DataMap, dontFlash: readonly string[]): DataMap {
  return copyContainer(input, [], dontFlash.map(parsePattern)) as DataMap;
}

function copyContainer(container: Container, path: Path, withheld: readonly Pattern[]): Container {
  const entries = keysOf(container).flatMap((key) => {
    const value = isWithheld([...path, key], withheld)
      ? undefined
      : copyValue((container as DataMap)[key], [...path, key], withheld);
    return value === undefined ? [] : [[key, value] as const];
  });
  const staysList = isDense(container) && entries.length === container.length;
  return staysList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

function copyValue(value: unknown, path: Path, withheld: readonly Pattern[]): unknown {
  if (!isContainer(value))
    return value === null || /^(?:string|number|boolean)$/.test(typeof value) ? value : undefined;
  const copy = path.length < MAX_DEPTH ? copyContainer(value, path, withheld) : {};
  return Array.isArray(copy) || Object.keys(copy).length > 0 ? copy : undefined;
}

/** A name in `dontFlash` counts at any depth, as the built-in ones do. */
function isWithheld(path: Path, withheld: readonly Pattern[]): boolean {
  if (withheld.some((pattern) => matchesPath(pattern, path.slice(-pattern.length)))) return true;
  // Each ancestor has had its own test. The nearest with a name matters by its last word, as in `cards.0.number`.
  const ancestors = path.slice(0, -1).filter((key) => !isIndex(key));
  const name = `${String(ancestors.at(-1) ?? '').slice(-16)}_${path.at(-1)}`;
  return SECRET.test(name.replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+/g, '_').toLowerCase());
}
