import { defineTable } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { all, attributes, texts } from '../../support/dom.js';
import { download, submission, visit } from '../support/page.js';
import { part, parts } from '../support/parts.js';

const table = defineTable(part, {
  columns: [
    'name',
    { key: 'metal', hidden: true },
    { key: 'mass', hidden: true, total: 'max' },
    { key: 'id', total: 'sum' },
    { label: 'Twice', value: ({ id }) => 2 * id },
  ],
});
const headings = ({ page }) => texts(page, 'thead th');

describe('a hidden column', () => {
  it('has no cells, control or total, and is in no download', async () => {
    const view = await visit(table, parts);
    expect([headings(view), view.totals]).toEqual([['Name', 'Id', 'Twice'], ['Total 36']]);
    expect(texts(view.page, '.lz-panel legend')).toEqual(['Id']);
    expect((await download(table, parts))[0]).toEqual(['Name', 'Id', 'Twice']);
  });

  it('can be filtered by, and the form keeps that', async () => {
    const view = await visit(table, parts, '?metal=brass');
    expect([view.column('Id'), view.summary]).toEqual([['2', '7'], '2 rows where Metal is brass']);
    expect(attributes(view.page, '.lz-panel [checked]', 'value')).toEqual(['brass']);
  });
});

describe('the menu of columns', () => {
  it('shows those that are ticked, in links and downloads too, until it is reset', async () => {
    const form = (await visit(table, parts, '?sort=-id')).page.querySelector('.lz-tool-menu form');
    form.querySelector('[value=name]').removeAttribute('checked');
    const view = await visit(table, parts, `?${submission(form, all(form, '[value=mass]'))}`);
    expect([headings(view), view.totals]).toEqual([
      ['Mass', 'Id', 'Twice'],
      ['Highest 1,200.0', 'Total 36'],
    ]);
    expect(view.href('Mass')).toBe('?sort=mass&lz-columns=mass,id,*1');
    expect((await download(table, parts, view.href('Download CSV'))).slice(0, 2)).toEqual([
      ['Mass', 'Id', 'Twice'],
      ['5', '8', '16'],
    ]);
    expect(view.href('Reset')).toBe('?sort=-id');
  });

  it('takes any name', async () => {
    const names = ['a,b', '*1', ' c', '"d".e', '%2C'];
    const odd = defineTable(z.object(Object.fromEntries(names.map((name) => [name, z.string()]))), {
      chooseColumns: true,
    });
    const rows = [Object.fromEntries(names.map((name, index) => [name, String(index)]))];
    const tokens = attributes((await visit(odd, rows)).page, '[name=lz-columns]', 'value');
    const shown = tokens.map(
      async (token) => (await visit(odd, rows, `?lz-columns=${encodeURIComponent(token)}`)).rows[0],
    );
    expect(await Promise.all(shown)).toEqual([['0'], ['1'], ['2'], ['3'], ['4']]);
  });

  it('is left out of a table of few columns', async () => {
    expect(all((await visit(defineTable(part), parts)).page, '[name=lz-columns]')).toEqual([]);
  });
});
