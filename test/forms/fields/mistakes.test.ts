import { defineForm, html } from 'lozenge';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { formOf, query } from '../support.js';

const text = z.string();
const rows = z.array(z.object({ id: z.int() }));
const form = formOf({ title: text });

test.each([
  z.array(z.array(text)),
  z.record(text, text),
  z.union([text, z.number()]),
  z.any(),
  z.tuple([text]),
])('an unsupported type throws at once, with the field and the way out (%#)', (schema) =>
  expect(() => formOf({ outer: z.object({ odd: schema }) })).toThrow(/"outer\.odd".*transform.*omit/),
);

test.each([
  [() => defineForm(text), /must be a zod object/],
  [() => defineForm({ title: text }), /z\.object/],
  [() => formOf({ title: text }, { field: {} }), /no option "field"/],
  [() => formOf({ title: text }, { fields: { titel: {} } }), /"titel".*title/],
  [() => formOf({ title: text }, { order: ['titel'] }), /"titel".*title/],
  [() => formOf({ title: text }, { fields: { title: { lable: 'T' } } }), /no option "lable".*label/],
  [
    () => formOf({ title: text }, { fields: { title: { rows: 3 } } }),
    /text field "title" has no option "rows"/,
  ],
  [
    () => formOf({ x: z.number() }, { fields: { x: { control: 'textarea' } } }),
    /number, select, radios, hidden/,
  ],
  [() => formOf({ x: z.enum(['a']) }, { fields: { x: { choices: ['b'] } } }), /"b".*one of: a/],
  [() => formOf({ x: z.iso.time() }, { fields: { x: { hours: [8, 24] } } }), /0 to 23/],
  [() => formOf({ y: z.object({ a: text }) }, { fields: { y: { control: 'text' } } }), /nested object "y"/],
  [() => formOf({ title: text }, { timeZone: 'Mars' }), /"Mars" is not a time zone/],
  [() => formOf({ ['__proto__']: text }), /"__proto__"\. Rename it/],
  [() => formOf({ a: z.object({ b: text }), 'a.b': text }), /both be sent as "a\.b"/],
  [() => formOf({ rows }, { fields: { rows: { key: 'ID' } } }), /key of "rows".*"ID".*one of: id/],
  [() => formOf({ rows }, { fields: { rows: { layout: 'grid' } } }), /"grid".*fieldsets, table/],
  [() => formOf({ rows }, { fields: { rows: { control: 'text' } } }), /list "rows" has no option "control"/],
  [() => formOf({ rows }, { fields: { rows: { key: 'id' }, 'rows.id': { control: 'hidden' } } }), /optional/],
  [() => formOf({ title: text }, { limits: { rows: -1 } }), /limits.rows cannot be -1/],
  [() => form.withChoices({ title: { search: () => [] } }), /needs offered/],
  [() => form.view({ editing: true }), /Pass it as values/],
  [() => formOf({ title: text }, { fields: { title: { label: html`<b>T</b>` } } }), /must be text.*hint/],
  [() => formOf({ cx_flag: z.boolean() }), /context variable/],
  [() => form.view({ value: {} }), /no option "value"/],
  [() => form.view({ result: form.parse(query('')) }), /await/],
  [() => form.view({ result: { success: false, errors: {} } }), /use reject/],
  [() => form.withChoices({ titel: [] }), /"titel"/],
])('a mistake throws with its remedy (%#)', (mistake, message) => expect(mistake).toThrow(message));

test('parse refuses a plain object, and reject an unknown field', async () => {
  await expect(form.parse({ title: 'a' })).rejects.toThrow(/FormData or URLSearchParams/);
  const result = await form.parse(query('title=a'));
  expect(() => form.reject(result, { titel: 'Taken' })).toThrow(/"titel"/);
  expect(() => form.reject(result, {})).toThrow(/needs a message/);
});
