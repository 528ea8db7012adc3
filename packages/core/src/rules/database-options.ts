import { idOf } from '../database/models.js';
import { toPresenceValue } from '../database/presence-value.js';
import type { PresenceQuery } from '../database/query.js';
import type { Pattern } from '../values/path.js';
import { Constraints } from './builders/database.js';
import type { RuleContext } from './definition.js';
import { RuleParameters } from './parameters.js';

/** A condition whose value is another field: `product_id,[rows.*.product_id]`. */
export interface OtherField {
  readonly column: string;
  readonly operator: '=' | '!=';
  readonly pattern: Pattern;
}

/** What follows the table and the column of `exists` or `unique`. */
interface DatabaseOptions {
  /** The parameters without `ignore_case`. */
  readonly parameters: RuleParameters;
  readonly constraints: Constraints;
  readonly otherFields: readonly OtherField[];
  readonly ignoreCase: true | undefined;
}

/** Reads `exists:table,column,…conditions` or `unique:table,column,id,idColumn,…conditions`, and a last `ignore_case`. */
export function readOptions(rule: 'exists' | 'unique', given: RuleParameters): DatabaseOptions {
  const start = rule === 'exists' ? 2 : 4;
  const last = given.values.length - 1;
  const built = given.values[2] instanceof Constraints ? given.values[2] : undefined;
  const isConditionValue = !built && last > start && (last - start) % 2 === 1;
  const ignoreCase = (last > 0 && given.values[last] === 'ignore_case' && !isConditionValue) || undefined;
  const parameters = ignoreCase ? new RuleParameters(given.values.slice(0, -1), given.scope) : given;
  if (built) {
    // A builder's id is fixed, and reads no context.
    checkId(built.ignoredId(undefined as never), built.idColumn);
    return { parameters, constraints: built, otherFields: [], ignoreCase };
  }

  const { narrow, otherFields } = readConditions(parameters, start);
  const constraints = rule === 'exists' ? new Constraints(narrow) : new Constraints(narrow, ...readIgnored(parameters));
  return { parameters, constraints, otherFields, ignoreCase };
}

/** The name of a column, unless it is left out. */
export function nameAt({ values }: RuleParameters, index: number): string | undefined {
  const name = values[index];
  if (name === undefined || name === null || name === '' || name === 'NULL') return undefined;
  if (typeof name === 'string') return name;
  throw new Error("needs the name of a column as text, as in Rule.unique('users', 'email')");
}

/** The id may be another field: `[users.*.id]`. */
function readIgnored(parameters: RuleParameters): [(context: RuleContext) => unknown, idColumn: string] {
  const idColumn = nameAt(parameters, 3) ?? 'id';
  const other = fieldIn(parameters.texts[2], parameters);
  const fixed = idOf(parameters.values[2], idColumn);
  checkId(fixed, idColumn);
  const ignoredId = (context: RuleContext): unknown => {
    const id = other ? context.read(other) : fixed;
    return typeof id === 'string' && id.toLowerCase() === 'null' ? undefined : id;
  };
  return [ignoredId, idColumn];
}

/** `{}` is a record that is not saved yet, and ignores no row. */
function checkId(id: unknown, idColumn: string): void {
  const isRecord = typeof id === 'symbol' || (Object(id) === id && toPresenceValue(id) === undefined);
  if (!isRecord || (id?.constructor === Object && Object.keys(id).length === 0)) return;
  throw new Error(
    `finds no "${idColumn}" in what it is to ignore. Give it the id itself, as in ignore(user.id, '${idColumn}')`,
  );
}

/** Pairs of a column and a value, where the value may be `NULL`, `NOT_NULL`, `[field]`, or have `!` before it. */
function readConditions(parameters: RuleParameters, start: number) {
  const { texts, values } = parameters;
  if (values.length > start && (values.length - start) % 2 === 1) {
    throw new Error(`needs a value after the column "${texts.at(-1)}" of its last condition`);
  }
  const fixed: [column: string, operator: '=' | '!=', value: unknown][] = [];
  const otherFields: OtherField[] = [];
  for (let index = start; index < values.length; index += 2) {
    const column = texts[index] as string;
    const written = values[index + 1];
    const isNegated = typeof written === 'string' && written.startsWith('!');
    const value = isNegated ? written.slice(1) : written;
    const operator = isNegated || value === 'NOT_NULL' ? '!=' : '=';
    const pattern = fieldIn(value, parameters);
    if (pattern) otherFields.push({ column, operator, pattern });
    else fixed.push([column, operator, written === 'NULL' || written === 'NOT_NULL' ? null : value]);
  }
  const narrow = (query: PresenceQuery): void => {
    for (const condition of fixed) query.where(...condition);
  };
  return { narrow, otherFields };
}

/** The field that `[name]` stands for. */
function fieldIn(parameter: unknown, parameters: RuleParameters): Pattern | undefined {
  const [, name] = (typeof parameter === 'string' && /^\[(.+)\]$/.exec(parameter)) || [];
  return name === undefined ? undefined : parameters.resolve(name);
}
