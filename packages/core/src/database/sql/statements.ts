import { inBatches } from '../batches.js';
import type { FullLookup, PresenceValue } from '../verifier.js';
import { allOf, type Column, readingsOf } from './conditions.js';
import type { Dialect, Table } from './dialect.js';
import { join, parametersOf, type Sql, sql, verbatim } from './fragment.js';

/** A statement, and the positions of the values that it asks about. It gives each a row: its place here, and 1 or 0. */
export interface Statement {
  readonly sql: Sql;
  readonly positions: readonly number[];
}

/** One value on its way into a statement. */
interface Question {
  readonly position: number;
  readonly operand: Sql;
  /** Its values for the look-up's pairs. */
  readonly paired: readonly Sql[];
  readonly ignoredId: Sql | undefined;
  /** All that it binds. */
  readonly sent: readonly PresenceValue[];
}

/** Keeps statements quick to parse, and a plain one within the 999 parameters of older SQLite builds. */
const MAX_VALUES = 900;
/** Where a statement lists its values twice, the work grows with their square. */
const MAX_LISTED = 30;
const NULL = sql`null`;

/**
 * The statements that answer a look-up. The values form a table, and the database answers for each of its rows,
 * so equality is the column's own. A value that the column cannot hold is in none of them.
 */
export function statementsFor(
  dialect: Dialect,
  table: Table,
  { column: name, values, conditions, ignore, ignoreCase, pairs = [], vital }: FullLookup,
  columnOf: (name: string) => Column,
): Statement[] {
  const column = columnOf(name);
  const fold = ignoreCase ? column.type.fold : (text: Sql) => text;
  if (!fold) throw new TypeError(`A database rule ignores case in "${name}", which holds no text. Remove that option.`);
  const idColumn = ignore && columnOf(ignore.column);
  const filter = allOf(conditions, columnOf, vital);
  const isListed = ignoreCase && column.type.foldNeedsConstants;
  const room = (dialect.maxParameters - parametersOf(filter).length) / (isListed ? 2 : 1);

  const forValues: Question[] = [];
  const forNull: Question[] = [];
  for (const [position, value] of values.entries()) {
    const id = ignore?.ids[position];
    const ignoredId = id === undefined ? undefined : idColumn?.operand(id);
    const operand = value === null ? NULL : column.operand(value);
    const paired = pairs.map((pair) =>
      columnOf(pair.column).operand(...readingsOf(pair.values[position] as PresenceValue)),
    );
    if (!operand || !paired.every((each) => each !== undefined)) continue;
    const sent = parametersOf([...operand, ...paired.flat(), ...(ignoredId ?? [])]);
    if (sent.length > room) {
      throw new RangeError(
        `The conditions on "${table.path.join('.')}" hold more values than one query can bind. ` +
          'Shorten the list given to whereIn() or whereNotIn(), or look in a view.',
      );
    }
    if (value === null) forNull.push({ position, operand, paired, ignoredId, sent });
    else forValues.push({ position, operand: fold(operand), paired, ignoredId, sent });
  }

  /** The cells of the asked table that follow the place and the value. */
  const further = (index: number): Sql => sql`asked.column${verbatim(index + 3)}`;
  const hasPairs = pairs.flatMap((pair, index) => sql` and ${columnOf(pair.column).subject} = ${further(index)}`);
  const statementFor = (questions: readonly Question[], match: Sql): Statement => {
    const ignores = idColumn && questions.some(({ ignoredId }) => ignoredId);
    const rows = questions.map(({ operand, paired, ignoredId = NULL }, place) => [
      verbatim(place),
      operand,
      ...paired,
      ...(ignores ? [ignoredId] : []),
    ]);
    const unlessIgnored = ignores ? sql` and (${idColumn.subject} = ${further(pairs.length)}) is not true` : [];
    return {
      positions: questions.map(({ position }) => position),
      sql: sql`select asked.column1 as place, case when exists
        (select 1 from ${table.sql} as ${dialect.quote('stored')} where ${match}${hasPairs}${unlessIgnored} and ${filter})
        then 1 else 0 end as found from (${dialect.rows(rows)}) as asked`,
    };
  };

  const subject = fold(column.subject);
  const matchFor = (batch: readonly Question[]): Sql => {
    const operands = batch.map(({ operand }) => operand);
    return sql`${subject} = asked.column2${isListed ? sql` and ${subject} in (${join(operands, ', ')})` : []}`;
  };
  const batches = inBatches(forValues, isListed ? MAX_LISTED : MAX_VALUES, room);
  return [
    ...batches.map((batch) => statementFor(batch, matchFor(batch))),
    ...inBatches(forNull, MAX_VALUES, room).map((batch) => statementFor(batch, sql`${column.sql} is null`)),
  ];
}
