import { defineTable } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { download, visit } from '../support/page.js';

const masses = (...values) => values.map((mass) => ({ mass }));
const tableOf = (column = {}, mass = z.number()) =>
  defineTable(z.object({ mass }), { columns: [{ key: 'mass', ...column }] });

describe('a total', () => {
  it.each([
    [undefined, 'Total 0.0'],
    [{ style: 'currency', currency: 'USD' }, 'Total $0.00'],
  ])('has no noise from binary fractions, in the format %j', async (format, shown) => {
    expect((await visit(tableOf({ total: 'sum', format }), masses(10.1, 20.2, -30.3))).totals).toEqual([
      shown,
    ]);
  });

  it('keeps the cents of a long column', async () => {
    const rows = masses(...Array(10_000).fill(0.1), 1e9, 0.01);
    expect((await visit(tableOf({ total: 'sum' }), rows)).totals).toEqual(['Total 1,000,001,000.01']);
  });

  it('keeps fifteen digits', async () => {
    const table = tableOf({ total: 'sum', format: { minimumFractionDigits: 2 } });
    expect((await visit(table, masses(1234567890123.45, 0.01))).totals).toEqual([
      'Total 1,234,567,890,123.46',
    ]);
  });
});

describe('rows of the wrong type', () => {
  const rows = masses('412', '96.5', '1000', '', 'n/a');

  it('are sorted, filtered and totalled as the schema’s', async () => {
    const table = tableOf({ total: 'sum' });
    const sorted = await visit(table, rows, '?sort=mass');
    expect([sorted.rows.flat(), sorted.totals]).toEqual([
      ['96.5', '412.0', '1,000.0', '', 'n/a'],
      ['Total 1,508.5'],
    ]);
    expect((await visit(table, rows, '?mass=412')).rows).toEqual([['412']]);
    expect((await download(table, rows, '?mass.min=100')).flat()).toEqual(['Mass', '412', '1000']);
  });

  it('reach a column’s function as the schema’s, and are not changed', async () => {
    const table = tableOf({ cell: ({ mass }) => mass + 1 });
    expect((await visit(table, rows, '?mass=412')).rows).toEqual([['413']]);
    expect(rows[0]).toEqual({ mass: '412' });
  });

  it.each([
    [z.boolean(), [0, 'true', '1'], 'mass=true'],
    [z.bigint(), [5, '9007199254740993', 7n], 'mass.min=6'],
    [z.date(), ['2024-03-09', '2024-03-10 10:00', Date.UTC(2024, 2, 10)], 'mass=2024-03-10'],
    [z.iso.date(), ['2024-03-09', '2024-03-10 10:00', new Date('2024-03-10')], 'mass=2024-03-10'],
    [z.string(), [4, 412, '412'], 'mass=412'],
  ])('are found under any type (%#)', async (schema, values, query) => {
    expect((await visit(tableOf({}, schema), masses(...values), `?${query}`)).rows).toHaveLength(2);
  });
});
