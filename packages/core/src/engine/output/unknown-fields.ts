import { childOf, isContainer, keysOf } from '../../values/containers.js';
import { isFilled } from '../../values/filled.js';
import { matchesPath, type Path, type Pattern } from '../../values/path.js';
import { fieldTreeOf, finalData, type RunState } from '../context/run-state.js';
import type { Field } from '../plan/field.js';
import type { TreeNode } from '../plan/tree.js';

/** Fields that a form sends for the framework's sake: CSRF tokens and the method override. */
const FRAMEWORK_FIELDS: readonly Pattern[] = [['_token'], ['_csrf'], ['_method']];

/** Calls `found` for each value in the data that no rule stands on or above, until that answers `false`. */
export function findUnknownFields(state: RunState, found: (path: Path) => boolean): void {
  const { tree, fields } = fieldTreeOf(state);
  const { origin } = state.options;
  let expected: readonly Pattern[] | undefined;

  const isExpected = (path: Path): boolean => {
    expected ??= [...FRAMEWORK_FIELDS, ...expectedBy([...state.plan.fields, ...fields])];
    return (
      expected.some((pattern) => matchesPath(pattern, path)) ||
      (path.length === 1 && origin?.isSpared(String(path[0])) === true)
    );
  };
  const search = (value: unknown, top: TreeNode | undefined, path: Path): boolean => {
    const holdsMore = isContainer(value) && path.length < state.settings.limits.depth && isFilled(value);
    if (top && path.length > 0 && (top.isLeaf ? top.isRuled : !holdsMore)) return true;
    const node = top?.variantFor(value);
    // Without a known tag, no field of a union is known, and the tag has the error.
    if (node?.union || (path.length > 0 && isExpected(path))) return true;
    if (!holdsMore) return path.length === 0 || found(path);
    return keysOf(value).every((key) => search(childOf(value, key), node?.child(key), [...path, key]));
  };
  search(finalData(state), tree, []);
}

/** The fields that belong to other fields' rules, such as confirmations. Many items may share one field. */
function expectedBy(fields: readonly Field[]): Pattern[] {
  const patterns = [...new Set(fields)].flatMap(({ namedSteps }) =>
    namedSteps.flatMap(({ rule }) => (rule.expects ? [rule.expects] : [])),
  );
  return [...new Map(patterns.map((pattern) => [JSON.stringify(pattern), pattern])).values()];
}
