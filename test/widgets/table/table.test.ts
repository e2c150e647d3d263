import { defineTheme, formatNumber, html, link, render, table, tableTemplateSchema } from 'lozenge';
import { describe, expect, it } from 'vitest';
import { all, attributes, dom, rendered, streamed, texts } from '../../support/dom.js';

const grid = (document) => all(document, 'tr').map((row) => texts(row, 'th, td'));
const gridOf = (template) => grid(rendered(table(template)));

async function* later(...rows) {
  yield* rows;
}

describe('table', () => {
  it('has a caption, column headers and cells of every kind', () => {
    const rows = [['<b>', 0, null, undefined, 7n, link('x', '/x'), formatNumber(1000)]];
    const document = rendered(table({ caption: 'Exams', header: ['A', html`<i>B</i>`], rows }), {
      context: { u: 1 },
    });
    expect(texts(document, 'caption, th[scope=col]')).toEqual(['Exams', 'A', 'B']);
    expect(texts(document, 'tbody td')).toEqual(['<b>', '0', '', '', '7', 'x', '1,000']);
    expect(attributes(document, 'td a', 'href')).toEqual(['/x?cx_u=1']);
  });

  it('takes one flat row, and no rows', () => {
    expect(gridOf({ rows: ['James', 44] })).toEqual([['James', '44']]);
    expect(gridOf({ header: ['A'], rows: [] })).toEqual([['A']]);
  });

  it('takes one flat row from an iterable only as an array of it', () => {
    expect(() => render(table({ rows: new Set(['James']) }))).toThrow(/row 1: "James" is not a row/);
  });

  it('pads short rows, and drops no cell', () => {
    expect(gridOf({ header: ['A', 'B'], rows: [[1], [1, 2, 3], []] })).toEqual([
      ['A', 'B', ''],
      ['1', '', ''],
      ['1', '2', '3'],
      ['', '', ''],
    ]);
  });

  it('takes rows as they come, padded to the widest so far', async () => {
    const rows = [[1], [1, 2, 3], [1]];
    const expected = [
      ['A', 'B'],
      ['1', ''],
      ['1', '2', '3'],
      ['1', '', ''],
    ];
    expect(gridOf({ header: ['A', 'B'], rows: rows.values() })).toEqual(expected);
    expect(grid(dom(await streamed(table({ header: ['A', 'B'], rows: later(...rows) }))))).toEqual(expected);
  });

  it('renders again from a set, but says when an iterator is used up', () => {
    const [again, once] = [new Set([[1]]), [[1]].values()].map((rows) => table({ rows }));
    expect([render(again), render(once)]).toEqual([render(again), render(again)]);
    expect(() => render(once)).toThrow(/used up/);
  });

  it('takes a frozen template from JSON, with values in any letter case', () => {
    const saved = '{"color":"Pink-GRAY","align":"RIGHT","cellPadding":0,"border":2,"rows":[[1]]}';
    const template = Object.freeze(JSON.parse(saved));
    expect(attributes(rendered(table(template)), 'table', 'style')).toEqual([
      '--lz-row-odd:var(--lz-color-pink);--lz-row-even:var(--lz-color-gray);--lz-cell-align:right;--lz-cell-padding:0px;--lz-cell-border:2px;',
    ]);
    expect(JSON.stringify(template)).toBe(saved);
  });

  it('aligns by column', () => {
    const document = rendered(
      table({ header: ['A', 'B', 'C'], rows: [[1, 2, 3]], align: ['Left', 'right'] }),
    );
    const row = ['lz-left', 'lz-right', null];
    expect(all(document, 'th, td').map((cell) => cell.getAttribute('class') || null)).toEqual([
      ...row,
      ...row,
    ]);
  });

  it('takes its colour names from the theme', () => {
    const content = table({ rows: [1], color: 'lilac-white' });
    expect(render(content, { theme: defineTheme({ rowColors: { lilac: '#f0e9fa' } }) })).toContain(
      '--lz-color-lilac',
    );
    expect(() => render(content)).toThrow(
      /color: "lilac-white".*white, stripe, grey, gray, tan, pink, green/,
    );
  });

  it('scrolls in a focusable region with a name of its own', () => {
    const tables = [table({ header: ['A', 'B'], rows: [] }), table({ rows: [1] }), table({ rows: [1] })];
    expect(attributes(rendered(tables), 'section[tabindex="0"]', 'aria-label')).toEqual([
      'Table: A, B',
      'Table',
      'Table 2',
    ]);
  });

  it.each([
    [{ rows: [], colour: 'none' }, /unknown key "colour". Use: header, rows, color,/],
    [{}, /rows: undefined is not a list of rows/],
    [{ rows: 'abc' }, /rows: "abc" is not a list of rows/],
    [{ rows: [[1], 'x'] }, /rows, row 2: "x" is not a row/],
    [{ rows: [{ name: 'x' }] }, /rows, row 1: an object is not a row/],
    [{ rows: [[1], [1, { a: 1 }]] }, /rows, row 2: in cell 2, an object is not a cell/],
    [{ rows: [[new Date(0)]] }, /a Date is not a cell/],
    [{ rows: [], header: 'A' }, /header: "A" is not a row/],
    [{ rows: [], color: 'tan' }, /color: "tan" is not valid.*tan, grey, gray, white, pink and green/],
    [{ rows: [], color: 'tan-red;x:y' }, /color: /],
    [{ rows: [], align: 'middle' }, /align: "middle" is not valid. Use one of left, center, right/],
    [{ rows: [], align: ['left', 'up'] }, /align.*Use one of left, center, right/],
    [{ rows: [], border: -1 }, /border: -1 is not valid/],
    [{ rows: [], cellPadding: '2' }, /cellPadding: "2" is not valid/],
    [[[1]], /it must be an object/],
  ])('refuses %j, naming the fault', (template, message) => {
    expect(() => table(template)).toThrow(message);
    expect(tableTemplateSchema.safeParse(template).success).toBe(false);
  });

  it('names the bad row of a stream', async () => {
    await expect(streamed(table({ rows: later([1], [2], [{}]) }))).rejects.toThrow(/row 3: in cell 1/);
  });
});
