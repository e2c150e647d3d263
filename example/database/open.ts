import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Migrator, sql } from 'kysely';
import { openDatabase } from 'lozenge/kysely';
import { migrations } from './migrations.js';
import { seed } from './seed.js';
import type { Database, Tables } from './tables.js';

/** Opens the database, brings its schema up to date, and fills it if it is new. */
export async function openStrikes(file: string): Promise<Database> {
  // An empty file is a new database. openDatabase makes none, in case the path is a slip.
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, '', { flag: 'a' });
  const opened = await openDatabase<Tables>(file);

  // In one transaction, so that a start that is cut short leaves nothing half done. Migrator takes no Transaction.
  await opened.connection().execute(async (db) => {
    await sql`begin immediate`.execute(db);
    const provider = { getMigrations: () => Promise.resolve(migrations) };
    const { error } = await new Migrator({ db, provider }).migrateToLatest();
    if (error !== undefined)
      throw new Error(`Cannot migrate ${file}. Is it from a later version?`, { cause: error });
    if (!(await db.selectFrom('reports').select('id').limit(1).executeTakeFirst())) await seed(db);
    await sql`commit`.execute(db);
  });
  return opened;
}
