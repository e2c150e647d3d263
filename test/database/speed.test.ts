// What keeps a page quick, shown by its statements and their plans. Times are the benchmark's business.
import { sql } from 'kysely';
import { defineTable } from 'lozenge';
import { kyselySource } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { createTable } from '../tables/support/databases.js';
import { visit } from '../tables/support/page.js';
import { addSuggested, planOf, recorder } from './support/large.js';
import { databases } from './support/sources.js';

const part = z.object({
  id: z.int(),
  name: z.string(),
  made: z.iso.date(),
  mass: z.int().nullable(),
  metal: z.enum(['brass', 'steel', 'tin']),
  shelf: z.string(),
  maker: z.string(),
});
const columns = ['id', 'name', 'made', 'mass', { key: 'metal', search: false }];
const parts = (options = {}) => defineTable(part, { columns, ...options });
const table = parts();

const FILL = `insert into parts select id,
    case when id % 4000 = 7 then 'Épée' when id % 700 = 1 then 'Hinge' else name end, made,
    case when id % 1000 <> 0 then id % 977 end,
    case when id % 100 = 0 then 'tin' when id % 2 = 0 then 'brass' else 'steel' end,
    case when id > 20900 then 'top' else 'low' end, case when id % 3 = 0 then 'Ash' else 'Elm' end
  from (select a.n * 300 + b.n + 1 as id, b.name, b.made from seeds a, seeds b where a.n < 70) as numbered order by id`;

