import { defineTable, render } from 'lozenge';
import { lostContext } from 'lozenge/testing';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { all, attributes, texts } from '../../support/dom.js';
import { download, visit } from '../support/page.js';
import { numbered, part, parts, upTo } from '../support/parts.js';

const table = defineTable(part, { pageSize: 3 });
const hidden = (page) =>
  all(page, 'form[method=get] [type=hidden]').map(({ name, value }) => `${name}=${value}`);

describe('sorting', () => {
  it('goes up, then down, from a heading, and returns to page 1', async () => {
    const up = await (await visit(table, parts, '?page=2')).follow('Name');
    expect(up.column('Name')).toEqual(['ash 50%_off', 'Box 2', 'Box 10']);
    expect(texts(up.page, '[aria-sort=ascending]')).toEqual(['Name']);
    const down = await up.follow('Name');
    expect(down.column('Name')).toEqual(['Zoe', 'Fay', 'Émile']);
    expect(texts(down.page, '[aria-sort=descending]')).toEqual(['Name']);
  });

  it('adds, turns and removes a second column by links alone', async () => {
    const both = await (await visit(table, parts, '?sort=metal')).follow('Then sort by Mass');
    expect(both.summary).toBe('8 rows sorted by Metal, ascending then Mass, ascending');
    expect(texts(both.page, '[aria-sort]')).toEqual(['Metal']);
    expect(both.href('Mass')).toBe('?sort=metal,-mass');
    expect(both.href('Remove: Metal, ascending')).toBe('?sort=mass');
    expect(both.href('Name')).toBe('?sort=name');
  });

  it('starts in the table’s own order, and does not name a hidden field of it', async () => {
    const view = await visit(defineTable(part, { columns: ['id'], sort: ['stocked', '-id'] }), parts);
    expect(view.column('Id').join('')).toBe('75286431');
    expect(view.href('Id')).toBe('?sort=id');
  });

  it('follows the locale of the table, or of the request', async () => {
    const rows = ['Zorn', 'Åberg'].map((name) => ({ name }));
    const swedish = defineTable(z.object({ name: z.string() }), { locale: 'sv' });
    expect((await visit(swedish, rows, '?sort=name')).rows.flat()).toEqual(['Zorn', 'Åberg']);
    expect((await visit(swedish, rows, '?sort=name', {}, { locale: 'de' })).rows.flat()).toEqual([
      'Åberg',
      'Zorn',
    ]);
  });

  it('follows the locale of the render for an array, in the download too', async () => {
    const rows = ['Zorn', 'Åberg'].map((name) => ({ name }));
    const names = defineTable(z.object({ name: z.string() }));
    const swedish = await visit(names, rows, '?sort=name', { locale: 'sv' });
    expect(swedish.rows.flat()).toEqual(['Zorn', 'Åberg']);
    const link = swedish.page.querySelector('a[type="text/csv"]').getAttribute('href');
    expect((await download(names, rows, link)).slice(1)).toEqual(swedish.rows);
    expect((await visit(names, rows, '?sort=name')).rows.flat()).toEqual(['Åberg', 'Zorn']);
    expect(await download(names, rows, '?sort=name&lz-locale=_')).toHaveLength(3);
  });

  it('reads the query of any path that a visitor can ask for', async () => {
    const names = defineTable(z.object({ name: z.string() }));
    const [, ...sorted] = await download(names, [{ name: 'b' }, { name: 'a' }], '//?sort=name');
    expect(sorted.flat()).toEqual(['a', 'b']);
  });

  it('orders moments by time, whatever their offset', async () => {
    const rows = ['2024-01-01T09:00:00Z', '2024-01-01T10:00:00+05:00'].map((at) => ({ at }));
    const moments = defineTable(z.object({ at: z.iso.datetime({ offset: true }) }));
    expect((await download(moments, rows, '?sort=at'))[1]).toEqual([rows[1].at]);
  });

  it('leaves the array as it was', async () => {
    expect((await visit(table, Object.freeze([...parts]), '?sort=-id')).column('Id')[0]).toBe('8');
  });
});

