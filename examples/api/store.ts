import { ValidationException } from '@formrequest/koa';
import { database } from './database.js';

/** A category and all below it. */
export type Category = { name: string; children?: Category[] };

type Product = { sku: string; price: number; category_id: number };
type Article = { id: number; title: string; summary: string | null; markdown: string };
type Stay = { room_id: number; arrival: string; departure: string };

const OVERLAP = 'select 1 from bookings where room_id = ?1 and departure > ?2 and arrival < ?3';

/** Stores an event once, however often its sender repeats it. */
export function saveEvent(event: { id: string }): void {
  database.run('insert or ignore into events values (?, ?)', [event.id, JSON.stringify(event)]);
}

/** Adds products, and replaces those whose SKU is known. */
export function saveProducts(products: readonly Product[]): void {
  database.run(
    `insert or replace into products
     select value ->> 'sku', value ->> 'price', value ->> 'category_id' from json_each(?)`,
    JSON.stringify(products),
  );
}

/** The article with an id, if there is one. */
export function findArticle(id: string): Article | null {
  return database.get('select * from articles where id = ?', id) as Article | null;
}

/** Stores the new state of an article. */
export function saveArticle({ id, title, summary, markdown }: Article): void {
  database.run('update articles set title = ?, summary = ?, markdown = ? where id = ?', [title, summary, markdown, id]);
}

/** Stores a tree of categories, and gives it with its ids. */
export function saveCategory({ name, children = [] }: Category, parentId: number | null = null): object {
  const { lastInsertRowid } = database.run('insert into categories (parent_id, name) values (?, ?)', [parentId, name]);
  const id = Number(lastInsertRowid);
  return { id, name, children: children.map((child) => saveCategory(child, id)) };
}

/** Whether no booking overlaps a stay. It is asynchronous, as it would be with a database server. */
export async function isFree({ room_id, arrival, departure }: Stay): Promise<boolean> {
  return !database.get(OVERLAP, [room_id, arrival, departure]);
}

/** Stores a booking. Another request may have taken the room since `isFree()` looked, which also gives a 422. */
export function book({ room_id, arrival, departure }: Stay): object {
  const [booking] = database.all(
    `insert into bookings (room_id, arrival, departure) select ?1, ?2, ?3 where not exists (${OVERLAP}) returning *`,
    [room_id, arrival, departure],
  );
  if (!booking) throw ValidationException.withMessages({ room_id: 'That room has just been taken.' });
  return booking;
}
