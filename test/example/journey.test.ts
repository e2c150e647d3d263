import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { exampleServer } from './server.js';

const server = exampleServer();
let browser, tab;
beforeAll(async () => {
  [browser] = await Promise.all([launchBrowser(), server.start()]);
  tab = await browser.newPage({ javaScriptEnabled: false });
});
afterAll(() => Promise.all([browser?.close(), server.remove()]));

const CONTEXT = { cx_subject: 'Canada goose', cx_view: 'full' };
const open = (path) => tab.goto(`${server.origin}${path}?${new URLSearchParams(CONTEXT)}`);
const text = (selector) => tab.locator(selector).first().innerText();

async function click(role, name) {
  const [response] = await Promise.all([
    tab.waitForNavigation(),
    tab.getByRole(role, { name }).first().click(),
  ]);
  return response?.status();
}

function expectContext() {
  const variables = [...new URL(tab.url()).searchParams].filter(([key]) => key.startsWith('cx_'));
  expect(variables.sort()).toEqual(Object.entries(CONTEXT));
}

describe('a visitor with JavaScript off', () => {
  it('keeps the context from state to airport to report, and through a search', async () => {
    await tab.goto(server.origin);
    await click('link', 'choose one');
    await click('link', 'Canada goose');
    await click('link', 'show more');
    for (const name of ['New York', 'LAGUARDIA NY', /^\d{3,}$/, 'Search by date']) {
      await click('link', name);
      expectContext();
      expect(await text('main')).toContain('Subject: Canada goose');
    }
    await tab.getByLabel('Month').selectOption('May');
    await tab.getByLabel('Day', { exact: true }).fill('4');
    await tab.getByLabel('Year').fill('95');
    await click('button', 'Search');
    expect([await text('.lz-error'), await tab.getByLabel('Year').inputValue()]).toEqual([
      expect.stringContaining('four-digit'),
      '95',
    ]);
    await tab.getByLabel('Year').fill('1995');
    await click('button', 'Search');
    expectContext();
    expect(new Set(await tab.locator('.lz-table td:nth-child(3)').allInnerTexts())).toEqual(
      new Set(['Canada goose']),
    );
    await click('link', 'show all species');
    expect(await text('main')).toMatch(/Subject: all species.*View: full/);
  });

  it('sees wrong values kept, corrects them, and finds the report after a restart', async () => {
    await open('/new');
    const typed = {
      Day: '31',
      Year: '2023',
      Airport: 'LAGUARDIA NY',
      State: 'Ohio',
      Operator: 'Zoë <Air>',
      'Speed in knots': 'fast',
    };
    for (const [label, value] of Object.entries(typed))
      await tab.getByRole('textbox', { name: label }).fill(value);
    await tab.getByLabel('Month').selectOption('Feb');
    await tab.getByLabel('Phase of flight').selectOption('Climb');
    expect(await click('button', 'Save')).toBe(422);
    for (const [label, value] of Object.entries(typed))
      expect(await tab.getByRole('textbox', { name: label }).inputValue()).toBe(value);
    expect(await text(':focus')).toMatch(
      /February 2023 has 28 days[^]*Enter an aircraft[^]*Speed in knots must be a number/,
    );

    for (const [label, value] of Object.entries({
      Day: '28',
      Aircraft: 'A-320',
      'Speed in knots': '',
      'Repair cost': ' 1,200 ',
    })) {
      await tab.getByRole('textbox', { name: label }).fill(value);
    }
    for (const [label, value] of Object.entries({ 'Time of day': 'Dusk', size: 'Large', Damage: 'Minor' })) {
      await tab.getByLabel(label).selectOption(value);
    }
    expect(await click('button', 'Save')).toBe(422);
    expect(await text('.lz-error')).toContain('Other reports put that airport in New York');
    await tab.getByLabel('State').fill('New York');
    expect(await click('button', 'Save')).toBe(200);
    expectContext();

    await click('link', /^Edit$/);
    await tab.getByLabel('Aircraft').fill('A-321');
    await click('button', 'Save');
    await server.stop();
    await server.start();
    await open('/reports/10001');
    expect(await text('dl')).toMatch(/Feb 28, 2023[^]*Zoë <Air>[^]*A-321[^]*Canada goose[^]*\$1,200/);
  });

  it('attaches a photo, which comes back as an image and never as a page', async () => {
    const attach = async (name, mimeType, buffer) => {
      await tab.getByRole('textbox', { name: 'Note' }).fill(`About ${name}`);
      await tab.getByLabel('Photo').setInputFiles({ name, mimeType, buffer });
      return click('button', 'Add the note');
    };
    await open('/reports/7');
    const script = Buffer.from('<script>document.title = "ran"</script>');
    expect(await attach('page.html', 'text/html', script)).toBe(422);
    await attach(
      'Zoë.png',
      'image/png',
      await tab.screenshot({ clip: { x: 0, y: 0, width: 30, height: 20 } }),
    );
    expectContext();
    await tab.waitForLoadState();
    expect(await tab.$eval('img[alt="Photo: Zoë.png"]', (img) => img.naturalWidth)).toBe(30);

    await attach('forged.png', 'image/png', script);
    const { headers } = await server.fetch('/photos/2');
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'image/png',
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringContaining('sandbox'),
    });
  });

  it('filters, sorts and pages the reports, and marks two as reviewed', async () => {
    await open('/reports');
    await tab.getByRole('searchbox').fill('intl');
    await Promise.all([tab.waitForNavigation(), tab.keyboard.press('Enter')]);
    await click('link', /^Report\b/);
    await click('link', /Next/);
    await click('link', /Previous/);
    const ids = (await tab.locator('tbody a').allInnerTexts()).map(Number);
    expect([ids.length, ids]).toEqual([25, ids.toSorted((a, b) => a - b)]);

    for (const index of [0, 2]) await tab.locator('tbody input').nth(index).check();
    await click('button', 'Mark as reviewed');
    expect(await text('h1')).toContain('2');
    await click('button', 'Mark as reviewed');
    expectContext();
    expect(new URL(tab.url()).searchParams.get('q')).toBe('intl');
    expect(
      (await tab.locator('tbody tr', { hasText: 'Reviewed' }).locator('a').allInnerTexts()).map(Number),
    ).toEqual([ids[0], ids[2]]);
  });
});
