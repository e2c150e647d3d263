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

describe.each(engines)('$name', ({ create }) => {
  let opened, sold, lookup;
  const labelsFor = async (text, from = lookup) =>
    (await from.search(text, { limit: 2, locale: 'en', kind: 'number' })).map(({ label }) => label);

  beforeAll(async () => {
    opened = await create();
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
});

test('a mistake throws with its remedy', () => {
  expect(() => kyselyLookup([], { value: 'id', label: 'title' })).toThrow(/query that has not been run/);
});
