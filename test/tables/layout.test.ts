import { createServer } from 'node:http';
import { defineTable, page } from 'lozenge';
import { script, toNodeHandler } from 'lozenge/server';
import { afterAll, beforeAll, expect, it } from 'vitest';
import * as z from 'zod';
import { axeViolations, scrollsSideways } from '../support/audit.js';
import { isFirefox, launchBrowser } from '../support/browser.js';

const table = defineTable(z.object({ id: z.int(), note: z.string(), maker: z.string(), mass: z.number() }), {
  columns: ['id', { key: 'note', filter: 'choices' }, 'maker', { key: 'mass', hidden: true }],
});
const notes = ['one\nline', 'one\r\nline', 'one\r\nline', ' one line'];
const rows = notes.map((note, id) => ({
  id,
  note,
  mass: id,
  maker: 'Acme Bolts and Nuts '.repeat(id % 2 ? 2 : 1),
}));

const server = createServer(
  toNodeHandler(script(async ({ url }) => page({ title: 'Parts' }, await table.view(rows, url)))),
);
let browser;
beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

async function open(width, query = '') {
  const tab = await browser.newPage({ viewport: { width, height: 800 } });
  await tab.goto(`http://127.0.0.1:${server.address().port}/${query}`);
  const box = (selector) => tab.locator(selector).boundingBox();
  const submit = (name) => Promise.all([tab.waitForEvent('load'), tab.getByRole('button', { name }).click()]);
  return { tab, box, submit };
}

it('opens the filters beside the table on a wide screen, where they stay while in use', async () => {
  const { tab, box, submit } = await open(1440);
  const [top, button] = [(await box('table')).y, await box('.lz-panel summary')];
  await tab.getByText('Filters', { exact: true }).click();
  expect([(await box('table')).y, await box('.lz-panel summary')]).toEqual([top, button]);

  await tab.getByLabel('one line 2').check();
  await submit('Apply filters');
  expect(await tab.locator('tbody td:first-child').allTextContents()).toEqual(['1', '2']);
  expect(await axeViolations(tab)).toEqual([]);
  if (!(await tab.evaluate(() => CSS.supports('selector(::details-content)')))) return;
  const [rowsBox, panel] = [await box('table'), await box('.lz-filter-grid')];
  expect(panel.x).toBeGreaterThan(rowsBox.x + rowsBox.width);
  expect(await tab.getByLabel('one line 2').isVisible()).toBe(true);
});

it('has even rows on a phone, and a menu of columns that fits', async () => {
  const { tab, submit } = await open(360, '?id.min=0');
  const heights = await tab.$$eval('tbody tr', (all) => all.map((row) => row.offsetHeight));
  expect(Math.max(...heights) - Math.min(...heights)).toBeLessThanOrEqual(1);
  await tab.getByText('Columns', { exact: true }).click();
  expect(await scrollsSideways(tab)).toBe(false);
  await tab.getByRole('checkbox', { name: 'Mass' }).check();
  await submit('Show columns');
  expect(await tab.locator('th').allTextContents()).toEqual(['Id', 'Note', 'Maker', 'Mass']);
  expect(new URL(tab.url()).searchParams.get('id.min')).toBe('0');
});

it.skipIf(isFirefox)('shades each side on which a table has more, and fits it to paper', async () => {
  const { tab } = await open(360);
  const shades = () =>
    tab.$eval('.lz-scroll', (box) =>
      ['::before', '::after'].map((side) => getComputedStyle(box, side).opacity),
    );
  await expect.poll(shades).toEqual(['0', '1']);
  await tab.$eval('.lz-scroll', (box) => box.scrollTo(1000, 0));
  await expect.poll(shades).toEqual(['1', '0']);
  await tab.emulateMedia({ media: 'print' });
  expect(await scrollsSideways(tab)).toBe(false);
});
