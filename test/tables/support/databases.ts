import { PGlite } from '@electric-sql/pglite';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pgUtils from 'pg/lib/utils.js';
import { dialectOf } from '../../../src/database/rows/borrowed-connection.js';

export { sqlite } from './sqlite.js';

/** PGlite cannot write an array of a type that was made after it started. */
const asPgSends = (value) => (Array.isArray(value) ? pgUtils.prepareValue(value) : value);

/** PGlite behind Kysely's own dialect. With no cursor, it cannot stream. */
export function postgres(config = {}) {
  const database = new PGlite();
  const client = { query: (text, values) => database.query(text, values.map(asPgSends)), release() {} };
  const pool = { connect: async () => client, end: () => database.close() };
  return new Kysely({ dialect: new PostgresDialect({ pool }), ...config });
}

const IN_MYSQL = {
  numeric: 'decimal(20, 6)',
  float8: 'double',
  timestamptz: 'timestamp(3) null',
  jsonb: 'json',
};

/** Makes a table from `{ name: 'type' }`, in PostgreSQL's words, and fills it. */
export async function createTable(db, name, columns, rows) {
  const dialect = dialectOf(db.selectFrom(name));
  const list = Object.entries(columns).map(
    ([key, type]) => sql`${sql.id(key)} ${sql.raw((dialect === 'mysql' && IN_MYSQL[type]) || type)}`,
  );
  await sql`create table ${sql.id(name)} (${sql.join(list)})`.execute(db);
  const stored = (value, type) => {
    if (value?.isRawBuilder) return value;
    if (value && type === 'timestamptz' && dialect === 'mysql')
      return sql`convert_tz(${new Date(value).toISOString().slice(0, -1)}, '+00:00', @@session.time_zone)`;
    if (value instanceof Date) return value.toISOString();
    if (typeof value === 'boolean') return dialect === 'sqlite' ? Number(value) : value;
    const isJson = typeof value === 'object' && value !== null && !Buffer.isBuffer(value);
    return isJson ? JSON.stringify(value) : (value ?? null);
  };
  for (let start = 0; start < rows.length; start += 500) {
    const tuples = rows
      .slice(start, start + 500)
      .map((row) => sql`(${sql.join(Object.entries(columns).map(([key, type]) => stored(row[key], type)))})`);
    await sql`insert into ${sql.id(name)} values ${sql.join(tuples)}`.execute(db);
  }
}

/** A Kysely plugin that notes how many rows each statement brought back. */
export function rowCounter() {
  const counts = [];
  const plugin = {
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      counts.push(result.rows.length);
      return result;
    },
  };
  return { counts, plugin };
}
