import { defineForm } from 'lozenge';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { rendered, texts } from '../support/dom.js';
import { edited, formOf, pressed, query, statusOf, untouched } from './support.js';

const open = (form, values) => form.view({ values, editing: true });
const again = (form, result) => form.view({ result, editing: true });
/** Opens a form on `shown`, and saves it with `changes` when `current` is stored. */
const save = (form, shown, changes, current = shown) =>
  form.parse(edited(open(form, shown), changes), { current });

describe('a field that is left alone', () => {
  test.each([
    [z.string(), ''],
    [z.string(), null],
    [z.string().nullable(), ''],
    [z.string().trim().max(2), ' long '],
    [z.string(), 'a\rb\r\nc\n'],
    [z.string(), '\ufeff\0\ud800'],
    [z.string(), 7],
    [z.string(), new Uint8Array(2)],
    [z.string().default('x'), undefined],
    [z.email(), 'not an address '],
    [z.iso.date(), '2023-02-31'],
    [z.iso.date(), '2021-01-01 13:45:30'],
    [z.iso.datetime(), '2023-02-31T10:00:00Z'],
    [z.iso.datetime(), 1609459200],
    [z.iso.time(), 'noon'],
    [z.date(), new Date(NaN)],
    [z.enum(['a']), 'gone'],
    [z.array(z.enum(['a', 'b'])), ['gone', 'b', 'a', 'a']],
    [z.array(z.string()), '["a"]'],
    [z.number(), 'n/a\n'],
    [z.int(), 9007199254740993n],
    [z.boolean(), 1],
    [z.boolean().nullable(), 'maybe'],
    [z.file(), new Uint8Array(3)],
    [z.object({ a: z.string() }), null],
    [z.array(z.object({ a: z.string() })).min(2), [{ a: '' }, null]],
    [z.array(z.object({ a: z.string() })).min(2), null],
  ])('is the stored value, whatever the schema says (%#)', async (x, value) => {
    const result = await save(formOf({ x, title: z.string() }), { x: value, title: 'a' }, { title: ' b ' });
    expect(result).toEqual({ success: true, data: { x: value, title: 'b' } });
    expect(result.data.x).toBe(value);
  });

  test('is checked once it is changed, even by a space', async () => {
    const form = formOf({ x: z.string().max(2) });
    expect((await save(form, { x: 'long' }, { x: 'longer' })).errors).toEqual({
      x: 'X must be 2 characters or fewer',
    });
    expect((await save(form, { x: 'K2 ' }, { x: 'K2' })).data).toEqual({ x: 'K2' });
  });

  test('may be a password, a disabled box or a disabled choice', async () => {
    const fields = {
      box: { attributes: { disabled: true } },
      tags: { choices: ['a', { value: 'b', disabled: true }] },
    };
    const form = formOf({ password: z.string(), box: z.boolean(), tags: z.array(z.string()) }, { fields });
    const record = { password: 'hash', box: true, tags: ['b'] };
    expect((await save(form, { ...record, unnamed: 1 }, {})).data).toEqual(record);
  });

  test('is not the same as a box that was unticked, or text that was cleared', async () => {
    const form = formOf({ box: z.boolean(), note: z.string().optional() });
    const { data } = await save(form, { box: true, note: 'a' }, { box: undefined, note: '' });
    expect(data).toStrictEqual({ box: false, note: undefined });
  });

  test('is any that a program does not send', async () => {
    const form = formOf({ a: z.string(), b: z.string(), c: z.string(), box: z.boolean() });
    const current = { a: 'old', b: ' b', c: '', box: true };
    expect((await form.parse(query({ a: 'new', b: ' b' }), { current })).data).toEqual({
      ...current,
      a: 'new',
    });
  });

  test('must be filled in if its object is new', async () => {
    const form = formOf({ home: z.object({ city: z.string(), street: z.string() }).nullable() });
    expect((await save(form, { home: null }, { 'home.city': 'Oslo' })).errors).toEqual({
      'home.street': 'Enter a street',
    });
  });
});

