import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql, type Kysely } from 'kysely';
import { openDatabase, suggestIndexes } from 'lozenge/kysely';
import { reports, Strikes, valuesOf } from './strikes.js';

type Database = Kysely<Record<string, Record<string, unknown>>>;

export interface Engine {
  readonly name: 'SQLite' | 'PostgreSQL';
  /** Makes a database, empty or as a copy of an earlier one, and gives its address. */
  create(name: string, original?: string): Promise<string>;
  removeAll(): Promise<void>;
}

async function withDatabase(address: string, work: (db: Database) => Promise<unknown>): Promise<void> {
  const db = await openDatabase(address);
  await work(db).finally(() => db.destroy());
}

async function runAll(db: Database, statements: readonly string[]): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}

export function sqliteFiles(): Engine {
  const folder = mkdtempSync(join(tmpdir(), 'lozenge-bench-'));
  return {
    name: 'SQLite',
    create(name, original) {
      const file = join(folder, `${name}.db`);
      if (original) copyFileSync(join(folder, `${original}.db`), file);
      else writeFileSync(file, '');
      return Promise.resolve(file);
    },
    removeAll: () => rm(folder, { recursive: true }),
  };
}

export function postgresServer(address: string): Engine {
  const made: string[] = [];
  const fullName = (name: string): string => `lozenge_bench_${process.pid}_${name}`;
  return {
    name: 'PostgreSQL',
    async create(name, original) {
      const template = original ? `template ${fullName(original)}` : '';
      await withDatabase(address, (db) => runAll(db, [`create database ${fullName(name)} ${template}`]));
      made.push(fullName(name));
      return Object.assign(new URL(address), { pathname: fullName(name) }).href;
    },
    removeAll: () =>
      withDatabase(address, (db) =>
        runAll(
          db,
          made.map((name) => `drop database ${name} with (force)`),
        ),
      ),
  };
}

async function fill(db: Database, engine: Engine, size: number): Promise<void> {
  const isSqlite = engine.name === 'SQLite';
  const columns = 'date, airport, operator, species, damage, phase, cost, state_id';
  await runAll(db, [
    'create table states (id integer primary key, name text not null)',
    `create table strikes (id integer primary key, date ${isSqlite ? 'text' : 'date'} not null, airport text not null,
      operator text not null, species text not null, damage text not null, phase text not null,
      cost integer not null, state_id integer not null references states (id))`,
  ]);
  const states = valuesOf('state');
  await db
    .insertInto('states')
    .values(states.map((name, id) => ({ id, name })))
    .execute();
  const rows = reports
    .slice(0, size)
    .map(({ state, ...report }, place) => ({ id: place + 1, ...report, state_id: states.indexOf(state) }));
  for (let start = 0; start < rows.length; start += 1000)
    await db
      .insertInto('strikes')
      .values(rows.slice(start, start + 1000))
      .execute();
  for (let made = rows.length; made < size; made *= 2)
    await runAll(db, [
      `insert into strikes select id + ${made}, ${columns} from strikes where id <= ${size - made} order by id`,
    ]);
  await runAll(db, [
    ...['date', 'airport', 'damage', 'phase', 'state_id'].map(
      (name) => `create index by_${name} on strikes (${name})`,
    ),
    isSqlite ? 'analyze' : 'vacuum analyze',
  ]);
}

/** The same rows twice: with plain indexes, and with the suggested ones too. */
export async function strikesIn(engine: Engine, size: number): Promise<{ plain: string; indexed: string }> {
  const plain = await engine.create(`plain${size}`);
  await withDatabase(plain, (db) => fill(db, engine, size));
  const indexed = await engine.create(`indexed${size}`, `plain${size}`);
  await withDatabase(indexed, async (db) =>
    runAll(db, [...(await suggestIndexes(Strikes, db, 'strikes')), 'analyze']),
  );
  return { plain, indexed };
}
