import { CamelCasePlugin, DummyDriver, Kysely, MssqlAdapter, MssqlQueryCompiler, sql } from 'kysely';
import { defineTable } from 'lozenge';
import { kyselySource } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { createTable, postgres, rowCounter, sqlite } from '../tables/support/databases.js';
import { download, visit } from '../tables/support/page.js';
import { part, partColumns, parts } from '../tables/support/parts.js';

const named = defineTable(z.object({ id: z.number(), name: z.string().nullable() }));
/** More than one statement exports. */
const MANY = 20_500;

describe.each([
  ['SQLite', sqlite],
  ['PostgreSQL', postgres],
])('kyselySource on %s', (name, open) => {
  const statements = [];
  const db = open({ log: ({ query }) => statements.push(query.sql) });
  beforeAll(async () => {
    await createTable(db, 'parts', partColumns, parts);
    await createTable(db, 'metals', { id: 'integer', name: 'text', melting_point: 'integer' }, [
      { id: 1, name: 'tin', melting_point: 232 },
      { id: 2, name: 'brass', melting_point: 930 },
    ]);
    await sql`create table many as
      with recursive n(i) as (select 1 union all select i + 1 from n where i < ${sql.lit(MANY)})
      select i as id, 'Bay ' || (i % 11) || ' é' as name from n`.execute(db);
    await sql`create index many_id on many (id)`.execute(db);
  });
  afterAll(() => db.destroy());
  const ids = async (query, url = '/') =>
    (await visit(named, kyselySource(query), url)).column('Id').join('');
  const all = db.selectFrom('parts').selectAll();

  it('keeps within the query’s own where', async () => {
    const query = all.where((eb) => eb.or([eb('id', '=', 1), eb('id', '=', 4)]));
    expect(await ids(query, '?q=box')).toBe('4');
  });

  it('keeps the query’s own order until the visitor sorts', async () => {
    const query = db.selectFrom('parts').select(['id', 'name']).orderBy('stocked', 'desc');
    const pages = await Promise.all([1, 2, 3, 4].map((page) => ids(query, `?size=2&page=${page}`)));
    expect(pages.join('')).toBe('13468257');
    expect(await ids(query, '?sort=-id')).toBe('87654321');
  });

  it('sorts within the query’s own limit', async () => {
    expect(await ids(all.orderBy('id', 'desc').limit(3), '?sort=id')).toBe('678');
  });

  it('takes joins, groups and common table expressions', async () => {
    const query = db
      .with('stock', (inner) => inner.selectFrom('parts').selectAll())
      .selectFrom('stock')
      .innerJoin('metals', 'metals.name', 'stock.metal')
      .select((eb) => ['metals.name', eb.fn.countAll().as('id')])
      .groupBy('metals.name');
    expect((await visit(named, kyselySource(query), '?id.min=2&sort=-id')).rows).toEqual([
      ['4', 'tin'],
      ['2', 'brass'],
    ]);
  });

  it('goes through the database’s plugins', async () => {
    const table = defineTable(z.object({ meltingPoint: z.number() }), {
      columns: [{ key: 'meltingPoint', total: 'sum' }],
    });
    const source = kyselySource(db.withPlugin(new CamelCasePlugin()).selectFrom('metals').selectAll());
    const { rows, totals } = await visit(table, source, '?sort=-meltingPoint');
    expect([rows, totals]).toEqual([[['930'], ['232']], ['Total 1,162']]);
  });

  it('gives a column’s functions the schema’s types', async () => {
    let seen;
    const table = defineTable(part, { columns: [{ label: 'Row', cell: (row) => void (seen ??= row) }] });
    await visit(table, kyselySource(all));
    expect(seen).toEqual(parts[0]);
  });

  it('does not order rows by a field that is not shown', async () => {
    const table = defineTable(z.object({ mass: z.number(), name: z.string() }), { columns: ['name'] });
    expect((await visit(table, kyselySource(all.where('id', 'in', [1, 3, 4])))).rows.flat()).toEqual([
      'Box 10',
      'Fay',
      'Zoe',
    ]);
  });

  it.runIf(name === 'PostgreSQL')('takes native arrays, uuids and enums', async () => {
    await sql`create type finish as enum ('matt', 'gloss')`.execute(db);
    const query = db.selectNoFrom([
      sql`gen_random_uuid()`.as('id'),
      sql`array['red']`.as('tags'),
      sql`'matt'::finish`.as('finish'),
    ]);
    const table = defineTable(z.object({ id: z.uuid(), tags: z.array(z.string()), finish: z.string() }));
    expect((await visit(table, kyselySource(query), '?tags=red&q=MATT&sort=id')).column('Tags')).toEqual([
      'red',
    ]);
    expect((await visit(table, kyselySource(query), '?id=junk&finish=junk')).rows).toEqual([]);
  });

  it('binds whatever a visitor sends', async () => {
    statements.length = 0;
    await visit(
      defineTable(part),
      kyselySource(all),
      "?q=7771'&name=7772'&mass.min=7773&page=7774&sort=7775",
    );
    expect(statements.join()).toContain('select');
    expect(statements.join()).not.toMatch(/777\d/);
  });

  it('fails on a field that the query lacks', async () => {
    await expect(visit(defineTable(z.object({ nope: z.string() })), kyselySource(all))).rejects.toThrow(
      /nope/,
    );
  });

  it('sorts by a collation that it is given', async () => {
    const source = kyselySource(all.where('id', '<', 6), { collation: name === 'SQLite' ? 'binary' : 'C' });
    const { column } = await visit(named, source, '?sort=name');
    expect(column('Name')).toEqual(['Box 10', 'Box 2', 'Fay', 'Zoe', 'Émile']);
  });

  it.each([
    ['tells them apart', 'id'],
    ['does not tell them apart', 'name'],
  ])('exports many rows in order, with a key that %s', async (_, key) => {
    const table = defineTable(z.object({ id: z.number(), name: z.string() }), { key });
    const source = kyselySource(db.selectFrom('many').selectAll());
    const [, ...rows] = await download(table, source, '?sort=-name&id.min=2');
    const expected = Array.from({ length: MANY - 1 }, (_, index) => index + 2);
    expect(rows.map(([id]) => Number(id))).toEqual(expected.sort((a, b) => (b % 11) - (a % 11)));
  });

  it.runIf(name === 'SQLite')('exports rows whose keys are too long to hold at once', async () => {
    const query = db.selectFrom('many').select(['id', sql`printf('%0800d', id)`.as('code')]);
    const table = defineTable(z.object({ id: z.number(), code: z.string() }), {
      columns: ['id'],
      key: 'code',
    });
    const [, ...rows] = await download(table, kyselySource(query), '?sort=-id');
    expect(rows.flat()).toEqual(Array.from({ length: MANY }, (_, index) => String(MANY - index)));
  });

  it('leaves the connection free while a download waits, and stops when it is cancelled', async () => {
    const { counts, plugin } = rowCounter();
    const source = kyselySource(db.withPlugin(plugin).selectFrom('many').selectAll());
    const reader = named.csv(source, '/').body.getReader();
    await reader.read();
    expect(await ids(all)).toBe('12345678');
    await reader.cancel();
    expect(counts.filter((count) => count > 25)).toEqual([1000]);
  });

  it('gives the connection back when a streamed download is cancelled', async () => {
    const table = defineTable(z.object({ name: z.string() }));
    const reader = table.csv(kyselySource(db.selectFrom('many').selectAll()), '/').body.getReader();
    await reader.read();
    await reader.cancel();
    expect(await ids(all)).toBe('12345678');
  });
});

describe('kyselySource', () => {
  const dialect = {
    createDriver: () => new DummyDriver(),
    createAdapter: () => new MssqlAdapter(),
    createQueryCompiler: () => new MssqlQueryCompiler(),
  };
  const query = new Kysely({ dialect }).selectFrom('parts').selectAll();

  it.each([
    [[query], /SQLite, PostgreSQL and MySQL.*RowSource/],
    [[Promise.resolve([])], /a promise.*has not been run/],
    [[query, { colation: 'C' }], /no option "colation"/],
  ])('names a mistake (%#)', (args, message) => {
    expect(() => kyselySource(...args)).toThrow(message);
  });
});
