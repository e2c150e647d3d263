// Inserts, updates and deletes, many rows to a statement.
import { sql, type QueryResult } from 'kysely';
import type { AnyRow } from '../../tables/sources/row-values.js';
import { groupBy } from '../catalog/catalog.js';
import type { Sql } from '../dialects/sql.js';
import { inBatches } from '../in-batches.js';
import type { RecordTable } from './record-table.js';
import { constraintFailure } from './constraint-failure.js';
import { undoable } from './transaction.js';
import type { Records, Tuple } from './records.js';

/** Under every database's limit on bound values. */
const MOST_VALUES = 30_000;
/** An update tries each row against each branch of its `case`, so its batches are smaller. */
const MOST_UPDATED = 100;

/** The most that the test for one part of a key binds, since a moment may be spelt in several ways. */
const VALUES_A_KEY = 16;

/** The places of rows that write the same fields, in batches that one statement can take. */
function* alike(
  rows: readonly AnyRow[],
  sizeFor: (names: readonly string[]) => number,
): Generator<[readonly string[], readonly number[]]> {
  for (const [json, places] of groupBy([...rows.keys()], (place) =>
    JSON.stringify(Object.keys(rows[place] as AnyRow)),
  )) {
    const names = JSON.parse(json) as string[];
    for (const some of inBatches(places, Math.max(1, Math.floor(sizeFor(names))))) yield [names, some];
  }
}

/** PostgreSQL's sequence does not notice a number that it did not give, and would later give it too. */
async function catchUp({ db, table }: Records, name: string): Promise<void> {
  const { name: column, defaultSql = '' } = table.columnOf(name);
  const named = /^nextval\('(.*)'::regclass\)$/.exec(defaultSql)?.[1]?.replaceAll("''", "'") ?? null;
  const sequence = sql`coalesce(pg_get_serial_sequence(quote_ident(${table.catalog.name}), ${column}), ${named})::regclass`;
  // A role may be allowed to draw numbers, and not to move the sequence.
  await sql`select setval(${sequence}, top) from (select max(${sql.id(name)}) as top from ${sql.id(table.name)}) as lztop
    where case when has_sequence_privilege(${sequence}, 'update') then top > coalesce(pg_sequence_last_value(${sequence}), 0) end`.execute(
    db,
  );
}

/** SQLite's `on conflict ignore` and `raise(ignore)` drop a write with no error. */
function checkWritten({ engine }: RecordTable, count: number | bigint | undefined, meant: number): void {
  if (engine === 'sqlite' && Number(count) < meant)
    throw Object.assign(new Error('The write was ignored.'), { code: 'SQLITE_CONSTRAINT' });
}

/** MySQL cannot tell which key a default made, so the default is worked out first. */
async function withMadeKeys({ db, table }: Records, rows: readonly AnyRow[]): Promise<readonly AnyRow[]> {
  const [name = ''] = table.key;
  if (table.engine !== 'mysql' || !table.isMadeByDatabase(name) || table.columnOf(name).isNumbered)
    return rows;
  const made = sql.raw(`(${(table.columnOf(name).defaultSql ?? 'null').replaceAll("\\'", "'")})`);
  const one = table.columnOf(name).type.includes('binary')
    ? sql`select lower(hex(${made}))`
    : sql`select cast(${made} as char)`;
  const { rows: keys } = await sql<AnyRow>`${sql.join(
    rows.map(() => one),
    sql` union all `,
  )}`.execute(db);
  return rows.map((row, place) => ({
    [name]: table.fromText(name, Object.values(keys[place] ?? {})[0]),
    ...row,
  }));
}

/** Gives the keys of the new rows, in order. */
async function insertAlike(
  records: Records,
  names: readonly string[],
  rows: readonly AnyRow[],
): Promise<Tuple[]> {
  const { db, table } = records;
  const { engine, key } = table;
  const numbered = engine === 'postgres' ? names.find((name) => table.columnOf(name).isNumbered) : undefined;
  const tuples = rows.map((row) => sql`(${sql.join(names.map((name) => table.bind(name, row[name])))})`);
  const values =
    names.length === 0 && engine !== 'mysql'
      ? sql`default values`
      : sql`(${sql.join(names.map((name) => sql.id(name)))}) ${sql.raw(numbered ? 'overriding system value' : '')} values ${sql.join(tuples)}`;
  const insert = sql<AnyRow>`insert into ${sql.id(table.name)} ${values}`;
  const made = key.filter((name) => !names.includes(name));
  const keysWith = (madeOf: (place: number, name: string) => unknown): Tuple[] =>
    rows.map((row, place) => key.map((name) => (made.includes(name) ? madeOf(place, name) : row[name])));

  if (made.length > 0 && engine !== 'mysql') {
    const { rows: given } =
      await sql<AnyRow>`${insert} returning ${sql.join(made.map((name) => sql`cast(${sql.id(name)} as text) as ${sql.id(`k${key.indexOf(name)}`)}`))}`.execute(
        db,
      );
    checkWritten(table, given.length, rows.length);
    return keysWith((place, name) =>
      table.fromText(name, Object.values(given[place] ?? {})[made.indexOf(name)]),
    );
  }
  const { insertId = 0n, numAffectedRows } = await insert.execute(db);
  checkWritten(table, numAffectedRows, rows.length);
  if (numbered) await catchUp(records, numbered);
  if (made.length === 0) return keysWith(() => undefined);
  // MySQL tells the first number, and gives the rest of one statement's in even steps.
  const { rows: steps } =
    rows.length > 1 ? await sql<AnyRow>`select @@auto_increment_increment`.execute(db) : { rows: [] };
  const step = BigInt(Number(Object.values(steps[0] ?? {})[0] ?? 1));
  return keysWith((place, name) => table.fromText(name, String(insertId + BigInt(place) * step)));
}