describe('a refinement across fields', () => {
  const form = defineForm(
    z
      .object({ title: z.string(), from: z.number(), to: z.number() })
      .refine(({ title }) => title.length > 1, 'Short')
      .refine(async ({ from, to }) => from <= to, { path: ['to'], error: 'Too low' }),
  );

  test('sees stored values with their proper types, and can blame one that was left alone', async () => {
    expect((await save(form, { title: 'ab', from: 1, to: '10' }, { from: '9' })).success).toBe(true);
    expect((await save(form, { title: 'ab', from: 1, to: '10' }, { from: '11' })).errors).toEqual({
      to: 'Too low',
    });
  });

  test('is skipped only if it reads a value that is unfit, or nothing has changed', async () => {
    expect(await save(form, { title: null, from: 1, to: 2 }, { from: '3' })).toMatchObject({
      errors: { to: 'Too low' },
      formErrors: [],
    });
    expect((await save(form, { title: 'a', from: 3, to: 2 }, {})).success).toBe(true);
  });

  test('cannot be a transform of the whole record', async () => {
    const reshaped = defineForm(z.object({ a: z.string() }).transform(({ a }) => a));
    await expect(reshaped.parse(query(''), { current: {} })).rejects.toThrow(/Transform its fields/);
  });
});

describe('two editors', () => {
  const form = formOf({ title: z.string(), count: z.int(), size: z.enum(['S', 'L']) });
  const shown = { title: 'Gulls', count: 1, size: 'S' };

  test('both have their way with different fields, or with the same change', async () => {
    const current = { title: 'Terns', count: 2, size: 'S' };
    expect((await save(form, shown, { count: '2.0', size: 'L' }, current)).data).toEqual({
      ...current,
      size: 'L',
    });
  });

  test('clash over one field: the second sees both values, and saves again', async () => {
    const current = { title: 'Terns', count: 5, size: 'S' };
    const result = await save(form, shown, { title: 'Geese', size: 'L' }, current);
    expect(Object.keys(result.errors)).toEqual(['title']);
    const view = again(form, result);
    expect(await statusOf(view)).toBe(409);
    expect(texts(rendered(view), '#title-error .lz-stored')).toEqual(['Now stored: Terns']);
    expect(Object.fromEntries(untouched(view))).toMatchObject({ title: 'Geese', count: '5', size: 'L' });
    expect((await form.parse(untouched(view), { current })).data).toEqual({
      title: 'Geese',
      count: 5,
      size: 'L',
    });
    expect((await form.parse(untouched(view), { current: { ...current, title: 'Auks' } })).success).toBe(
      false,
    );
  });

  test('still clash after a failure in between', async () => {
    const failed = again(form, await save(form, shown, { title: 'Geese', count: 'x' }));
    expect(await statusOf(failed)).toBe(422);
    const result = await form.parse(edited(failed, { count: '1' }), {
      current: { ...shown, title: 'Terns' },
    });
    expect(await statusOf(again(form, result))).toBe(409);
  });
});

