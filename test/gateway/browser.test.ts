import { toNodeHandler } from 'lozenge/server';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { engines } from '../database/support/engines.js';
import { listen } from '../server/support/requests.js';
import { axeViolations, htmlErrors, scrollsSideways, withItsStyles } from '../support/audit.js';
import { launchBrowser } from '../support/browser.js';
import { shopOn } from './support/shop.js';

describe('a gateway in a browser', () => {
  const shop = shopOn(engines[0]);
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  it('edits an invoice and its lines with JavaScript off, and leaves the rest as it is stored', async () => {
    await shop.run(`update invoices set note = ' two\r\nlines ', day = '2024-02-29 00:00:00' where id = 1`);
    const { origin, stop } = await listen(toNodeHandler(shop.site()));
    onTestFinished(stop);
    const tab = await browser.newPage({ javaScriptEnabled: false });
    const press = (name) => Promise.all([tab.waitForNavigation(), tab.getByRole('button', { name }).click()]);
    await tab.goto(`${origin}/invoices/1/edit`);
    await press(/^Add/);
    await tab.locator('[name="items.2.product_id"]').selectOption('Pipette');
    await tab.locator('[name="items.2.quantity"]').fill('9');
    await Promise.all([tab.waitForNavigation(), tab.keyboard.press('Enter')]);
    expect(await tab.locator('main').innerText()).toMatch(/Invoice 1[^]*Pipette\s+9/);
    expect(await shop.rows('select note, day from invoices where id = 1')).toEqual([
      [' two\r\nlines ', '2024-02-29 00:00:00'],
    ]);
  });

  it('has valid pages that meet WCAG 2.2 AA and fit 320px', async () => {
    const visitor = shop.visitor();
    const [first, second] = [
      await visitor.open('/customers/1/edit'),
      await visitor.open('/customers/1/edit'),
    ];
    await first.press('Save', { name: 'One' });
    const upload = await visitor.open('/products/-/import');
    const matching = await upload.press('Continue', {
      file: new File(['Id,Title,Price\n1,Jar,2\n,Lid,1\n,Cork,dear'], 'new.csv'),
    });
    const list = await visitor.open('/invoices?customer_id=1');
    const selected = list.document.querySelector('tbody input').getAttribute('value');
    const choosing = await list.press('Set a field', { selected });
    const pages = [
      list,
      upload,
      matching,
      choosing,
      await matching.press('Continue'),
      await second.press('Save', { name: 'Two' }),
      await list.press('Delete', { selected }),
    ];
    for (const path of [
      '/',
      '/customers/1',
      '/invoices/1/edit',
      '/invoices/-/new',
      '/products/3/delete',
      '/products/1/delete',
      '/products/9',
    ])
      pages.push(await visitor.open(path));
    expect(pages.map(({ status }) => status).filter((status) => status !== 200)).toEqual([409, 404]);

    const tab = await browser.newPage({ viewport: { width: 320, height: 640 } });
    const load = async (path) => new Response((await visitor.open(path)).markup);
    for (const { path, markup } of pages) {
      await tab.setContent(await withItsStyles(markup, load));
      expect([path, await htmlErrors(markup), await axeViolations(tab), await scrollsSideways(tab)]).toEqual([
        path,
        [],
        [],
        false,
      ]);
    }
  }, 180_000);
});
