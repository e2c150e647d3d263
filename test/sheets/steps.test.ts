import { openSheet, readRows, readSheet } from 'lozenge/sheets';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { file, part } from './support.js';

const open = async (content, schema = part) => (await openSheet(file(content), schema)).data;

describe('a file whose headings do not match', () => {
  const content = 'Stock list\n\nArtikel;;Gewicht;\nBolt;x;1,5;\nName;;heavy;';

  it('opens, with its raw rows', async () => {
    expect(await open(content)).toMatchObject({
      headings: ['Artikel', 'B', 'Gewicht'],
      headingRow: 3,
      matching: [undefined, undefined, undefined],
      rows: [{ row: 4, cells: ['Bolt', 'x', '1,5', null] }, { row: 5 }],
    });
  });

  it('is read with a corrected matching, row by row', async () => {
    const { data } = await readRows(await open(content), part, { matching: ['name', '', 'mass'] });
    expect(data).toMatchObject([
      { row: 4, success: true, data: { name: 'Bolt', mass: 1.5 } },
      {
        row: 5,
        success: false,
        cells: ['Name', null, 'heavy', null],
        errors: [{ row: 5, column: 'Gewicht', field: 'mass' }],
      },
    ]);
  });

  it.each([
    [['mass'], 'needs a column for “Name”'],
    [['__proto__', 'x', 'y', 'name'], 'needs a column for “Name”'],
    [['name', 'name'], 'Columns A and B are both'],
  ])('is refused with the matching %j', async (matching, message) => {
    expect((await readRows(await open(content), part, { matching })).errors).toMatchObject([
      { message: expect.stringContaining(message) },
    ]);
  });

  it('does not give empty records, even if every field is optional', async () => {
    expect((await readSheet(file(content), part.partial())).errors[0].message).toBe(
      'No heading is known. The headings can be Name and Mass',
    );
  });
});

describe('a file with some of the columns', () => {
  const range = z
    .object({ id: z.int(), low: z.int().default(0), high: z.int().max(99).nullable(), name: z.string() })
    .refine(({ low, high }) => high === null || low <= high, { path: ['high'], error: 'Too low' });
  const content = 'Id,High\n1,3\n2,\n3,100';

  it('gives the cells that are filled, and names the blank ones', async () => {
    const { data } = await readRows(await open(content, range), range, { partial: true });
    expect(data.map((row) => [row.data ?? row.errors[0].message, row.blanks])).toEqual([
      [{ id: 1, high: 3 }, []],
      [{ id: 2 }, ['high']],
      ['High must be 99 or less', []],
    ]);
  });
});

it.each([
  [() => readSheet('parts.csv', part), /Pass a File/],
  [() => readSheet(file(''), part, { lang: 'de' }), /no option "lang"/],
  [() => readSheet(file(''), part, { fields: { weight: {} } }), /no option "weight". Use: name, mass/],
  [
    () => readSheet(file(''), part, { limits: { rows: -1 } }),
    /limits.rows cannot be -1. Use a number, 0 or more/,
  ],
  [() => readRows({ success: true }, part), /Pass the `data`/],
])('names a programmer’s mistake: %#', async (run, message) => {
  await expect(run()).rejects.toThrow(message);
});
