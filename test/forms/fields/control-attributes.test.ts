import { render } from 'lozenge';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { htmlErrors } from '../../support/audit.js';
import { rendered } from '../../support/dom.js';
import { formOf, outcome, query } from '../support.js';

const formFor = (schema, options?, timeZone?) => formOf({ x: schema }, { fields: { x: options }, timeZone });
const control = (...given) => rendered(formFor(...given).view()).querySelector('[name]');
const patternOf = (schema, options?) => control(schema, options).getAttribute('pattern');

describe('pattern', () => {
  test('is the regular expression as written, where that means the same', () => {
    expect(
      patternOf(
        z
          .string()
          .trim()
          .regex(/^[A-Z]{2}\d+$/),
      ),
    ).toBe('^[A-Z]{2}\\d+$');
  });

  const TEXTS = [
    'a',
    'b',
    'ab',
    'ba',
    'aa',
    'a-1',
    'a.b',
    'A',
    'é',
    '(',
    '|',
    '&',
    '/',
    '+',
    ',',
    'xa.',
    '-',
  ];
  test.each([
    z.string().regex(/^[a-z0-9-]+$/),
    z.string().regex(/^[\w-.]+$/),
    z.string().regex(/^[-(|)/&&]$/),
    z.string().regex(/^[^+--]$/),
    z.string().regex(/^a|b$/),
    z.string().regex(/^(a|b)$/),
    z.string().regex(/^(.)\1$/),
    z.string().regex(/\d/),
    z.string().regex(/^\p{Ll}+$/u),
    z.string().regex(/a/).regex(/^b/),
    z.string().startsWith('a.'),
    z.string().endsWith('a.'),
    z.string().includes('-'),
    z.uuid(),
  ])('takes in a browser what the schema takes (%#)', (schema) => {
    const inBrowser = new RegExp(`^(?:${patternOf(schema)})$`, 'v');
    expect(TEXTS.filter((text) => inBrowser.test(text))).toEqual(
      TEXTS.filter((text) => schema.safeParse(text).success),
    );
  });

  test.each([
    [z.string().regex(/^[a-z]+$/i)],
    [
      z
        .string()
        .toUpperCase()
        .regex(/^[A-Z]+$/),
    ],
    [
      z
        .string()
        .toUpperCase()
        .pipe(z.string().regex(/^[A-Z]+$/)),
    ],
    [z.string().regex(/^a{$/)],
    [z.email()],
    [z.string().regex(/a/), { control: 'textarea' }],
    [z.iso.time(), { control: 'text' }],
  ])('is left out where it would refuse a good answer, or is not allowed (%#)', (schema, options?) => {
    expect(patternOf(schema, options)).toBeNull();
  });

  test('is found without running a refinement', () => {
    const refinement = vi.fn();
    expect(patternOf(z.string().refine(refinement).regex(/^a$/))).toBe('^a$');
    expect(refinement).not.toHaveBeenCalled();
  });
});

describe('min and max', () => {
  const day = z.date().min(new Date('2024-01-01')).max(new Date('2024-12-31'));
  const bounds = (input) => ['min', 'max'].map((name) => input.getAttribute(name));

  test('are the days that a date picker may offer', () => {
    expect(bounds(control(day, { native: true }))).toEqual(['2024-01-01', '2024-12-31']);
    expect(bounds(control(day, { native: true }, 'Europe/Berlin'))).toEqual(['2024-01-02', '2024-12-31']);
    const withTime = control(day, { native: true, control: 'datetime' }, 'America/Denver');
    expect(bounds(withTime)).toEqual(['2023-12-31', '2024-12-30']);
  });

  test('are kept, like a pattern, off controls that cannot have them', async () => {
    const form = formOf(
      { a: day, b: day, c: day, d: z.string().regex(/^a$/) },
      { fields: { b: { native: true }, c: { native: true, control: 'datetime' } } },
    );
    const markup = render(form.view({ result: await form.parse(query('b=soon&c=soon&d=a%0Ab')) }));
    expect(markup).not.toMatch(/ (min|max|pattern)=/);
    expect(await htmlErrors(render(form.view()))).toEqual([]);
  });
});

test.each([
  [z.email(), 'x=%E2%80%8Bann@example.com%E2%80%AC', 'ann@example.com'],
  [z.iso.date(), 'x-day=2/29/2024 12:00:00 AM', '2024-02-29'],
  [z.iso.date(), 'x-day=45351', { error: 'X must be a date, such as 2024-03-27' }],
  [z.iso.date(), 'x-day=2024-02-29 10:00', { error: 'X must be a date, such as 2024-03-27' }],
  [z.boolean(), 'x=N', false],
])('a pasted value is read, or refused for the right reason (%#)', async (schema, sent, expected) => {
  expect(await outcome(schema, sent)).toEqual(expected);
});
