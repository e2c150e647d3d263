import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, it, vi } from 'vitest';
import { localeFor } from '../../../src/locale/locale.js';
import { fileResponse, startedFileResponse } from '../../../src/tables/downloads/file-response.js';
import { xlsxFile } from '../../../src/tables/downloads/xlsx-file.js';
import { awkwardText, check } from '../../support/property.js';

const FORMATS = ['csv', 'xlsx', 'json'];
const column = (key, kind) => ({ label: key.toUpperCase(), key, kind, value: (row) => row[key] });
const file = (format, batches, kinds = { a: undefined }, rest = {}) => ({
  format,
  batches,
  columns: Object.entries(kinds).map(([key, kind]) => column(key, kind)),
  filename: `Parts.${format}`,
  locale: localeFor(),
  ...rest,
});
const bytesOf = async (options) => Buffer.from(await fileResponse(options).arrayBuffer());
const sheetsOf = async (options) => readWorkbook(await bytesOf(options), { trim: false });
const xmlOf = async (options) => strFromU8(unzipSync(await bytesOf(options))['xl/worksheets/sheet1.xml']);
const cellOf = async (a, kind) => (await sheetsOf(file('xlsx', [[{ a }]], { a: kind })))[0].data[1][0];

describe.each(FORMATS)('a download as %s', (format) => {
  it('is refused before there is a response, if the source fails before its first row', async () => {
    function* batches() {
      yield [];
      throw new Error('Gone');
    }
    await expect(startedFileResponse(file(format, batches()))).rejects.toThrow('Gone');
  });

  it('fails, rather than ends, if the source fails later', async () => {
    function* batches() {
      yield [{ a: 1 }];
      throw new Error('Gone');
    }
    const response = await startedFileResponse(file(format, batches()));
    await expect(response.arrayBuffer()).rejects.toThrow('Gone');
  });

  it('takes one batch to start, and closes the source when the reader leaves', async () => {
    let [asked, isClosed] = [0, false];
    function* batches() {
      try {
        for (;;) yield [{ a: ++asked }];
      } finally {
        isClosed = true;
      }
    }
    await (await startedFileResponse(file(format, batches()))).body.cancel();
    expect([asked, isClosed]).toEqual([1, true]);
  });
});

describe('CSV', () => {
  const text = async (...rest) => fileResponse(file('csv', ...rest)).text();

  it('tells empty text from a blank, and quotes spaces that are meant', async () => {
    const rows = [
      { a: '', b: null },
      { a: ' x', b: 1.234 },
    ];
    expect(await text([rows], { a: 'text', b: 'number' })).toBe('A,B\r\n"",\r\n" x",1.234\r\n');
  });

  it('keeps the items of a list apart', async () => {
    expect(await text([[{ a: ['x', 'y'] }, { a: ['x, y'] }]])).toBe('A\r\n"x, y"\r\n"[""x, y""]"\r\n');
  });
});

describe('JSON', () => {
  it('is an array of objects by key, with nulls for blanks and every digit of a bigint', async () => {
    const rows = [{ a: 2n ** 63n, b: new Date(0) }, { a: NaN }, { a: [1n], b: '' }];
    expect(
      await fileResponse(
        file('json', [rows.slice(0, 1), [], rows.slice(1)], { a: 'bigint', b: 'instant' }),
      ).json(),
    ).toEqual([
      { a: '9223372036854775808', b: '1970-01-01T00:00:00.000Z' },
      { a: null, b: null },
      { a: ['1'], b: '' },
    ]);
  });

  it('is valid with no rows, and keeps two columns of one name', async () => {
    expect(await fileResponse(file('json', [])).json()).toEqual([]);
    const columns = [column('a'), column('a')];
    expect(await fileResponse(file('json', [[{ a: 1 }]], {}, { columns })).json()).toEqual([
      { a: 1, 'a 2': 1 },
    ]);
  });
});

