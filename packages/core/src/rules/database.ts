import { resolveTable } from '../database/connections.js';
import { type Candidate, lookUp } from '../database/look-up.js';
import { idOf, tableOf } from '../database/models.js';
import { toPresenceValue } from '../database/presence-value.js';
import { PresenceQuery } from '../database/query.js';
import type { PresenceValue } from '../database/verifier.js';
import { countOf, isList, valuesOf } from '../values/containers.js';
import { warnOnce } from '../values/warn-once.js';
import type { FieldOutline, RuleContext, RuleDefinition } from './definition.js';
import type { RuleParameters } from './parameters.js';

/** What a database rule adds to its table and column. A builder gives one as the third parameter. */
export class Constraints {
  constructor(
    /** Sets the conditions. It is called for each look-up, and never before. */
    readonly narrow: (query: PresenceQuery) => void,
    /** The id of the row that does not count for the value at a place. */
    readonly ignoredId: (context: RuleContext) => unknown = () => undefined,
    readonly idColumn = 'id',
  ) {}
}

/** `exists` and `unique`. */
export const databaseRules: readonly RuleDefinition[] = [
  databaseRule('exists', existsConstraints, (found) => !found.includes(false)),
  databaseRule('unique', uniqueConstraints, (found) => !found.includes(true)),
];

/** A rule that looks up a value, or each item of a list, and judges by which of them were found. */
function databaseRule(
  name: string,
  readConstraints: (parameters: RuleParameters) => Constraints,
  passes: (found: readonly boolean[]) => boolean,
): RuleDefinition {
  return {
    name,
    skipsAfterFailure: true,
    build(parameters, field) {
      const table = readTable(name, parameters, field);
      const column = nameAt(parameters, 1) ?? guessColumn(field, `${name}:${table},id`);
      const given = parameters.values[2];
      const { narrow, ignoredId, idColumn } = given instanceof Constraints ? given : readConstraints(parameters);

      return {
        performAll(contexts) {
          const [verifier, bareTable] = resolveTable(contexts[0]?.settings.presence, table);
          const groups = contexts.map((context) => candidatesOf(context.value, toId(ignoredId(context))));
          const target = { table: bareTable, column, idColumn, conditions: PresenceQuery.collect(narrow) };
          return lookUp(verifier, target, groups.flat()).then((found) => {
            let end = 0;
            return groups.map(({ length }) => {
              end += length;
              return passes(found.slice(end - length, end));
            });
          });
        },
      };
    },
  };
}

function readTable(rule: string, parameters: RuleParameters, { pattern }: FieldOutline): string {
  const table = tableOf(parameters.values[0]) ?? parameters.text(0);
  if (table === '') throw new Error(`needs the name of a table, as in ${rule}:users,email`);
  if (table.includes('\\')) {
    const field = pattern.map((key) => (typeof key === 'string' ? key : '*')).join('.');
    warnOnce(
      `The rule ${rule} of "${field}" takes the PHP class ${table} for a table. Name the model's table instead.`,
    );
  }
  return table;
}

/** `exists:table,column,…conditions` */
function existsConstraints(parameters: RuleParameters): Constraints {
  return new Constraints(readConditions(parameters, 2));
}

/** `unique:table,column,id,idColumn,…conditions`, where the id may be another field: `[users.*.id]`. */
function uniqueConstraints(parameters: RuleParameters): Constraints {
  const [, otherField] = /^\[(.+)\]$/.exec(parameters.texts[2] ?? '') ?? [];
  const other = otherField === undefined ? undefined : parameters.resolve(otherField);
  const idColumn = nameAt(parameters, 3) ?? 'id';
  const ignoredId = (context: RuleContext): unknown => {
    const id = other ? context.read(other) : idOf(parameters.values[2], idColumn);
    return typeof id === 'string' && id.toLowerCase() === 'null' ? undefined : id;
  };
  return new Constraints(readConditions(parameters, 4), ignoredId, idColumn);
}

/** Pairs of a column and a value, where the value may be `NULL`, `NOT_NULL` or `!value`. */
function readConditions({ texts, values }: RuleParameters, start: number): (query: PresenceQuery) => void {
  if (values.length > start && (values.length - start) % 2 === 1) {
    throw new Error(`needs a value after the column "${texts.at(-1)}" of its last condition`);
  }
  return (query) => {
    for (let index = start; index < values.length; index += 2) {
      const column = texts[index] as string;
      const value = values[index + 1];
      if (value === 'NULL') query.whereNull(column);
      else if (value === 'NOT_NULL') query.whereNotNull(column);
      else if (typeof value === 'string' && value.startsWith('!')) query.whereNot(column, value.slice(1));
      else query.where(column, value);
    }
  };
}

function nameAt({ values }: RuleParameters, index: number): string | undefined {
  const name = values[index];
  return typeof name === 'string' && name !== '' && name !== 'NULL' ? name : undefined;
}

/** The guess comes from the key in the rules. The keys that a wildcard takes are the client's, and name no column. */
function guessColumn({ pattern }: FieldOutline, example: string): string {
  const last = pattern.at(-1);
  if (typeof last === 'string') return last;
  throw new Error(`needs a column, as in ${example}, because the field's name does not end in one`);
}

function toId(given: unknown): PresenceValue | undefined {
  return given === '' || typeof given === 'boolean' ? undefined : toPresenceValue(given);
}

/** A list stands for its items, among which `null` is no value. Any other object is a value that no row has. */
function candidatesOf(value: unknown, ignoredId: PresenceValue | undefined): Candidate[] {
  const isItems = Array.isArray(value) || (isList(value) && countOf(value) > 0);
  if (!isItems) return [{ value, ignoredId }];
  return valuesOf(value).map((item) => ({ value: item ?? undefined, ignoredId }));
}
