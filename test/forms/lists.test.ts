import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { all, attributes, rendered, texts } from '../support/dom.js';
import { body, edited, formOf, pressed, query, roundTrip, statusOf, untouched } from './support.js';

const line = z.object({ item: z.string(), quantity: z.int().min(1).default(1) });
const form = formOf({ title: z.string(), lines: z.array(line).min(1).max(3) });
const of = (...items) => ({ title: 'T', lines: items.map((item) => ({ item, quantity: 2 })) });
const itemsIn = (view) => attributes(rendered(view), '[name$=item]', 'value');
const buttons = (view) =>
  all(rendered(view), '[name=lz-do]:not([disabled])').map((each) => each.getAttribute('value'));

describe('a press', () => {
  test.each([
    ['Add line', ['a', 'b', null], 'lines.2.item'],
    ['Remove Line 1', ['b'], 'lines.0.item'],
    ['Remove Line 2', ['a'], 'lines.0.item'],
    ['Move Line 1 down', ['b', 'a'], 'lines.1.item'],
    ['Move Line 2 up', ['b', 'a'], 'lines.0.item'],
  ])('of %s checks nothing, keeps what was typed, and moves the focus', async (label, items, focus) => {
    const result = await form.parse(pressed(form.view({ values: of('a', 'b') }), label, { title: ' ' }));
    expect(result).toEqual({ success: false, errors: {}, formErrors: [] });
    const view = form.view({ result });
    expect([itemsIn(view), untouched(view).get('title'), await statusOf(view)]).toEqual([items, ' ', 200]);
    expect(attributes(rendered(view), '[autofocus]', 'name')).toEqual([focus]);
  });

  test('keeps a row that sends nothing, and focuses Add when the last has gone', async () => {
    const boxes = formOf({ days: z.array(z.object({ isOpen: z.boolean() })) });
    const two = boxes.view({ result: await boxes.parse(pressed(boxes.view(), 'Add day')) });
    expect(all(rendered(two), '[type=checkbox]')).toHaveLength(2);
    const none = boxes.view({ result: await boxes.parse(pressed(boxes.view(), 'Remove Day 1')) });
    expect(texts(rendered(none), '[autofocus]')).toEqual(['Add day']);
  });

  test('says what it cannot keep', async () => {
    const other = formOf({ photo: z.file(), password: z.string(), lines: z.array(line) });
    const result = await other.parse(
      body(['photo', new File(['a'], 'gull.png')], ['password', 'secret'], ['lz-do', 'add:lines']),
    );
    expect(texts(rendered(other.view({ result })), '.lz-error').join()).toMatch(
      /gull.png again.*Enter this again/,
    );
  });

  test.each(['add:lines', 'remove:lines.9', 'up:lines.0', 'add:title', 'find:title', 'junk'])(
    'that the form does not offer, %s, changes nothing and saves nothing',
    async (value) => {
      const result = await form.parse(edited(form.view({ values: of('a', 'b', 'c') }), { 'lz-do': value }));
      expect([result.success, itemsIn(form.view({ result }))]).toEqual([false, ['a', 'b', 'c']]);
    },
  );
});

test('the buttons keep to min, max and the options, and Enter presses none of them', () => {
  expect(buttons(form.view())).toEqual(['add:lines']);
  expect(buttons(form.view({ values: of('a', 'b', 'c') }))).not.toContain('add:lines');
  const fixed = formOf(
    { lines: z.array(line) },
    { fields: { lines: { add: false, remove: false, move: false } } },
  );
  expect(buttons(fixed.view({ values: of('a', 'b') }))).toEqual([]);
  expect(rendered(form.view()).querySelector('button').hasAttribute('name')).toBe(false);
});

