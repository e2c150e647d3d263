import fc from 'fast-check';
import { defineTable, details } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { rendered, texts } from '../../support/dom.js';
import { check } from '../../support/property.js';
import { visit } from '../support/page.js';

const dollars = { style: 'currency', currency: 'USD' };

/** A value in a cell and on a record's page. */
async function looks(type, value, locale = 'en', key = 'x') {
  const schema = z.object({ [key]: type });
  const [[cell]] = (await visit(defineTable(schema), [{ [key]: value }], '/', { locale })).rows;
  const [record] = texts(rendered(details(schema, { [key]: value }), { locale }), 'dd');
  return { schema, cell, record };
}

const day = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
const iso = (from, to) => day.map((date) => date.toISOString().slice(from, to));
const cents = fc.integer().map((n) => n / 100);
const zoned = [
  undefined,
  { timeZone: 'America/Denver' },
  { dateStyle: 'long', timeStyle: 'medium' },
  'plain',
];

/** A type, its values, and formats that lose nothing of them. */
const filterable = [
  [z.number(), cents, [undefined, 'plain', dollars, { style: 'percent' }, { style: 'unit', unit: 'gram' }]],
  [z.bigint(), fc.bigInt(), [undefined, 'plain']],
  [z.boolean(), fc.boolean(), [undefined]],
  [z.string(), fc.stringMatching(/^[a-z\d]{1,8}$/), [undefined]],
  [
    z.iso.date(),
    iso(0, 10),
    [undefined, 'plain', { dateStyle: 'full' }, { year: 'numeric', month: 'long', day: 'numeric' }],
  ],
  [z.iso.time(), iso(11, 19), [undefined]],
];
const others = [
  [z.number(), fc.double({ noNaN: true }), [undefined, { notation: 'compact' }]],
  [z.date(), day, zoned],
  [z.iso.datetime(), iso(0), zoned],
  [z.iso.datetime({ local: true }), iso(0, 19).map((text) => text.replace('T', ' ')), zoned],
];
const cases = (list) =>
  fc.oneof(
    ...list.map(([type, values, formats]) =>
      fc.record({
        type: fc.constantFrom(...formats).map((format) => type.meta({ format })),
        value: values,
        locale: fc.constantFrom('en', 'de', 'fr-CH'),
        key: fc.constantFrom('x', 'year'),
      }),
    ),
  );

describe('a value', () => {
  it('looks the same in a cell and on a record’s page', () =>
    check(
      fc.asyncProperty(cases([...filterable, ...others]), async ({ type, value, locale, key }) => {
        const { cell, record } = await looks(type, value, locale, key);
        expect(cell).not.toBe('');
        expect(record).toBe(cell);
      }),
      200,
    ));

  it('looks the same in a filter’s sentence', () =>
    check(
      fc.asyncProperty(cases(filterable), async ({ type, value, locale, key }) => {
        const { schema, cell } = await looks(type, value, locale, key);
        const { page } = await visit(defineTable(schema), [], `?${key}=${value}`, { locale });
        expect(texts(page, '.lz-chip')[0].replace(/^\w+( is|\s?:) /, '')).toBe(cell);
      }),
      150,
    ));

  it.each([
    [z.number().meta({ format: dollars }), 1234.5, '$1,234.50'],
    [z.number().meta({ format: dollars }), -1e-15, '$0.00'],
    [z.number(), 51.12345678, '51.12345678'],
    [z.number(), 1 / 3, '0.333333'],
    [z.number(), 'n/a', 'n/a'],
    [z.array(z.number()), [1000, 2], '1,000; 2'],
    [z.iso.datetime({ local: true }), '1958-12-08 00:00:00', 'Dec 8, 1958, 12:00 AM'],
    [z.iso.datetime(), '2024-02-29T14:30:00Z', 'Feb 29, 2024, 2:30 PM UTC'],
    [
      z.date().meta({ format: { timeZone: 'America/Denver' } }),
      new Date('2024-03-05T03:00Z'),
      'Mar 4, 2024, 8:00 PM MST',
    ],
    [z.date(), new Date('2024-03-09'), 'Mar 9, 2024'],
    [z.date(), '2023-02-31', '2023-02-31'],
    [z.iso.time(), '25:00', '25:00'],
    [z.instanceof(Uint8Array), new Uint8Array(2500), '2.5 kB'],
    [z.unknown(), { size: 1n }, '{"size":"1"}'],
  ])('is written as it should be (%#)', async (type, value, text) => {
    const { cell, record } = await looks(type, value);
    expect([cell, record].map((each) => each.replace(/\s/g, ' '))).toEqual([text, text]);
  });

  it('of the wrong type costs no page', () =>
    check(
      fc.asyncProperty(
        cases([...filterable, ...others]),
        fc.anything({ withBigInt: true, withDate: true, withTypedArray: true, withNullPrototype: true }),
        async ({ type }, value) => {
          expect((await looks(type, value)).cell).toBeTypeOf('string');
        },
      ),
      150,
    ));

  it('is not rounded in a filter, where it would pass for another', async () => {
    const schema = z.object({
      cost: z.number().meta({ format: { ...dollars, maximumFractionDigits: 0 } }),
      day: z.iso.date().meta({ format: { month: 'long' } }),
    });
    const { page } = await visit(
      defineTable(schema),
      [],
      '?cost.min=1200&cost.max=1300.5&day.min=2024-02-29',
    );
    expect(texts(page, '.lz-chip')).toEqual([
      'Cost is at least $1,200',
      'Cost is at most $1,300.5',
      'Day is Feb 29, 2024 or later',
    ]);
  });
});
