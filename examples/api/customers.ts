import { ValidationException } from '@formrequest/koa';
import { database } from './database.js';

/** Which customers to list. */
export interface Listing {
  readonly page: number;
  readonly per_page: number;
  readonly sort: 'name' | 'created';
  readonly status?: readonly string[];
}

const ORDER = { name: 'name, id', created: 'id' };

/** One page of customers. */
export function listCustomers({ page, per_page, sort, status }: Listing): object[] {
  const rows = database.all(
    `select id, document from customers
     where :statuses = '[]' or status in (select value from json_each(:statuses))
     order by ${ORDER[sort]} limit :limit offset :offset`,
    { ':statuses': JSON.stringify(status ?? []), ':limit': per_page, ':offset': (page - 1) * per_page },
  );
  return rows.map(toCustomer);
}

/** The customer with an id, if there is one. */
export function findCustomer(id: number): object | undefined {
  const row = database.get('select id, document from customers where id = ?', id);
  return row ? toCustomer(row) : undefined;
}

/** Stores a new customer, and gives it with its id. */
export function createCustomer(fields: object): object {
  return write('insert or ignore into customers (document) values (?)', [JSON.stringify(fields)]);
}

/** Replaces the given fields of a customer, each as a whole. It gives `undefined` where there is no such customer. */
export function updateCustomer(id: number, fields: object): object | undefined {
  const customer = findCustomer(id);
  const document = JSON.stringify({ ...customer, ...fields, id: undefined });
  return customer && write('update or ignore customers set document = ? where id = ?', [document, id]);
}

/** Another request may have taken the address since `unique` looked. The index then refuses it, with the same 422. */
function write(sql: string, parameters: (string | number)[]): object {
  const [row] = database.all(`${sql} returning id, document`, parameters);
  if (!row) throw ValidationException.withMessages({ email: 'This email is already in use.' });
  return toCustomer(row);
}

function toCustomer({ id, document }: Record<string, unknown>): object {
  return { id, ...JSON.parse(String(document)) };
}
