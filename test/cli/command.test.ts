import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { nameOf, withoutPasswords } from '../../src/cli/secrets.js';
import { engines } from '../database/support/engines.js';
import { execute, NUMBERED } from '../gateway/support/shop.js';
import { visitorOf } from '../gateway/support/visitor.js';
import { typeErrors } from '../support/compile.js';

const COMMAND = ['--import=tsx', 'src/cli/main.ts'];

const finished = (...args) =>
  new Promise((done) =>
    execFile(process.execPath, [...COMMAND, ...args], (error, out, errors) =>
      done({ code: error?.code ?? 0, out, errors }),
    ),
  );

async function serving(args, env = {}) {
  const child = spawn(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, TSX_TSCONFIG_PATH: resolve('test/docs/tsconfig.json'), ...env },
  });
  onTestFinished(async () => child.exitCode === null && child.kill() && (await once(child, 'exit')));
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line));
  return { origin, visitor: visitorOf(fetch, { origin }) };
}

const statusFor = (origin, host) =>
  new Promise((done, fail) =>
    get(origin, { headers: { host } }, (response) => done(response.resume().statusCode)).on('error', fail),
  );

async function database({ create, dialect }) {
  const made = await create();
  onTestFinished(made.close);
  await execute(
    made.db,
    dialect,
    `create table makers (id ${NUMBERED[dialect]}, "it's name" varchar(20) default 'None', notes text, big bigint default 5);
    create table parts (id ${NUMBERED[dialect]}, maker integer, mass numeric(6,2), foreign key (maker) references makers (id));
    insert into makers values (1, 'Acme', null, 1);\ninsert into parts values (1, 1, 2.5)`,
  );
  return made;
}

describe('the lozenge command', () => {
  it('explains itself, and its mistakes', async () => {
    const [help, version, none, port, missing] = await Promise.all([
      finished('--help'),
      finished('--version'),
      finished(),
      finished('a.db', '--port=x'),
      finished('no-such.db'),
    ]);
    expect(help.out).toMatch(/--port[^]*--host[^]*--write[^]*--print/);
    expect(version.out.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
    expect([none.code, none.errors, port.code, missing.code, existsSync('no-such.db')]).toEqual([
      2,
      expect.stringContaining('--help'),
      2,
      1,
      false,
    ]);
  });

  it('only reads, and only under its own names', async () => {
    const { address } = await database(engines[0]);
    const before = readFileSync(address);
    const { origin, visitor } = await serving([...COMMAND, address, '--port', '0']);
    expect((await (await visitor.open('/')).follow('Makers', 'main')).text).toContain('Acme');
    expect((await visitor.post('/parts/1/delete')).status).toBe(403);
    expect([await statusFor(origin, 'localhost:1'), await statusFor(origin, 'elsewhere.example')]).toEqual([
      200, 403,
    ]);
    expect(readFileSync(address).equals(before)).toBe(true);
  });

  it('never prints a password', async () => {
    const address = 'nosuch://ann:s3%40cret@127.0.0.1/shop?password=other';
    const outcomes = await Promise.all([
      finished(address),
      finished('a.db', address),
      finished(`--${address}`),
    ]);
    expect(outcomes.map(({ code, out, errors }) => [code > 0, /cret|other/.test(out + errors)])).toEqual(
      Array(3).fill([true, false]),
    );
    expect(withoutPasswords('s3@cret, s3%40cret and other', [address])).toBe('***, *** and ***');
    expect([address, 'postgres://ann:a/b@host', 'data/shop.db'].map(nameOf)).toEqual([
      'shop',
      'Database',
      'shop.db',
    ]);
  });

  it.each(engines.filter(({ driver }) => driver !== 'better-sqlite3'))(
    'prints a program for $name that compiles, and serves the same pages',
    async (engine) => {
      const { address } = await database(engine);
      const { out } = await finished(address, '--print', '--write', '--port=0');
      const { password } = URL.parse(address) ?? {};
      expect([typeErrors({ out }), Boolean(password) && out.includes(`:${password}@`)]).toEqual([[], false]);

      const file = resolve('test/cli/generated/printed.ts');
      mkdirSync('test/cli/generated', { recursive: true });
      onTestFinished(() => rmSync('test/cli/generated', { recursive: true }));
      writeFileSync(file, out);
      const [printed, command] = await Promise.all([
        serving(['--import=tsx', file], { DATABASE_URL: address }),
        serving([...COMMAND, address, '--write', '--port=0']),
      ]);
      for (const path of ['/', '/parts', '/makers/1', '/makers/-/new'])
        expect((await printed.visitor.open(path)).markup).toBe((await command.visitor.open(path)).markup);
      await (await command.visitor.open('/parts/1/edit')).press('Save', { mass: '3' });
      expect((await printed.visitor.open('/parts/1')).text).toContain('3.00');
    },
    120_000,
  );
});

const postgres = engines.find(({ dialect }) => dialect === 'postgres');

it.skipIf(!postgres)('two processes on one PostgreSQL lose no update', async () => {
  const { address } = await database(postgres);
  const servers = await Promise.all([1, 2].map(() => serving([...COMMAND, address, '--write', '--port=0'])));
  let heldBack = 0;
  /** Adds one to a field ten times, each form from one process and each save to the other. */
  async function count(field, from) {
    for (let saved = 0, tries = 0; saved < 10 && tries < 500; tries++) {
      const form = await servers[from].visitor.open('/makers/1/edit');
      const seen = String(form.value(field));
      const { body } = form.entries('Save', {
        [field]: field === 'big' ? BigInt(seen) + 1n : `${seen}${from}${saved}${tries}.`,
      });
      const { status, text } = await servers[1 - from].visitor.open('/makers/1/edit', {
        method: 'POST',
        body,
      });
      // Two editors who both count to the same number do not conflict: the second has nothing to save.
      if (status === 200 && !text.includes('no changes')) saved++;
      else heldBack++;
    }
  }
  await Promise.all([count('big', 0), count('big', 1), count('notes', 0), count('notes', 1)]);
  const form = await servers[0].visitor.open('/makers/1/edit');
  expect([form.value('big'), form.value('notes').split('.').length - 1, heldBack > 0]).toEqual([
    '21',
    20,
    true,
  ]);
});
