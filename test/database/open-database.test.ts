import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect, promisify } from 'node:util';
import { sql } from 'kysely';
import { defineTable } from 'lozenge';
import { kyselySource, openDatabase, TimeLimitError } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { findDrivers } from '../../src/database/connections/find-driver.js';
import { rendered } from '../support/dom.js';
import { visit } from '../tables/support/page.js';
import { engines } from './support/engines.js';

describe.each(engines)('openDatabase on $name', ({ create, dialect, driver }) => {
  let db, address, close;
  const run = async (text, on = db) => (await sql.raw(text).execute(on)).rows;
  const endless = `select count(*) from ${Array.from('abcdefgh', (name) => `n as ${name}`).join()} where a.i + b.i + c.i + d.i + e.i + f.i + g.i + h.i = 9`;
  beforeAll(async () => {
    ({ db, address, close } = await create());
    await run('create table n (i integer primary key)');
    await run(`insert into n values ${Array.from({ length: 100 }, (_, i) => `(${i})`).join()}`);
    await run(
      'create table t (big bigint, day date, word text, i integer, foreign key (i) references n (i))',
    );
  });
  afterAll(() => close());

  it.runIf(dialect === 'postgres')('closes a connection that was never used', async () => {
    const unused = await openDatabase(`${address}?application_name=unused`);
    const sessions = () => run(`select 1 from pg_stat_activity where application_name = 'unused'`);
    expect(await sessions()).toHaveLength(1);
    await unused.destroy();
    await expect.poll(sessions).toEqual([]);
  });

  it('keeps big integers, dates and text as they were written', async () => {
    const rows = [
      { big: 5, day: '2024-03-10', word: "é \\' ? 🙂", i: null },
      { big: 9007199254740993n, day: null, word: '', i: 1 },
    ];
    await db.insertInto('t').values(rows).execute();
    expect(await db.selectFrom('t').selectAll().orderBy('big').execute()).toEqual(rows);
    expect((await db.deleteFrom('t').executeTakeFirst()).numDeletedRows).toBe(2n);
  });

  it('reads a table that has changed as it now is', async () => {
    await run('create table grown as select 1 as a');
    const read = () => run('select * from grown');
    expect(await read()).toEqual([{ a: 1 }]);
    await run('alter table grown add b integer default 2');
    expect(await read()).toEqual([{ a: 1, b: 2 }]);
    await run('drop table grown');
    await expect(read()).rejects.toThrow(/grown/);
  });

  it('enforces foreign keys, and keeps the driver’s code', async () => {
    const code = {
      sqlite: 'SQLITE_CONSTRAINT_FOREIGNKEY',
      postgres: '23503',
      mysql: 'ER_NO_REFERENCED_ROW_2',
    };
    await expect(run('insert into t (i) values (-1)')).rejects.toMatchObject({ code: code[dialect] });
  });

  it('commits and rolls back transactions that run at once', async () => {
    const add = (i) =>
      db.transaction().execute(async (trx) => {
        await Promise.all([run('select count(*) from t', trx), run('select 1', trx)]);
        await trx.insertInto('t').values({ i }).execute();
        if (i % 2) throw new Error('odd');
      });
    await Promise.allSettled([1, 2, 3, 4].map(add));
    expect(await run('select i from t order by i')).toEqual([{ i: 2 }, { i: 4 }]);
  });

  it('refuses writes if it is read-only', async () => {
    const reader = await openDatabase(address, { readOnly: true, driver });
    await expect(run('delete from t', reader)).rejects.toThrow(/read.?only/i);
    expect(await reader.transaction().execute((trx) => run('select i from n', trx))).toHaveLength(100);
    await reader.destroy();
  });

  it('stops a slow read, and can write afterwards', async () => {
    const limited = await openDatabase(address, { timeLimit: 0.2, driver });
    await expect(run(endless, limited)).rejects.toThrow(TimeLimitError);
    expect(await run('select 1 as one', limited)).toEqual([{ one: 1 }]);
    await run('delete from t', limited);
    await limited.destroy();
  });

  it('serves other pages during a slow one, which then says so and keeps its filters', async () => {
    const limited = await openDatabase(address, { timeLimit: 2, driver });
    const table = defineTable(z.object({ i: z.int() }));
    const all = limited.selectFrom('n').selectAll();
    // Two connections are opened first, since a busy machine may take seconds over that.
    await limited.connection().execute(() => run('select 1', limited));
    const slow = table.view(kyselySource(all.where('i', '<', sql.raw(`(${endless})`))), '?i.min=7');
    const first = await Promise.race([slow, visit(table, kyselySource(all))]);
    expect(first.summary).toMatch(/^100 rows/);
    const page = rendered(await slow);
    expect(page.body.textContent).toContain('longer than the limit of 2 s');
    expect(page.querySelector('[name="i.min"]').getAttribute('value')).toBe('7');
    await limited.destroy();
  });

  it('does not stop a write', async () => {
    const limited = await openDatabase(address, { timeLimit: 0.001, driver });
    await run('insert into t (big) select count(*) from n a, n b, n c where a.i + b.i > c.i', limited);
    expect(await run('select big from t')).toEqual([{ big: 828300 }]);
    await limited.destroy();
  });

  it('lets a program end without closing it', async () => {
    const program = `import { openDatabase } from 'lozenge/kysely';
      const db = await openDatabase(process.argv[1], ${JSON.stringify({ driver })});
      console.log((await db.selectFrom('n').selectAll().execute()).length);`;
    const flags = ['--import', 'tsx', '--input-type=module', '-e', program, address];
    expect((await promisify(execFile)(process.execPath, flags)).stdout).toBe('100\n');
  });

  it.runIf(dialect !== 'sqlite')('replaces a connection that the server ended', async () => {
    const one = await openDatabase(address, { connections: 1 });
    const end =
      dialect === 'postgres' ? 'select pg_terminate_backend(pg_backend_pid())' : 'kill connection_id()';
    await expect(run(end, one)).rejects.toThrow();
    await expect.poll(() => run('select 1 as one', one)).toEqual([{ one: 1 }]);
    await one.destroy();
  });
});