describe('a workbook, as another library reads it', () => {
  it.each([
    [-1234.5, 'number', -1234.5],
    [0.1 + 0.2, 'number', 0.1 + 0.2],
    [999_999_999_999_999n, 'bigint', 999_999_999_999_999],
    [1_000_000_000_000_001, 'number', '1000000000000001'],
    [2n ** 63n, 'bigint', '9223372036854775808'],
    [6.02e23, 'number', 6.02e23],
    [Infinity, 'number', 'Infinity'],
    [false, 'boolean', false],
    ['007', 'text', '007'],
    ['=1+1', 'text', '=1+1'],
    ['2024-02-29', 'text', '2024-02-29'],
    ['2024-02-29', 'date', new Date('2024-02-29')],
    ['1900-03-01', 'date', new Date('1900-03-01')],
    ['1900-02-28', 'date', '1900-02-28'],
    ['2023-02-31', 'date', '2023-02-31'],
    ['2024-02-29 18:00:00', 'datetime', new Date('2024-02-29T18:00Z')],
    ['2024-02-29T18:00:00+02:00', 'datetime', '2024-02-29T18:00:00+02:00'],
    [new Date('2024-02-29T06:00Z'), undefined, new Date('2024-02-29T06:00Z')],
    ['06:00', 'time', new Date('1899-12-30T06:00Z')],
  ])('holds %s of the kind %s as %o', async (value, kind, cell) => {
    expect(await cellOf(value, kind)).toEqual(cell);
  });

  it('holds any text', async () => {
    const text = fc.oneof(awkwardText, fc.constantFrom('_x0041_', '_x0041\r', '_x005F_x0041_'));
    await check(
      fc.asyncProperty(text, async (typed) => {
        expect(await cellOf(`${typed} `, 'text')).toBe(`${typed} `);
      }),
      60,
    );
  });

  it('has no formula, a frozen heading and fitting widths', async () => {
    const xml = await xmlOf(
      file('xlsx', [[{ a: '=1+1', b: 'x'.repeat(20), c: 'x'.repeat(200) }]], {
        a: 'text',
        b: 'text',
        c: 'text',
      }),
    );
    expect(xml).not.toContain('<f');
    expect(xml).toMatch(/<pane ySplit="1"[^>]*state="frozen"/);
    expect([...xml.matchAll(/ width="(\d+)"/g)].map(([, width]) => Number(width))).toEqual([10, 22, 60]);
  });

  it('wraps text that has several lines, and no other', async () => {
    const parts = unzipSync(await bytesOf(file('xlsx', [[{ a: 'one\ntwo' }, { a: 'one' }]])));
    const styles = strFromU8(parts['xl/styles.xml']).match(/wrapText="\d"/g);
    const cells = strFromU8(parts['xl/worksheets/sheet1.xml']).matchAll(/<c r="A[23]" s="(\d+)"/g);
    expect([...cells].map(([, style]) => styles[style])).toEqual(['wrapText="1"', 'wrapText="0"']);
  });

  it('says so where text is longer than a cell', async () => {
    const cell = await cellOf('x'.repeat(40_000), 'text');
    expect([cell.length, cell.slice(-26)]).toEqual([32_767, 'has all 40,000 characters]']);
  });

  it('has headings with no rows, on a sheet with a name that Excel takes', async () => {
    const sheets = await sheetsOf(
      file('xlsx', [], undefined, { filename: `'a/b: [c] & ${'d'.repeat(40)}.xlsx` }),
    );
    expect(sheets).toEqual([{ sheet: `a b c & ${'d'.repeat(18)}`, data: [['A']] }]);
  });

  it('goes on in another sheet when one is full', async () => {
    const chunks = [];
    for await (const chunk of xlsxFile(file('xlsx', [[1, 2, 3, 4].map((a) => ({ a }))]), 3))
      chunks.push(chunk);
    expect(await readWorkbook(Buffer.concat(chunks))).toEqual([
      { sheet: 'Parts', data: [['A'], [1], [2]] },
      { sheet: 'Parts 2', data: [['A'], [3], [4]] },
    ]);
  });

  it('gives the install command if fflate is missing', async () => {
    vi.doMock('fflate', () => Promise.reject(new Error('Not found')));
    await expect(startedFileResponse(file('xlsx', []))).rejects.toThrow('npm install fflate');
    vi.doUnmock('fflate');
  });
});
