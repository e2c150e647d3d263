import fc from 'fast-check';
import { defineTable } from 'lozenge';
import { readSheet } from 'lozenge/sheets';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { localeFor } from '../../src/locale/locale.js';
import { describeFields } from '../../src/schema/describe-fields.js';
import { fileResponse } from '../../src/tables/downloads/file-response.js';
import { awkwardText, check } from '../support/property.js';

const TRICKY = [
  '=1+1',
  "'=1",
  "''-1",
  "'",
  '="7"',
  '007',
  ' a ',
  'NA',
  '#N/A',
  '1.234',
  '[1]',
  'a, b',
  '\ta',
  'sep=;',
  '```',
  'a\x1a',
  '_x0041_',
];
const text = fc.oneof(
  awkwardText.map((typed) => typed.toWellFormed()),
  fc.constantFrom(...TRICKY),
);
const filled = text.filter((typed) => typed !== '');
const moment = fc.date({ min: new Date('1800-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
const iso = (...ends) =>
  fc.tuple(moment, fc.constantFrom(...ends)).map(([date, end]) => date.toISOString().slice(0, end));
const amount = fc
  .oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((n) => (n % 1e6) / 1000),
  )
  .map((n) => n + 0);

const COLUMNS = {
  text: [z.string(), text],
  note: [z.string().nullable(), fc.option(filled)],
  amount: [z.number(), amount],
  count: [z.int().nullable(), fc.option(fc.maxSafeInteger())],
  big: [z.bigint(), fc.bigInt({ min: -(2n ** 64n), max: 2n ** 64n })],
  flag: [z.boolean(), fc.boolean()],
  metal: [z.enum(['-', 'a', 'A', '1']), fc.constantFrom('-', 'a', 'A', '1')],
  day: [z.iso.date(), iso(10)],
  time: [z.iso.time(), iso(16, 19, 23).map((whole) => whole.slice(11))],
  local: [z.iso.datetime({ local: true }), iso(16, 19, 23)],
  zoned: [
    z.iso.datetime({ offset: true }),
    fc.tuple(iso(19, 23), fc.constantFrom('Z', '+02:00')).map((parts) => parts.join('')),
  ],
  instant: [z.date(), moment],
  tags: [z.array(z.string()), fc.array(text, { maxLength: 3 })],
  sizes: [z.array(z.number()), fc.array(amount, { maxLength: 3 })],
};
const pick = (keys, side) => Object.fromEntries(keys.map((key) => [key, COLUMNS[key][side]]));

async function thereAndBack(keys, rows, download, options) {
  const schema = z.object(pick(keys, 0));
  const columns = describeFields(schema, 'output').map(({ name, label, kind }) => ({
    key: name,
    label,
    kind,
    value: (row) => row[name],
  }));
  const response = fileResponse({
    ...download,
    columns,
    batches: [rows],
    filename: 'a',
    locale: localeFor(),
  });
  const { data, errors } = await readSheet(await response.blob(), schema, options);
  expect(data ?? errors).toEqual(rows);
}

describe.each([{ format: 'csv' }, { format: 'csv', bom: false }, { format: 'xlsx' }])(
  'a download of %j',
  (download) => {
    const options = fc.constantFrom({}, { locale: 'de', timeZone: 'Asia/Tokyo' }, { locale: 'en-US' });
    const comesBack = (keys, runs) =>
      check(
        fc.asyncProperty(
          fc.array(fc.record(pick(keys, 1), { noNullPrototype: true }), { maxLength: 4 }),
          options,
          (rows, chosen) => thereAndBack(keys, rows, download, chosen),
        ),
        runs,
      );

    it('reads back as the same rows, in any locale', () => comesBack(Object.keys(COLUMNS), 40));

    it('of one column of numbers does too', () => comesBack(['amount'], 30));

    it('of one column of text does too', () =>
      thereAndBack(
        ['note'],
        TRICKY.map((note) => ({ note })),
        download,
      ));
  },
);

it.each(['csv', 'xlsx'])('a table’s own %s, in another language, reads back', async (format) => {
  const schema = z.object({
    name: z.string().meta({ label: { en: 'Name', de: 'Bezeichnung' } }),
    mass: z.number(),
    home: z.object({ city: z.string() }),
    work: z.object({ city: z.string().nullable() }),
  });
  const rows = [{ name: '=1+1', mass: 1.234, home: { city: 'Köln' }, work: { city: null } }];
  const response = await defineTable(schema, {
    downloads: [format],
    columns: ['work.city', 'name', 'mass', 'home.city'],
  }).download(rows, `?export=${format}`, {
    locale: 'de',
  });
  expect(await readSheet(await response.blob(), schema, { locale: 'de' })).toEqual({
    success: true,
    data: rows,
  });
});
