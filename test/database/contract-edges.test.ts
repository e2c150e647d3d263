// The same contract, for odd values, names and URLs.
import fc from 'fast-check';
import { defineTable } from 'lozenge';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { definitionOf } from '../../src/tables/define-table.js';
import { openSource } from '../../src/tables/sources/open-source.js';
import { texts } from '../support/dom.js';
import { awkwardText, check } from '../support/property.js';
import { visit } from '../tables/support/page.js';
import { onEverySource, table } from './support/contract.js';

onEverySource(({ sourceOf, sample, ids }) => {
  it('keeps every digit of a bigint', async () => {
    const big = defineTable(z.object({ n: z.bigint() }), { columns: [{ key: 'n', total: 'sum' }] });
    const rows = await sourceOf({ n: 'bigint' }, [
      { n: 9007199254740993n },
      { n: 9007199254740992n },
      { n: 10n },
    ]);
    expect((await visit(big, rows, '?n.min=9007199254740993')).rows).toEqual([['9,007,199,254,740,993']]);
    const { totals, rows: shown } = await visit(big, rows, `?sort=n&n.max=${'9'.repeat(30)}`);
    expect([shown[0], totals]).toEqual([['10'], ['Total 18,014,398,509,481,995']]);
  });

  it.each([
    ['Date', z.date(), (iso) => new Date(iso)],
    ['ISO string', z.iso.datetime(), (iso) => iso],
  ])('takes a range over a %s as whole days', async (_, at, from) => {
    const moments = ['01-31T23:59:59', '02-01T00:00:00', '02-01T23:59:59', '02-02T00:00:00'];
    const rows = await sourceOf(
      { at: 'timestamptz' },
      moments.map((each) => ({ at: from(`2024-${each}Z`) })),
    );
    const view = await visit(
      defineTable(z.object({ at })),
      rows,
      '?at.min=2024-02-01&at.max=2024-02-01&sort=-at',
    );
    expect(view.rows.flat().map((text) => text.replace(/\s/g, ' '))).toEqual([
      'Feb 1, 2024, 11:59 PM UTC',
      expect.stringMatching(/^Feb 1, 2024($|, 12:00 AM)/),
    ]);
  });

  it('reaches into nested objects and arrays', async () => {
    const box = z.object({ width: z.number(), open: z.boolean(), wood: z.string() });
    const nested = defineTable(z.object({ box, tags: z.array(z.string()) }));
    const rows = await sourceOf({ box: 'jsonb', tags: 'jsonb' }, [
      { box: { width: 10, open: true, wood: 'oak' }, tags: ['red', 'old'] },
      { box: { width: 9, open: true, wood: 'elm' }, tags: [] },
      { box: { width: 1, open: false, wood: 'ash' }, tags: ['red'] },
    ]);
    const view = await visit(nested, rows, '?sort=box.wood&box.open=true&box.width.min=2');
    expect(view.rows).toEqual([
      ['9', 'Yes', 'elm', ''],
      ['10', 'Yes', 'oak', 'red, old'],
    ]);
    expect(view.facet('Open')).toEqual(['Yes 2', 'No 0']);
    expect((await visit(nested, rows, '?q=RED&sort=box.width')).column('Wood')).toEqual(['ash', 'oak']);
  });

  it('filters and counts by the items of an array', async () => {
    const tagged = defineTable(
      z.object({ id: z.number(), tags: z.array(z.enum(['red', 'old'])).nullable() }),
    );
    const lists = [['red', 'old'], [], ['red', 'red'], null];
    const rows = await sourceOf(
      { id: 'integer', tags: 'jsonb' },
      lists.map((tags, id) => ({ id, tags })),
    );
    const { column, facet } = await visit(tagged, rows, '?tags=old&tags.blank=1');
    expect(column('Id')).toEqual(['0', '1', '3']);
    expect(facet('Tags')).toEqual(['red 2', 'old 1', '(blank) 2']);
  });

  it('counts and totals a row once under an item that it repeats', async () => {
    const tagged = defineTable(z.object({ n: z.number(), tags: z.array(z.string()) }));
    const [n, tags] = definitionOf(tagged).fields;
    const rows = await sourceOf({ n: 'integer', tags: 'jsonb' }, [
      { n: 5, tags: ['a', 'a'] },
      { n: 5, tags: ['a'] },
    ]);
    const query = { filters: [], totals: [{ field: n, type: 'sum' }], by: { field: tags, limit: 9 } };
    expect(await openSource(rows).summarize(query)).toEqual([{ value: 'a', count: 2, totals: [10] }]);
  });

  it('takes any column name', async () => {
    const keys = ['size', 'a, b', '-x', 'v.min', 'say "hi"', 'cx_n'];
    const odd = defineTable(z.object(Object.fromEntries(keys.map((key) => [key, z.enum(['p', 'q'])]))), {
      columns: keys.map((key) => ({ key, label: key })),
    });
    const rows = await sourceOf(
      Object.fromEntries(keys.map((key) => [key, 'text'])),
      ['q', 'p'].map((value) => Object.fromEntries(keys.map((key) => [key, value]))),
    );
    const start = await visit(odd, rows);
    const boxes = [...start.page.querySelectorAll('[value=p]')];
    for (const [index, key] of keys.entries()) {
      expect((await start.follow(key)).column(key)).toEqual(['p', 'q']);
      const query = new URLSearchParams({ [boxes[index].getAttribute('name')]: 'p' });
      expect((await visit(odd, rows, `?${query}`)).column(key)).toEqual(['p']);
    }
  });

  it('survives very many values, words and sort keys', async () => {
    const values = Array.from({ length: 400 }, (_, index) => `id=${index}`).join('&');
    const view = await visit(table, sample(), `?${values}&sort=${'name,-mass,'.repeat(200)}`);
    expect(view.rows).toHaveLength(8);
    expect(texts(view.page, 'div').join()).toContain('300 values at most');
    expect(await ids(`?q=${'o'.repeat(200)}`)).toBe('');
    expect(await ids(`?q=${'ﷺ'.repeat(200)}`)).toBe('');
  });

  it('answers any URL', async () => {
    const key = fc.constantFrom('q', 'sort', 'page', 'size', 'name', 'id', 'mass.min', 'made.max', 'stocked');
    const value = fc.oneof(
      awkwardText,
      fc.constantFrom('0000-01-01', '9999-12-31', '1e400', '-0', '9'.repeat(40)),
    );
    const property = fc.asyncProperty(fc.array(fc.tuple(key, value), { maxLength: 5 }), async (pairs) => {
      expect((await visit(table, sample(), `?${new URLSearchParams(pairs)}`)).rows.length).toBeLessThan(9);
    });
    await check(property, 60);
  });
});
