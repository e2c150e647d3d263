import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { openDatabase } from 'lozenge/kysely';
import { lacking } from './lacking.js';

async function opened(address, options, remove) {
  const db = await openDatabase(address, options);
  return { db, address, close: () => db.destroy().then(remove) };
}

const file = (driver) => ({
  name: `SQLite through ${driver}`,
  dialect: 'sqlite',
  driver,
  create(options = {}) {
    const folder = mkdtempSync(join(tmpdir(), 'lozenge-'));
    writeFileSync(join(folder, 'test.db'), '');
    return opened(join(folder, 'test.db'), { driver, ...options }, () => rmSync(folder, { recursive: true }));
  },
});

const server = (name, dialect, variable) => ({
  name,
  dialect,
  /** `clause` follows `create database NAME`. */
  async create(options = {}, clause = '') {
    const url = new URL(process.env[variable]);
    const admin = await openDatabase(url.href);
    const database = `lozenge_${randomBytes(6).toString('hex')}`;
    await sql.raw(`create database ${database} ${clause}`).execute(admin);
    url.pathname = database;
    return opened(url.href, options, async () => {
      await sql
        .raw(`drop database ${database}${dialect === 'postgres' ? ' with (force)' : ''}`)
        .execute(admin);
      await admin.destroy();
    });
  },
});

const allEngines = [
  file('libsql'),
  file('better-sqlite3'),
  server('PostgreSQL', 'postgres', 'LOZENGE_TEST_POSTGRES'),
  server('MariaDB', 'mysql', 'LOZENGE_TEST_MARIADB'),
  server('MySQL', 'mysql', 'LOZENGE_TEST_MYSQL'),
];

/** Those that are at hand. `await engine.create(options)` gives `{ db, address, close }` for a new, empty database. */
export const engines = allEngines.filter(({ name }) => !lacking.has(name));
