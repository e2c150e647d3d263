import { parse } from 'csv-parse/sync';
import { themeCss, unsafeHtml } from 'lozenge';
import { lostContext, snapshot } from 'lozenge/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  axeViolations,
  CONTRAST_ONLY,
  htmlErrors,
  looks,
  scrollsSideways,
  withItsStyles,
} from '../support/audit.js';
import { launchBrowser } from '../support/browser.js';
import { dom, texts } from '../support/dom.js';
import { exampleServer } from './server.js';

const server = exampleServer();
let browser;
beforeAll(async () => ([browser] = await Promise.all([launchBrowser(), server.start()])));
afterAll(() => Promise.all([browser?.close(), server.remove()]));

const context = { subject: 'Canada goose', view: 'full' };
const PAGES = [
  ['states', '/?', 200],
  ['state', '/state?name=New+York&', 200],
  ['airport', '/airport?name=LAGUARDIA+NY&size=3&', 200],
  ['reports', '/reports?damage=Substantial&sort=-repairCost&size=3&page=2&', 200],
  ['report', '/reports/7?', 200],
  ['new', '/new?', 200],
  ['edit', '/edit/7?', 200],
  ['failed-edit', '/edit/7?', 422, { method: 'POST', body: new URLSearchParams({ speed: 'fast' }) }],
  ['delete', '/reports/7/delete?', 200],
  ['import', '/reports/-/import?', 200],
  ['search', '/search?since-day=1&since-month=7&since-year=2002&', 200],
  ['failed-search', '/search?since-day=31&since-month=2&since-year=2002&', 200],
  ['species', '/species?', 200],
  ['missing', '/reports/0?', 404],
];

async function load(path, init?) {
  const response = await server.fetch(`${path}cx_subject=Canada+goose&cx_view=full`, init);
  return { status: response.status, url: response.url, markup: await response.text() };
}

describe.each(PAGES)('the %s page', (name, path, status, init) => {
  it('is valid, keeps the context, and matches its snapshot', async () => {
    const { markup, url, ...rest } = await load(path, init);
    expect(rest).toEqual({ status });
    expect(await htmlErrors(markup)).toEqual([]);
    expect(lostContext(markup, { context, url })).toEqual([]);
    await expect(snapshot(unsafeHtml(markup))).toMatchFileSnapshot(`__snapshots__/${name}.snap`);
  });

  it('meets WCAG 2.2 AA, and fits 320px', async () => {
    const tab = await browser.newPage();
    await tab.setContent(await withItsStyles((await load(path, init)).markup, server.fetch));
    expect(await axeViolations(tab)).toEqual([]);
    await tab.setViewportSize({ width: 320, height: 640 });
    await tab.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
    expect(await scrollsSideways(tab)).toBe(false);
    await tab.close();
  });
});

it.each(looks)('the pages have enough contrast in the %s theme, %s', async (theme, colorScheme) => {
  const pages = await Promise.all(PAGES.map(([, path, , init]) => load(path, init)));
  const bodies = pages.map(({ markup }) => /<body[^>]*>([^]*)<\/body>/.exec(markup)[1]);
  const tab = await browser.newPage({ colorScheme });
  await tab.setContent(
    `<!DOCTYPE html><html class="lz-page"><style>${themeCss(theme)}</style>${bodies.join('')}`,
  );
  expect(await axeViolations(tab, CONTRAST_ONLY)).toEqual([]);
  await tab.close();
});

describe('the records', () => {
  it('are all there', async () => {
    const strikes = texts(dom(await (await server.fetch('/')).text()), 'td:nth-child(2)');
    expect(strikes.reduce((sum, text) => sum + Number(text.replace(',', '')), 0)).toBe(10_000);
  });

  it('download as the table shows them', async () => {
    const page = dom(await (await server.fetch('/reports?damage=Substantial')).text());
    const response = await server.fetch(
      `/reports${page.querySelector('a[href*=export]').getAttribute('href')}`,
    );
    const rows = parse(await response.text(), { columns: true, bom: true });
    expect([rows.length, new Set(rows.map((row) => row.Damage))]).toEqual([311, new Set(['Substantial'])]);
  });

  it('refuse a bad context, naming the variable', async () => {
    const response = await server.fetch('/?cx_view=wide');
    expect([response.status, texts(dom(await response.text()), 'main')[0]]).toEqual([
      400,
      expect.stringContaining('view'),
    ]);
  });
});
