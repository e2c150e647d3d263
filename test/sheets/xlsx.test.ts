import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { number, part, read, rows, text, workbook } from './support.js';

const valueOf = async (type, cell, options?) => {
  const [row] = await read(workbook({ S: rows([text('V')], [cell]) }, options), z.object({ v: type }), {
    locale: 'en-DE',
  });
  return row.v ?? row;
};

describe('a workbook’s cell', () => {
  it.each([
    ['a date', z.iso.date(), number(45351, 1), {}, '2024-02-29'],
    ['a date of the 1904 epoch', z.iso.date(), number(43889, 1), { is1904: true }, '2024-02-29'],
    ['the same as LibreOffice marks it', z.iso.date(), number(43889, 1), { is1904: 'true' }, '2024-02-29'],
    ['a date before Excel’s 29 February 1900', z.iso.date(), number(59, 1), {}, '1900-02-28'],
    [
      'a time that a double falls short of',
      z.date(),
      number('45351.333333333299', 1),
      {},
      new Date('2024-02-29T08:00Z'),
    ],
    ['midnight', z.iso.datetime({ local: true }), number(45351, 1), {}, '2024-02-29T00:00:00'],
    [
      'a time of the 1904 epoch',
      z.iso.time(),
      number(0.75, 2),
      { formats: ['h:mm AM/PM'], is1904: true },
      '18:00:00',
    ],
    [
      'seconds that its format hides',
      z.iso.time(),
      number(30 / 86_400, 2),
      { formats: ['hh:mm'] },
      '00:00:30',
    ],
    ['an ISO date', z.date(), '<c t="d"><v>2024-02-29T08:00:00</v></c>', {}, new Date('2024-02-29T08:00Z')],
    ['a number, whatever the locale', z.number(), number(1.234), {}, 1.234],
    ['a whole number with noise', z.int(), number('2.9999999999999996'), {}, 3],
    ['a number as text', z.string(), number(1234), {}, '1234'],
    ['zeros that its format adds', z.string(), number(1234, 2), { formats: ['00000\\-0'] }, '00123-4'],
    ['every digit that was written', z.bigint(), number('9007199254740993'), {}, 9007199254740993n],
    ['a formula’s result', z.number(), '<c><f>1+1</f><v>2</v></c>', {}, 2],
    ['a boolean', z.boolean(), '<c t="b"><v>1</v></c>', {}, true],
    ['text without its spaces', z.string(), text(' 007 '), {}, '007'],
  ])('gives %s', async (_, type, cell, options, value) => {
    expect(await valueOf(type, cell, options)).toEqual(value);
  });

  it.each([
    ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'holds the spreadsheet’s error #DIV/0!'],
    ['<c><f>1+1</f></c>', 'is a formula with no result'],
    [number('1.2345678901234501E+18'), 'more than the 15 digits'],
    [text('x'.repeat(32_767)), 'was cut short'],
  ])('is refused where the spreadsheet has lost its value: %#', async (cell, message) => {
    expect(await valueOf(z.string().nullable(), cell)).toContain(message);
  });
});

describe('a workbook', () => {
  const parts = (name) => rows([text('Name'), text('Mass')], [text(name), number(1)]);
  const book = workbook(
    { Notes: rows([text('Fill in the next sheet')]), Old: parts('old'), A: parts('a'), B: parts('b') },
    { hidden: ['Old'] },
  );

  it('is read from the first visible sheet that matches, or from the one that is named', async () => {
    expect(await read(book)).toEqual([{ name: 'a', mass: 1 }]);
    expect(await read(book, part, { sheet: 'B' })).toEqual([{ name: 'b', mass: 1 }]);
    expect(await read(book, part, { sheet: 'C' })).toEqual(['The file has no sheet named “C”']);
  });

  it('numbers its rows as the spreadsheet does, and passes over cells that only have a style', async () => {
    const sheet = `${rows([text('Title')])}<row r="4">${text('Name')}${text('Mass')}<c r="XFD4" s="1"/></row><row r="9">${text('a')}${text('b')}</row><row r="1048576"/>`;
    expect(await read(workbook({ S: sheet }))).toEqual([
      '9 | Mass | Mass must be a number. The cell has “b”',
    ]);
  });

  it('that is cut short anywhere is refused', async () => {
    for (let length = 4; length < book.length; length += 97)
      expect(await read(book.subarray(0, length))).toEqual([expect.stringContaining('cannot be read')]);
  });
});
