import { groupBy } from '../values/group-by.js';
import { toPresenceValue } from './presence-value.js';
import { PresenceQuery } from './query.js';
import type { FullLookup, PresenceLookup, PresenceValue, PresenceVerifier } from './verifier.js';

/** Where a rule looks. */
export interface Target extends Omit<PresenceLookup, 'values' | 'ignore'> {
  readonly isUnique: boolean;
  /** The column of the ids that candidates ignore. */
  readonly idColumn: string;
  /** The conditions whose values differ from one candidate to the next. */
  readonly varying: readonly { readonly column: string; readonly operator: '=' | '!=' }[];
}

/** A value from the input, and the id of a row that does not count for it. */
export interface Candidate {
  readonly value: unknown;
  readonly ignoredId: PresenceValue | undefined;
  /** Its values for the varying conditions. */
  readonly others: readonly (PresenceValue | null)[];
}

/** A verifier holds the queries for all the values of a look-up in memory, at up to two kilobytes for each. */
const MAX_VALUES = 9000;

/** The candidates that a row has. Those that a verifier can take together go to it in one look-up. */
export async function lookUp(
  verifier: PresenceVerifier,
  { isUnique, idColumn, varying, ...target }: Target,
  candidates: readonly Candidate[],
): Promise<Set<Candidate>> {
  const isPaired = ({ others }: Candidate, index: number): boolean =>
    'takesPairs' in verifier && varying[index]?.operator === '=' && others[index] !== null;
  const sharedKey = (candidate: Candidate): string =>
    keyOf(candidate.others.map((other, index) => (isPaired(candidate, index) ? undefined : other)));
  const vital = target.conditions.filter((each) => isUnique && each.operator === 'in' && each.values.length > 0);

  const found = new Set<Candidate>();
  const askable = candidates.filter(({ value }) => value === null || toPresenceValue(value) !== undefined);
  for (const sets of [...groupBy(askable, sharedKey).values()].flatMap(inLookups)) {
    const asked = sets.map(([first]) => first as Candidate);
    const sample = asked[0] as Candidate;
    const pairs: { column: string; values: PresenceValue[] }[] = [];
    const shared = PresenceQuery.collect((query) => {
      for (const [index, { column, operator }] of varying.entries()) {
        if (!isPaired(sample, index)) query.where(column, operator, sample.others[index]);
        else pairs.push({ column, values: asked.map(({ others }) => others[index] as PresenceValue) });
      }
    });
    const ids = asked.map(({ ignoredId }) => ignoredId);
    const lookup: FullLookup = {
      ...target,
      conditions: [...target.conditions, ...shared],
      values: asked.map(askedValue),
      ignore: ids.some((id) => id !== undefined) ? { column: idColumn, ids } : undefined,
      ...(pairs.length > 0 && { pairs }),
      ...(vital.length > 0 && { vital }),
    };
    const answers = await verifier.exists(lookup);
    if (!Array.isArray(answers) || asked.some((_, position) => typeof answers[position] !== 'boolean')) {
      throw new TypeError(
        `The presence verifier must answer true or false for each value, but did not for "${target.table}".`,
      );
    }
    for (const candidate of sets.filter((_, position) => answers[position]).flat()) found.add(candidate);
  }
  return found;
}

/** Sets of equal candidates, of which one is asked for all, in as many parts as they need look-ups. */
function inLookups(candidates: readonly Candidate[]): Candidate[][][] {
  const sets = [...groupBy(candidates, (each) => keyOf([askedValue(each), each.ignoredId, ...each.others])).values()];
  const lookups: Candidate[][][] = [];
  for (let start = 0; start < sets.length; start += MAX_VALUES) lookups.push(sets.slice(start, start + MAX_VALUES));
  return lookups;
}

function askedValue({ value }: Candidate): PresenceValue | null {
  return toPresenceValue(value) ?? null;
}

/** Text that is the same only for the same values of the same types. */
function keyOf(values: readonly unknown[]): string {
  return values.map((value) => (typeof value === 'bigint' ? `${value}n` : typeof value + JSON.stringify(value))).join();
}
