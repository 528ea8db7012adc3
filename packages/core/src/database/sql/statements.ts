import type { PresenceLookup } from '../verifier.js';
import { allOf, type Column } from './conditions.js';
import type { Dialect, Table } from './dialect.js';
import { parametersOf, type Sql, sql, verbatim } from './fragment.js';

/** A statement, and the positions of the values that it asks about. It gives each a row: its place here, and 1 or 0. */
export interface Statement {
  readonly sql: Sql;
  readonly positions: readonly number[];
}

/** One value on its way into a statement. */
interface Question {
  readonly position: number;
  readonly operand: Sql;
  readonly ignoredId: Sql | undefined;
}

/** Keeps statements quick to parse, and a plain one within the 999 parameters of older SQLite builds. */
const MAX_VALUES = 900;
/** Keeps a statement well within MySQL's largest packet, beyond which it drops the connection. */
const MAX_CHARACTERS = 1_000_000;
const NULL = sql`null`;

/**
 * The statements that answer a look-up. The values form a table, and the database answers for each of its rows,
 * so equality is the column's own. A value that the column cannot hold is in none of them.
 */
export function statementsFor(
  dialect: Dialect,
  table: Table,
  { column: name, values, conditions, ignore }: PresenceLookup,
  columnOf: (name: string) => Column,
): Statement[] {
  const column = columnOf(name);
  const idColumn = ignore && columnOf(ignore.column);
  const filter = allOf(conditions, columnOf);
  const room = dialect.maxParameters - parametersOf(filter).length;

  const forValues: Question[] = [];
  const forNull: Question[] = [];
  for (const [position, value] of values.entries()) {
    const id = ignore?.ids[position];
    const ignoredId = id === undefined ? undefined : idColumn?.operand(id);
    const operand = value === null ? NULL : column.operand(value);
    if (operand) (value === null ? forNull : forValues).push({ position, operand, ignoredId });
  }

  const statementFor = (questions: readonly Question[], match: Sql): Statement => {
    const ignores = idColumn && questions.some(({ ignoredId }) => ignoredId);
    const rows = questions.map(({ operand, ignoredId = NULL }, place) =>
      ignores ? [verbatim(place), operand, ignoredId] : [verbatim(place), operand],
    );
    const unlessIgnored = ignores ? sql` and (asked.column3 is null or ${idColumn.subject} <> asked.column3)` : [];
    return {
      positions: questions.map(({ position }) => position),
      sql: sql`select asked.column1 as place, case when exists
        (select 1 from ${table.sql} as ${dialect.quote('stored')} where ${match}${unlessIgnored} and ${filter})
        then 1 else 0 end as found from (${dialect.rows(rows)}) as asked`,
    };
  };

  return [
    ...inBatches(forValues, room, table).map((batch) => statementFor(batch, sql`${column.subject} = asked.column2`)),
    ...inBatches(forNull, room, table).map((batch) => statementFor(batch, sql`${column.sql} is null`)),
  ];
}

function inBatches(questions: readonly Question[], room: number, table: Table): Question[][] {
  const batches: Question[][] = [];
  let batch: Question[] = [];
  let used = 0;
  let characters = 0;
  for (const question of questions) {
    const parameters = parametersOf([...question.operand, ...(question.ignoredId ?? [])]);
    if (parameters.length > room) {
      throw new RangeError(
        `The conditions on "${table.path.join('.')}" hold more values than one query can bind. ` +
          'Shorten the list given to whereIn() or whereNotIn(), or look in a view.',
      );
    }
    const isFull = batch.length === MAX_VALUES || used + parameters.length > room || characters > MAX_CHARACTERS;
    if (isFull) [batch, used, characters] = [[], 0, 0];
    if (batch.length === 0) batches.push(batch);
    batch.push(question);
    used += parameters.length;
    for (const parameter of parameters) characters += typeof parameter === 'string' ? parameter.length : 0;
  }
  return batches;
}
