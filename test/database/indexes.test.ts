import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { sql } from 'kysely';
import { defineTable } from 'lozenge';
import { kyselySource, suggestIndexes } from 'lozenge/kysely';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { searchText } from '../../src/tables/sources/search-text.js';
import { createTable } from '../tables/support/databases.js';
import { visit } from '../tables/support/page.js';
import { engines } from './support/engines.js';
import { addSuggested, recorder } from './support/large.js';
import { databases } from './support/sources.js';

const RUNS = Number(process.env.LOZENGE_TEST_RUNS ?? 40);
const COLUMNS = {
  id: 'integer primary key',
  name: 'varchar(60)',
  note: 'varchar(60)',
  mass: 'integer',
  made: 'date',
};
const part = z.object({
  id: z.int(),
  name: z.string().nullable(),
  note: z.string().nullable(),
  mass: z.int().nullable(),
  made: z.iso.date().nullable(),
});
const table = defineTable(part, { maxPageSize: 3000 });

/** Few letters, so that words are often found, each in many of its forms, and whatever a pattern could mistake. */
const PIECES = [
  ...'aAeEoOsSgz  ',
  ...'éÉöÔàßẞæŒśŠệğżжЖёЕ東',
  ...['e\u0301', '\u00ad', '\u200b', '\u00a0', '\t', '’', '–'],
  ...String.raw`%_\!*?[]^-.'~|(`,
];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 9 });
const sampled = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 12, numRuns });
const texts = sampled(text, 500);

/** Enough rows for an index to be worth walking, with ties and blanks. */
const rows = Array.from({ length: 2400 }, (_, id) => ({
  id,
  name: id % 50 === 0 ? null : texts[id % 400],
  note: id < 200 ? texts[499 - id] : id % 2 ? `Bolt ${id % 23}` : null,
  mass: id % 9 === 0 ? null : (id * 37) % 500,
  made: id % 31 === 0 ? null : new Date(Date.UTC(2020, 0, (id * 11) % 90)).toISOString().slice(0, 10),
}));

/** Part of a stored text, as it is or as one would type it, and now and then with a letter changed. */
const phrase = fc
  .tuple(
    fc.constantFrom(...texts),
    fc.nat(4),
    fc.integer({ min: 1, max: 7 }),
    fc.boolean(),
    fc.option(fc.constantFrom(...'aseo'), { freq: 2 }),
  )
  .map(([stored, start, length, isTyped, stray]) => {
    const some = (isTyped ? searchText(stored) : stored).slice(start, start + length);
    return `"${some}${some.length < 3 ? (stray ?? '') : ''}"`;
  });
const search = fc.array(phrase, { minLength: 1, maxLength: 3, size: 'xsmall' }).map((all) => all.join(' '));

describe.each(databases)('suggested indexes in $name', ({ name: engine, create }) => {
  let db, close;
  const see = (name, query) =>
    visit(table, kyselySource(db.selectFrom(name).selectAll()), `?${new URLSearchParams(query)}`);
  beforeAll(async () => {
    ({ db, close } = await create());
    for (const name of ['bare', 'indexed']) await createTable(db, name, COLUMNS, rows);
    await addSuggested(table, db, 'indexed', engine);
  });
  afterAll(() => close());

  it('are not suggested twice', async () => {
    const again = await suggestIndexes(table, db, 'indexed');
    expect(again.filter((each) => engine !== 'PGlite' || !/trgm|^analyze/.test(each))).toEqual([]);
  });

  it('leave a search finding just what it finds in an array', async () => {
    const fixed = ['ss', 'sss', 'ae', '"s s"', 'se', 'eo', 'goe', 'жe', '"bolt 2"'];
    const idsIn = async (source, q) => {
      const url = `?${new URLSearchParams({ q, 'id.max': '399', 'lz-columns': 'id', export: 'csv' })}`;
      return (await table.csv(source, url).text())
        .split('\r\n')
        .map((line) => line.split(',')[0])
        .join();
    };
    for (const q of [...fixed, ...sampled(phrase, RUNS), ...sampled(search, RUNS / 4)]) {
      const expected = await idsIn(rows, q);
      for (const name of ['bare', 'indexed'])
        expect(await idsIn(kyselySource(db.selectFrom(name).selectAll()), q), `${name}: ${q}`).toBe(expected);
    }
  });

  it('leave every order as it was', async () => {
    const sorts = ['name', 'note', 'mass', 'made'].flatMap((key) => [key, `-${key}`]);
    const queries = [...sorts, 'note,-mass'].flatMap((sort) => [
      { sort },
      { sort, page: sort.includes('-') ? '95' : '47' },
    ]);
    for (const query of [
      ...queries,
      { sort: '-name', q: 'bolt', page: '3' },
      { sort: 'made', q: 'bol 22' },
    ]) {
      const [bare, indexed] = [await see('bare', query), await see('indexed', query)];
      expect([indexed.summary, indexed.rows], JSON.stringify(query)).toEqual([bare.summary, bare.rows]);
    }
  });

  it('follow later writes', async () => {
    await db.insertInto('indexed').values({ id: 9000, name: 'Zzz Größe' }).execute();
    await db.updateTable('indexed').set({ note: 'Crème 2' }).where('id', '=', 7).execute();
    expect((await see('indexed', { q: 'grosse' })).column('Id')).toEqual(['9000']);
    expect((await see('indexed', { q: 'CREME' })).column('Id')).toEqual(['7']);
  });
});

