import { CompiledQuery, sql } from 'kysely';
import { suggestIndexes } from 'lozenge/kysely';

/** PGlite has no trigrams. */
export async function addSuggested(table, db, name, engine) {
  for (const statement of await suggestIndexes(table, db, name))
    if (engine !== 'PGlite' || !/trgm/.test(statement)) await sql.raw(statement).execute(db);
}

/** Kysely's `log`, and a way to see which statements name a table while `job` runs. */
export function recorder(name) {
  let seen = [];
  return {
    log: ({ query }) => void seen.push(query),
    async during(job) {
      seen = [];
      await job();
      return seen.filter(({ sql: text }) => new RegExp(`from ["\`]${name}["\`]`).test(text));
    },
  };
}

const PLANS = {
  sqlite: ['explain query plan', ({ detail }) => detail, /^SCAN parts$|AUTOMATIC/m],
  postgres: ['explain', (row) => row['QUERY PLAN'], /Seq Scan on parts/],
  mysql: ['explain format=traditional', ({ table, type, key }) => `${table} ${type} ${key}`, /^parts ALL/m],
};

/** The database's plan for a statement, and whether that goes through the table `parts` with no index. */
export async function planOf(db, dialect, { sql: text, parameters }) {
  const [explain, line, scan] = PLANS[dialect];
  const { rows } = await db.executeQuery(CompiledQuery.raw(`${explain} ${text}`, parameters));
  const plan = rows.map(line).join('\n');
  return { plan, scans: scan.test(plan) };
}
