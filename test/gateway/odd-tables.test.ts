// Tables as other programs make them, and what their own rules do to a write.
import { CamelCasePlugin, sql } from 'kysely';
import { defineResource, gateway, inspect } from 'lozenge/gateway';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { engines } from '../database/support/engines.js';
import { countsIn, ownTables, previewOf, ticked } from './support/own-tables.js';
import { NUMBERED } from './support/shop.js';
import { visitorOf } from './support/visitor.js';

describe.each(engines)('on $name', (engine) => {
  const { dialect } = engine;
  const on = (...dialects) => it.runIf(dialects.includes(dialect));
  const jars = (columns, values?) =>
    ownTables(
      engine,
      `create table jars (${columns})${values ? `;\ninsert into jars values ${values}` : ''}`,
    );
  const declared = (db, shape, options = {}) => {
    const resource = defineResource(z.object({ id: z.int(), ...shape }), { table: 'jars', ...options });
    return visitorOf(gateway({ db, resources: { jars: resource }, can: () => true }));
  };
  const setAll = async (visitor, ids, field, value) => {
    const asked = await (await visitor.open('/jars')).press('Set a field', ticked(...ids));
    return (await asked.press('Continue', { 'lz-choose': field })).press('Change', { [field]: value });
  };

  on('sqlite')('writes nothing once a trigger has rolled the transaction back', async () => {
    const { visitor, rows, run } = await jars(
      'id integer primary key, size integer',
      '(1, 0), (2, 0), (3, 0), (4, 0)',
    );
    await run(
      `create trigger no before update on jars when new.id = 3 begin select raise(rollback, 'Sealed'); end`,
    );
    const page = await setAll(visitor(), [1, 2, 3, 4], 'size', '9');
    expect([page.status, page.text, await rows('select max(size) from jars')]).toEqual([
      422,
      expect.stringContaining('Sealed'),
      [[0]],
    ]);
  });

  on('sqlite')('does not call a write saved that the table ignored', async () => {
    const { visitor } = await jars(
      'id integer primary key, name text unique on conflict ignore',
      `(1, 'a'), (2, 'b')`,
    );
    for (const path of ['/jars/2/edit', '/jars/-/new'])
      expect((await visitor().post(path, { name: 'a' })).status).toBe(422);
  });

  on('mysql')('only reads a table that cannot undo a write', async () => {
    const { visitor } = await ownTables(engine, 'create table jars (id integer primary key) engine = myisam');
    expect([(await visitor().open('/jars')).status, (await visitor().open('/jars/-/new')).status]).toEqual([
      200, 403,
    ]);
  });

  it('leaves a key to its default', async () => {
    const made = {
      sqlite: 'hex(randomblob(9))',
      postgres: 'gen_random_uuid()',
      mysql: `concat('j', uuid())`,
    }[dialect];
    const { visitor, rows } = await jars(`id varchar(40) default (${made}) primary key, name varchar(9)`);
    const page = await (await visitor().open('/jars/-/new')).press('Save', { name: 'Amber' });
    expect(page.path).toBe(`/jars/${(await rows('select id from jars'))[0][0]}`);
  });

  on('sqlite')('tells keys apart by their very text', async () => {
    const moments = [
      '2024-01-01 10:00:00',
      '2024-01-01T10:00:00',
      '2024-01-01 11:00:00.123456',
      '2024-01-01 11:00:00.123457',
    ];
    for (const [type, keys] of [
      ['datetime', moments],
      ['date', ['2023-02-31']],
      ['int', ['x', '1.5']],
      ['numeric', ['9007199254740993', '9007199254740992']],
    ]) {
      const { visitor, rows } = await jars(
        `id ${type} primary key, size integer`,
        keys.map((key) => `('${key}', 0)`).join(),
      );
      for (const [place, key] of keys.entries())
        await (
          await visitor().open(`/jars/${encodeURIComponent(key)}/edit`)
        ).press('Save', { size: place + 1 });
      expect(await rows('select size from jars order by rowid'), type).toEqual(
        keys.map((_, place) => [place + 1]),
      );
    }
  });

  on('sqlite')('shows and edits a row whose text is not UTF-8, and leaves that text alone', async () => {
    const { visitor, rows } = await jars(
      'id integer primary key, name text, size real',
      `(1, cast(x'5aeb' as text), 1.5), (2, '', null)`,
    );
    expect((await visitor().open('/jars')).text).toContain('Z\ufffd');
    await (await visitor().open('/jars/1/edit')).press('Save', { size: '2' });
    expect(await rows('select hex(name), size from jars')).toEqual([
      ['5AEB', 2],
      ['', null],
    ]);
  });

  on('postgres')(
    'names the field that does not fit, and passes on a trigger’s message under any code',
    async () => {
      const { visitor, run } = await jars(`id ${NUMBERED[dialect]}, name text, size smallint`);
      expect(Object.keys((await visitor().post('/jars/-/new', { name: 'a', size: '99999' })).errors)).toEqual(
        ['size'],
      );
      await run(`create function no() returns trigger language plpgsql as 'begin raise exception ''Sealed'' using errcode = ''U0001''; end';
      create trigger no before insert on jars for each row execute function no()`);
      expect((await visitor().post('/jars/-/new', { name: 'a' })).text).toContain('Sealed');
    },
  );

  it('names a column that needs a value and has no field, and the others of a unique pair', async () => {
    const { db, visitor } = await jars(
      `id ${NUMBERED[dialect]}, name varchar(9), shelf_no integer not null, unique (shelf_no, name)`,
      `(99, 'a', 1)`,
    );
    const page = await declared(db, { name: z.string() }).post('/jars/-/new', { name: 'a' });
    expect([page.errors, page.text]).toEqual([{}, expect.stringContaining('Shelf no cannot be blank')]);
    expect((await visitor().post('/jars/-/new', { name: 'a', shelf_no: '1' })).errors).toEqual({
      name: 'Name is already used with the same shelf no',
    });
  });

  on('postgres')('moves a sequence past an imported key, if its role may', async () => {
    const { db, visitor, run } = await ownTables(
      engine,
      `create sequence numbers;\ncreate table jars (id integer primary key default nextval('numbers'))`,
    );
    const add = async (id, own = visitor()) => (await previewOf(own, 'jars', `Id\n${id}`)).press('^Import');
    await add(7);
    expect((await visitor().post('/jars/-/new')).path).toBe('/jars/8');
    await run('grant all on jars to pg_monitor;\ngrant usage on sequence numbers to pg_monitor');
    await db.transaction().execute(async (own) => {
      await sql`set local role pg_monitor`.execute(own);
      expect((await add(20, declared(own, {}))).text).toContain('Added: 1');
    });
  });

  it('inspects through a plug-in that renames columns', async () => {
    const { db } = await jars('jar_id integer primary key, full_name varchar(9)', `(1, 'Amber')`);
    const camel = db.withPlugin(new CamelCasePlugin());
    const page = await visitorOf(gateway({ db: camel, resources: await inspect(camel) })).open('/jars/1');
    expect(page.texts('h1, dd')).toEqual(['Amber', '1', 'Amber']);
  });

  it('sets a field called "selected" in bulk, and lists no password', async () => {
    const { visitor, rows } = await jars(
      'id integer primary key, selected integer, password varchar(9)',
      `(1, 0, 'sesame')`,
    );
    await setAll(visitor(), [1], 'selected', '5');
    expect(await rows('select selected from jars')).toEqual([[5]]);
    expect((await visitor().open('/jars?export=csv')).markup).toMatch(/^Id,Selected\r\n1,5\r\n$/);
  });

  it('keeps the time of a Date whose day is changed', async () => {
    const { db } = await jars(
      `id integer primary key, made ${dialect === 'postgres' ? 'timestamp' : 'datetime'}`,
      `(1, '2024-01-05 09:30:00')`,
    );
    const form = await declared(db, { made: z.date() }).open('/jars/1/edit');
    expect((await form.press('Save', { 'made-day': '6' })).text).toMatch(/Jan 6, 2024, 9:30/);
  });

  on('sqlite', 'postgres')(
    'edits lists and unions in JSON, and keeps what the schema does not name',
    async () => {
      const json = dialect === 'postgres' ? 'json' : 'text';
      const { db, rows } = await jars(
        `id integer primary key, size ${json}, parts ${json}, fill ${json}`,
        `(1, '{"w":1,"big":9007199254740993}', '[{"n":1,"more":2}]', '{"kind":"oil","ml":2}')`,
      );
      const fill = z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('oil'), ml: z.int() }),
        z.object({ kind: z.literal('air') }),
      ]);
      const form = await declared(db, {
        size: z.object({ w: z.int() }),
        parts: z.array(z.object({ n: z.int() })),
        fill,
      }).open('/jars/1/edit');
      await form.press('^Save', { 'size.w': '2', 'parts.0.n': '5', 'fill.ml': '3' });
      expect(
        await rows(
          'select cast(size as text) as a, cast(parts as text) as b, cast(fill as text) as c from jars',
        ),
      ).toEqual([['{"w":2,"big":9007199254740993}', '[{"n":5,"more":2}]', '{"kind":"oil","ml":3}']]);
    },
  );

  it('writes inside a transaction that it is given', async () => {
    const { db, rows } = await jars('id integer primary key, size integer', '(1, 1)');
    await db
      .transaction()
      .execute((own) => declared(own, { size: z.int() }).post('/jars/1/edit', { size: '2' }));
    expect(await rows('select size from jars')).toEqual([[2]]);
  });

  describe('an import', () => {
    const sized = () => jars(`id ${NUMBERED[dialect]}, name varchar(9), size integer`, `(9, 'a', 5)`);

    it('tells nothing of a row that the visitor may not read', async () => {
      const visitor = (await sized()).visitor({ can: ({ action }) => action === 'create' });
      for (const size of [5, 6])
        expect(countsIn(await previewOf(visitor, 'jars', `Id,Size\n9,${size}`))).toBe('0 0 0 1');
    });

    it('sets no read-only key, and says if the file has no key', async () => {
      const visitor = (await sized()).visitor({}, { jars: { readOnly: ['id'] } });
      expect(countsIn(await previewOf(visitor, 'jars', 'Id,Size\n9,1\n500,1\n,1'))).toBe('1 1 0 1');
      expect((await previewOf(visitor, 'jars', 'Size\n1')).text).toContain('No column is matched to Id');
    });

    it('asks again rather than overwrite an edit that its preview did not show', async () => {
      const { visitor, rows, run } = await sized();
      const preview = await previewOf(visitor(), 'jars', 'Id,Name,Size\n9,b,5');
      await run('update jars set size = 99');
      expect([(await preview.press('^Import')).status, await rows('select name, size from jars')]).toEqual([
        409,
        [['a', 99]],
      ]);
    });

    on('sqlite', 'postgres')('of a download changes nothing, whatever a cell could not hold', async () => {
      const { visitor } = await (dialect === 'sqlite'
        ? jars('id datetime primary key, size real', `('2024-01-01 11:00:00.123456', 'n/a')`)
        : jars('id integer primary key, size real, tags text[]', `(1, 'NaN', '{a,NULL}')`));
      const { markup } = await visitor().open('/jars?export=csv');
      expect(countsIn(await previewOf(visitor(), 'jars', markup))).toBe('0 0 1 0');
    });
  });
});
