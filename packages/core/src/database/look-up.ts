import { toPresenceValue } from './presence-value.js';
import type { PresenceCondition, PresenceValue, PresenceVerifier } from './verifier.js';

/** Where a rule looks. */
export interface Target {
  /** The table, perhaps behind a schema. */
  readonly table: string;
  readonly column: string;
  readonly conditions: readonly PresenceCondition[];
  /** The column of the ids that candidates ignore. */
  readonly idColumn: string;
}

/** A value from the input, and the id of a row that does not count for it. */
export interface Candidate {
  readonly value: unknown;
  readonly ignoredId?: PresenceValue | undefined;
}

/** Whether a row has each candidate. It asks the verifier at most once, and about each distinct candidate once. */
export async function lookUp(
  verifier: PresenceVerifier,
  { table, column, conditions, idColumn }: Target,
  candidates: readonly Candidate[],
): Promise<boolean[]> {
  const values: (PresenceValue | null)[] = [];
  const ids: (PresenceValue | undefined)[] = [];
  const seen = new Map<PresenceValue | undefined, Map<PresenceValue | null, number>>();

  const positions = candidates.map(({ value: given, ignoredId }) => {
    const value = given === null ? null : toPresenceValue(given);
    if (value === undefined) return undefined;
    const known = seen.get(ignoredId) ?? new Map<PresenceValue | null, number>();
    if (!known.has(value)) {
      seen.set(ignoredId, known.set(value, values.length));
      values.push(value);
      ids.push(ignoredId);
    }
    return known.get(value);
  });
  if (values.length === 0) return candidates.map(() => false);

  const ignore = ids.some((id) => id !== undefined) ? { column: idColumn, ids } : undefined;
  const found = await verifier.exists({ table, column, values, conditions, ignore });
  if (!Array.isArray(found) || !values.every((_, position) => typeof found[position] === 'boolean')) {
    throw new TypeError(`The presence verifier must answer true or false for each value, but did not for "${table}".`);
  }
  return positions.map((position) => position !== undefined && found[position]);
}
