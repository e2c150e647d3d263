import { defineTable, html } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { all, attributes, rendered, texts } from '../../support/dom.js';
import { download, visit } from '../support/page.js';
import { part, parts } from '../support/parts.js';

async function shown(schema, values, options = {}, key = 'x') {
  const table = defineTable(z.object({ [key]: schema }), { columns: [{ key, ...options }] });
  return (
    await visit(
      table,
      values.map((value) => ({ [key]: value })),
    )
  ).rows.flat();
}

describe('columns', () => {
  it('take their labels from the schema, and align numbers right', async () => {
    const schema = z.object({ dateOfBirth: z.iso.date(), kg: z.number().meta({ title: 'Weight' }) });
    const { page } = await visit(defineTable(schema), [{ dateOfBirth: '2020-01-02', kg: 3 }]);
    expect(texts(page, 'th')).toEqual(['Date of birth', 'Weight']);
    expect(texts(page, '.lz-right')).toEqual(['Weight', '3']);
  });

  it('mark a blank, but not a zero or a no', async () => {
    const { page } = await visit(defineTable(part), [
      { id: 0, name: '', metal: null, mass: NaN, stocked: false },
    ]);
    expect(all(page, 'td').map((cell) => (cell.querySelector('.lz-blank') ? '-' : cell.textContent))).toEqual(
      ['0', '-', '-', '-', 'No', '-'],
    );
  });

  it.each(['id', 'partId', 'part_id', 'year', 'yearOfBirth', 'birth_year'])(
    'write %s plainly',
    async (key) => {
      expect(await shown(z.number(), [1985], {}, key)).toEqual(['1985']);
    },
  );

  it.each(['paid', 'years', 'valid'])('give %s a thousands mark', async (key) => {
    expect(await shown(z.number(), [1985], {}, key)).toEqual(['1,985']);
  });

  it('line up decimals, without floating-point noise and without hiding a small number', async () => {
    expect(await shown(z.number(), [18, 0.1 + 0.2, 1.25])).toEqual(['18.00', '0.30', '1.25']);
    expect(await shown(z.number(), [1 / 3, 2e-9])).toEqual(['0.333333', '0.000000002']);
  });

  it('take a format', async () => {
    expect(await shown(z.number(), [1985], { format: 'plain' })).toEqual(['1985']);
    expect(await shown(z.number(), [0.25], { format: { style: 'percent' } })).toEqual(['25%']);
    expect(await shown(z.iso.date(), ['2024-02-29'], { format: { month: 'long' } })).toEqual(['February']);
  });

  it('show a bad date, or a value of an unknown kind, as it stands', async () => {
    expect(await shown(z.iso.date(), ['soon'])).toEqual(['soon']);
    expect(await shown(z.unknown(), [{ a: '<b>' }])).toEqual(['{"a":"<b>"}']);
  });

  it('link, draw and compute cells, and export values rather than markup', async () => {
    const table = defineTable(part, {
      columns: [
        { key: 'name', label: 'Part', link: ({ id }) => `/parts/${id}` },
        { key: 'stocked', cell: ({ stocked }) => html`<b>${stocked ? '✓' : '✗'}</b>` },
        { label: 'Twice', value: ({ id }) => id * 2000 },
        { label: 'Edit', cell: () => 'edit' },
        { key: 'metal', csv: ({ metal }) => metal?.toUpperCase() },
        { key: 'id', csv: false },
      ],
    });
    const rows = [parts[0], parts[5]];
    const view = await visit(table, rows, '/', { context: { u: 1 } });
    expect(view.rows[0]).toEqual(['Zoe', '✓', '2,000', 'edit', 'tin', '1']);
    expect(attributes(view.page, 'tbody a', 'href')).toEqual(['/parts/1?cx_u=1']);
    expect((await download(table, rows)).slice(0, 2)).toEqual([
      ['Part', 'Stocked', 'Twice', 'Metal'],
      ['Zoe', 'true', '2000', 'TIN'],
    ]);
  });

  it('are worded and formatted for each render of one view', async () => {
    const view = await defineTable(part, { columns: ['mass', 'stocked'] }).view([parts[5]], '/');
    expect(texts(rendered(view, { locale: 'de' }), 'td')).toEqual(['1.200', 'Ja']);
    expect(texts(rendered(view), 'td')).toEqual(['1,200', 'Yes']);
  });

  it('take a table template’s style', async () => {
    const style = { caption: 'Parts', border: 2, align: ['CENTER', 'left'], columns: ['name', 'mass'] };
    const { page } = await visit(defineTable(part, style), [parts[0]]);
    expect(texts(page, 'caption')).toEqual(['Parts']);
    expect(page.querySelector('table').getAttribute('style')).toContain('--lz-cell-border:2px');
    expect(attributes(page, 'td', 'class')).toEqual(['lz-center', 'lz-left']);
  });

  it('total without losing small amounts among large ones', async () => {
    const table = defineTable(z.object({ n: z.number() }), { columns: [{ key: 'n', total: 'sum' }] });
    expect(
      (
        await visit(
          table,
          [1e16, 1, -1e16, 0.1, 0.2].map((n) => ({ n })),
        )
      ).totals,
    ).toEqual(['Total 1.3']);
  });
});