describe('paging', () => {
  const pages = defineTable(numbered, { pageSize: 10, maxPageSize: 30 });

  it.each([
    ['page=99', '21'],
    [`page=${'9'.repeat(400)}`, '21'],
    ['page=x', '1'],
    ['page=0', '1'],
    ['page=-2', '1'],
    ['page=2&size=x', '11'],
  ])('forgives an odd page (%#)', async (query, first) => {
    expect((await visit(pages, upTo(25), `?${query}`)).rows[0]).toEqual([first]);
  });

  it('caps the page size, and offers sizes within the cap', async () => {
    const { rows, page } = await visit(pages, upTo(100), '?size=1000');
    expect(rows).toHaveLength(30);
    expect(attributes(page, '.lz-sizes a', 'href')).toEqual(['?', '?size=20', '?size=30']);
  });

  it.each([
    [1, 3, '1 2 3'],
    [4, 7, '1 2 3 4 5 6 7'],
    [1, 20, '1 2 3 4 5 … 20'],
    [10, 20, '1 … 9 10 11 … 20'],
    [20, 20, '1 … 16 17 18 19 20'],
  ])('shows page %i of %i as %s', async (current, last, expected) => {
    const { page } = await visit(pages, upTo(last * 10), `?page=${current}`);
    expect(texts(page, 'nav li').join(' ')).toBe(expected);
    expect(texts(page, '[aria-current=page]')).toEqual([String(current)]);
  });

  it('has no pager for one page', async () => {
    expect((await visit(pages, upTo(10))).page.querySelector('nav')).toBeNull();
  });
});

describe('links and the filter form', () => {
  it('keep repeated parameters that are not the table’s, with one page', async () => {
    expect((await visit(table, parts, '?t=a&t=b&page=1&page=3')).href('Next')).toBe('?t=a&t=b&page=2');
  });

  it('keep each of two tables’ state', async () => {
    const [a, b] = ['a', 'b'].map((prefix) => defineTable(part, { prefix, pageSize: 3 }));
    const sorted = (await visit(a, parts, '?a.page=2')).href('Name');
    const paged = (await visit(b, parts, sorted)).href('Next');
    expect(paged).toBe('?a.sort=name&b.page=2#lz-table-b');
    expect((await visit(a, parts, paged)).column('Id')).toEqual(['8', '5', '4']);
    const second = await visit(b, parts, paged);
    expect(second.column('Id')).toEqual(['4', '5', '6']);
    expect(second.page.querySelector('#lz-table-b table')).not.toBeNull();
  });

  it('carry the context as it is now, once', async () => {
    const url = '/parts?cx_study=old&cx_gone=1&view=x&sort=name&page=2&q=o';
    const scope = { context: { study: 'new' } };
    const { href, page } = await visit(table, parts, url, scope);
    expect(href('Id')).toBe('?view=x&q=o&sort=id&cx_study=new');
    expect(hidden(page)).toEqual(['view=x', 'sort=name', 'cx_study=new']);
    expect(lostContext(render(await table.view(parts, url), scope), scope)).toEqual([]);
  });

  it('can remove the last parameter', async () => {
    const name = 'Remove: Metal is tin';
    expect((await visit(table, parts, '/parts?metal=tin')).href(name)).toBe('?');
    expect((await visit(table, parts, '/parts?metal=tin', { context: { u: 1 } })).href(name)).toBe('?cx_u=1');
  });

  it('drop the empty fields that a form sends', async () => {
    const { href, rows } = await visit(table, parts, '?q=&mass.min=&made.max=+&metal=');
    expect(href('Next')).toBe('?page=2');
    expect(rows).toHaveLength(3);
  });
});

describe('a field that is not shown', () => {
  const narrow = defineTable(part, { columns: ['id', { key: 'mass', sort: false, filter: false }, 'metal'] });

  it.each([
    'sort=name',
    'name=Zoe',
    'name.blank=1',
    'made.min=2024-01-01',
    'sort=mass',
    'mass.min=1',
    'sort=__proto__',
  ])('is out of reach of %s', async (query) => {
    expect((await visit(narrow, parts, `?${query}`)).column('Id').join('')).toBe('12345678');
  });

  it('is neither searched nor exported', async () => {
    expect((await visit(narrow, parts, '?q=zoe')).rows).toEqual([]);
    expect((await download(narrow, parts, '?columns=name'))[0]).toEqual(['Id', 'Mass', 'Metal']);
  });
});
