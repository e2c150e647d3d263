import { defineForm, html } from 'lozenge';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { all, attributes, rendered, texts } from '../support/dom.js';
import { edited, formOf, query, roundTrip, untouched } from './support.js';

const base = z.object({ code: z.string() });
const sample = z.discriminatedUnion('kind', [
  base.extend({ kind: z.literal('blood'), amount: z.number(), isOk: z.boolean() }).meta({ label: 'Blood' }),
  base.extend({ kind: z.enum(['liver', 'skin']), amount: z.string(), isOk: z.boolean(), organ: z.string() }),
]);
const form = defineForm(sample);

test('each branch stands under its own radio buttons, and what all share stands once', () => {
  const page = rendered(form.view());
  const names = (root) => attributes(root, 'input', 'name');
  expect(texts(page, '[type=radio] + label')).toEqual(['Blood', 'liver', 'skin']);
  expect(names(page).slice(0, 2)).toEqual(['code', 'kind']);
  expect(all(page, '.lz-branch').map(names)).toEqual([
    ['amount', 'isOk'],
    ['amount~2', 'isOk~2', 'organ'],
  ]);
});

test('only the chosen branch is read and checked', async () => {
  const sent = query('code=A&kind=skin&amount=junk&isOk=on&amount~2=a+bit&organ=arm');
  expect((await form.parse(sent)).data).toEqual({
    code: 'A',
    kind: 'skin',
    amount: 'a bit',
    isOk: false,
    organ: 'arm',
  });
});

test('a program may post one branch under the plain names', async () => {
  expect((await form.parse(query('code=A&kind=skin&amount=a+bit&organ=arm'))).data.amount).toBe('a bit');
});

test('a failure marks the chosen branch alone, and keeps what was typed in the other', async () => {
  const result = await form.parse(
    edited(form.view(), { code: 'A', kind: 'liver', amount: '1,5', organ: 'left' }),
  );
  expect(result.errors).toEqual({ amount: 'Enter an amount' });
  const view = form.view({ result });
  expect([attributes(rendered(view), '[aria-invalid]', 'name'), untouched(view).get('amount')]).toEqual([
    ['amount~2'],
    '1,5',
  ]);
});

test.each([
  ['code=A', 'Select a kind'],
  ['code=A&kind=bone', 'Kind must be one of the choices offered'],
])('%s is told to choose', async (sent, kind) =>
  expect((await form.parse(query(sent))).errors).toEqual({ kind }),
);

test('an optional union may be left out, and a tag may be a boolean or lead to another', async () => {
  const how = (way, shape) => z.object({ isPaid: z.literal(true), way: z.literal(way), ...shape });
  const paid = z.discriminatedUnion('way', [how('cash', {}), how('card', { digits: z.string() })]);
  const other = formOf({
    payment: z.discriminatedUnion('isPaid', [paid, z.object({ isPaid: z.literal(false) })]).nullable(),
  });
  expect(texts(rendered(other.view()), '[type=radio] + label')).toEqual([
    'Yes',
    'cash',
    'card',
    'No',
    'Not given',
  ]);
  for (const payment of [null, { isPaid: false }, { isPaid: true, way: 'card', digits: '12' }])
    expect((await roundTrip(other, { payment })).data).toEqual({ payment });
});

test('a layout places the alternatives by their tag', () => {
  const page = rendered(form.view({ layout: ({ kind }) => html`<aside>${kind}</aside>` }));
  expect([all(page, 'aside [name]').length, all(page, '[name]').length]).toEqual([8, 9]);
});
