import { defineTable, form } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { all, attributes, texts } from '../../support/dom.js';
import { submission, visit } from '../support/page.js';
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

/** What pressing a table's first button posts. */
function pressed(page) {
  const body = submission(page.querySelector('.lz-rows'));
  for (const box of all(page, '[disabled]')) body.delete(box.getAttribute('name'));
  body.set('selected.action', 'retire');
  return body;
}

describe('a key', () => {
  const schema = z.object({ list: z.int(), track: z.string(), added: z.date() });
  const rows = ['a,b', 'line\nbreak', '["x"]'].map((track, list) => ({ list, track, added: new Date(list) }));

  it.each([
    [['track', 'list'], rows.map(({ track, list }) => [track, list])],
    [['list', 'added'], rows.map(({ list, added }) => [list, added])],
    [['list'], [[0], [1], [2]]],
    ['track', ['a,b', '["x"]', 'line\nbreak']],
  ])('of %j comes back exactly', async (key, keys) => {
    const linked = defineTable(schema, { actions, key });
    expect(
      linked.parseSelection(pressed((await visit(linked, rows, '?select=page')).page)).data.keys,
    ).toEqual(keys);
  });

  it.each(['1', '["1"]', '["x","a"]', '[1,"a"]', '["1","a","b"]', '{"length":2}'])(
    'of two fields is not %s',
    (key) => {
      const linked = defineTable(schema, { actions, key: ['list', 'track'] });
      expect(posted({ selected: key, 'selected.action': 'retire' }, linked).reason).toBe('no-rows');
    },
  );
});

describe('selecting all that match', () => {
  const wide = defineTable(part, { actions, pageSize: 3, selectAll: true });

  it('is offered after a page is ticked, and posts the count that was shown', async () => {
    const ticked = await (await visit(wide, parts, '?metal=tin')).follow('Select all on this page');
    const { page } = await ticked.follow('Select all 4 matching rows');
    expect(texts(page, '.lz-actions span')).toEqual(['All 4 matching rows:']);
    expect(page.querySelector('.lz-actions').getAttribute('action')).toMatch(/^\?metal=tin/);
    expect(wide.parseSelection(pressed(page)).data).toEqual({ action: 'retire', all: true, count: 4 });
  });

  it.each([
    ['the table has not asked for it', table, ''],
    ['rows are not counted', defineTable(part, { actions, pageSize: 3, selectAll: true, count: false }), ''],
    ['a filter was not applied', wide, '&metal=gold'],
  ])('ticks only the page if %s', async (_, from, query) => {
    const { page } = await visit(from, parts, `?select=all${query}`);
    expect(all(page, '.lz-actions a')).toEqual([]);
    expect(from.parseSelection(pressed(page)).data).toEqual({ action: 'retire', keys: [1, 2, 3] });
  });
});
