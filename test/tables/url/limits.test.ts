import { defineTable, page } from 'lozenge';
import { script } from 'lozenge/server';
import { expect, it } from 'vitest';
import { dom, texts } from '../../support/dom.js';
import { part, parts } from '../support/parts.js';

const repeated = (count, each) => Array.from({ length: count }, (_, index) => each(index));
const values = (count) => repeated(count, (index) => `id=${index}`).join('&');

async function answer(query, limits?) {
  const table = defineTable(part, { limits });
  const app = script({ limits: { urlBytes: 1e6 } }, async ({ url }) =>
    page({ title: 'Parts' }, await table.view(parts, url)),
  );
  const response = await app(new Request(`http://lab.test/?${query}`));
  const body = await response.text();
  return { status: response.status, notice: texts(dom(body), '.lz-notice')[0], length: body.length };
}

it.each([
  ['otherLength', `x=${'y'.repeat(3998)}`, `x=${'y'.repeat(3999)}`, 414, '4,000 characters'],
  ['queryLength', `name=${'y'.repeat(15_995)}`, `name=${'y'.repeat(15_996)}`, 414, '16,000 characters'],
  ['searchLength', `q=${'😀'.repeat(200)}`, `name.has=${'y'.repeat(201)}`, 200, '200 characters'],
  [
    'searchWords',
    `q=${repeated(12, String).join('+')}`,
    `q=${repeated(13, String).join('+')}`,
    200,
    '12 words',
  ],
  ['filterValues', values(300), values(301), 200, '300 values'],
  ['sortColumns', 'sort=id,name,metal,mass,made', 'sort=id,name,metal,mass,made,stocked', 200, '5 columns'],
])('%s is named when passed, and can be raised', async (name, within, past, status, named) => {
  expect(await answer(within)).toMatchObject({ status: 200, notice: undefined });
  expect(await answer(past)).toMatchObject({ status, notice: expect.stringContaining(named) });
  expect(await answer(past, { [name]: 20_000 })).toMatchObject({ status: 200, notice: undefined });
});

it('repeats nothing of an address that is too long, and asks the source nothing', async () => {
  const url = `?x=${'y'.repeat(500_000)}`;
  expect((await answer(url.slice(1))).length).toBeLessThan(50_000);
  const source = { rows: () => expect.unreachable() };
  await defineTable(part).view(source, url);
  expect(defineTable(part).csv(source, url).status).toBe(400);
});

it('limits the keys of a selection', () => {
  const table = defineTable(part, { actions: { a: 'A' }, limits: { selectedRows: 2 } });
  const posted = (keys) => table.parseSelection(new URLSearchParams(`selected.action=a&${keys}`));
  expect(posted('selected=1&selected=2').success).toBe(true);
  expect(posted('selected=1&selected=2&selected=3').errors).toEqual({ selected: 'Select 2 rows at most' });
});