const python = (program, ...given) => spawnSync('python3', ['-c', program, ...given], { encoding: 'utf8' });
const hasPython =
  python(
    `import sqlite3; sqlite3.connect(':memory:').execute("create virtual table t using fts5(a, tokenize='trigram')")`,
  ).status === 0;

describe.each(engines.filter(({ dialect }) => dialect === 'sqlite'))('a file in $name', ({ create }) => {
  const { log, during } = recorder('parts');
  let db, address, close;
  const ids = async (url, from = db) =>
    (await visit(table, kyselySource(from.selectFrom('parts').selectAll()), url)).column('Id');
  function writeFromPython(script) {
    const program = 'import sqlite3, sys; sqlite3.connect(sys.argv[1]).executescript(sys.argv[2])';
    expect(python(program, address, script)).toMatchObject({ status: 0, stderr: '' });
  }
  beforeEach(async () => {
    ({ db, address, close } = await create({ log }));
    await createTable(db, 'parts', COLUMNS, [{ id: 0, name: 'Hinge' }]);
    await sql`insert into parts (id, name) with recursive n(i) as (select 1 union all select i + 1 from n where i < 2100)
      select i, 'Part ' || i from n`.execute(db);
  });
  afterEach(async () => {
    vi.useRealTimers();
    await close();
  });

  it.skipIf(!hasPython)('takes another program’s writes once it is indexed', async () => {
    await addSuggested(table, db, 'parts', 'SQLite');
    writeFromPython(`insert into parts (id, name) values (5000, 'Ángel 10'), (5001, 'angel 9'), (5002, 'Straße');
      update parts set name = 'Anvil' where id = 1;
      insert or replace into parts (id, name) values (2, 'Zither');
      update parts set id = 6000 where id = 3;
      delete from parts where id = 0;`);
    expect(await ids('?q=ANGEL')).toEqual(['5000', '5001']);
    expect(await ids('?q=strasse')).toEqual(['5002']);
    expect(await ids('?q=zither')).toEqual(['2']);
    expect(await ids('?q=hinge')).toEqual([]);
    expect((await ids('?sort=name')).slice(0, 5)).toEqual(['5001', '5000', '1', '6000', '4']);
    expect((await ids('?sort=-name')).slice(0, 3)).toEqual(['2', '5002', '2100']);
  });

  /** Searches until it is known that the columns have no accents. */
  async function settle() {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
    const searches = [];
    for (let time = 0; time < 3; time++) searches.push((await during(() => ids('?q=epee'))).at(-1).sql);
    expect(searches.map((each) => each.includes(' glob ?'))).toEqual([true, false, false]);
  }

  it.skipIf(!hasPython)('is searched for accents again once another program writes one', async () => {
    await settle();
    writeFromPython(`update parts set name = 'Épée' where id = 2000`);
    for (let time = 0; time < 3; time++) expect(await ids('?q=epee')).toEqual(['2000']);
  });

  it('is searched for accents again in a transaction that writes one', async () => {
    await settle();
    await db.transaction().execute(async (own) => {
      await own.updateTable('parts').set({ note: 'Épée' }).where('id', '=', 5).execute();
      expect(await ids('?q=epee', own)).toEqual(['5']);
    });
  });
});
