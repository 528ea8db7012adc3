import sqlite from 'node-sqlite3-wasm';

/** An embedded SQLite database, which starts with one category, one article and one booked room of two. */
export const database = new sqlite.Database(':memory:');

database.exec(`
  create table events (id text primary key, document text not null);
  create table categories (id integer primary key, parent_id integer references categories, name text not null);
  create table products (sku text primary key, price integer not null, category_id integer references categories);
  create table articles (id integer primary key, title text not null, summary text, markdown text not null);
  create table rooms (id integer primary key);
  create table bookings (id integer primary key, room_id integer references rooms, arrival text, departure text);

  insert into categories (name) values ('Books');
  insert into articles (title, summary, markdown) values ('Welcome', 'The first article', '# Welcome');
  insert into rooms values (1), (2);
  insert into bookings (room_id, arrival, departure) values (1, '2030-05-10', '2030-05-15');
`);
