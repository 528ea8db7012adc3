import { childOf, isIndex } from '../../values/containers.js';
import type { PairedLookup, PresenceLookup, PresenceValue, PresenceVerifier } from '../verifier.js';
import { allOf, type Field, type Filter, filterFor } from './filters.js';

/** A collection as the verifier reaches it. */
export interface Collection {
  /** What every document must match, whatever the rule says. */
  readonly scope: readonly Filter[];
  /** The field for a column that a rule names. */
  field(column: string): Field;
  /** Gives the documents that a pipeline ends in. */
  aggregate(pipeline: Filter[], ignoreCase?: true): Promise<unknown[]>;
}

/** One value on its way into a pipeline. */
interface Question {
  readonly position: number;
  readonly readings: readonly unknown[];
  /** Whether a document has the value and is not ignored for it. */
  readonly match: Filter;
  readonly characters: number;
}

/** The server tests each document that it finds against each value of the batch, so the work grows with its square. */
const MAX_VALUES = 250;
/** Keeps a command well within the 16 MB of a BSON document. */
const MAX_CHARACTERS = 1_000_000;
const FIRST_ID = [{ $limit: 1 }, { $project: { _id: 1 } }];

/** Answers look-ups with aggregation pipelines. The server compares, so collations and arrays count as in any query. */
export class MongoVerifier implements PresenceVerifier {
  readonly takesPairs = true;
  readonly #open: (lookup: PresenceLookup) => Collection;

  constructor(open: (lookup: PresenceLookup) => Collection) {
    this.#open = open;
  }

  async exists(lookup: PairedLookup): Promise<boolean[]> {
    const { column, values, conditions, ignore, ignoreCase, pairs = [] } = lookup;
    const collection = this.#open(lookup);
    const fieldOf = (name: string): Field => collection.field(checked(name));
    const field = fieldOf(column);
    const idField = ignore && fieldOf(ignore.column);
    const filters = [...collection.scope, ...conditions.map((condition) => filterFor(condition, fieldOf))];

    const hasPairs = (positions: readonly number[]): Filter[] =>
      pairs.map((pair) => {
        const values = positions.map((position) => pair.values[position] as PresenceValue);
        return filterFor({ operator: 'in', column: pair.column, values }, fieldOf);
      });

    const questions = values.flatMap((value, position) => {
      const readings = value === null ? [null] : field.readings(value);
      const id = ignore?.ids[position];
      const unlessIgnored = idField && id !== undefined ? [{ [idField.path]: { $nin: idField.readings(id) } }] : [];
      const match = allOf([{ [field.path]: { $in: readings } }, ...hasPairs([position]), ...unlessIgnored]);
      const characters = sizeOf([value, id, ...pairs.map((pair) => pair.values[position])]);
      return readings.length > 0 ? { position, readings, match, characters } : [];
    });

    const found = values.map(() => false);
    const aggregate = (pipeline: Filter[]): Promise<unknown[]> => collection.aggregate(pipeline, ignoreCase);
    // A missing field is null too, which only the whole document shows.
    const asksNull = ({ position }: Question): boolean => values[position] === null;
    const batches = [
      ...inBatches(questions.filter((each) => !asksNull(each))),
      ...questions.filter(asksNull).map((each) => [each]),
    ];
    // The batches run in turn, so that a long list takes one connection of a pool and not all.
    for (const batch of batches) {
      const answers = await ask(
        aggregate,
        field,
        [...filters, ...hasPairs(batch.map(({ position }) => position))],
        batch,
        !idField && pairs.length === 0,
      );
      for (const [place, { position }] of batch.entries()) found[position] = answers[place] === true;
    }
    return found;
  }
}

/** The first stage finds all the values through the index; `$facet` then says which of them each document has. */
async function ask(
  aggregate: (pipeline: Filter[]) => Promise<unknown[]>,
  { path }: Field,
  filters: Filter[],
  batch: Question[],
  readsOneField: boolean,
): Promise<boolean[]> {
  const [only] = batch;
  if (only && batch.length === 1) {
    return [(await aggregate([{ $match: allOf([only.match, ...filters]) }, ...FIRST_ID])).length > 0];
  }
  const hasAny = { [path]: { $in: batch.flatMap(({ readings }) => readings) } };
  const [answers] = await aggregate([
    { $match: allOf([hasAny, ...filters]) },
    ...(readsOneField ? distinct(path, hasAny) : []),
    { $facet: Object.fromEntries(batch.map(({ match }, place) => [`v${place}`, [{ $match: match }, ...FIRST_ID]])) },
  ]);
  return batch.map((_, place) => {
    const documents = childOf(answers, `v${place}`);
    if (Array.isArray(documents)) return documents.length > 0;
    throw new TypeError('The database did not answer for each value. mongoPresence() needs one that supports $facet.');
  });
}

/** Stages that leave one document for each value of a field, so that `$facet` need not test all that share it. */
function distinct(path: string, hasAny: Filter): Filter[] {
  const keys = path.split('.');
  // An expression reads no index, so from the first one on the whole field is kept.
  const depth = keys.findIndex((key, place) => place > 0 && isIndex(key));
  const prefixes = keys.slice(0, depth < 0 ? undefined : depth).map((_, last) => keys.slice(0, last + 1).join('.'));
  const kept = prefixes.at(-1) as string;
  if (keys[0] === '_id') return [];
  return [
    ...(depth < 0 ? prefixes : prefixes.slice(0, -1)).map((prefix) => ({ $unwind: `$${prefix}` })),
    { $match: hasAny },
    { $group: { _id: `$${kept}` } },
    // As the only item of a list, a list in a list stays out of a query's reach.
    { $project: { _id: 0, [kept]: depth < 0 ? ['$_id'] : '$_id' } },
  ];
}

function inBatches(questions: readonly Question[]): Question[][] {
  const batches: Question[][] = [];
  let batch: Question[] = [];
  let characters = 0;
  for (const question of questions) {
    if (batch.length === MAX_VALUES || characters + question.characters > MAX_CHARACTERS) [batch, characters] = [[], 0];
    if (batch.length === 0) batches.push(batch);
    batch.push(question);
    characters += question.characters;
  }
  return batches;
}

function sizeOf(values: readonly unknown[]): number {
  const lengths = values.map((value) => (typeof value === 'string' || value instanceof Uint8Array ? value.length : 0));
  return lengths.reduce((sum, length) => sum + length);
}

/** The keys of an object given to `where()` may be the client's, and `$where` or `$expr` would be an operator. */
function checked(column: string): string {
  if (!column.startsWith('$')) return column;
  throw new TypeError(`A database rule cannot look in "${column}": the name of a field does not start with $.`);
}
