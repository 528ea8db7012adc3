import { childOf } from '../../values/containers.js';
import type { PresenceLookup, PresenceVerifier } from '../verifier.js';
import { allOf, type Field, type Filter, filterFor } from './filters.js';

/** A collection as the verifier reaches it. */
export interface Collection {
  /** What every document must match, whatever the rule says. */
  readonly scope: readonly Filter[];
  /** The field for a column that a rule names. */
  field(column: string): Field;
  /** Gives the documents that a pipeline ends in. */
  aggregate(pipeline: Filter[]): Promise<unknown[]>;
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
  readonly #open: (table: string) => Collection;

  constructor(open: (table: string) => Collection) {
    this.#open = open;
  }

  async exists({ table, column, values, conditions, ignore }: PresenceLookup): Promise<boolean[]> {
    const collection = this.#open(table);
    const fieldOf = (name: string): Field => collection.field(checked(name));
    const field = fieldOf(column);
    const idField = ignore && fieldOf(ignore.column);
    const filters = [...collection.scope, ...conditions.map((condition) => filterFor(condition, fieldOf))];

    const questions = values.flatMap((value, position) => {
      const readings = value === null ? [null] : field.readings(value);
      const id = ignore?.ids[position];
      const unlessIgnored = idField && id !== undefined ? [{ [idField.path]: { $nin: idField.readings(id) } }] : [];
      const match = allOf([{ [field.path]: { $in: readings } }, ...unlessIgnored]);
      return readings.length > 0 ? { position, readings, match, characters: sizeOf(value) + sizeOf(id) } : [];
    });

    const found = values.map(() => false);
    // The batches run in turn, so that a long list takes one connection of a pool and not all.
    for (const batch of inBatches(questions)) {
      const answers = await ask(collection, field, filters, batch, idField ? [] : distinct(field));
      for (const [place, { position }] of batch.entries()) found[position] = answers[place] === true;
    }
    return found;
  }
}

/** The first stage finds all the values through the index; `$facet` then says which of them each document has. */
async function ask(
  collection: Collection,
  { path }: Field,
  filters: Filter[],
  batch: Question[],
  thinning: Filter[],
): Promise<boolean[]> {
  const [only] = batch;
  if (only && batch.length === 1) {
    return [(await collection.aggregate([{ $match: allOf([only.match, ...filters]) }, ...FIRST_ID])).length > 0];
  }
  const [answers] = await collection.aggregate([
    { $match: allOf([{ [path]: { $in: batch.flatMap(({ readings }) => readings) } }, ...filters]) },
    ...thinning,
    { $facet: Object.fromEntries(batch.map(({ match }, place) => [`v${place}`, [{ $match: match }, ...FIRST_ID]])) },
  ]);
  return batch.map((_, place) => {
    const documents = childOf(answers, `v${place}`);
    if (Array.isArray(documents)) return documents.length > 0;
    throw new TypeError('The database did not answer for each value. mongoPresence() needs one that supports $facet.');
  });
}

/** Stages that leave one document for each value of a field, so that `$facet` need not test all that share it. */
function distinct({ path }: Field): Filter[] {
  // An expression reads a dotted path through arrays otherwise than a query does, so the whole outer field is kept.
  const [outer = path] = path.split('.');
  return outer === '_id' ? [] : [{ $group: { _id: `$${outer}` } }, { $project: { _id: 0, [outer]: '$_id' } }];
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

function sizeOf(value: unknown): number {
  return typeof value === 'string' || value instanceof Uint8Array ? value.length : 0;
}

/** The keys of an object given to `where()` may be the client's, and `$where` or `$expr` would be an operator. */
function checked(column: string): string {
  if (!column.startsWith('$')) return column;
  throw new TypeError(`A database rule cannot look in "${column}": the name of a field does not start with $.`);
}
