import { details, formatMoney, render } from 'lozenge';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { attributes, rendered, texts } from '../../support/dom.js';

const shown = (schema, x, options?, scope?) =>
  texts(
    rendered(details(z.object({ x: schema }), { x }, { fields: { x: options } }), scope),
    'dd',
  )[0].replace(/\u202f/g, ' ');

test.each([
  [z.string(), '<b>', '<b>'],
  [z.string().nullable(), null, 'Not given'],
  [z.array(z.string()), [], 'Not given'],
  [z.array(z.string()), ['a', 'b'], 'a, b'],
  [z.number(), 0, '0'],
  [z.number(), 1985, '1,985'],
  [z.number(), 12345.6789, '12,345.6789'],
  [z.boolean(), false, 'No'],
  [z.boolean(), 1, 'Yes'],
  [z.iso.date(), '2024-02-29', 'Feb 29, 2024'],
  [z.iso.date(), '2023-02-31', '2023-02-31'],
  [z.iso.time(), '14:30', '2:30 PM'],
  [z.iso.datetime({ local: true }), '2024-02-29T14:30', 'Feb 29, 2024, 2:30 PM'],
  [z.iso.datetime({ offset: true }), '2024-02-29T14:30:00+02:00', 'Feb 29, 2024, 12:30 PM UTC'],
  [z.iso.datetime(), '2024-02-29T14:30+0200', '2024-02-29T14:30+0200'],
  [z.date(), new Date('2024-02-29'), 'Feb 29, 2024'],
  [z.file(), new File(['abc'], 'a.txt'), 'a.txt (3 bytes)'],
  [z.string().transform(Number), 7, '7'],
])('a value is shown by its type (%#)', (schema, value, text) => expect(shown(schema, value)).toBe(text));

test("it uses the locale, a form's options and a render function", () => {
  expect(shown(z.string(), 'NZ', { control: 'country' }, { locale: 'de' })).toBe('Neuseeland');
  expect(shown(z.enum(['S']), 'S', { control: 'radios', choices: { S: 'Small' } })).toBe('Small');
  expect(shown(z.number(), 5, { render: (cost) => formatMoney(cost, 'USD') })).toBe('$5.00');
});

test('addresses are links, unless they could run a script', () => {
  const schema = z.object({ a: z.email(), b: z.url(), c: z.url() });
  const page = rendered(
    details(schema, { a: 'a@b.example', b: 'https://b.example/', c: 'javascript:alert(1)' }),
  );
  expect(attributes(page, 'a', 'href')).toEqual(['mailto:a@b.example', 'https://b.example/']);
});

test('it orders, nests and omits fields, and never shows a password', () => {
  const schema = z.object({
    id: z.int(),
    password: z.string(),
    home: z.object({ city: z.string() }),
    name: z.string(),
  });
  const view = details(
    schema,
    { id: 1, password: 'secret', home: { city: 'Oslo' }, name: 'Ann' },
    { order: ['name'], omit: ['id'] },
  );
  expect(texts(rendered(view), 'dt')).toEqual(['Name', 'Home', 'City']);
  expect(texts(rendered(view), 'dd dd')).toEqual(['Oslo']);
  expect(render(view)).not.toContain('secret');
});

const line = z.object({ item: z.string(), price: z.number(), password: z.string() });
const sample = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('blood'), volume: z.number() }).meta({ label: { en: 'Blood', de: 'Blut' } }),
  z.object({ kind: z.literal('tissue'), organ: z.string() }),
]);

test('short rows are a table, with each field’s options', () => {
  const fields = { 'lines.price': { label: 'Each', format: { style: 'currency', currency: 'USD' } } };
  const record = { lines: [{ item: 'Bolt', price: 2, password: 'secret' }] };
  const page = rendered(details(z.object({ lines: z.array(line) }), record, { fields }));
  expect(texts(page, 'th, td')).toEqual(['Item', 'Each', 'Bolt', '$2.00']);
});

test('alternatives show the branch that applies, at the top or in rows', () => {
  const blood = { kind: 'blood', volume: 5, organ: 'stale' };
  expect(texts(rendered(details(sample, blood), { locale: 'de' }), 'dt, dd')).toEqual([
    'Kind',
    'Blut',
    'Volume',
    '5',
  ]);
  const page = rendered(
    details(z.object({ samples: z.array(sample) }), { samples: [blood, { kind: 'tissue' }] }),
  );
  expect(texts(page, 'dt')).toEqual(['Samples', 'Sample 1', 'Kind', 'Volume', 'Sample 2', 'Kind', 'Organ']);
});

test('no stored value makes it throw', () => {
  const schemas = [
    z.string(),
    z.number(),
    z.date(),
    z.iso.datetime(),
    z.iso.time(),
    z.any(),
    line,
    z.array(line),
    sample,
    z.array(sample),
  ];
  const values = [
    'n/a',
    1e300,
    NaN,
    7n,
    true,
    new Date(NaN),
    new Uint8Array(3),
    [null, 'a', [7n]],
    { kind: {}, item: [{}], price: 7n },
    Object.create(null),
  ];
  for (const x of schemas) for (const value of values) expect(shown(x, value)).not.toBe('');
  expect([shown(line, 'n/a'), shown(z.array(line), 'n/a')]).toEqual(['n/a', 'X 1n/a']);
});

test('a mistake throws with its remedy', () => {
  const schema = z.object({ x: z.any() });
  expect(() => details(schema, undefined)).toThrow(/takes a record/);
  expect(() => details(schema, {}, { omit: ['y'] })).toThrow(/"y".*x/);
});
