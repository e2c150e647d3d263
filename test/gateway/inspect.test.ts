import { CamelCasePlugin, Kysely, sql, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import { defineResource, gateway, inspect } from 'lozenge/gateway';
import { describe, expect, it, onTestFinished } from 'vitest';
import * as z from 'zod';
import { engines } from '../database/support/engines.js';
import { execute, NUMBERED } from './support/shop.js';
import { visitorOf } from './support/visitor.js';

const TYPES = {
  sqlite: {
    blob: 'blob',
    bytes: "x'3c623e00'",
    size: "text check (size in ('S', 'it''s L'))",
    odd: 'geometry',
    point: "'POINT(1 2)'",
    moment: 'datetime',
    exact: 'varchar(20)',
  },
  postgres: {
    blob: 'bytea',
    bytes: "'\\x3c623e00'",
    size: 'sizes',
    odd: 'point',
    point: "'(1,2)'",
    moment: 'timestamp',
    exact: 'varchar(20)',
    before: "create type sizes as enum ('S', 'it''s L');\n",
  },
  mysql: {
    blob: 'blob',
    bytes: "x'3c623e00'",
    size: "enum('S', 'it''s L')",
    odd: 'json',
    point: "'[1, 2]'",
    moment: 'datetime(6)',
    exact: 'varchar(20) collate utf8mb4_bin',
  },
};

describe.each(engines)('inspect on $name', ({ create, dialect }) => {
  const types = TYPES[dialect];
  async function siteFor(statements) {
    const { db, close } = await create();
    onTestFinished(close);
    await execute(db, dialect, statements);
    const resources = await inspect(db);
    const rows = async (query) =>
      (await sql.raw(dialect === 'mysql' ? query.replaceAll('"', '`') : query).execute(db)).rows.map((row) =>
        Object.values(row),
      );
    return { db, resources, rows, visitor: visitorOf(gateway({ db, resources, can: () => true })) };
  }

  it('reads types, nullability, defaults and enums', async () => {
    const { resources, visitor, rows } =
      await siteFor(`${types.before ?? ''}create table parts (id ${NUMBERED[dialect]}, name varchar(5) not null,
      size ${types.size}, mass numeric(6,2) not null default 1.5, sold boolean not null default false, made date,
      seen timestamp not null default current_timestamp, twice integer generated always as (mass * 2) stored)`);
    const { shape } = resources.parts.schema;
    const takes = (name, ...values) => values.map((value) => shape[name].safeParse(value).success);
    expect([
      takes('name', 'Bolt', 'Spanner', null),
      takes('size', "it's L", 'M', null),
      takes('mass', 1.25, 1.255),
      takes('made', '2024-02-29', 'soon'),
    ]).toEqual([
      [true, false, false],
      [true, false, true],
      [true, false],
      [true, false],
    ]);
    const form = await visitor.open('/parts/-/new');
    expect(['id', 'twice', 'mass'].map((name) => form.value(name))).toEqual([null, null, '1.5']);
    await form.press('Save', { name: 'Bolt', size: "it's L", sold: 'on' });
    expect(await rows('select name, size, twice from parts where sold and seen is not null')).toEqual([
      ['Bolt', "it's L", 3],
    ]);
  });

  it('saves a row unchanged to the byte, whatever it holds, and serves its blob safely', async () => {
    const { visitor, rows } =
      await siteFor(`create table odd (id integer primary key, name varchar(40) not null, notes text, empty_text varchar(9), big bigint,
        exact numeric(30,10), at ${types.moment}, data ${types.blob}, shape ${types.odd}, mark integer);
      insert into odd values (1, '  two  spaces ', '\n  a\r\nb\rc ', '', 9007199254740993, 12345678901234567890.0123456789, '2021-01-01 13:45:30.123', ${types.bytes}, ${types.point}, 0)`);
    const stored = () =>
      rows(
        `select name, notes, empty_text, ${['big', 'exact', 'at', 'shape'].map((name) => `cast(${name} as char${dialect === 'mysql' ? '' : 'acter varying'}) as ${name}_text`)}, length(data) from odd`,
      );
    const before = await stored();
    const form = await visitor.open('/odd/1/edit');
    expect([form.value('big'), form.value('shape'), form.value('data')]).toEqual([
      '9007199254740993',
      null,
      null,
    ]);
    expect((await form.press('Save')).text).toContain('no changes');
    const record = await form.press('Save', { mark: '1' });
    expect([await stored(), await rows('select mark from odd')]).toEqual([before, [[1]]]);
    expect(record.text).toMatch(/1\W+2/);
    const { markup, headers } = await record.follow('4 bytes');
    expect([markup, headers.get('content-type'), headers.get('content-disposition')]).toEqual([
      '<b>\0',
      'application/octet-stream',
      expect.stringMatching(/^attachment/),
    ]);
  });

  it('reaches every key, in tables and columns of any name', async () => {
    const keys = ['-', '..', '.', 'a/b,c', '', '~2F', '%2F', 'new', ' é?#\\ ', 'a+b'];
    const { db, visitor, rows } = await siteFor(
      `create table "a.b / 'c' 表" ("the key" ${types.exact} not null, "x.y" integer not null, "größe 'é'" varchar(9), primary key ("the key", "x.y"))`,
    );
    for (const key of keys)
      await sql`insert into ${sql.id("a.b / 'c' 表")} values (${key}, 1, 'old')`.execute(db);
    const list = await (await visitor.open('/')).follow("A.b / 'c' 表", 'main');
    const links = [...list.document.querySelectorAll('tbody tr')].map(
      (row) => new URL(row.querySelector('a').getAttribute('href'), list.url),
    );
    for (const link of links)
      await (await (await visitor.open(link)).follow('Edit')).press('Save', { "größe 'é'": 'new' });
    expect([links.length, await rows(`select distinct "größe 'é'" from "a.b / 'c' 表"`)]).toEqual([
      keys.length,
      [['new']],
    ]);
    expect((await visitor.open(`${list.path}/${encodeURIComponent('a/b,c')},1`)).status).toBe(200);
  });

  it('follows foreign keys of several columns, and to a column that is not the key', async () => {
    const { visitor } =
      await siteFor(`create table shelves (room integer not null, place integer not null, name varchar(9), code varchar(5) unique, primary key (room, place));
      create table jars (id integer primary key, room integer, place integer, spare varchar(5),
        foreign key (room, place) references shelves (room, place), foreign key (spare) references shelves (code));
      insert into shelves values (1, 1, 'Top', 'T'), (1, 2, 'Low', 'L');
      insert into jars values (1, 1, 2, 'T')`);
    const jar = await visitor.open('/jars/1');
    expect([(await jar.follow('Low')).path, (await jar.follow('Top')).path]).toEqual([
      '/shelves/1,2',
      '/shelves/1,1',
    ]);
    expect((await (await jar.follow('Low')).follow('See all')).texts('tbody tr')).toHaveLength(1);
    expect(Object.keys((await (await jar.follow('Edit')).press('Save', { place: '3' })).errors)).toEqual([
      'place',
    ]);
  });

  it('has a record for a key that is a moment', async () => {
    const { visitor, rows } =
      await siteFor(`create table readings (sensor integer not null, at ${types.moment} not null, level integer, primary key (sensor, at));
      insert into readings values (1, '2024-03-10 00:30:00', 5), (1, '2024-03-10 00:30:01', 6)`);
    const record = await (await visitor.open('/readings')).follow('1', 'tbody');
    await (await record.follow('Edit')).press('Save', { level: '7' });
    expect(await rows('select level from readings order by at')).toEqual([[7], [6]]);
  });

  it('only lists a view, or a table with no key', async () => {
    const { visitor } = await siteFor(
      `create table log (id integer, line varchar(9));\ninsert into log values (1, 'a'), (1, 'a');\ncreate view lines_seen as select id, line from log`,
    );
    for (const name of ['log', 'lines_seen']) {
      const list = await visitor.open(`/${name}`);
      expect([list.texts('tbody td'), list.texts('.lz-heading a, tbody a')]).toEqual([
        ['1', 'a', '1', 'a'],
        [],
      ]);
      expect([
        (await visitor.post(`/${name}/-/new`, { id: '2' })).status,
        (await visitor.open(`/${name}/1`)).status,
      ]).toEqual([403, 404]);
    }
  });
});

it('serves a Kysely instance of the user’s own, with its plug-ins', async () => {
  const sqlite = new Sqlite(':memory:');
  sqlite.exec(
    `create table order_lines (line_id integer primary key, unit_code text unique, is_paid integer); insert into order_lines values (1, 'a', 0), (2, 'b', 0)`,
  );
  const db = new Kysely({
    dialect: new SqliteDialect({ database: sqlite }),
    plugins: [new CamelCasePlugin()],
  });
  const lines = defineResource(z.object({ lineId: z.int(), unitCode: z.string(), isPaid: z.boolean() }), {
    table: 'orderLines',
    key: 'lineId',
  });
  const visitor = visitorOf(gateway({ db, resources: { lines }, can: () => true }));
  const form = await visitor.open('/lines/-/new');
  expect(Object.keys((await form.press('Save', { unitCode: 'a' })).errors)).toEqual(['unitCode']);
  expect((await form.press('Save', { unitCode: 'c', isPaid: 'on' })).path).toBe('/lines/3');
  await (await visitor.open('/lines/1/edit')).press('Save', { isPaid: 'on' });
  expect(sqlite.prepare('select is_paid from order_lines').raw().all()).toEqual([[1], [0], [1]]);
});
