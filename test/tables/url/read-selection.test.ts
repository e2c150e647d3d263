import { defineTable, form } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { all, attributes, texts } from '../../support/dom.js';
import { visit } from '../support/page.js';
import { numbered, part, parts } from '../support/parts.js';

const actions = { retire: 'Retire', order: 'Order more' };
const table = defineTable(part, { actions, pageSize: 3 });
const posted = (query, from = table) => from.parseSelection(new URLSearchParams(query));

describe('row selection', () => {
  it('gives each row a named box, and posts back to the same view', async () => {
    const { page } = await visit(table, parts, '?sort=id&page=2');
    const target = page.querySelector('form[method=post]');
    const boxes = `[form="${target.id}"]`;
    expect(attributes(page, boxes, 'aria-label')).toEqual(['Select Box 10', 'Select Box 2', 'Select 6']);
    expect(attributes(page, boxes, 'value')).toEqual(['4', '5', '6']);
    expect(texts(target, 'button')).toEqual(['Retire', 'Order more']);
    expect(target.getAttribute('action')).toBe('?sort=id&page=2');
  });

  it('lets cells hold forms of their own', async () => {
    const columns = [{ label: 'Own', cell: () => form({ action: '/one' }) }];
    const { page } = await visit(defineTable(part, { actions, columns }), parts);
    expect(all(page, 'td form')).toHaveLength(8);
  });

  it('ticks a whole page by a link, and no other page', async () => {
    const ticked = await (await visit(table, parts, '?page=2')).follow('Select all on this page');
    expect(attributes(ticked.page, 'td [checked]', 'value')).toEqual(['4', '5', '6']);
    expect(ticked.href('Next')).toBe('?page=3');
    expect(ticked.href('Select none')).toBe('?page=2');
  });

  it('reads the keys as the schema’s type, once each, without any that no row could have', () => {
    expect(posted('selected=4&selected=x&selected=&selected=4&selected=6&selected.action=order')).toEqual({
      success: true,
      data: { action: 'order', keys: [4, 6] },
    });
    const coded = defineTable(z.object({ code: z.string() }), { actions, key: 'code', prefix: 'a' });
    expect(posted('a.selected=007&a.selected.action=retire', coded).data.keys).toEqual(['007']);
  });

  it.each([
    ['selected=4', 'no-action', 'Choose what to do with the rows'],
    ['selected=4&selected.action=constructor', 'no-action', 'Choose what to do with the rows'],
    ['selected.action=retire', 'no-rows', 'Select at least one row'],
    ['selected.action=retire&selected.all=8', 'no-rows', 'Select at least one row'],
    ['selected.action=retire&lz-locale=de', 'no-rows', 'Wählen Sie mindestens eine Zeile aus'],
  ])('fails on %s', (query, reason, selected) => {
    expect(posted(query)).toEqual({ success: false, reason, errors: { selected } });
  });

  it('needs a key, and actions', () => {
    expect(() => defineTable(numbered, { actions })).toThrow(/Set key/);
    expect(() => posted('', defineTable(part))).toThrow(/Give it actions/);
  });
});
