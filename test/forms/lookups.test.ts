import { details, render } from 'lozenge';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { attributes, dom, rendered, streamed, texts } from '../support/dom.js';
import { edited, formOf, lookupOf, pressed, query, statusOf, untouched } from './support.js';

const NAMED = [
  [1, 'Blue'],
  [2, 'Blue Train'],
  [3, 'Gold'],
  [4, 'Gold'],
  [5, 'Secret'],
];
const MANY = [...NAMED, ...Array.from({ length: 60 }, (_, index) => [index + 100, `Volume ${index}`])];

function setUp(album = z.int(), labels = MANY) {
  const lookup = lookupOf(labels, [5]);
  return { lookup, form: formOf({ album }).withChoices({ album: lookup }) };
}

describe('a short lookup', () => {
  const { form } = setUp(z.int(), NAMED);

  test('is a menu, in which rows of one name can be told apart', () => {
    expect(texts(rendered(form.view()), 'option')).toEqual([
      '',
      'Blue',
      'Blue Train',
      'Gold (3)',
      'Gold (4)',
    ]);
  });

  test('shows the record’s own value by its label, but never one that was only posted', async () => {
    expect(texts(rendered(form.view({ values: { album: 5 } })), '[selected]')).toEqual(['Secret']);
    const result = await form.parse(query('album=5'));
    expect(result.errors).toEqual({ album: 'Album must be one of the choices offered' });
    expect(render(form.view({ result, values: { album: 1 } }))).not.toContain('Secret');
  });
});

describe('a long lookup', () => {
  const { form } = setUp();
  const typing = (text, values?) => form.parse(edited(form.view({ values }), { 'lz-find.album': text }));

  test('is a box that shows the value by its label, and gives it back', async () => {
    const sent = untouched(form.view({ values: { album: 3 } }));
    expect([sent.get('lz-find.album'), (await form.parse(sent)).data]).toEqual(['Gold', { album: 3 }]);
  });

  test('takes an exact, unique match at once, and a cleared box as blank', async () => {
    expect((await typing(' blue ', { album: 3 })).data).toEqual({ album: 1 });
    expect((await typing('', { album: 3 })).errors).toEqual({ album: 'Select an album' });
  });

  test.each([
    ['gold', ['Gold (3)', 'Gold (4)'], 'Select one of the matches for “Album”'],
    ['train', ['Blue Train'], 'Select one of the matches for “Album”'],
    ['secret', [], 'Nothing matches “secret” for “Album”'],
  ])('never guesses at %s', async (text, matches, message) => {
    const result = await typing(text, { album: 1 });
    const view = form.view({ result });
    expect([result.errors.album, texts(rendered(view), '.lz-choice')]).toEqual([message, matches]);
    expect((await form.parse(untouched(view))).errors.album).toBe(message);
  });

  test('offers the best matches after Find, with the focus on them', async () => {
    const view = form.view({
      result: await form.parse(pressed(form.view(), 'Find Album', { 'lz-find.album': 'volume' })),
    });
    const page = rendered(view);
    expect([await statusOf(view), texts(page, '.lz-choice').length]).toEqual([200, 10]);
    expect([attributes(page, '[autofocus]', 'value'), texts(page, '.lz-found')[0]]).toEqual([
      ['100'],
      expect.stringMatching(/There are more/),
    ]);
    expect((await form.parse(edited(view, { album: '103' }))).data).toEqual({ album: 103 });
  });

  test('holds several values as ticked boxes', async () => {
    const { form } = setUp(z.array(z.int()));
    const view = form.view({ values: { album: [3, 2] } });
    expect(texts(rendered(view), '.lz-choice')).toEqual(['Gold', 'Blue Train']);
    expect((await form.parse(edited(view, { album: '2', 'lz-find.album': 'Blue' }))).data.album).toEqual([
      2, 1,
    ]);
    const found = form.view({
      result: await form.parse(pressed(view, 'Find Album', { 'lz-find.album': 'vol' })),
    });
    expect((await form.parse(untouched(found))).data.album).toEqual([3, 2]);
  });

  test('may answer later', async () => {
    const { search, offered } = lookupOf(MANY);
    const slow = form.withChoices({
      album: { search: async (...all) => search(...all), offered: async (all) => offered(all) },
    });
    expect(
      attributes(dom(await streamed(slow.view({ values: { album: 150 } }))), '[type=text]', 'value'),
    ).toEqual(['Volume 50']);
  });
});

describe('in a stored record', () => {
  test.each([5, 999])('a value that is not offered, %s, stays', async (album) => {
    const { form, lookup } = setUp();
    const sent = untouched(form.view({ values: { album }, editing: true }));
    lookup.asked.length = 0;
    expect([(await form.parse(sent, { current: { album } })).data, lookup.asked]).toEqual([{ album }, []]);
  });

  test('so does one among several, when the others change', async () => {
    const { form } = setUp(z.array(z.int()));
    const current = { album: [5] };
    const sent = edited(form.view({ values: current, editing: true }), { 'lz-find.album': 'Blue' });
    expect((await form.parse(sent, { current })).data).toEqual({ album: [5, 1] });
  });

  test('another editor’s value is shown by its label', async () => {
    const { form } = setUp();
    const sent = edited(form.view({ values: { album: 3 }, editing: true }), { 'lz-find.album': 'Blue' });
    const result = await form.parse(sent, { current: { album: 5 } });
    expect(texts(rendered(form.view({ result })), '.lz-stored')).toEqual(['Now stored: Secret']);
  });
});

describe('in a list', () => {
  const lines = z.array(z.object({ album: z.int() }));

  test('a lookup is asked once for all the rows, and only about values of the field’s type', async () => {
    const lookup = lookupOf(MANY);
    const form = formOf({ lines }).withChoices({ 'lines.album': lookup });
    const sent = edited(form.view({ values: { lines: [158, 159, 158, 1].map((album) => ({ album })) } }), {
      'lines.3.album': 'x',
    });
    expect(lookup.asked.splice(0)).toEqual([
      ['search', ''],
      ['offered', [158, 159]],
    ]);
    expect(Object.keys((await form.parse(sent)).errors)).toEqual(['lines.3.album']);
    expect(lookup.asked).toEqual([['offered', [158, 159]]]);
  });

  test('searches have a limit, and the rest are made when the form is sent again', async () => {
    const form = formOf({ lines }, { limits: { searches: 1 } }).withChoices({
      'lines.album': lookupOf(MANY),
    });
    const result = await form.parse(
      query('lz-rows.lines=2&lz-find.lines.0.album=Blue&lz-find.lines.1.album=Blue+Train'),
    );
    expect(result.errors).toEqual({ 'lines.1.album': expect.stringMatching(/not looked up.* 1 searches/) });
    expect((await form.parse(untouched(form.view({ result })))).data.lines).toEqual([
      { album: 1 },
      { album: 2 },
    ]);
  });
});

test('a lookup in the place of a field’s choices throws with the remedy', () => {
  const options = { fields: { album: { choices: lookupOf([]) } } };
  expect(() => formOf({ album: z.int() }, options)).toThrow(/"album" cannot be a lookup.*withChoices/);
  expect(() => details(z.object({ album: z.int() }), { album: 1 }, options)).toThrow(/cannot be a lookup/);
});
