// Columns as other programs leave them, each with its right answer written out.
import { CamelCasePlugin, sql } from 'kysely';
import { defineTable } from 'lozenge';
import { kyselySource } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { createTable } from '../tables/support/databases.js';
import { download, visit } from '../tables/support/page.js';
import { everyWayIn, inZones, ZONES } from './support/sources.js';

describe.each(inZones(everyWayIn))('$name in $zone', ({ create, dialect, zone }) => {
  let db, close;
  let tables = 0;
  const on = (...dialects) => it.runIf(dialects.includes(dialect));
  beforeAll(async () => {
    vi.stubEnv('TZ', zone);
    ({ db, close } = await create());
  });
  afterAll(() => close());

  /** A table of an `id` from 1 and a column `v`. Its values are SQL. */
  async function holding(type, values, schema, column = {}) {
    const name = `t${++tables}`;
    const rows = values.map((value, place) => ({ id: place + 1, v: sql.raw(value) }));
    await createTable(db, name, { id: 'integer primary key', v: type }, rows);
    const table = defineTable(z.object({ id: z.int(), v: schema }), {
      columns: ['id', { key: 'v', ...column }],
    });
    const source = kyselySource(db.selectFrom(name).selectAll());
    const at = (url) => visit(table, source, url);
    return {
      at,
      cells: async (url?) => (await at(url)).rows.map(([, cell]) => cell.replace(/\s/g, ' ')),
      ids: async (url) => (await at(url)).column('Id').join(''),
      saved: async (url?) => (await download(table, source, url)).slice(1).map(([, value]) => value),
    };
  }

  it('reads Unix seconds as seconds beside one that means "never"', async () => {
    const { saved } = await holding('bigint', ['1700000000', '253402300799', '0', '1710000000'], z.date());
    expect((await saved()).map((text) => text.slice(0, 4))).toEqual(['2023', '9999', '1970', '2024']);
  });

  on('postgres')('shows and finds an address as it was given', async () => {
    const { cells } = await holding('inet', [`'10.0.0.1'`, `'10.0.0.0/8'`], z.string());
    expect([await cells(), await cells('?v=10.0.0.1')]).toEqual([['10.0.0.1', '10.0.0.0/8'], ['10.0.0.1']]);
  });

  it('names a field that the query does not select', async () => {
    await holding('integer', ['1'], z.int());
    const source = kyselySource(db.selectFrom(`t${tables}`).select('id'));
    await expect(defineTable(z.object({ id: z.int(), v: z.int() })).view(source, '/')).rejects.toThrow(
      'The query has no column "v".',
    );
  });

  describe('keeps every digit', () => {
    it('of an integer as text', async () => {
      const { cells } = await holding('bigint', ['9007199254740992', '9007199254740993'], z.string());
      expect(await cells('?v=9007199254740993')).toEqual(['9007199254740993']);
    });

    it.each([
      ['an object', `'{"n": 9007199254740993}'`, z.object({ n: z.bigint() }), { key: 'v.n' }],
      ['an array', `'[9007199254740993]'`, z.array(z.bigint()), {}],
    ])('of a bigint in %s', async (_, json, schema, column) => {
      expect(await (await holding('jsonb', [json], schema, column)).cells()).toEqual([
        '9,007,199,254,740,993',
      ]);
    });

    on('postgres', 'mysql')('of a sum of decimals that cancel', async () => {
      const values = ['90000000000000.01', '-90000000000000'];
      const { at } = await holding('decimal(20, 2)', values, z.number(), { total: 'sum' });
      expect((await at('?size=1')).totals).toEqual(['Total 0.01']);
    });

    it('of a sum past 2^63', async () => {
      const { at } = await holding(
        'bigint',
        ['9223372036854775807', '9223372036854775807', '-1'],
        z.bigint(),
        { total: 'sum' },
      );
      expect((await at('?size=1')).totals).toEqual(['Total 18,446,744,073,709,551,613']);
    });
  });

  describe.each(ZONES)('with the machine in %s', (machine) => {
    beforeAll(() => void vi.stubEnv('TZ', machine));
    const timestamp = dialect === 'postgres' ? 'timestamp' : 'datetime';

    it('shows a date, and counts both ends of a range', async () => {
      const { cells } = await holding('date', ["'2024-03-09'", "'2024-03-10'"], z.date());
      expect(await cells('?v.max=2024-03-09')).toEqual(['Mar 9, 2024']);
      expect(await cells('?v.min=2024-03-10')).toEqual(['Mar 10, 2024']);
    });

    it('shows a time with no zone on its own day', async () => {
      const { cells } = await holding(
        timestamp,
        ["'2024-03-10 00:30:00'", "'2024-03-09 23:30:00'"],
        z.date(),
      );
      expect(await cells('?v=2024-03-10')).toEqual(['Mar 10, 2024, 12:30 AM UTC']);
    });

    it('takes a midnight for its date', async () => {
      const { cells } = await holding(
        timestamp,
        ["'2024-03-09 00:00:00'", "'2024-03-10 00:00:00'"],
        z.iso.date(),
      );
      expect(await cells('?v.max=2024-03-09')).toEqual(['Mar 9, 2024']);
    });
  });

  it('sorts moments as moments, however they are spelt', async () => {
    const values = ["'2021-01-01 17:00:00'", "'2021-01-01T09:00'", "'2021-01-01T12:00:00+05:00'"];
    expect(await (await holding('text', values, z.date())).ids('?sort=v')).toBe('321');
  });

  it('filters by the 0.1 that a single-precision number shows', async () => {
    const { ids } = await holding(dialect === 'mysql' ? 'float' : 'real', ['0.1', '0.2'], z.number());
    expect(await Promise.all(['?v=0.1', '?v.max=0.1', '?v.min=0.2'].map(ids))).toEqual(['1', '1', '2']);
  });

  it('filters by exactly the text, though its column ignores case', async () => {
    const type = {
      sqlite: 'text collate nocase',
      postgres: 'text',
      mysql: 'text collate utf8mb4_general_ci',
    }[dialect];
    expect(await (await holding(type, ["'ash'", "'Ash'"], z.string())).ids('?v=Ash')).toBe('2');
  });

  it('differs from an array in its order and its search as the manual says', async () => {
    const { cells } = await holding('text', ["'b'", "'B'", "'ßa'", "'t'", "'ﬁn'"], z.string());
    expect(await cells('?sort=v&id.max=4')).toEqual(['B', 'b', 'ßa', 't']);
    expect(await cells('?q=fin')).toEqual(dialect === 'postgres' ? ['ﬁn'] : []);
  });

  it('filters by a truth that is stored as text', async () => {
    const { at } = await holding('text', ["'0'", "'1'", "'1'"], z.boolean());
    const { facet, column } = await at('?v=true');
    expect([facet('V'), column('Id')]).toEqual([
      ['Yes 2', 'No 1'],
      ['2', '3'],
    ]);
  });

  it('takes empty text among numbers for a blank', async () => {
    const type = dialect === 'sqlite' ? 'integer' : 'text';
    const { ids, at } = await holding(type, ["''", "'5'", "'7'"], z.number().nullable(), { total: 'mean' });
    expect(await Promise.all(['?v.min=6', '?v.blank=1', '?sort=v', '?sort=-v'].map(ids))).toEqual([
      '3',
      '1',
      '231',
      '321',
    ]);
    expect((await at('?size=1')).totals).toEqual(['Mean 6.00']);
  });

  it.each([z.date(), z.iso.date(), z.iso.datetime()])(
    'shows a day that never was as it is stored (%#)',
    async (schema) => {
      const { cells, saved, ids } = await holding('text', ["'2023-02-31'"], schema);
      expect([await cells(), await saved(), await ids('?v.min=2023-01-01')]).toEqual([
        ['2023-02-31'],
        ['2023-02-31'],
        '',
      ]);
    },
  );

  const bytes = (hex) => (dialect === 'postgres' ? `decode('${hex}', 'hex')` : `x'${hex}'`);
  const blob = dialect === 'postgres' ? 'bytea' : 'blob';
  const TYPES = [
    ['bigint', '1709942400', z.date(), 'Mar 9, 2024'],
    [blob, bytes('010203'), z.instanceof(Uint8Array), '3 bytes'],
    [blob, bytes('00'.repeat(40)), z.string(), '40 bytes'],
    ['jsonb', `'{"a":1}'`, z.unknown(), '{"a":1}'],
    ...{
      postgres: [
        ['money', '1234.5', z.number(), '1,234.5'],
        ['money', '1234.5', z.string(), '$1,234.50'],
        ['interval', "'1 day 2 hours'", z.string(), '1 day 02:00:00'],
        ['interval', "'1 day 2 hours'", z.unknown(), '1 day 02:00:00'],
        ['int[]', "'{1,2}'", z.array(z.int()), '1; 2'],
        ['date[]', "'{2024-03-10}'", z.array(z.date()), 'Mar 10, 2024'],
        ['timestamptz[]', `'{"2024-03-10 00:30+00"}'`, z.array(z.date()), 'Mar 10, 2024, 12:30 AM UTC'],
        ['date', "'infinity'", z.iso.date(), 'infinity'],
        ['timestamptz', "'-infinity'", z.date(), '-infinity'],
        ['timetz', "'06:30+02'", z.string(), '06:30:00+02'],
        ['int4range', "'[1,5)'", z.string(), '[1,5)'],
        ['point', "'(1,2)'", z.string(), '(1,2)'],
        ['xml', "'<a/>'", z.string(), '<a/>'],
        ['json', `'{"a":1}'`, z.string(), '{"a": 1}'],
        ['bit(3)', "B'101'", z.string(), '101'],
      ],
      mysql: [
        ['bigint unsigned', '18446744073709551615', z.bigint(), '18,446,744,073,709,551,615'],
        ['time', "'30:00:00'", z.iso.time(), '30:00:00'],
        ['bit(8)', '200', z.int(), '200'],
        ['point', 'point(1, 2)', z.unknown(), '25 bytes'],
      ],
      sqlite: [['real', '9e999', z.number(), '∞']],
    }[dialect],
  ];
  it.each(TYPES)('shows the %s %s (%#)', async (type, value, schema, shown) => {
    const { cells } = await holding(type, [value, value], schema);
    for (const url of ['?size=1', '?size=1&sort=-v&page=2']) expect(await cells(url)).toEqual([shown]);
  });

  it('gives a column’s own function the bytes of a blob', async () => {
    const cell = ({ v }) => Buffer.from(v).toString('hex');
    expect(await (await holding(blob, [bytes('0a0b')], z.instanceof(Uint8Array), { cell })).cells()).toEqual([
      '0a0b',
    ]);
  });

  on('mysql')('takes MySQL’s zero date for a blank', async () => {
    const { ids, cells } = await holding('date', ["'2024-03-09'", 'null'], z.iso.date().nullable());
    await sql.raw(`update ignore t${tables} set v = '0000-00-00' where id = 2`).execute(db);
    expect([await ids('?v.blank=1'), await ids('?sort=v'), await cells('?v.max=2030-01-01')]).toEqual([
      '2',
      '12',
      ['Mar 9, 2024'],
    ]);
  });

  on('postgres', 'mysql')('names a column that cannot be read as its field, and the remedy', async () => {
    const { at } = await holding('date', ["'2024-03-09'"], z.number());
    await expect(at()).rejects.toThrow(/"v" has the type date.*Use z\.iso\.date\(\)/);
  });

  it.each([false, true])(
    'sorts and filters JSON under CamelCasePlugin, with upperCase: %s',
    async (upperCase) => {
      const own = (name) => (upperCase ? name.toUpperCase() : name);
      const name = upperCase ? 'loud' : 'quiet';
      const rows = [10, 9, 1].map((width, id) => ({
        [own('box_id')]: id,
        [own('box_size')]: { [own('inner_width')]: width },
      }));
      await createTable(db, own(name), { [own('box_id')]: 'integer', [own('box_size')]: 'jsonb' }, rows);
      const table = defineTable(z.object({ boxId: z.int(), boxSize: z.object({ innerWidth: z.number() }) }), {
        columns: ['boxId', { key: 'boxSize.innerWidth', total: 'sum', filter: 'choices' }],
      });
      const source = kyselySource(
        db.withPlugin(new CamelCasePlugin({ upperCase })).selectFrom(name).selectAll(),
      );
      const view = await visit(table, source, '?sort=boxSize.innerWidth&boxSize.innerWidth.min=2&size=1');
      expect([view.rows, view.totals]).toEqual([[['1', '9']], ['Total 19']]);
    },
  );

  it('uses one set of rows where the query’s own order has ties at its limit', async () => {
    const rows = [5, 3, 8, 1, 7, 2, 6, 4].map((id) => ({ id, price: 1, mass: 10 ** id }));
    await createTable(db, 'ties', { id: 'integer', price: 'integer', mass: 'integer' }, rows);
    await sql`create index by_price on ties (price, mass)`.execute(db);
    const table = defineTable(z.object({ id: z.int(), mass: z.int() }), {
      columns: ['id', { key: 'mass', total: 'sum' }],
    });
    const source = kyselySource(db.selectFrom('ties').selectAll().orderBy('price').limit(3).offset(3));
    const ids = (await visit(table, source)).column('Id');
    expect(ids).toHaveLength(3);
    expect((await visit(table, source, '?sort=-id')).column('Id')).toEqual(ids.toSorted().reverse());
    const sum = ids.reduce((total, id) => total + 10 ** id, 0);
    expect((await visit(table, source, '?size=1')).totals).toEqual([`Total ${sum.toLocaleString('en')}`]);
  });
});

const servers = everyWayIn.filter(({ name }) => name === 'PostgreSQL');
describe.each(servers.flatMap((way) => ['LATIN1', 'SQL_ASCII'].map((encoding) => ({ ...way, encoding }))))(
  '$name in $encoding',
  ({ create, encoding }) => {
    it('sorts, searches and filters', async () => {
      const { db, close } = await create({}, `encoding '${encoding}' locale 'C' template template0`);
      const rows = ['box 10', 'Box 2', 'Émile', 'ash'].map((name, id) => ({ id, name }));
      await createTable(db, 'names', { id: 'integer primary key', name: 'text' }, rows);
      const table = defineTable(z.object({ id: z.int(), name: z.string() }));
      const names = async (url) =>
        (await visit(table, kyselySource(db.selectFrom('names').selectAll()), url)).column('Name').join();
      const found = await Promise.all(
        ['?sort=name', '?q=EMILE', '?q=émi', '?name=Émile', '?q=한', '?name=한'].map(names),
      ).finally(close);
      expect(found).toEqual(['ash,Box 2,box 10,Émile', 'Émile', 'Émile', 'Émile', '', '']);
    });
  },
);
