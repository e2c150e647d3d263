// SQLite can index neither a natural order nor trigrams, so triggers keep each in a table beside the user's.
import { sql } from 'kysely';
import type { StoredTable } from '../../columns/stored-table.js';
import { EVENTS, SEARCHED_PREFIX, searchTableName } from '../../indexes/index-names.js';
import type { Sql } from '../sql.js';
import { folded, naturalKey } from './text.js';

interface SideTable {
  readonly name: string;
  readonly create: (name: Sql) => Sql;
  /** The columns of the user's table that it follows. */
  readonly columns: readonly string[];
  readonly add: Sql;
  readonly remove: Sql;
  readonly fill: (into: Sql, from: Sql) => Sql;
}

function statementsFor(
  { path }: StoredTable,
  { name, create, columns, add, remove, fill }: SideTable,
): Sql[] {
  const beside = (own: string): Sql => sql.id(...path.slice(0, -1), own);
  const trigger = (event: string, on: Sql, body: Sql): Sql =>
    sql`create trigger ${beside(`${name}_${event}`)} after ${on} on ${sql.id(...path.slice(-1))} begin ${body}; end`;
  return [
    ...EVENTS.toReversed().map((event) => sql`drop trigger if exists ${beside(`${name}_${event}`)}`),
    sql`drop table if exists ${beside(name)}`,
    create(beside(name)),
    trigger('insert', sql`insert`, add),
    trigger(
      'update',
      sql`update of ${sql.join(columns.map((column) => sql.id(column)))}`,
      sql`${remove}; ${add}`,
    ),
    fill(beside(name), sql`${sql.id(...path)} as lzall`),
    trigger('delete', sql`delete`, remove),
  ];
}

/** Each different text of a column, by its place. `at` gives the text, and what an index finds it by, for a row. */
export function orderTable(
  table: StoredTable,
  name: string,
  column: string,
  at: (ref: Sql) => { value: Sql; level: Sql },
): Sql[] {
  const own = sql.id(name);
  const of = (row: string): ReturnType<typeof at> => at(sql.id(row, column));
  const placed = (values: Sql): Sql =>
    sql`select ${naturalKey(sql`lz_value`)} as lz_place, lz_value from (${values}) where lz_value is not null`;
  // A trigger cannot say `or ignore`, since the statement that set it off overrules that.
  const add = (
    into: Sql,
    values: Sql,
  ): Sql => sql`insert into ${into} select * from (${placed(values)} limit -1)
    where not exists (select 1 from ${into} where place = lz_place and value = lz_value)`;
  return statementsFor(table, {
    name,
    columns: [column],
    create: (full) => sql`create table ${full} (place text, value, primary key (place, value)) without rowid`,
    add: add(own, sql`select ${of('new').value} as lz_value`),
    remove: sql`delete from ${own} where (place, value) = (${placed(sql`select ${of('old').value} as lz_value`)})
      and not exists (select 1 from ${sql.id(...table.path.slice(-1))} as lzall where ${of('lzall').level} = ${of('old').value})`,
    fill: (into, from) => add(into, sql`select distinct ${of('lzall').value} as lz_value from ${from}`),
  });
}

/** The trigrams of some columns, as a search compares them, by each row's rowid. */
export function searchTable(table: StoredTable, rowid: string, columns: readonly string[]): Sql[] {
  const name = searchTableName(table);
  const own = sql.id(name);
  const names = sql.join(columns.map((column) => sql.id(SEARCHED_PREFIX + column)));
  const values = (row: string): Sql =>
    sql.join([sql.id(row, rowid), ...columns.map((column) => folded(sql.id(row, column)))]);
  const remove = (row: string): Sql => sql`delete from ${own} where rowid = ${sql.id(row, rowid)}`;
  return statementsFor(table, {
    name,
    columns: [rowid, ...columns],
    create: (full) =>
      sql`create virtual table ${full} using fts5(${names}, tokenize = 'trigram', detail = 'none')`,
    // `insert or replace` removes a row without setting off a trigger.
    add: sql`${remove('new')}; insert into ${own} (rowid, ${names}) values (${values('new')})`,
    remove: remove('old'),
    fill: (into, from) =>
      sql`insert or replace into ${into} (rowid, ${names}) select ${values('lzall')} from ${from}`,
  });
}
