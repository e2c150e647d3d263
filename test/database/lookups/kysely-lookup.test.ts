import { sql } from 'kysely';
import { kyselyLookup } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { formOf, query } from '../../forms/support.js';
import { attributes, dom, streamed } from '../../support/dom.js';
import { engines } from '../support/engines.js';

const ROWS = [
  ...Array.from({ length: 600 }, (_, index) => [`A love song ${index}`, 'Various']),
  ['Love', 'Cult'],
  ['Début', 'Björk'],
  ['100%_', 'Signs'],
  [null, null],
  ['Retired', 'Nobody'],
].map(([title, artist], index) => ({ id: index + 1, title, artist, sold: Number(title !== 'Retired') }));

describe.each(engines)('$name', ({ create, dialect }) => {
  const statements = [];
  let opened, sold, lookup;
  const labelsFor = async (text, from = lookup) =>
    (await from.search(text, { limit: 2, locale: 'en', kind: 'number' })).map(({ label }) => label);

  beforeAll(async () => {
    opened = await create({ log: ({ query }) => void statements.push(query.sql) });
    await opened.db.schema
      .createTable('albums')
      .addColumn('id', 'integer', (column) => column.primaryKey())
      .addColumn('title', 'varchar(40)')
      .addColumn('artist', 'varchar(40)')
      .addColumn('sold', 'integer')
      .execute();
    await opened.db.insertInto('albums').values(ROWS).execute();
    sold = opened.db.selectFrom('albums').selectAll().where('sold', '=', 1);
    lookup = kyselyLookup(sold, { value: 'id', label: 'title' });
  });
  afterAll(() => opened.close());

  test('a search is blind to case and accents, takes signs as they are, and keeps to the query', async () => {
    expect([await labelsFor('DEBUT'), await labelsFor('%_'), await labelsFor('retired')]).toEqual([
      ['Début'],
      ['100%_'],
      [],
    ]);
  });

  test('the row of just that name comes first, however many others match', async () => {
    expect(await labelsFor('love')).toEqual(['Love', 'A love song 0']);
  });

  test('a label may be several columns', async () => {
    expect(
      await labelsFor('debut bjork', kyselyLookup(sold, { value: 'id', label: ['artist', 'title'] })),
    ).toEqual(['Björk Début']);
  });

  test('only the query’s rows are offered, while labels come from all that are allowed', async () => {
    expect(await lookup.offered([604, 605, 1.5, 1e30])).toEqual([{ value: 604, label: '604' }]);
    expect(await lookup.labels([605])).toEqual([{ value: 605, label: 'Retired' }]);
    expect(await kyselyLookup(sold, { value: 'id', label: 'title', all: sold }).labels([605])).toEqual([]);
  });

  test('a form shows, finds and checks a value', async () => {
    const form = formOf({ album: z.int() }).withChoices({ album: lookup });
    const page = dom(await streamed(form.view({ values: { album: 605 } })));
    expect(attributes(page, '[type=text]', 'value')).toEqual(['Retired']);
    expect((await form.parse(query({ 'lz-find.album': 'debut' }))).data).toEqual({ album: 602 });
    for (const sent of [{ album: '605' }, { album: "1' or '1" }, { 'lz-find.album': '\0x\0' }])
      expect(Object.keys((await form.parse(query(sent))).errors)).toEqual(['album']);
  });

  test('the values of a whole list are checked in one statement', async () => {
    const form = formOf({ lines: z.array(z.object({ album: z.int() })) }).withChoices({
      'lines.album': lookup,
    });
    const lines = Array.from({ length: 300 }, (_, index) => ({ album: index + 1 }));
    const sent = query(lines.map(({ album }, index) => [`lines.${index}.album`, album]));
    // The first statement on a connection also asks for the columns' types.
    await lookup.offered([1]);
    statements.length = 0;
    expect([(await form.parse(sent)).data, statements.length]).toEqual([{ lines }, 1]);
  });

  const UUID = '3f2b8c1e-5d4a-4f6b-9a7c-0e1d2c3b4a59';
  test.each([
    ['varchar(9)', z.string(), 'Ab', ['ab', 'Ab ', 'Ab\0']],
    [dialect === 'postgres' ? 'uuid' : 'varchar(36)', z.string(), UUID, ['junk']],
    ['bigint', z.bigint(), 9007199254740993n, ['9007199254740992', '9'.repeat(30)]],
    ['bigint', z.string(), '9007199254740993', ['9007199254740992', 'junk']],
    ['date', z.iso.date(), '2024-02-29', ['2024-02-28', '0000-01-01']],
  ])('a key may be a %s, and what is not that key is refused (%#)', async (type, schema, key, others) => {
    const { db } = opened;
    const name = `keys_${type.replace(/\W/g, '')}_${schema.type}`;
    await sql.raw(`create table ${name} (id ${type} primary key, title varchar(9))`).execute(db);
    await sql.raw(`insert into ${name} values ('${key}', 'Only')`).execute(db);
    const id = kyselyLookup(db.selectFrom(name).selectAll(), { value: 'id', label: 'title' });
    const form = formOf({ id: schema }).withChoices({ id });
    const page = dom(await streamed(form.view({ values: { id: key } })));
    expect(attributes(page, 'option', 'value')).toEqual(['', String(key)]);
    for (const sent of [{ id: key }, { 'lz-find.id': 'only' }])
      expect((await form.parse(query(sent))).data).toEqual({ id: key });
    for (const other of others) expect((await form.parse(query({ id: other }))).success).toBe(false);
  });
});

test('a mistake throws with its remedy', () => {
  expect(() => kyselyLookup([], { value: 'id', label: 'title' })).toThrow(/query that has not been run/);
});
