import { readSheet } from 'lozenge/sheets';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { part, read } from './support.js';

const CLEAN = 'Name,Mass\nZoë €,1.5\n"Nut, hex",\n';
const ROWS = [
  { name: 'Zoë €', mass: 1.5 },
  { name: 'Nut, hex', mass: null },
];
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a file as people save it', () => {
  it.each([
    ['clean', CLEAN],
    ['with a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['with accents apart from their letters', CLEAN.normalize('NFD')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['with mixed line ends', CLEAN.replace('\n', '\r\n')],
    ['with semicolons and decimal commas', 'Name;Mass\nZoë €;1,5\nNut, hex;'],
    ['with tabs', 'Name\tMass\nZoë €\t1.5\nNut, hex\t'],
    ['with a sep line', 'sep=:\r\nName:Mass\r\nZoë €:1.5\r\nNut, hex:'],
    ['in UTF-16 with a mark', utf16(`\ufeff${CLEAN}`)],
    ['in UTF-16 without one', utf16(CLEAN)],
    ['in big-endian UTF-16', utf16(CLEAN).swap16()],
    ['in Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1')],
    ['under a title', `Parts; stock; 2024\nName\n\nPrinted,today\n${CLEAN}`],
    ['with empty rows', 'Name,Mass\n\n,\nZoë €,1.5\n  \n"Nut, hex"\n,,\n\x1a'],
    ['with other columns, in another order', 'Note, MASS ,,name:,\nx,1.5,y,Zoë €,\n,,,"Nut, hex",'],
    ['with every cell quoted', '"Name","Mass"\n" Zoë € ","1.5"\n"Nut, hex",""'],
    ['with spaces after separators', 'Mass, Name\n1.5, Zoë €\n, "Nut, hex"'],
    ['padded with a NUL', CLEAN.replace('€', '€\0')],
    ['joined from two', CLEAN.replace('"Nut', 'Name,Mass\n"Nut')],
    ['in a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['with NA for a blank', `${CLEAN.trim()}NA`],
  ])('%s gives the same rows', async (_, content) => {
    expect(await read(content)).toEqual(ROWS);
  });

  it('of one column has no separator', async () => {
    expect(await read('Mass\n1,5\n2,5', part.pick({ mass: true }))).toEqual([{ mass: 1.5 }, { mass: 2.5 }]);
  });

  it('keeps leading zeros, and NA where it could be text', async () => {
    const rows = await read('Name,Mass\n007,\n="007",\nNA,');
    expect(rows.map(({ name }) => name)).toEqual(['007', '007', 'NA']);
    expect(await read('Name,Mass\n-,1', part.partial(), { blanks: ['-'] })).toEqual([{ mass: 1 }]);
  });

  it('in another encoding is refused, unless that is named', async () => {
    const bytes = Buffer.from('Name,Mass\n\xcc\xee\xf1\xea\xe2\xe0,1', 'latin1');
    expect(await read(bytes)).toEqual(['2 | The file’s encoding is mixed or unknown. Save it as CSV UTF-8']);
    expect(await read(bytes, part, { encoding: 'windows-1251' })).toEqual([{ name: 'Москва', mass: 1 }]);
    expect(await read(Buffer.concat([Buffer.from(CLEAN), Buffer.from('Zo\xeb,1', 'latin1')]))).toEqual([
      expect.stringMatching(/^4 .*mixed/),
    ]);
  });
});

describe('headings', () => {
  const person = z.object({
    dateOfBirth: z.string().meta({ label: { en: 'Born', de: 'Geboren' } }),
    home: z.object({ city: z.string() }),
    work: z.object({ city: z.string() }).nullable(),
  });

  it.each([
    'Born,City,City',
    'GEBOREN,home.city,Work city',
    'date_of_birth,Home City,work-city',
    'DOB,City,City',
  ])('may be %s', async (headings) => {
    expect(
      await read(`${headings}\n1990,Rome,`, person, { fields: { dateOfBirth: { headings: ['dob'] } } }),
    ).toEqual([{ dateOfBirth: '1990', home: { city: 'Rome' }, work: null }]);
  });

  it('that could be either of two fields match neither', async () => {
    expect(await read('Born,City\n1990,Rome', person)).toEqual([
      '1 | City | The file needs a column for “City”',
    ]);
  });

  it('may be left out where the schema allows', async () => {
    const schema = part.extend({ stock: z.int().default(3), constructor: z.string().optional() });
    expect(await read('Name\nBolt', schema)).toEqual([
      { name: 'Bolt', mass: null, stock: 3, constructor: undefined },
    ]);
  });
});

describe('an error', () => {
  it.each([
    ['', ['The file has no rows']],
    [
      Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0, 0, 0]),
      ['The file cannot be read. Save it as CSV or xlsx, without a password'],
    ],
    ['Title\n\nMass,Other\n1,2', ['3 | Name | The file needs a column for “Name”']],
    ['Name,Mass,Name\na,1,b', ['1 | Name | Columns A and C are both “Name”. Keep one']],
    [
      'Name,Mass\n"a\nb",1\n"c,2\nd,3',
      ['3 | A quotation mark is not closed, or is not doubled inside a cell'],
    ],
    ['Name,Mass\nNut,1,5', [expect.stringMatching(/^2 \| C \| The row has more cells/)]],
    [
      'sep=,\nMASS,name\n\nheavy,\n1,a',
      ['3 | MASS | Mass must be a number. The cell has “heavy”', '3 | name | Name must not be blank'],
    ],
  ])('in %j names its row and column', async (content, errors) => {
    expect(await read(content)).toEqual(errors);
  });

  it('is in the locale, or in the schema’s own words', async () => {
    const schema = z
      .object({
        name: z.string().min(1, 'Name it'),
        mass: z
          .number()
          .max(5)
          .meta({ label: { en: 'Mass', de: 'Masse' } }),
      })
      .refine(async ({ name }) => name !== 'x', 'Not x');
    expect(await read('Name,Mass\n,1\na,9\nx,1', schema, { locale: 'de' })).toEqual([
      '2 | Name | Name it',
      expect.stringMatching(/^3 \| Mass \| Masse .*5/),
      '4 | Not x',
    ]);
  });
});

it('refuses a whole number that a spreadsheet has shortened', async () => {
  const { errors } = await readSheet(new Blob(['Code\n4.00638E+12']), z.object({ code: z.int() }));
  expect(errors).toMatchObject([{ row: 2, message: expect.stringContaining('has lost digits') }]);
});