export async function insertRows(records: Records, given: readonly AnyRow[]): Promise<Tuple[]> {
  const rows = await withMadeKeys(records, given);
  const keys: Tuple[] = [];
  // Rows that bring their own key go first, so that the database does not give that number to another.
  const hasKey = ([names]: [readonly string[], unknown]): number =>
    Number(records.table.key.every((name) => names.includes(name)));
  const batches = [...alike(rows, ({ length }) => (length === 0 ? 1 : MOST_VALUES / length))].sort(
    (a, b) => hasKey(b) - hasKey(a),
  );
  for (const [names, places] of batches) {
    const made = await insertAlike(
      records,
      names,
      places.map((place) => rows[place] as AnyRow),
    );
    for (const [index, place] of places.entries()) keys[place] = made[index] as Tuple;
  }
  return keys;
}

/** Throws, and so undoes the transaction, if a write reached rows that it was not meant for. */
function checkReach(
  { name, key }: RecordTable,
  { numAffectedRows = 0n }: QueryResult<unknown>,
  meant: number,
): void {
  if (numAffectedRows <= meant) return;
  throw new TypeError(
    `Several rows of "${name}" have the same ${key.join(', ')}, so nothing was written. Give the resource a key that tells its rows apart.`,
  );
}

/** Sets the fields that each of `rows` has, and no others, in the row with the key at the same place. */
export async function updateRows(
  { db, table }: Records,
  keys: readonly Tuple[],
  rows: readonly AnyRow[],
): Promise<void> {
  // MySQL would test later branches against a key that an earlier assignment has already changed.
  const sizeFor = (names: readonly string[]): number =>
    names.some((name) => table.key.includes(name))
      ? 1
      : Math.min(MOST_UPDATED, MOST_VALUES / ((names.length + 1) * (VALUES_A_KEY * table.key.length + 1)));
  for (const [names, places] of alike(rows, sizeFor)) {
    const keyAt = (place: number): Tuple => keys[place] as Tuple;
    function valueOf(name: string): Sql {
      const values = places.map((place) => rows[place]?.[name]);
      if (values.every((value) => value === values[0])) return table.bind(name, values[0]);
      const branches = places.map(
        (place, index) =>
          sql`when ${table.matches(table.key, [keyAt(place)])} then ${table.bind(name, values[index])}`,
      );
      return sql`case ${sql.join(branches, sql` `)} else ${sql.id(name)} end`;
    }
    const assignments = names.map((name) => sql`${sql.id(name)} = ${valueOf(name)}`);
    const update = sql`update ${sql.id(table.name)} set ${sql.join(assignments)} where ${table.matches(table.key, places.map(keyAt))}`;
    const result = await update.execute(db);
    checkReach(table, result, places.length);
    checkWritten(table, result.numAffectedRows, places.length);
  }
}

export async function deleteRows({ db, table }: Records, keys: readonly Tuple[]): Promise<void> {
  for (const some of inBatches(keys)) {
    const result =
      await sql`delete from ${sql.id(table.name)} where ${table.matches(table.key, some)}`.execute(db);
    checkReach(table, result, some.length);
  }
}

/** PostgreSQL does not say which value was too long or too large, but refuses each one even for no rows. */
export async function unfitFields({ db, table }: Records, row: AnyRow): Promise<string[]> {
  if (table.engine !== 'postgres') return [];
  for (const [name, value] of Object.entries(row)) {
    const update = sql`update ${sql.id(table.name)} set ${sql.id(name)} = ${table.bind(name, value)} where false`;
    const error: unknown = await undoable(db, () => update.execute(db)).catch((caught: unknown) => caught);
    if (constraintFailure(error)?.kind === 'value') return [name];
  }
  return [];
}
