import { toPresenceValue } from './presence-value.js';

/** A model class that knows its table, as those of Mongoose, Sequelize and Objection do. */
export type Model =
  | { getTableName(): string | { readonly tableName: string; readonly schema?: string } }
  | { readonly tableName: string }
  | { readonly modelName: string; readonly baseModelName?: unknown; readonly collection: { readonly name: string } };

/** The table of a model class, or `undefined` for anything else. */
export function tableOf(given: unknown): string | undefined {
  if (Object(given) !== given) return undefined;
  const model = given as Model;
  if ('getTableName' in model) {
    const table = model.getTableName();
    return typeof table === 'string' ? table : [table.schema, table.tableName].filter(Boolean).join('.');
  }
  if ('tableName' in model) return model.tableName;
  // A Mongoose discriminator shares its collection, so only its own name tells it apart.
  return model.baseModelName ? model.modelName : model.collection?.name;
}

/** The id in a record. Anything else, such as a number, an ObjectId or a Decimal, is the id itself. */
export function idOf(idOrRecord: unknown, idColumn: string): unknown {
  // An ObjectId has an `id` too: its bytes.
  if (typeof idOrRecord !== 'object' || idOrRecord === null || '_bsontype' in idOrRecord) return idOrRecord;
  const record = idOrRecord as Record<string, unknown>;
  if (idColumn in record) return record[idColumn];
  if (!('id' in record || '_id' in record)) return record;
  const id = record.id ?? record._id;
  // A wrapper such as `new UserId(7)` writes itself as its id, and fits any column.
  return idColumn === 'id' || toPresenceValue(record) === String(toPresenceValue(id)) ? id : undefined;
}
