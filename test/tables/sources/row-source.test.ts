import { defineTable } from 'lozenge';
import { describe, expect, it, vi } from 'vitest';
import { texts } from '../../support/dom.js';
import { download, visit } from '../support/page.js';
import { numbered, part, parts, upTo } from '../support/parts.js';

const sliced = (all) => ({ rows: async (_, { offset, limit }) => all.slice(offset, offset + limit) });

describe('a source of one’s own', () => {
  const table = defineTable(numbered, { pageSize: 10 });

  it('needs only rows, and then pages without a count', async () => {
    const second = await (await visit(table, sliced(upTo(20)))).follow('Next');
    expect(second.summary).toBe('Rows 11 to 20');
    expect(texts(second.page, 'nav a')).toEqual(['Previous']);
  });

  it('goes to the first page from one past the end', async () => {
    expect((await visit(table, sliced(upTo(20)), '?page=99')).summary).toBe('Rows 1 to 10');
  });

  it('is exported in slices, however few rows it sends at a time', async () => {
    const source = { rows: (_, { offset }) => upTo(25).slice(offset, offset + 10) };
    expect(await download(table, source)).toHaveLength(26);
  });

  it('is asked in typed terms', async () => {
    const rows = vi.fn(() => []);
    await visit(defineTable(part), { rows }, '?q=Écrou+2&stocked=1&mass.min=1.5&sort=-made&size=5');
    expect(rows.mock.calls[0]).toMatchObject([
      {
        key: { name: 'id' },
        sort: [{ field: { name: 'made', kind: 'date' }, descending: true }],
        filters: [
          { type: 'range', field: { name: 'mass' }, min: 1.5, max: undefined },
          { type: 'oneOf', field: { name: 'stocked' }, values: [true] },
          { type: 'search', fields: [{ name: 'name' }, { name: 'metal' }], words: ['ecrou', '2'] },
        ],
      },
      { offset: 0, limit: 6 },
    ]);
  });

  it.each([
    [20, 19.999999999999996],
    [-1, -1.0000000000000002],
    [0, -Number.MIN_VALUE],
  ])('is given a range below %d as one that includes its end', async (below, max) => {
    const rows = vi.fn(() => []);
    await visit(defineTable(part), { rows }, `?mass.below=${below}`);
    expect(rows.mock.calls[0][0].filters).toMatchObject([{ type: 'range', max }]);
  });

  it('is never asked to count under count: false', async () => {
    const summarize = vi.fn();
    const { facet } = await visit(defineTable(part, { count: false }), { ...sliced(parts), summarize });
    expect(summarize).not.toHaveBeenCalled();
    expect(facet('Metal')).toEqual(['tin', 'brass', 'steel', '(blank)']);
  });

  it('must summarize for a table with totals', async () => {
    const totalled = defineTable(numbered, { columns: [{ key: 'n', total: 'sum' }] });
    await expect(totalled.view(sliced([]), '/')).rejects.toThrow(/Add summarize\(\)/);
  });
});
