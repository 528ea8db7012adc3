import { toPresenceValue } from './presence-value.js';

/** A model class that knows its table, as those of Mongoose, Sequelize and Objection do. */
export type Model =
  | { getTableName(): string | { readonly tableName: string; readonly schema?: string } }
  | { readonly tableName: string }
  | { readonly modelName: string; readonly collection: { readonly name: string } };

/** Stands for the id of a record that lacks it. */
const NO_ID = Symbol('no id');

/** The table of a model class, or `undefined` for anything else. */
export function tableOf(given: unknown): string | undefined {
  if (Object(given) !== given) return undefined;
  const model = given as Model;
  if ('getTableName' in model) {
    const table = model.getTableName();
    return typeof table === 'string' ? table : [table.schema, table.tableName].filter(Boolean).join('.');
  }
  if ('tableName' in model) return model.tableName;
  return model.collection?.name;
}

/** Whether this is a Mongoose model, which also knows its connection and its paths. */
export function isMongooseModel(given: unknown): given is Model {
  return Object(given) === given && 'modelName' in (given as object);
}

/** The id in a record. Anything else, such as an ObjectId or a record without that id, comes back as it is. */
export function idOf(idOrRecord: unknown, idColumn: string): unknown {
  // An ObjectId has an `id` too: its bytes.
  if (typeof idOrRecord !== 'object' || idOrRecord === null || '_bsontype' in idOrRecord) return idOrRecord;
  const record = idOrRecord as Record<string, unknown>;
  const isDocument = Object.hasOwn(record, '_id') || Object.getPrototypeOf(record)?.$isMongooseDocumentPrototype;
  // Mongoose's own `id` is the `_id` as text, from which a date or bytes cannot be read back.
  if (idColumn === 'id' && isDocument && (!('id' in record) || record.id === String(record._id))) return record._id;

  const inCamelCase = idColumn.replace(/(?<=[^_])_(.)/g, (_, letter: string) => letter.toUpperCase());
  const key = [idColumn, inCamelCase].find((each) => each in record);
  if (key !== undefined) return record[key];
  // A wrapper such as `new UserId(7)` writes itself as its id, and fits any column. Another record's text is no id.
  const id = record.id ?? record._id;
  if (id === undefined) return record;
  return toPresenceValue(record) === String(toPresenceValue(id)) ? id : NO_ID;
}
