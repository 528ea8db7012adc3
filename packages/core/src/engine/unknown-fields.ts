import { childOf, isContainer, keysOf } from '../values/containers.js';
import { isFilled } from '../values/filled.js';
import { matchesPath, type Path, type Pattern } from '../values/path.js';
import type { Entry } from './field.js';
import type { Branch } from './tree.js';

/** Fields that a form sends for the framework's sake: CSRF tokens and the method override. */
const FRAMEWORK_FIELDS: readonly Pattern[] = [['_token'], ['_csrf'], ['_method']];

/** The values in the data that no rule stands on or above, as far down as `maxDepth`. */
export function* findUnknownFields(
  data: unknown,
  tree: Branch,
  entries: readonly Entry[],
  maxDepth: number,
): Generator<Path> {
  const fields = new Set(entries.map(({ field }) => field));
  const expected = [
    ...FRAMEWORK_FIELDS,
    ...[...fields].flatMap(({ namedSteps }) => namedSteps.flatMap(({ rule }) => (rule.expects ? [rule.expects] : []))),
  ];

  function* search(value: unknown, branch: Branch | undefined, path: Path): Generator<Path> {
    const holdsMore = isContainer(value) && isFilled(value) && path.length < maxDepth;
    if (branch && path.length > 0 && (branch.isLeaf ? branch.isRuled : !holdsMore)) return;
    if (expected.some((pattern) => matchesPath(pattern, path))) return;
    if (holdsMore)
      for (const key of keysOf(value)) yield* search(childOf(value, key), branch?.child(key), [...path, key]);
    else if (path.length > 0) yield path;
  }
  yield* search(data, tree, []);
}
