import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { column, read } from './support.js';

const ambiguous = (row) => expect.stringMatching(new RegExp(`^${row} \\| V \\| V is ambiguous`));

describe('a column of numbers', () => {
  it.each([
    [['1.234', '1.234,50'], undefined, [1234, 1234.5]],
    [['1.234', '0.5'], 'de', [1.234, 0.5]],
    [['1,234', '1,234,567'], 'de', [1234, 1_234_567]],
    [['1,234', '2,5'], 'en-US', [1.234, 2.5]],
    [['1.234', '7'], 'de', [1234, 7]],
    [['1,234'], 'en', [1234]],
    [['1 234,5', '1’234.5', '−1e3'], undefined, [1234.5, 1234.5, -1000]],
    [['$1,200.00', '-$5', '($7.50)'], undefined, [1200, -5, -7.5]],
    [['1.200\xa0€', '0,5 €'], undefined, [1200, 0.5]],
    [['7', '1.234'], undefined, [ambiguous(3)]],
    [['1.5', '2,5', '1,234'], 'en-GB', [ambiguous(4)]],
    [
      ['$1', '£1', '15%'],
      undefined,
      [expect.stringContaining('without “£”'), expect.stringContaining('without “%”')],
    ],
  ])('%j in the locale %s', async (cells, locale, values) => {
    expect(await column(z.number(), cells, { locale })).toEqual(values);
  });

  it('takes a percentage where the field shows one', async () => {
    expect(await column(z.number().meta({ format: { style: 'percent' } }), ['7%', '12,5 %'])).toEqual([
      0.07, 0.125,
    ]);
  });

  it('of whole numbers has no decimals, and keeps every digit', async () => {
    expect(await column(z.bigint(), ['1.234', '9007199254740993'])).toEqual([1234n, 9007199254740993n]);
    expect(await column(z.int(), ['1.000'])).toEqual([ambiguous(2)]);
    expect(await column(z.int(), ['2.000', '1.976'])).toEqual([2000, 1976]);
    expect(await column(z.int(), ['2.000', '1,976'])).toEqual([ambiguous(2)]);
  });

  it('between commas has a decimal point, unless the locale or quotes say otherwise', async () => {
    const masses = async (...rest) => (await read(...rest)).map((row) => row.mass ?? row);
    expect(await masses('Name,Mass\na,1.234')).toEqual([1.234]);
    expect(await masses('Name,Mass\na,1.234', undefined, { locale: 'de' })).toEqual([1234]);
    expect(await masses('\ufeffName,Mass\na,"1.234"')).toEqual([expect.stringContaining('ambiguous')]);
  });
});

describe('a column of dates', () => {
  it.each([
    [['01/02/2024', '31/01/2024'], 'en-US', ['2024-02-01', '2024-01-31']],
    [['1/2/2024', '1/31/2024'], 'de', ['2024-01-02', '2024-01-31']],
    [['01/02/2024'], 'en-GB', ['2024-02-01']],
    [['01/02/2024'], 'en-US', ['2024-01-02']],
    [['01.02.2024'], 'de', ['2024-02-01']],
    [
      ['2/2/2024', '2024/3/4', '5 May 2024', '31/01/2024 00:00'],
      undefined,
      ['2024-02-02', '2024-03-04', '2024-05-05', '2024-01-31'],
    ],
    [['01/02/2024'], undefined, [ambiguous(2)]],
    [['01/02/2024'], 'en', [ambiguous(2)]],
    [['31/01/2024', '01/31/2024', '01/02/2024'], 'en-GB', [ambiguous(4)]],
    [['31/01/24'], undefined, [expect.stringContaining('four-digit year')]],
    [['31/02/2024'], undefined, [expect.stringContaining('February 2024 has 29 days')]],
    [['45322', '9793'], undefined, Array(2).fill(expect.stringContaining('day number'))],
    [['2024'], undefined, [expect.stringContaining('must be a date')]],
  ])('%j in the locale %s', async (cells, locale, values) => {
    expect(await column(z.iso.date(), cells, { locale })).toEqual(values);
  });

  it('with times is read on the given clock, unless it names its own', async () => {
    const cells = ['1/2/2024 2:30 PM', '1/31/2024 0:00', '2024-01-02T14:30:00Z'];
    expect(await column(z.date(), cells, { timeZone: 'Europe/Berlin' })).toEqual(
      ['2024-01-02T13:30Z', '2024-01-30T23:00Z', '2024-01-02T14:30Z'].map((iso) => new Date(iso)),
    );
  });
});

describe('other columns', () => {
  it('take booleans in several languages', async () => {
    expect(await column(z.boolean(), ['TRUE', 'no', 'WAHR', '0'])).toEqual([true, false, true, false]);
    expect(await column(z.boolean(), ['maybe'])).toEqual(['2 | V | V must be yes or no, not “maybe”']);
  });

  it('take a choice in any case, and list the choices', async () => {
    expect(await column(z.enum(['brass', 'NA']).nullable(), ['Brass', 'NA', 'NULL'])).toEqual([
      'brass',
      'NA',
      null,
    ]);
    expect(await column(z.enum(['brass', 'steel']), ['tin'])).toEqual([
      '2 | V | V must be brass or steel, not “tin”',
    ]);
  });

  it('take a choice by its label, if only one has it', async () => {
    const labels = [{ en: 'Queen', de: 'Königin' }, 'Twin', 'Twin'];
    const options = { fields: { v: { choices: labels.map((label, value) => ({ value, label })) } } };
    expect(await column(z.int(), ['queen', 'Königin', '2'], options)).toEqual([0, 0, 2]);
    expect(await column(z.int(), ['Twin'], options)).toEqual([
      '2 | V | V has more than one choice named “Twin”',
    ]);
  });

  it('take lists and JSON', async () => {
    expect(await column(z.array(z.number()), ['1,5, 2', '"3;4"', ''])).toEqual([[1.5, 2], [3, 4], []]);
    expect(await column(z.record(z.string(), z.int()), ['"{""a"":1}"'])).toEqual([{ a: 1 }]);
  });
});
