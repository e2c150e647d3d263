import { defineTable, table as plainTable } from 'lozenge';
import { TimeLimitError } from 'lozenge/kysely';
import { script } from 'lozenge/server';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { all, attributes, rendered, texts } from '../support/dom.js';
import { download, visit } from './support/page.js';
import { numbered, part, parts, upTo } from './support/parts.js';

describe('one request', () => {
  const table = defineTable(part, {
    columns: [
      {
        key: 'name',
        link:
          ({ id }) =>
          (url) =>
            `${url.pathname}/${id}${url.search}`,
      },
      'id',
    ],
    actions: { order: 'Order', retire: { label: 'Retire', kind: 'danger' } },
  });

  it('may offer some of the actions, or none', async () => {
    const some = await visit(table, parts, '/', {}, { actions: ['retire'] });
    expect([texts(some.page, '.lz-actions button'), texts(some.page, '.lz-button-danger')]).toEqual([
      ['Retire'],
      ['Retire'],
    ]);
    expect(
      all((await visit(table, parts, '/', {}, { actions: [] })).page, '.lz-select, .lz-actions'),
    ).toEqual([]);
    await expect(table.view(parts, '/', { actions: ['sell'] })).rejects.toThrow(/"sell".*order, retire/);
  });

  it('may label a column’s values, for itself alone', async () => {
    const choices = { id: new Map([[1, 'First']]) };
    expect((await visit(table, parts, '?id=1', {}, { choices })).summary).toBe('1 row where Id is First');
    expect((await visit(table, parts, '?id=1')).summary).toBe('1 row where Id is 1');
  });

  it('tells a column’s functions its address', async () => {
    expect((await visit(table, parts, '/shop/parts?id=1')).href('Zoe')).toBe('/shop/parts/1?id=1');
  });
});

describe('labels by language', () => {
  const table = defineTable(
    z.object({ id: z.int(), metal: z.enum(['tin']).meta({ label: { en: 'Metal', de: 'Metall' } }) }),
    {
      caption: { en: 'Parts', de: 'Teile' },
      columns: [
        { key: 'metal', choices: { tin: { en: 'Tin', de: 'Zinn' } } },
        { label: { en: 'One', de: 'Eins' }, value: () => 1 },
      ],
      actions: { retire: { en: 'Retire', de: 'Ausmustern' } },
      downloads: ['csv', 'json'],
    },
  );
  const rows = [{ id: 1, metal: 'tin' }];

  it('are in the visitor’s, on the page and in a download', async () => {
    const view = await visit(table, rows, '?metal=tin', { locale: 'de' });
    expect(texts(view.page, 'caption, .lz-sort, .lz-actions button')).toEqual([
      'Teile',
      'Metall',
      'Ausmustern',
    ]);
    expect([view.summary, view.rows]).toEqual(['1 Zeile mit Metall: Zinn', [['', 'Zinn', '1']]]);
    const file = await table.download(rows, view.href('CSV herunterladen'));
    expect(file.headers.get('content-disposition')).toContain('Teile.csv');
    expect(await file.text()).toBe('Metall,Eins\r\ntin,1\r\n');
    expect(await (await table.download(rows, view.href('JSON herunterladen'))).json()).toEqual([
      { metal: 'tin', One: 1 },
    ]);
    expect((await download(table, rows))[0]).toEqual(['Metal', 'One']);
  });

  it('may head a plain table, where an object in a row is still a mistake', () => {
    const shown = rendered(plainTable({ header: [{ en: 'Age', de: 'Alter' }], rows: [[1]] }), {
      locale: 'de',
    });
    expect([texts(shown, 'th'), attributes(shown, 'section', 'aria-label')[0]]).toEqual([
      ['Alter'],
      expect.stringContaining('Alter'),
    ]);
    expect(() => plainTable({ rows: [{ id: 'x' }] })).toThrow(/not a row/);
  });
});

describe('downloads', () => {
  it('are CSV alone unless the table asks for more', async () => {
    const [usual, more] = [{}, { downloads: ['xlsx', 'json'], csv: { filename: 'n.csv' } }].map((options) =>
      defineTable(numbered, options),
    );
    const links = async (table) => attributes((await visit(table, upTo(2))).page, 'a[type]', 'href');
    expect([await links(usual), await links(more)]).toEqual([
      ['?export=csv'],
      ['?export=xlsx', '?export=json'],
    ]);
    expect([usual.wantsDownload('?export=csv'), usual.wantsDownload('?export=json')]).toEqual([true, false]);
    expect([
      more.wantsDownload('?export=json'),
      more.wantsCsv('?export=json'),
      more.wantsCsv('?export=csv'),
    ]).toEqual([true, false, false]);
    expect((await more.download(upTo(2), '?export=xlsx')).headers.get('content-disposition')).toContain(
      'n.xlsx',
    );
  });

  it.each(['csv', 'download'])(
    'are a 500 from %s if the source fails before its first row',
    async (method) => {
      const source = { rows: () => Promise.reject(new Error('No such table')) };
      const app = script({ onError: () => undefined }, ({ url }) =>
        defineTable(numbered)[method](source, url),
      );
      expect((await app(new Request('http://lab.test/?export=csv'))).status).toBe(500);
    },
  );
});

describe('all matching rows', () => {
  it('are refused, to a download and to an action, if the source reaches its time limit', async () => {
    const slow = { rows: () => Promise.reject(new TimeLimitError(10)) };
    const response = await table.download(slow, '?export=csv');
    const text = expect.stringContaining('limit of 10 s');
    expect([response.status, await response.text()]).toEqual([503, text]);
    expect(await table.rows(slow, '/')).toEqual({ success: false, errors: { url: text } });
  });

  const table = defineTable(numbered);
  const rows = upTo(2500);

  it.each([
    ['an array', rows],
    [
      'a source that cannot count',
      { rows: (_, { offset, limit }) => rows.slice(9).slice(offset, offset + limit) },
    ],
  ])('are counted, and given in batches, from %s', async (_, source) => {
    const { count, batches } = (await table.rows(source, '?n.min=10&page=3')).data;
    const sizes = [];
    for await (const batch of batches) sizes.push(batch.length);
    expect([count, sizes]).toEqual([2491, [1000, 1000, 491]]);
  });
});