describe('a programmer’s mistake', () => {
  it.each([
    [{ pagesize: 5 }, /no option "pagesize".*pageSize/],
    [{ columns: ['nmae'] }, /"nmae".*id, name, metal/],
    [{ columns: [] }, /needs a column/],
    [{ columns: ['id', 'id'] }, /"id" is listed twice/],
    [{ columns: [{ key: 'id', lable: 'No.' }] }, /no option "lable"/],
    [{ columns: [{ key: 'id', link: '/parts' }] }, /link cannot be.*function/],
    [{ columns: [{ key: 'id', format: 'year' }] }, /format cannot be "year"/],
    [{ columns: [{ key: 'name', total: 'sum' }] }, /"name".*cannot have total/],
    [{ columns: [{ key: 'name', filter: 'range' }] }, /cannot have filter/],
    [{ columns: [{ key: 'mass', total: 'avg' }] }, /sum, mean, min, max/],
    [{ columns: [{ label: 'X' }] }, /a value or a cell/],
    [{ columns: [{ label: 'X', value: () => 1, sort: true }] }, /computed column "X" has no option "sort"/],
    [{ sort: 'name' }, /Use an array/],
    [{ sort: ['-nmae'] }, /sort cannot be "nmae"/],
    [{ groupBy: 'nmae' }, /groupBy cannot be "nmae"/],
    [{ pageSize: 0 }, /whole number, 1 or more/],
    [{ pageSize: 50, maxPageSize: 10 }, /maxPageSize cannot be 10/],
    [{ prefix: 'a.b' }, /prefix cannot be "a.b"/],
    [{ actions: ['Archive'] }, /labels by name/],
    [{ csv: { name: 'x' } }, /no option "name"/],
    [{ count: 'yes' }, /count.*"yes".*auto/],
    [{ columns: [{ key: 'id', hidden: true }] }, /Take hidden off/],
    [{ key: ['id', 'nmae'] }, /key cannot be "nmae"/],
    [{ actions: { a: { label: 'A', kind: 'red' } } }, /"red".*danger/],
    [{ downloads: ['pdf'] }, /"pdf".*csv, xlsx, json/],
    [{ limits: { words: 3 } }, /no option "words".*searchWords/],
    [{ color: 'tan' }, /two row colours/],
    [{ locale: 'en_GB' }, /BCP 47/],
  ])('throws at once for %j', (options, message) => {
    expect(() => defineTable(part, options)).toThrow(message);
  });

  it('throws for a source or an address of the wrong kind', async () => {
    await expect(defineTable(part).view(Promise.resolve(parts), '/')).rejects.toThrow(
      /a promise.*array of rows/,
    );
    await expect(defineTable(part).view(parts)).rejects.toThrow(/url cannot be undefined/);
  });
});