describe.each(databases)('21,000 rows in $name', ({ name: engine, create, dialect }) => {
  const { log, during } = recorder('parts');
  let db, close;
  const run = (statement) => sql.raw(statement).execute(db);
  const see = (url, which = table) => visit(which, kyselySource(db.selectFrom('parts').selectAll()), url);
  /** The statements of a page, once what is remembered between pages has been learnt. */
  const statementsOf = async (url, which?) => (await see(url, which), during(() => see(url, which)));
  async function rowPlans(url) {
    const wanted = (await statementsOf(url)).filter(
      ({ sql: text }) => !/^select (count|case when exists)|lzgroups/.test(text),
    );
    expect(wanted, url).not.toEqual([]);
    return Promise.all(wanted.map((statement) => planOf(db, dialect, statement)));
  }
  const scans = async (url) => (await rowPlans(url)).flatMap(({ plan, scans }) => (scans ? plan : []));

  beforeAll(async () => {
    // What is remembered of the tables would otherwise lapse in the middle of a count.
    vi.useFakeTimers({ toFake: ['Date'] });
    // A second connection would explain by the indexes that it last knew of.
    ({ db, close } = await create({ log, connections: 1 }));
    const seeds = Array.from({ length: 300 }, (_, n) => ({
      n,
      name: `${n % 2 ? 'Bolt' : 'bolt'} ${n % 110}`,
      made: new Date(Date.UTC(2020, 0, (n * 7) % 300)).toISOString().slice(0, 10),
    }));
    await createTable(db, 'seeds', { n: 'integer', name: 'varchar(20)', made: 'date' }, seeds);
    await run(`create table parts (id integer primary key, name varchar(20) not null, made date not null, mass integer,
      metal varchar(9) not null, shelf varchar(9) not null, maker varchar(9) not null)`);
    await run(FILL);
    for (const column of ['name', 'made', 'metal'])
      await run(`create index by_${column} on parts (${column})`);
    await run(`analyze ${dialect === 'mysql' ? 'table ' : ''}parts`);
  });
  afterAll(async () => {
    vi.useRealTimers();
    await close();
  });

  it('stops counting past 20,000, and then shows no figure as exact', async () => {
    const cut = await see('/');
    expect(cut.summary).toMatch(/^More than 20,000 rows/);
    expect(cut.facet('Metal')).toEqual(['brass', 'steel', 'tin']);
    expect((await see('?id.max=20001')).summary).toMatch(/^More than 20,000 rows/);
    const counted = await see('?id.max=20000');
    expect(counted.summary).toMatch(/^20,000 rows/);
    expect(counted.facet('Metal')).toEqual(['brass 9,800', 'steel 10,000', 'tin 200']);
  });

  it('counts everything by a link, or under count: true', async () => {
    const link = (await see('/')).page.querySelector('.lz-summary a').getAttribute('href');
    for (const { summary, facet } of [await see(link), await see('/', parts({ count: true }))]) {
      expect(summary).toMatch(/^21,000 rows/);
      expect(facet('Metal')).toEqual(['brass 10,290', 'steel 10,500', 'tin 210']);
    }
  });

  it('counts nothing under count: false', async () => {
    const uncounted = parts({ count: false });
    expect(await statementsOf('?metal=tin&q=bolt', uncounted)).toHaveLength(1);
    expect((await see('?metal=tin', uncounted)).summary).not.toMatch(/210|More than/);
  });

  it.each([
    ['a page that is not full', '?q=epee', 1],
    ['a search with no match', '?q=nothing', 1],
    ['a search, its count and its choices', '?q=hinge', 2],
    ['a filter that has no index', '?mass.max=5', 2],
    ['the first page', '/', 2],
    ['the last by key', '?sort=-id', 2],
  ])('asks no more than it must for %s', async (_, url, count) => {
    expect(await statementsOf(url)).toHaveLength(count);
  });

  it('finds the choices of all columns in one pass, those of the last rows too', async () => {
    const choosing = parts({
      columns: ['id', 'metal', ...['shelf', 'maker'].map((key) => ({ key, filter: 'choices' }))],
    });
    expect((await see('/', choosing)).facet('Shelf')).toEqual(['low', 'top']);
    expect((await see('?lz-count=all', choosing)).facet('Shelf')).toEqual(['low 20,900', 'top 100']);
    expect(await statementsOf('/', choosing)).toHaveLength(3);
    expect(await statementsOf('?id.max=500', choosing)).toHaveLength(2);
  });

  // PostgreSQL looks for them all at once.
  it.skipIf(dialect === 'postgres')('tries the rarest of many words first', async () => {
    const last = (await statementsOf('?q=bolt+olt+zq')).at(-1);
    expect(last.parameters.find((value) => /^%(bolt|olt|zq)%$/.test(value))).toBe('%zq%');
  });

  /** Next and Previous, from the middle, give the pages of those numbers, skip no rows, and use an index. */
  async function pagesFromItsRows(sort) {
    const middle = await see(`?sort=${sort}&page=400`);
    for (const [name, page] of [
      ['Next', 401],
      ['Previous', 399],
    ]) {
      const url = middle.href(name);
      const numbered = `?sort=${sort}&page=${page}`;
      expect((await see(url)).rows, url).toEqual((await see(numbered)).rows);
      const skips = async (each) =>
        (await statementsOf(each)).some(
          ({ sql: text, parameters }) => text.includes(' offset ') && parameters.at(-1) === (page - 1) * 25,
        );
      expect([await skips(numbered), await skips(url)], url).toEqual([true, false]);
      expect(await scans(url), url).toEqual([]);
    }
  }

  // MySQL's index takes texts for equal that a sort keeps apart.
  const plainSorts = ['id', '-id', 'made', '-made', ...(dialect === 'mysql' ? [] : ['name', '-name'])];
  it.each(plainSorts)('pages by %s from a plain index, at any depth', async (sort) => {
    if (sort !== 'id' && sort !== '-id') expect(await scans(`?sort=${sort}`)).toEqual([]);
    await pagesFromItsRows(sort);
  });

  it('scans only for what has no index', async () => {
    expect(await scans('?sort=mass')).not.toEqual([]);
    expect(await scans('?metal=tin')).toEqual([]);
  });

  describe('with the suggested indexes', () => {
    beforeAll(() => addSuggested(table, db, 'parts', engine));

    const sorts = ['mass', '-mass', 'made', '-made', ...(engine === 'MariaDB' ? [] : ['name', '-name'])];
    it.each(sorts)('pages by %s from an index, at any depth', async (sort) => {
      expect(await scans(`?sort=${sort}`)).toEqual([]);
      await pagesFromItsRows(sort);
    });

    it.skipIf(dialect === 'mysql' || engine === 'PGlite')('searches by trigrams', async () => {
      for (const url of ['?q=ÉPEE', '?q=nothing', '?q=epee&sort=name']) {
        const { plan, scans } = (await rowPlans(url)).at(-1);
        expect({ url, plan, scans }).toEqual({
          url,
          plan: expect.stringMatching(/lz_parts_\w*search/),
          scans: false,
        });
      }
      expect((await see('?q=ÉPEE')).column('Id')).toEqual(['7', '4007', '8007', '12007', '16007', '20007']);
    });
  });
});
