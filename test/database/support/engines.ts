import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { openDatabase } from 'lozenge/kysely';

function isInstalled(name) {
  try {
    return Boolean(createRequire(import.meta.url).resolve(name));
  } catch {
    return false;
  }
}

async function opened(address, options, remove) {
  const db = await openDatabase(address, options);
  return { db, address, close: () => db.destroy().then(remove) };
}

const file = (driver) => ({
  name: `SQLite through ${driver}`,
  dialect: 'sqlite',
  driver,
  missing: isInstalled(driver) ? undefined : `npm install --no-save ${driver}@12`,
  create(options = {}) {
    const folder = mkdtempSync(join(tmpdir(), 'lozenge-'));
    writeFileSync(join(folder, 'test.db'), '');
    return opened(join(folder, 'test.db'), { driver, ...options }, () => rmSync(folder, { recursive: true }));
  },
});

const server = (name, dialect, variable) => ({
  name,
  dialect,
  missing: process.env[variable] ? undefined : `set ${variable}, as .ci/databases does`,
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

export const allEngines = [
  file('libsql'),
  file('better-sqlite3'),
  server('PostgreSQL', 'postgres', 'LOZENGE_TEST_POSTGRES'),
  server('MariaDB', 'mysql', 'LOZENGE_TEST_MARIADB'),
  server('MySQL', 'mysql', 'LOZENGE_TEST_MYSQL'),
];

/** Those that are at hand. `await engine.create(options)` gives `{ db, address, close }` for a new, empty database. */
export const engines = allEngines.filter(({ missing }) => !missing);
