import { sql } from 'kysely';
import { dialectOf } from '../rows/borrowed-connection.js';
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

/** SQLite's `integer` has 64 bits, and only the values tell whether a double will do. It looks at the first rows. */
export async function bigIntegerColumns(
  db: Database,
  { name, columns, isView }: CatalogTable,
): Promise<string[]> {
  const whole = columns.filter(({ type }) => type.includes('int'));
  if (engineOf(db) !== 'sqlite' || whole.length === 0 || isView) return [];
  const most = sql.lit(Number.MAX_SAFE_INTEGER);
  const sample = sql`select ${sql.join(whole.map((column) => sql.id(column.name)))} from ${sql.id(name)} limit ${SAMPLE_ROWS}`;
  const tests = whole.map(({ name: column, isNumbered }, index) => {
    const id = sql.id(column);
    const last = isNumbered ? sql`or (select max(${id}) from ${sql.id(name)}) > ${most}` : sql``;
    return sql`max(typeof(${id}) = 'integer' and ${id} not between -${most} and ${most}) ${last} as ${sql.id(`c${index}`)}`;
  });
  const [row] = await ask(db, sql<Record<string, unknown>>`select ${sql.join(tests)} from (${sample})`);
  return whole.filter((_, index) => Number(row?.[`c${index}`]) === 1).map((column) => column.name);
}