describe('openDatabase', () => {
  it('does not make a missing file', async () => {
    const path = join(tmpdir(), `lozenge-missing-${process.pid}.db`);
    await expect(openDatabase(path)).rejects.toThrow(/lozenge-missing.*no such file/);
    expect(existsSync(path)).toBe(false);
  });

  it('refuses a file that is not a database', async () => {
    await expect(openDatabase(fileURLToPath(import.meta.url))).rejects.toThrow(/not a database/);
  });

  it('keeps a database in memory', async () => {
    const db = await openDatabase(':memory:');
    await sql`create table t as select 1 as one`.execute(db);
    const read = () => db.selectFrom('t').selectAll().execute();
    expect(await Promise.all([read(), read()])).toEqual([[{ one: 1 }], [{ one: 1 }]]);
    await db.destroy();
  });

  it('never quotes a password', async () => {
    const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
    await new Promise((done) => server.on('listening', done));
    const host = `127.0.0.1:${server.address().port}`;
    for (const scheme of ['postgres://', 'mysql://', 'oracle://', 'postgres:/']) {
      for (const rest of [
        `ann:hunter2@${host}/db`,
        `ann:hunter2#x@${host}/db`,
        `${host}/db?password=hunter2`,
      ]) {
        const error = await openDatabase(scheme + rest).catch((error) => error);
        expect(error).toBeInstanceOf(Error);
        expect(inspect(error, { depth: 9 })).not.toContain('hunter2');
      }
    }
    server.close();
  });

  it('gives the command that installs a missing driver', () => {
    expect(() => findDrivers(['no-such-driver'], 'no-such-driver')).toThrow('npm install no-such-driver');
  });

  it.each([
    [[undefined], /path of a SQLite file/],
    [['a.db', { timeLimit: 0 }], /timeLimit cannot be 0/],
    [['a.db', { connections: 0 }], /connections cannot be 0/],
    [['a.db', { readonly: true }], /no option "readonly"/],
  ])('names a mistake (%#)', async (args, message) => {
    await expect(openDatabase(...args)).rejects.toThrow(message);
  });
});
