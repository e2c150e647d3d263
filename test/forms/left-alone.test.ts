import { checkbox, form as plainForm, parseDate } from 'lozenge';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { attributes, rendered, texts } from '../support/dom.js';
import { edited, formOf, outcome, query, roundTrip, statusOf, untouched } from './support.js';

const local = z.iso.datetime({ local: true });

describe('a value that is left alone', () => {
  test.each([
    [local, '2021-01-01 00:00:00'],
    [local, '2021-01-01 13:45:30.123'],
    [local, '2021-01-01 13:45:30', { control: 'hidden' }],
    [z.iso.datetime(), '2021-01-01 13:45:30'],
    [z.iso.datetime(), '2021-01-01 13:45:30+00', { control: 'text' }],
    [z.iso.datetime(), '2021-01-01T09:15:46.123Z', { seconds: false }],
    [z.iso.date(), '1958-12-08 00:00:00'],
    [z.iso.date(), '0000-01-01', { native: true }],
    [z.string(), 'K2 ', { attributes: { readonly: true } }],
    [z.string().max(999), '  indented\r\nline\r'],
    [z.string().nullable(), ''],
    [z.boolean().nullable(), null, { control: 'checkbox' }],
    [z.array(z.enum(['a', 'b'])), ['b', 'a']],
    [z.array(z.string()).nullable(), null],
    [z.array(z.string()), [' a', '', 'b\nc']],
    [z.object({ isOn: z.boolean() }).optional(), { isOn: false }],
  ])('comes back exactly (%#)', async (schema, x, options?) => {
    const form = formOf({ x: schema }, { fields: { x: options }, timeZone: 'Europe/Berlin' });
    expect(await roundTrip(form, { x })).toEqual({ success: true, data: { x } });
  });

  test('comes back exactly from a view with editing, even if parse is not given the record', async () => {
    const form = formOf({ key: z.string(), at: local });
    const values = { key: 'K2 ', at: '2021-01-01 13:45:30.123' };
    expect((await form.parse(untouched(form.view({ values, editing: true })))).data).toEqual(values);
  });

  test('is in UTC if it names no zone, and an impossible one shows as it is stored', async () => {
    const form = formOf({ x: z.iso.datetime() }, { timeZone: 'Europe/Berlin' });
    const view = form.view({ values: { x: '2021-01-01 13:45:30' } });
    expect(untouched(view).get('x-hour')).toBe('14');
    expect((await form.parse(edited(view, { 'x-minute': '00' }))).data.x).toBe('2021-01-01T13:00:30Z');
    expect(untouched(form.view({ values: { x: '2023-02-31T10:00:00Z' } })).get('x-day')).toBe(
      '2023-02-31T10:00:00Z',
    );
  });

  test('is trimmed once it is edited', async () => {
    const form = formOf({ x: z.string() });
    expect((await form.parse(edited(form.view({ values: { x: 'K2 ' } }), { x: ' K3 ' }))).data.x).toBe('K3');
  });

  test('is not swapped for a blank if it is no longer offered', async () => {
    const form = formOf({ x: z.array(z.string()) }, { fields: { x: { choices: ['a'] } } });
    expect((await roundTrip(form, { x: ['gone'] })).errors.x).toMatch(/choices offered/);
  });

  test('may be an empty start that the schema would refuse', async () => {
    const form = formOf({
      email: z.email().optional(),
      home: z.object({ a: z.string(), b: z.string().optional() }).optional(),
    });
    expect((await roundTrip(form, { email: '', home: { a: '', b: '' } })).data).toEqual({});
  });

  test.each([
    [z.string().max(2), 'ab ', '"ab "', 'ab'],
    [z.string(), 'a', '"b"', 'a'],
    [z.string(), '', '""', { error: 'Enter a value' }],
    [z.string(), 'a', '{', 'a'],
    [z.iso.date(), '2024-03-01', '"2024-03-01 23:59"', '2024-03-01'],
    [z.coerce.number(), '0x10', '"0x10"', { error: 'Value must be a number' }],
  ])('cannot be forged to get past the schema (%#)', async (schema, x, exact, expected) => {
    const control = schema.format === 'date' ? 'text' : undefined;
    const result = await outcome(schema, { x, 'lz-was.x': exact }, { control, label: 'Value' });
    expect(result).toEqual(expected);
  });
});

test('a control wins over the query of a GET form’s action', async () => {
  const form = formOf({
    open: z.boolean(),
    tags: z.array(z.enum(['a'])),
    rows: z.array(z.object({ a: z.string() })),
  });
  const action = '/find?open=on&tags=a&rows.4.a=x&lz-do=add:rows&page=2';
  const sent = untouched(form.view({ method: 'get', action }));
  expect([(await form.parse(sent)).data, sent.get('page')]).toEqual([
    { open: false, tags: [], rows: [] },
    '2',
  ]);
  const byHand = rendered(plainForm({ method: 'get', action: '/find?open=on&page=2' }, checkbox('open')));
  expect(attributes(byHand, '[type=hidden]', 'name')).toEqual(['page']);
});

test('cells pasted side by side are several numbers, and never one', async () => {
  expect(await outcome(z.array(z.number()), { x: '100\t200\n300' })).toEqual([100, 200, 300]);
  expect(await outcome(z.number(), { x: '100\t200' })).toEqual({ error: 'X must be a number' });
});

test('a textarea of too many lines is refused by a limit that a script can raise', async () => {
  const shape = { emails: z.array(z.email()) };
  const result = await formOf(shape).parse(query({ emails: 'a\n'.repeat(200_000) }));
  expect(result.errors.emails).toBe(
    'Emails has too many items. This form can take no more than 10,000 in all',
  );
  expect(await statusOf(formOf(shape).view({ result }))).toBe(422);
  const raised = formOf(shape, { limits: { items: 10_001 } });
  expect((await raised.parse(query({ emails: 'a@b.example\n'.repeat(10_001) }))).data.emails).toHaveLength(
    10_001,
  );
});

test('labels, hints and choices are in the visitor’s language, in messages too', async () => {
  const words = (en, de) => ({ en, de });
  const choices = [{ label: words('Sizes', 'Größen'), choices: { S: words('Small', 'Klein') } }];
  const form = formOf(
    { x: z.enum(['S']).meta({ hint: words('One', 'Eine') }) },
    { fields: { x: { label: words('Size', 'Größe'), choices } } },
  );
  const page = rendered(form.view({ result: await form.parse(query('')) }), { locale: 'de-AT' });
  expect(texts(page, 'label, .lz-hint, optgroup, li')).toEqual([
    'Treffen Sie bei „Größe“ eine Auswahl',
    'Größe',
    'Eine',
    'Klein',
  ]);
  expect(attributes(page, 'optgroup', 'label')).toEqual(['Größen']);
  expect(parseDate(query('x=junk'), 'x', { label: words('Seen', 'Gesehen'), locale: 'de' }).errors).toEqual({
    x: expect.stringMatching(/^Gesehen muss/),
  });
});
