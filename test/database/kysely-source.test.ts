import { CamelCasePlugin, DummyDriver, Kysely, MssqlAdapter, MssqlQueryCompiler, sql } from 'kysely';
import { defineTable } from 'lozenge';
import { kyselySource } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { createTable } from '../tables/support/databases.js';
import { visit, walk } from '../tables/support/page.js';
import { part, partColumns, parts } from '../tables/support/parts.js';
import { everyWayIn } from './support/sources.js';

const named = defineTable(z.object({ id: z.number(), name: z.string().nullable() }));

describe.each(everyWayIn)('kyselySource on $name', ({ create, dialect }) => {
  const statements = [];
  let db, close, all;
  beforeAll(async () => {
    ({ db, close } = await create({ log: ({ query }) => statements.push(query.sql) }));
    all = db.selectFrom('parts').selectAll();
    await createTable(db, 'parts', partColumns, parts);
    await createTable(db, 'metals', { id: 'integer', name: 'text', melting_point: 'integer' }, [
      { id: 1, name: 'tin', melting_point: 232 },
      { id: 2, name: 'brass', melting_point: 930 },
    ]);
  });
  afterAll(() => close());
  const ids = async (query, url = '/') =>
    (await visit(named, kyselySource(query), url)).column('Id').join('');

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

  it.runIf(dialect === 'postgres')('takes native arrays, uuids and enums', async () => {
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
    const source = kyselySource(all.where('id', '<', 6), {
      collation: { sqlite: 'binary', postgres: 'C', mysql: 'utf8mb4_bin' }[dialect],
    });
    const { column } = await visit(named, source, '?sort=name');
    expect(column('Name')).toEqual(['Box 10', 'Box 2', 'Fay', 'Zoe', 'Émile']);
  });

  it('takes a view, a union and a transaction', async () => {
    await sql`create view heavy as select id, name from parts where mass >= 5`.execute(db);
    const heavy = db.selectFrom('heavy').selectAll();
    expect(await ids(heavy, '?sort=name')).toBe('816');
    expect(await ids(heavy.unionAll(db.selectFrom('metals').select(['id', 'name'])), '?sort=name')).toBe(
      '82116',
    );
    await db.transaction().execute(async (trx) => {
      await trx.insertInto('metals').values({ id: 3, name: 'iron' }).execute();
      expect(await ids(trx.selectFrom('metals').selectAll(), '?sort=name&size=2')).toBe('23');
      await trx.deleteFrom('metals').where('id', '=', 3).execute();
    });
  });

  it('keeps the order of a query that groups or joins', async () => {
    const grouped = db
      .selectFrom('parts')
      .select((eb) => [eb.fn.countAll().as('id'), 'metal as name'])
      .groupBy('metal')
      .orderBy(sql`min(parts.id)`, 'desc');
    expect(await ids(grouped)).toBe('1124');
    const joined = db
      .selectFrom('parts')
      .innerJoin('metals', 'metals.name', 'parts.metal')
      .select(['parts.id', 'parts.name'])
      .orderBy('melting_point', 'desc');
    expect(await ids(joined, '?id.min=2&size=4')).toBe('2736');
  });

  const KEYS = [
    ['varchar(9)', z.string(), ["'b'", "'A 2'", "'é'", "'10'", "'9'"]],
    ['bigint', z.string(), [0, 1, 2, 3, 4].map((last) => `150000000000000000${last}`)],
    ['decimal(5, 2)', z.number(), ['0.1', '0.2', '-1', '3', '10']],
    ['date', z.date(), [1, 2, 3, 4, 5].map((day) => `'2024-03-0${day}'`)],
    [
      dialect === 'mysql' ? 'datetime(6)' : 'timestamp',
      z.date(),
      [1, 2, 3, 4, 5].map((last) => `'2024-03-01 10:00:00.00000${last}'`),
    ],
  ];
  it.each(KEYS)('walks Next and Previous along a key of the type %s', async (type, k, values) => {
    const name = `keyed_${type.slice(0, 5)}${type.length}`;
    const rows = values.map((value, n) => ({ n, w: n % 2, k: sql.raw(value) }));
    await createTable(db, name, { n: 'integer', w: 'integer', k: `${type} not null primary key` }, rows);
    for (const key of ['k', ['w', 'k']]) {
      const table = defineTable(z.object({ n: z.int(), w: z.int(), k }), { key, pageSize: 2, count: false });
      const { forward, backward } = await walk(
        table,
        kyselySource(db.selectFrom(name).selectAll()),
        '?sort=-w',
      );
      expect([forward.toSorted().join(''), backward]).toEqual(['01234', forward]);
    }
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
