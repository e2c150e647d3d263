import { readFileSync } from 'node:fs';
import { sql } from 'kysely';
import { dataPath } from '../../support/data.js';

const SCRIPTS = { sqlite: 'Sqlite', postgres: 'PostgreSql', mysql: 'MySql' };

/** The statements of Chinook's own script, without those that make and choose a database. */
function statementsFor(dialect) {
  const script = readFileSync(dataPath('chinook', `Chinook_${SCRIPTS[dialect]}.sql`), 'utf8');
  // The script for MySQL leaves the backslashes in four names unescaped.
  return (dialect === 'mysql' ? script.replaceAll('\\', '\\\\') : script)
    .replace(/^\/\*.*?\*\/$/gms, '')
    .split(/;\s*$/m)
    .filter((statement) => /^\s*(create (table|index)|alter|insert)/i.test(statement));
}

/**
 * A new database on one of `engines` that holds Chinook, as `{ db, address, close }`. It needs `hasData`.
 * Names are as each script has them: `invoice_line.unit_price` in PostgreSQL, and `InvoiceLine.UnitPrice` elsewhere.
 */
export async function loadChinook(engine, options?) {
  const database = await engine.create(options);
  await database.db.transaction().execute(async (trx) => {
    for (const statement of statementsFor(engine.dialect)) await sql.raw(statement).execute(trx);
  });
  return database;
}
