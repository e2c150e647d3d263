import fc from 'fast-check';
import { defineTable } from 'lozenge';
import { TimeLimitError } from 'lozenge/kysely';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { arraySource } from '../../../src/tables/sources/array-source.js';
import { all, texts } from '../../support/dom.js';
import { check } from '../../support/property.js';
import { visit } from '../support/page.js';
import { part, parts } from '../support/parts.js';

const table = defineTable(part, { summary: ['metal', 'mass', 'made'], filter: true });

/** Each bar that is a link, with its count. */
const barsOf = (figure) =>
  all(figure, 'li a, th a').map((a) => ({
    url: a.getAttribute('href'),
    count: Number((a.querySelector('bdi') ?? a.closest('tr').querySelector('td')).textContent),
  }));

describe('a summary', () => {
  it('costs nothing until its link is followed', async () => {
    const own = arraySource(parts);
    const summarize = vi.fn(own.summarize);
    const source = { rows: own.rows, summarize };
    await visit(defineTable(part), source);
    const without = summarize.mock.calls.length;
    const view = await visit(table, source);
    expect([summarize.mock.calls.length, all(view.page, 'figure')]).toEqual([2 * without, []]);

    const shown = await view.follow('Show summary');
    expect(texts(shown.page, 'figcaption')).toEqual(['Metal', 'Mass', 'Made']);
    expect(texts(shown.page, 'figure li')).toEqual(['tin 4', 'brass 2', 'steel 1', '(blank) 1']);
    expect(shown.href('Hide summary')).toBe('?');
  });

  it('has bars that hold every value, and each selects the rows that it counted', async () => {
    const schema = z.object({
      n: z.number(),
      at: z.date().meta({ format: { timeZone: 'Pacific/Auckland' } }),
      tags: z.array(z.string()),
    });
    const spread = defineTable(schema, { summary: ['n', 'at', 'tags'] });
    const row = fc.record({
      n: fc.oneof(
        fc.nat(30),
        fc.integer({ min: -300, max: 300 }).map((n) => n / 10),
      ),
      at: fc.nat(24 * 90).map((hours) => new Date(Date.UTC(2024, 0, 1, hours))),
      tags: fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 3 }),
    });
    const filter = fc.constantFrom(
      '',
      'n.min=3.3',
      'n.max=7',
      'n.below=12.5',
      'at.min=2024-01-17&at.max=2024-03-02',
      'tags=a',
    );
    const countAt = async (rows, url) => (await spread.rows(rows, url)).data.count;
    await check(
      fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 12 }), filter, async (rows, query) => {
        const matching = await countAt(rows, `?${query}`);
        const charts = all((await visit(spread, rows, `?lz-summary=1&${query}`)).page, 'figure').map(barsOf);
        expect(charts).toHaveLength(matching > 0 ? 3 : 0);
        for (const bars of charts.slice(0, 2))
          expect(bars.reduce((sum, { count }) => sum + count, 0)).toBe(matching);
        for (const { url, count } of charts.flat())
          expect([url, await countAt(rows, url)]).toEqual([url, count]);
      }),
      60,
    );
  });

  it('gives way to a notice if it takes too long', async () => {
    const { rows: some, summarize } = arraySource(parts);
    const source = {
      rows: some,
      summarize: (query) =>
        query.totals.length > 0 ? Promise.reject(new TimeLimitError(10)) : summarize(query),
    };
    const { page, rows } = await visit(table, source, '?lz-summary=1');
    expect([rows.length, texts(page, '.lz-notice')[0]]).toEqual([
      8,
      expect.stringContaining('limit of 10 s'),
    ]);
  });

  it('needs columns that can be filtered, and a source that can count', async () => {
    expect(() => defineTable(part, { columns: ['id'], summary: ['mass'] })).toThrow(/summary.*"mass".*id/);
    await expect(table.view({ rows: () => parts }, '/')).rejects.toThrow(/Add summarize/);
  });
});
