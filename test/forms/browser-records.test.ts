import { once } from 'node:events';
import { createServer } from 'node:http';
import fc from 'fast-check';
import { defineForm, page } from 'lozenge';
import { script, toNodeHandler } from 'lozenge/server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as z from 'zod';
import { launchBrowser } from '../support/browser.js';
import { FIELDS } from './generated.js';
import { formOf, lookupOf } from './support.js';

let server, browser, tab, shown, saved;

beforeAll(async () => {
  const handler = script(async ({ request, body }) => {
    const { form, values, editing } = shown;
    const result =
      request.method === 'POST' ? await form.parse(body, { current: editing && values }) : undefined;
    // The browser asks for an icon too.
    if (result) saved = result.data;
    return page({ title: 'Record' }, result?.success ? 'Saved' : form.view({ values, editing, result }));
  });
  server = createServer(toNodeHandler(handler)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  browser = await launchBrowser();
  tab = await browser.newPage({ javaScriptEnabled: false, viewport: { width: 360, height: 640 } });
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function open(form, values?, editing?) {
  shown = { form, values, editing };
  await tab.goto(`http://127.0.0.1:${server.address().port}/?cx_subject=7`);
}

const statusAfter = async (action) => (await Promise.all([tab.waitForNavigation(), action()]))[0].status();
const press = (name) => statusAfter(() => tab.getByRole('button', { name, exact: true }).click());
const enter = () => statusAfter(() => tab.keyboard.press('Enter'));
const focused = () => tab.getAttribute(':focus', 'name');

test('with JavaScript off, rows are added, found, moved and removed, and Enter saves', async () => {
  const tracks = Array.from({ length: 60 }, (_, index) => [index, `Track ${index}`]);
  const lines = z.array(z.object({ track: z.int(), quantity: z.int() }));
  const form = formOf({ lines }, { fields: { lines: { layout: 'table' } } });
  await open(form.withChoices({ 'lines.track': lookupOf(tracks) }), {
    lines: [{ track: 1, quantity: 1 }, { track: 2 }],
  });
  expect((await tab.locator('.lz-row-table table').boundingBox()).width).toBeLessThanOrEqual(360);

  await tab.focus('[name="lines.0.quantity"]');
  expect(await enter()).toBe(422);
  await tab.getByRole('link', { name: 'Line 2: Enter a quantity' }).click();
  expect(await focused()).toBe('lines.1.quantity');

  expect([await press('Add line'), await focused()]).toEqual([200, 'lz-find.lines.2.track']);
  await tab.keyboard.type('ck 5');
  await statusAfter(() => tab.getByRole('button', { name: 'Find Track' }).last().click());
  expect(await focused()).toBe('lines.2.track');
  await tab.getByLabel('Track 51').check();
  await tab.fill('[name="lines.2.quantity"]', '3');
  expect([await press('Remove Line 2'), await focused()]).toEqual([200, 'lz-find.lines.1.track']);
  expect([await press('Move Line 2 up'), await focused()]).toEqual([200, 'lz-find.lines.0.track']);
  await enter();
  expect(saved.lines).toEqual([
    { track: 51, quantity: 3 },
    { track: 1, quantity: 1 },
  ]);
});

test('the focus goes to Add once the last row is gone, and a table fits any screen', async () => {
  const lines = z.array(z.object({ item: z.string().max(45), quantity: z.int(), price: z.number() }));
  await open(formOf({ lines }, { fields: { lines: { layout: 'table' } } }));
  for (const width of [320, 768, 1440, 360]) {
    await tab.setViewportSize({ width, height: 640 });
    const { x, width: own } = await tab.getByRole('button', { name: 'Remove' }).boundingBox();
    expect(x + own).toBeLessThanOrEqual(width);
    expect(await tab.isVisible('thead')).toBe(width > 360);
  }
  await press('Remove Line 1');
  expect(await tab.textContent(':focus')).toBe('Add line');
  expect([await enter(), await focused()]).toEqual([200, 'lines.0.item']);
  await enter();
  expect(saved).toEqual({ lines: [] });
});

test('only the chosen branch is in sight', async () => {
  const branch = (kind, key) => z.object({ kind: z.literal(kind), [key]: z.string() });
  await open(
    defineForm(z.discriminatedUnion('kind', [branch('blood', 'volume'), branch('tissue', 'organ')])),
  );
  const inSight = async () => [await tab.isVisible('#volume'), await tab.isVisible('#organ')];
  expect(await inSight()).toEqual([false, false]);
  await tab.getByLabel('tissue').check();
  expect(await inSight()).toEqual([false, true]);
  await tab.fill('#organ', 'liver');
  await enter();
  expect(saved).toEqual({ kind: 'tissue', organ: 'liver' });
});

test.each([false, true])(
  'what a browser does to values and names changes none of them (editing: %s)',
  async (editing) => {
    const column = (index) =>
      Object.fromEntries(Object.entries(FIELDS).map(([name, row]) => [name, row[index]]));
    const odd = {
      email: 'ann@bücher.example',
      site: ' https://a.example/ ',
      'say "名前"\\': '\ufeff\0a\r',
      'a\nb': '\n\nx',
      _charset_: 'x',
    };
    const shape = Object.fromEntries(Object.keys(odd).map((key) => [key, z.string()]));
    const controls = {
      email: { control: 'email' },
      site: { control: 'url' },
      _charset_: { control: 'hidden' },
    };
    const form = formOf(
      { ...column(0), ...shape },
      { fields: { ...column(2), ...controls }, timeZone: 'Europe/Berlin' },
    );
    for (const values of fc.sample(fc.record(column(1)), { seed: 7, numRuns: 3 })) {
      await open(form, { ...values, ...odd }, editing || undefined);
      await press('Submit');
      expect(saved).toEqual({ ...values, ...odd });
    }
  },
);
