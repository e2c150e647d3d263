import { sql } from 'kysely';
import { inBatches } from '../in-batches.js';
import { BorrowedConnection, dialectOf } from '../rows/borrowed-connection.js';
import { ask, type CatalogTable, type Database } from './catalog.js';
import { mysqlCatalog } from './mysql.js';
import { postgresCatalog } from './postgres.js';
import { sqliteCatalog } from './sqlite.js';

const READERS = { sqlite: sqliteCatalog, postgres: postgresCatalog, mysql: mysqlCatalog };
const SAMPLE_ROWS = 1000;

export type Engine = keyof typeof READERS;

export function engineOf(db: Database): Engine {
  return dialectOf(db.selectNoFrom([]));
}

/** The tables and views that the connection sees without naming a schema. */
export function readCatalog(db: Database): Promise<CatalogTable[]> {
  return READERS[engineOf(db)](db);
}

/** Only its values tell whether a double will do for SQLite's numbers, or PostgreSQL's bare `numeric`. It looks at the first rows. */
export async function bigNumberColumns(
  db: Database,
  { name, columns, isView }: CatalogTable,
): Promise<string[]> {
  const isSqlite = engineOf(db) === 'sqlite';
  const open = columns.filter(({ type }) =>
    isSqlite ? /int|^numeric|^decimal/.test(type) : type === 'numeric',
  );
  if (open.length === 0 || isView) return [];
  const most = sql.lit(Number.MAX_SAFE_INTEGER);
  const sample = sql`select ${sql.join(open.map((column) => sql.id(column.name)))} from ${sql.id(name)} limit ${SAMPLE_ROWS}`;
  const tests = open.map(({ name: column, isNumbered }, index) => {
    const id = sql.id(column);
    const isExact = isSqlite ? sql`typeof(${id}) = 'integer'` : sql`${id} < 1e300`;
    const last = isNumbered ? sql`or (select max(${id}) from ${sql.id(name)}) > ${most}` : sql``;
    return sql`count(case when ${isExact} and ${id} not between -${most} and ${most} then 1 end) > 0 ${last} as ${sql.id(`c${index}`)}`;
  });
  const [row] = await ask(
    db,
    sql<Record<string, unknown>>`select ${sql.join(tests)} from (${sample}) as lzsome`,
  );
  return open.filter((_, index) => Number(row?.[`c${index}`]) === 1).map((column) => column.name);
}

/** What a plug-in such as `CamelCasePlugin` calls each of some columns in a result. */
export async function resultNames(
  db: Database,
  columns: readonly string[],
): Promise<(column: string) => string> {
  const connection = new BorrowedConnection(db.selectNoFrom([]));
  const names = new Map<string, string>();
  for (const some of inBatches(columns, 1000)) {
    const { rows } =
      await sql<object>`select ${sql.join(some.map((name, place) => sql`${sql.lit(place)} as ${sql.id(name)}`))}`.execute(
        db,
      );
    for (const [name, place] of Object.entries(rows[0] ?? {}))
      if (connection.storedName(name) === some[Number(place)]) names.set(connection.storedName(name), name);
  }
  return (column) => names.get(column) ?? column;
}
