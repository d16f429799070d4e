import { PGlite } from '@electric-sql/pglite'

export const db = new PGlite()
await db.exec(`
  create table products (id text primary key, price int, stock int, manual text);
  create table orders (customer text, product text);
  create table sessions (token text primary key, customer text);
  insert into products values ('pen', 3, 5), ('ink', 8, 0);
  insert into sessions values ('ada-token', 'Ada');
`)