describe('a submission', () => {
  test('drops rows that are blank, or hold only their defaults', async () => {
    const sent = query(
      'title=T&lines.0.item=&lines.0.quantity=1&lines.1.item=b&lines.2.item=+&lines.2.quantity=',
    );
    expect((await form.parse(sent)).data.lines).toEqual([{ item: 'b', quantity: 1 }]);
  });

  test('keeps a row that was given blank, and a list that was null', async () => {
    const boxes = formOf({ days: z.array(z.object({ isOpen: z.boolean() })).nullable() });
    for (const days of [[{ isOpen: false }], [], null])
      expect((await roundTrip(boxes, { days })).data).toEqual({ days });
  });

  test('takes sparse and huge indexes in their order', async () => {
    const sent = query(
      'title=T&lines.999999999.item=c&lines.10.item=b&lines.9.item=a&lines.-1.item=x&lines.1e3.item=x',
    );
    expect((await form.parse(sent)).data.lines.map(({ item }) => item)).toEqual(['a', 'b', 'c']);
  });

  test('has errors that name their row and link to it', async () => {
    const result = await form.parse(query('title=T&lines.0.item=a&lines.5.item=&lines.7.quantity=3'));
    expect(result.errors).toEqual({ 'lines.1.item': 'Enter an item' });
    const page = rendered(form.view({ result }));
    expect(texts(page, '.lz-problems a')).toEqual(['Line 2: Enter an item']);
    expect(page.querySelector(attributes(page, '.lz-problems a', 'href')[0]).getAttribute('name')).toBe(
      'lines.1.item',
    );
  });

  test('with too few rows comes back with enough to fill in', async () => {
    const result = await form.parse(query('title=T'));
    expect(result.errors).toEqual({ lines: 'Add at least one row to “Lines”' });
    expect(attributes(rendered(form.view({ result })), '.lz-problems a', 'href')).toEqual(['#lines-0-item']);
  });

  test('can be rejected by row, in the visitor’s language', async () => {
    const errors = {
      'lines.1.quantity': { en: 'Sold out', de: 'Ausverkauft' },
      'lines.0': 'Twice',
      'lines.7.item': 'Gone',
    };
    const result = form.reject(await roundTrip(form, of('a', 'b')), errors);
    expect(result.errors['lines.1.quantity']).toBe('Sold out');
    expect(texts(rendered(form.view({ result }), { locale: 'de' }), '.lz-problems li')).toEqual([
      'Gone',
      'Line 1: Twice',
      'Line 2: Ausverkauft',
    ]);
    expect(() => form.reject(result, { 'lines.1.price': 'x' })).toThrow(/"lines.1.price"/);
  });
});

describe('a list in a list', () => {
  const boxes = z.array(z.object({ name: z.string(), entries: z.array(line) }));
  const nested = formOf({ boxes });

  test('has its own buttons and errors', async () => {
    const values = { boxes: [{ name: 'A', entries: [] }] };
    const added = nested.view({ result: await nested.parse(pressed(nested.view({ values }), 'Add entry')) });
    const result = await nested.parse(edited(added, { 'boxes.0.entries.0.quantity': '2' }));
    expect(texts(rendered(nested.view({ result })), '.lz-problems a')).toEqual([
      'Box 1, Entry 1: Enter an item',
    ]);
  });

  test('counts towards the limit on rows, which a script can raise', async () => {
    const sent = query('lz-rows.boxes=2&lz-rows.boxes.0.entries=1500&lz-rows.boxes.1.entries=1500');
    const result = await nested.parse(sent);
    expect(result.formErrors).toEqual(['This form can take no more than 2,000 rows']);
    expect(await statusOf(nested.view({ result }))).toBe(422);
    expect((await nested.parse(query('lz-rows.boxes=1e300'))).formErrors).toEqual(result.formErrors);
    expect((await formOf({ boxes }, { limits: { rows: 4000 } }).parse(sent)).data).toEqual({ boxes: [] });
  });
});

test('a table has a column for each field that is seen, and each control keeps a label', () => {
  const shape = { lines: z.array(line.extend({ id: z.int().optional() })) };
  const table = formOf(shape, { fields: { lines: { layout: 'table', key: 'id', itemLabel: 'Position' } } });
  const page = rendered(table.view({ values: of('a') }));
  expect(texts(page, 'th')).toEqual(['Item', 'Quantity', 'Position 1']);
  expect(texts(page, 'td label')).toEqual(['Position 1 Item', 'Position 1 Quantity']);
});
