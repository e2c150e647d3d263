import { defineForm } from 'lozenge';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { rendered, texts } from '../../support/dom.js';
import { body, formOf, messageFor, query } from '../support.js';

test.each([
  ['Title', 'Enter a title'],
  ['Email address', 'Enter an email address'],
  ['User name', 'Enter a user name'],
  ['Hour', 'Enter an hour'],
  ['Address', 'Enter an address'],
  ['URL', 'Enter a URL'],
  ['NHS number', 'Enter an NHS number'],
  ['Your name', 'Enter your name'],
  ['Remarks', 'Enter remarks'],
  ['Speed in knots', 'Enter a speed in knots'],
  ['Reported by', 'Enter an answer for “Reported by”'],
  ['What did you see?', 'Enter an answer for “What did you see?”'],
])('a blank "%s" gets: %s', async (label, message) => {
  expect(await messageFor(z.string().min(1), '', { label })).toBe(message);
});

test.each([
  [z.enum(['a']), '', 'Select a thing'],
  [z.array(z.enum(['a'])).min(1), '', 'Select at least one option for “Thing”'],
  [z.iso.date(), '', 'Enter a date for “Thing”'],
  [z.file(), '', 'Choose a file for “Thing”'],
  [z.string().min(3), 'ab', 'Thing must be at least 3 characters'],
  [z.string().max(2), 'abc', 'Thing must be 2 characters or fewer'],
  [z.string().length(2), 'abc', 'Thing must be exactly 2 characters'],
  [z.string().startsWith('N'), 'a', 'Thing must start with “N”'],
  [z.string().regex(/^\d+$/), 'a', 'Thing is not in the right format'],
  [z.email(), 'a', 'Thing must be in the form name@example.com'],
  [z.url().or(z.literal('')), 'a', 'Thing must be a full address, like https://example.com'],
  [z.number(), 'ten', 'Thing must be a number'],
  [z.number().optional(), 'ten', 'Thing must be a number'],
  [z.number(), '1,5', 'Thing is unclear: “,” could mark decimals or thousands. Write decimals as in 1.5'],
  [z.int(), '1.5', 'Thing must be a whole number'],
  [z.int().min(1900), '5', 'Thing must be 1900 or more'],
  [z.int().max(50_000), '60000', 'Thing must be 50,000 or less'],
  [z.number().positive(), '0', 'Thing must be more than 0'],
  [z.number().lt(0.5), '1', 'Thing must be less than 0.5'],
  [z.number().multipleOf(5), '1', 'Thing must be a multiple of 5'],
  [z.date().min(new Date('2024-03-01')), '2024-01-01', 'Thing must be March 1, 2024 or later'],
  [z.iso.date(), '03/04/2024', 'Thing could mean April 3, 2024 or March 4, 2024. Write the month as a word'],
  [z.array(z.string()).max(1), 'a\nb', 'Give no more than 1 for “Thing”'],
  [z.array(z.email()), 'a@b.example\nc', 'Thing must be in the form name@example.com'],
  [z.string().refine(() => false), 'a', 'Thing is not valid'],
])('the kit words what is wrong (%#)', async (schema, x, message) => {
  expect(await messageFor(schema, { x }, { label: 'Thing' })).toBe(message);
});

test('a file of the wrong type or size is told the limit', async () => {
  const form = formOf({ photo: z.file().mime(['image/png', 'image/svg+xml']), log: z.file().max(2000) });
  const file = new File([new Uint8Array(2001)], 'a.txt', { type: 'text/plain' });
  expect((await form.parse(body(['photo', file], ['log', file]))).errors).toEqual({
    photo: 'Photo must be a file of type PNG or SVG',
    log: 'Log must be no larger than 2 kB',
  });
});

describe("a schema's own message", () => {
  test.each([
    [z.string().min(1, 'Own'), ''],
    [z.string('Own'), ''],
    [z.number('Own'), 'ten'],
    [z.number().max(1, 'Own'), '2'],
    [z.enum(['a'], 'Own'), 'b'],
    [z.literal(true, 'Own'), ''],
    [z.array(z.string()).min(1, 'Own'), ''],
  ])('wins (%#)', async (schema, x) => expect(await messageFor(schema, { x })).toBe('Own'));

  test('does not hide why a value is ambiguous, or which part of a date is wrong', async () => {
    expect(await messageFor(z.number('Own'), { x: '1,5' })).toMatch(/unclear/);
    expect(await messageFor(z.iso.date('Own'), 'x-day=4&x-month=5&x-year=85')).toMatch(/four-digit year/);
  });
});

describe('a refinement across fields', () => {
  const range = z.object({ from: z.number(), to: z.number().optional() });
  const isOrdered = ({ from, to }) => from < to;

  test('reports at its path', async () => {
    const form = defineForm(range.refine(isOrdered, { path: ['to'], error: 'Too low' }));
    expect((await form.parse(query('from=2&to=1'))).errors).toEqual({ to: 'Too low' });
  });

  test('reports for the whole form or the nested object if it has no path', async () => {
    const checked = range.refine(isOrdered, 'Out of order');
    expect(await defineForm(checked).parse(query('from=2&to=1'))).toEqual({
      success: false,
      errors: {},
      formErrors: ['Out of order'],
    });
    expect((await formOf({ age: checked }).parse(query('age.from=2&age.to=1'))).errors).toEqual({
      age: 'Out of order',
    });
  });

  test('does not run on a value that could not be read', async () => {
    const result = await defineForm(range.refine(isOrdered, 'Out of order')).parse(query('from=2&to=x'));
    expect([result.errors, result.formErrors]).toEqual([{ to: 'To must be a number' }, []]);
  });
});

describe('the language', () => {
  const form = formOf({ titel: z.string() });

  test('of a message is that of the page that shows it', async () => {
    const page = rendered(form.view({ result: await form.parse(query('')) }), { locale: 'de' });
    expect(texts(page, '.lz-problems :is(h2, a)')).toEqual(['Es gibt ein Problem', 'Füllen Sie „Titel“ aus']);
  });

  test('of the plain messages follows the form, or the options', async () => {
    expect((await form.parse(query('lz-locale=es'))).errors.titel).toBe('Rellene «Titel»');
    const messages = { enterValue: 'Vul {label} in' };
    expect((await form.parse(query(''), { messages })).errors.titel).toBe('Vul Titel in');
  });
});
