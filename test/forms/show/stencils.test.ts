import fc from 'fast-check';
import { link, render } from 'lozenge';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { check } from '../../support/property.js';
import { FIELDS } from '../generated.js';
import { formOf, lookupOf } from '../support.js';

const column = (index) => Object.fromEntries(Object.entries(FIELDS).map(([name, row]) => [name, row[index]]));

/** Twice in one page, so that the second copy cannot have the usual ids. */
const twice = (form, values, scope) => render([form.view({ values }), form.view({ values })], scope);

test('a form is the same however often it has been shown', async () => {
  const make = () => formOf(column(0), { fields: column(2) });
  const worn = make();
  const values = fc.record(column(1), { requiredKeys: [] });
  const property = fc.property(values, fc.constantFrom('en', 'ja'), (values, locale) => {
    expect(twice(worn, values, { locale })).toBe(twice(make(), values, { locale }));
  });
  await check(property, 20);
});

test('so it is with odd values and words, and with what depends on the request', () => {
  const labels = new Map([[1, 'One']]);
  const make = () =>
    formOf(
      {
        a: z.string().max(9).describe('<&> "x" lz-value-goes-here'),
        b: z.email().optional(),
        c: z.number().meta({ label: 'Two\n  lines' }),
        d: z.string().max(999),
        e: z.url(),
        f: z.string(),
        g: z.string(),
        h: z.int(),
        password: z.string(),
      },
      {
        fields: {
          f: { hint: link('Help', '/help') },
          g: { control: 'radios', choices: [{ value: 'x', hint: link('Why', '/why') }] },
        },
      },
    ).withChoices({ h: { ...lookupOf([]), search: () => [{ value: 1, label: labels.get(1) }] } });
  const worn = make();
  const records = [
    {},
    { a: '"<&>', b: 'a@b.example', c: 1.5, d: '\nx', e: 'https://a.example', f: 'x', password: 'x' },
    { b: `${'a'.repeat(30)}@b.example`, d: 'a\r\nb' },
    { a: 'a\nb', b: 'ü@ü.example', e: ' x' },
  ];
  const scopes = [{}, { context: { id: 7 } }, { locale: 'de' }, { messages: { optional: '(maybe)' } }];
  for (const [index, scope] of scopes.entries()) {
    labels.set(1, `One ${index}`);
    for (const values of [...records, ...records])
      expect(twice(worn, values, scope)).toBe(twice(make(), values, scope));
  }
});
