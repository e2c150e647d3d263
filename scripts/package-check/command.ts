import assert from 'node:assert';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { manifest, readmeExample, type Project } from './project.js';

const commandIn = (project: Project): string => join(project.folder, 'node_modules/.bin/lozenge');

const SHOP = `import { sql } from 'kysely';
import { openDatabase } from 'lozenge/kysely';
const db = await openDatabase('shop.db');
await sql\`create table makers (id integer primary key, name text not null)\`.execute(db);
await sql\`create table parts (id integer primary key, name text not null, maker integer references makers)\`.execute(db);
await db.insertInto('makers').values({ id: 1, name: 'Acme' }).execute();
await db.insertInto('parts').values({ id: 7, name: 'Bolt', maker: 1 }).execute();
await sql\`create table Artist as select 1 as ArtistId, 'Ada' as Name\`.execute(db);
await sql\`create table Album as select 2 as AlbumId, 'Notes' as Title, 1 as ArtistId\`.execute(db);
await db.destroy();`;

const readingBack = (url: string): string => `import { readSheet } from 'lozenge/sheets';
import * as z from 'zod';
const file = await (await fetch('${url}')).blob();
console.log(JSON.stringify(await readSheet(file, z.object({ id: z.int(), name: z.string() }))));`;

/** With no optional peer, the command still explains itself, and says what to install. */
export function checkBareCommand(project: Project): void {
  assert.match(project.run(commandIn(project), '--help'), /^Usage: lozenge/);
  assert.equal(project.run(commandIn(project), '--version').trim(), manifest.version);
  const { status, stderr } = spawnSync(commandIn(project), ['a.db'], {
    cwd: project.folder,
    encoding: 'utf8',
  });
  assert.equal(status, 1);
  assert.match(stderr, /^lozenge: .*npm install kysely/);
}

async function checkServing(project: Project): Promise<void> {
  const server = spawn(commandIn(project), ['shop.db', '--port', '0'], {
    cwd: project.folder,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 120_000,
  });
  const exit = once(server, 'exit');
  try {
    const said = String(await Promise.race([once(server.stdout, 'data'), exit]));
    const [address] = /http:\S+/.exec(said) ?? assert.fail(`The command printed no address: ${said}`);
    assert.match(await (await fetch(`${address}parts/7`)).text(), /Bolt[^]*href="\/makers\/1"[^>]*>Acme/);
    for (const format of ['csv', 'xlsx']) {
      const read: unknown = JSON.parse(project.evaluate(readingBack(`${address}parts?export=${format}`)));
      assert.deepEqual(read, { success: true, data: [{ id: 7, name: 'Bolt' }] });
    }
  } finally {
    server.kill();
  }
  assert.deepEqual(await exit, [0, null]);
}

/** The command serves a SQLite file, and prints a program that does the same. It needs Kysely and TypeScript. */
export async function checkCommand(project: Project): Promise<void> {
  project.installTested('libsql', 'fflate', 'papaparse', 'read-excel-file');
  project.write('shop.db', '');
  project.evaluate(SHOP);
  await checkServing(project);
  assert.match(project.evaluate(readmeExample('gateway('), '/albums'), /^Status: 200[^]*Notes[^]*Ada/);

  project.write('printed.ts', project.run(commandIn(project), 'shop.db', '--print'));
  project.compile('printed.ts');
  assert.match(project.run(process.execPath, 'printed.js', '/parts'), /^Status: 200[^]*Bolt[^]*Acme/);
}
