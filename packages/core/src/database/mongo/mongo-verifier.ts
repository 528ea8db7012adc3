import { childOf, isIndex } from '../../values/containers.js';
import { inBatches } from '../batches.js';
import type { FullLookup, PresenceValue } from '../verifier.js';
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
  readonly sent: readonly unknown[];
}

/** Runs some stages on the documents that may answer a batch of questions. */
type Search = (batch: readonly Question[], stages: readonly Filter[]) => Promise<unknown[]>;

/** The server tests each document that it finds against each value of the batch, so the work grows with its square. */
const MAX_VALUES = 250;
const FIRST_ID = [{ $limit: 1 }, { $project: { _id: 1 } }];

/** Answers a look-up with aggregation pipelines. The server compares, so collations and arrays count as in any query. */
export async function existsIn(collection: Collection, lookup: FullLookup): Promise<boolean[]> {
  const { column, values, conditions, ignore, ignoreCase, pairs = [], vital } = lookup;
  const fieldOf = (name: string): Field => collection.field(checked(name));
  const field = fieldOf(column);
  const idField = ignore && fieldOf(ignore.column);
  const filters = [...collection.scope, ...conditions.map((condition) => filterFor(condition, fieldOf, vital))];

  // An `_id` that all values ignore is a condition. As an expression, it cannot draw the server to the wrong index.
  const [firstId] = ignore?.ids ?? [];
  const sharesId = idField?.path === '_id' && firstId !== undefined && new Set(ignore?.ids).size === 1;
  if (sharesId) filters.push({ $expr: { $not: { $in: ['$_id', { $literal: idField.readings(firstId) }] } } });
  const ids = sharesId ? undefined : ignore?.ids;
  const hasPairs = (positions: readonly number[]): Filter[] =>
    pairs.map((pair) => {
      const values = positions.map((position) => pair.values[position] as PresenceValue);
      return filterFor({ operator: 'in', column: pair.column, values }, fieldOf);
    });

  const questions = values.flatMap((value, position) => {
    const readings = value === null ? [null] : field.readings(value);
    const id = ids?.[position];
    const unlessIgnored = idField && id !== undefined ? [{ [idField.path]: { $nin: idField.readings(id) } }] : [];
    const match = allOf([{ [field.path]: { $in: readings } }, ...hasPairs([position]), ...unlessIgnored]);
    const sent = [value, id, ...pairs.map((pair) => pair.values[position])];
    return readings.length > 0 ? { position, readings, match, sent } : [];
  });

  const search: Search = (batch, stages) => {
    const only = batch.length === 1 ? batch[0] : undefined;
    const hasValue = only?.match ?? { [field.path]: { $in: batch.flatMap(({ readings }) => readings) } };
    const $match = allOf([hasValue, ...filters, ...hasPairs(batch.map(({ position }) => position))]);
    return collection.aggregate([{ $match }, ...stages], ignoreCase);
  };
  // An expression reads no index of a list, and does not take a missing field for null.
  const needsDocuments = ids || pairs.length > 0 || field.path.split('.').some(isIndex) || values.includes(null);
  const found = values.map(() => false);
  // The batches run in turn, so that a long list takes one connection of a pool and not all.
  for (const batch of inBatches(questions, MAX_VALUES)) {
    const ask = needsDocuments || batch.length === 1 ? askDocuments : askDistinctValues;
    for (const { position } of await ask(search, batch, field.path)) found[position] = true;
  }
  return found;
}

/** The questions that a document answers. `$facet` tests each document that the index finds against each of them. */
async function askDocuments(search: Search, batch: Question[]): Promise<Question[]> {
  if (batch.length === 0) return [];
  const answers = await (batch.length === 1
    ? search(batch, FIRST_ID)
    : askEach(search, batch, [], ({ match }) => [{ $match: match }, ...FIRST_ID]));
  return batch.filter((_, place) => answers[place]);
}

/** The same, with each value of the field tested once, however many documents share it. */
async function askDistinctValues(search: Search, batch: Question[], path: string): Promise<Question[]> {
  const levels = Array.from({ length: path.split('.').length + 1 }, (_, level) => `level${level}`);
  const distinct = [
    { $group: { _id: `$${path}` } },
    ...levels.map((level) => ({ $unwind: { path: '$_id', includeArrayIndex: level } })),
    { $match: { _id: { $in: batch.flatMap(({ readings }) => readings) } } },
    { $group: { _id: '$_id', level1: { $max: '$level1' } } },
  ];
  const answers = await askEach(search, batch, distinct, ({ readings }) => [{ $match: { _id: { $in: readings } } }]);
  // A query reaches some values that lie two lists deep and not others, so those are asked again.
  const sure = batch.filter((_, place) => childOf(answers[place], 'level1') === null);
  const unsure = batch.filter((question, place) => answers[place] && !sure.includes(question));
  return [...sure, ...(await askDocuments(search, unsure))];
}

/** For each question, the first document that its own stages leave, after those that all share. */
async function askEach(
  search: Search,
  batch: Question[],
  shared: Filter[],
  stagesFor: (question: Question) => Filter[],
): Promise<unknown[]> {
  const $facet = Object.fromEntries(batch.map((question, place) => [`v${place}`, stagesFor(question)]));
  const [answers] = await search(batch, [...shared, { $facet }]);
  return batch.map((_, place) => {
    const documents = childOf(answers, `v${place}`);
    if (Array.isArray(documents)) return documents[0];
    throw new TypeError('The database did not answer for each value. mongoPresence() needs one that supports $facet.');
  });
}

/** The keys of an object given to `where()` may be the client's, and `$where` or `$expr` would be an operator. */
function checked(column: string): string {
  if (!column.startsWith('$')) return column;
  throw new TypeError(`A database rule cannot look in "${column}": the name of a field does not start with $.`);
}
