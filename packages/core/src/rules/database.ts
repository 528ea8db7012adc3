import { resolveTable } from '../database/connections.js';
import { type Candidate, lookUp } from '../database/look-up.js';
import { isMongooseModel, tableOf } from '../database/models.js';
import { toPresenceValue } from '../database/presence-value.js';
import { PresenceQuery } from '../database/query.js';
import { ConditionValueError } from '../database/unusable-condition.js';
import type { PresenceValue } from '../database/verifier.js';
import { configuredZone, writeOffset } from '../dates/zone.js';
import { countOf, isList, valuesOf } from '../values/containers.js';
import { nameAt, type OtherField, readOptions } from './database-options.js';
import { dateReaderOf } from './date-comparisons.js';
import type { FieldOutline, RuleContext, RuleDefinition } from './definition.js';
import { namedRule } from './named-rule.js';
import type { RuleParameters } from './parameters.js';

/** `exists` and `unique`. */
export const databaseRules: readonly RuleDefinition[] = [databaseRule('exists', true), databaseRule('unique', false)];

/** A rule that looks up a value, or each item of a list. All of them must be found, or none. */
function databaseRule(name: 'exists' | 'unique', mustBeFound: boolean): RuleDefinition {
  return namedRule(name, { skipsAfterFailure: true }, (given, field) => {
    const { parameters, constraints, otherFields, ignoreCase } = readOptions(name, given);
    const { narrow, ignoredId, idColumn } = constraints;
    const table = readTable(name, parameters);
    const model = isMongooseModel(parameters.values[0]) ? parameters.values[0] : undefined;
    const column = nameAt(parameters, 1) ?? guessColumn(field, `${name}:${table},id`);
    const rule = `The rule ${name} of "${field.pattern.map((key) => (typeof key === 'string' ? key : '*')).join('.')}"`;

    const judge = async (contexts: readonly RuleContext[], [verifier, bareTable]: ReturnType<typeof resolveTable>) => {
      const conditions = PresenceQuery.collect(narrow, rule);
      const target = { table: bareTable, model, column, idColumn, ignoreCase, conditions, varying: otherFields };
      const places = contexts.map((context) => candidatesOf(context, field, otherFields, toId(ignoredId(context))));
      const candidates = places.flatMap((items) => items?.flat() ?? []);
      const found = await lookUp(verifier, { ...target, isUnique: name === 'unique' }, candidates);
      const passes = (spellings: Candidate[]): boolean => spellings.some((each) => found.has(each)) === mustBeFound;
      return places.map((items) => items?.every(passes) ?? false);
    };
    return {
      readsItems: true,
      performAll: (contexts) =>
        judge(contexts, resolveTable(contexts[0]?.settings.presence, table)).catch((error) =>
          throwUnlessRefused(error, contexts),
        ),
    };
  });
}

/** A condition's bad value may be input that a later rule refuses, so the error waits until all the rules have run. */
function throwUnlessRefused(error: unknown, contexts: readonly RuleContext[]): boolean[] {
  const validator = contexts[0]?.validator;
  if (!validator || !(error instanceof ConditionValueError)) throw error;
  validator.after?.(() => {
    if (validator.errors().isEmpty()) throw error;
  });
  return contexts.map(() => true);
}

/** For each item at a place, its spellings. Where a condition's field is no single value, the place fails unasked. */
function candidatesOf(
  context: RuleContext,
  field: FieldOutline,
  otherFields: readonly OtherField[],
  ignoredId: PresenceValue | undefined,
): Candidate[][] | undefined {
  const given = otherFields.map(({ pattern }) => context.read(pattern) ?? null);
  const others = given.map((each) => (each === null ? null : toPresenceValue(each)));
  if (!others.every((each) => each !== undefined)) return undefined;
  return itemsOf(context.value).map((item) =>
    spellingsOf(item, field, context).map((value) => ({ value, ignoredId, others })),
  );
}

function readTable(rule: string, parameters: RuleParameters): string {
  const table = tableOf(parameters.values[0]) ?? parameters.text(0);
  if (table === '') throw new Error(`needs the name of a table, as in ${rule}:users,email`);
  if (table.includes('\\'))
    throw new Error(`cannot look in the PHP class ${table}. Name its table, as in ${rule}:users`);
  return table;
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
function itemsOf(value: unknown): readonly unknown[] {
  const isItems = Array.isArray(value) || (isList(value) && countOf(value) > 0);
  return isItems ? valuesOf(value).map((item) => item ?? undefined) : [value];
}

/** A handler may store a date as it was sent or as `typed()` gives it, so both are looked for. */
function spellingsOf(value: unknown, field: FieldOutline, { settings }: RuleContext): unknown[] {
  if (typeof value === 'object' || !field.parametersOf('date')) return [value];
  const instant = Math.floor(dateReaderOf(field).instantOf(value, settings));
  if (Number.isNaN(instant)) return [value];
  const offset = configuredZone(settings.timezone).offsetAt(instant);
  return [value, new Date(instant + offset).toJSON()?.replace('Z', offset === 0 ? 'Z' : writeOffset(offset))];
}