describe('the rows of a list', () => {
  const line = z.object({ id: z.int().optional(), item: z.string(), quantity: z.int().min(1) });
  const shape = { title: z.string(), lines: z.array(line).max(4) };
  const form = formOf(shape, { fields: { lines: { key: 'id' } } });
  const [a, b, c] = ['a', 'b', 'c'].map((item, index) => ({ id: index + 1, item, quantity: index }));
  const of = (...lines) => ({ title: 'T', lines });
  const after = async (view, label, current, own = form) =>
    again(own, await own.parse(pressed(view, label), { current }));

  test('are merged by key, field by field', async () => {
    const { data } = await save(
      form,
      of(a, b),
      { 'lines.1.quantity': '9' },
      of(c, { ...b, item: 'B', extra: 1 }, a),
    );
    expect(data.lines).toEqual([c, { id: 2, item: 'B', quantity: 9, extra: 1 }, a]);
    expect(data.lines[2]).toBe(a);
  });

  test('go if either editor removed them, and stay if either added them', async () => {
    const current = of(a, c);
    const view = await after(
      await after(open(form, of(a, b)), 'Remove Line 1', current),
      'Add line',
      current,
    );
    const sent = edited(view, { 'lines.1.item': 'd', 'lines.1.quantity': '4' });
    expect((await form.parse(sent, { current })).data.lines).toStrictEqual([c, { item: 'd', quantity: 4 }]);
  });

  test('keep the order that the visitor gave them', async () => {
    const view = await after(open(form, of(a, b)), 'Move Line 2 up', of(a, b));
    expect((await form.parse(untouched(view), { current: of(c, a, b) })).data.lines).toEqual([b, a, c]);
  });

  test('clash if one was changed here and removed there, and then come back as new', async () => {
    const result = await save(form, of(a, b), { 'lines.1.quantity': '9' }, of(a));
    expect(result.errors).toEqual({ 'lines.1': expect.stringMatching(/removed or replaced/) });
    expect(await statusOf(again(form, result))).toBe(409);
    const { data } = await form.parse(untouched(again(form, result)), { current: of(a) });
    expect(data.lines).toEqual([a, { item: 'b', quantity: 9 }]);
  });

  test('never take a key that was posted', async () => {
    const added = { 'lines.1.id': '77', 'lines.1.item': 'x', 'lines.1.quantity': '1' };
    const expected = [a, { item: 'x', quantity: 1 }];
    expect((await save(form, of(a), { 'lines.0.id': '99', ...added })).data.lines).toEqual(expected);
    expect((await form.parse(query({ 'lines.0.id': '1', ...added }), { current: of(a) })).data.lines).toEqual(
      expected,
    );
  });

  test('are counted once they are merged', async () => {
    const added = (at) => ({ [`lines.${at}.item`]: 'x', [`lines.${at}.quantity`]: '1' });
    const { errors } = await save(form, of(a), { ...added(1), ...added(2) }, of(a, b, c));
    expect(errors).toEqual({ lines: '“Lines” can have no more than 4 rows' });
  });

  test('may have a key that is seen and changed', async () => {
    const byItem = formOf(shape, { fields: { lines: { key: 'item' } } });
    const { data } = await save(byItem, of(a, b), { 'lines.0.item': 'z' }, of({ ...a, quantity: 7 }, b));
    expect(data.lines).toEqual([{ ...a, item: 'z', quantity: 7 }, b]);
  });

  test('count as one field if they have no key', async () => {
    const keyless = formOf(shape);
    expect((await save(keyless, of(a, b), { 'lines.0.item': 'z' })).data.lines).toEqual([
      { ...a, item: 'z' },
      b,
    ]);
    expect((await save(keyless, of(a), { title: 'U' }, of(b))).data).toEqual({ title: 'U', lines: [b] });
    const result = await save(keyless, of(a), { 'lines.0.item': 'z' }, of(a, b));
    expect(await statusOf(again(keyless, result))).toBe(409);
    const { data } = await keyless.parse(untouched(again(keyless, result)), { current: of(a, b) });
    expect(data.lines).toEqual([{ ...a, item: 'z' }, b]);
  });
});

describe('alternatives', () => {
  const form = formOf({
    sample: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('blood'), volume: z.number(), tube: z.string() }),
      z.object({ kind: z.literal('tissue'), organ: z.string() }),
    ]),
  });
  const blood = { sample: { kind: 'blood', volume: 5, tube: '' } };
  const tissue = { sample: { kind: 'tissue', organ: 'liver' } };

  test('check all of a branch that is newly chosen, and drop the old one', async () => {
    expect((await save(form, blood, { 'sample.kind': 'tissue' })).errors).toEqual({
      'sample.organ': 'Enter an organ',
    });
    expect(
      (await save(form, blood, { 'sample.kind': 'tissue', 'sample.organ': 'liver' })).data,
    ).toStrictEqual(tissue);
  });

  test('follow another editor’s choice, unless the visitor has edited the old branch', async () => {
    expect((await save(form, blood, {}, tissue)).data).toEqual(tissue);
    const result = await save(form, blood, { 'sample.volume': '6', 'sample.tube': 'red' }, tissue);
    expect(Object.keys(result.errors)).toEqual(['sample.kind']);
    const { data } = await form.parse(untouched(again(form, result)), { current: tissue });
    expect(data).toStrictEqual({ sample: { kind: 'blood', volume: 6, tube: 'red' } });
  });
});
