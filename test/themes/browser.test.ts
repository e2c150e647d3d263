import { html, navigationBar, page, progress, render, table, themeStyle, tooltip } from 'lozenge';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { isFirefox, launchBrowser } from '../support/browser.js';
import { streamed } from '../support/dom.js';

let browser, tab;
beforeAll(async () => {
  browser = await launchBrowser();
  tab = await browser.newPage({ javaScriptEnabled: false });
});
afterAll(() => browser?.close());

async function show(content, { scope = {}, options = {}, media = {} } = {}) {
  await tab.emulateMedia({ colorScheme: 'light', media: 'screen', forcedColors: 'none', ...media });
  await tab.setContent(await streamed(page({ title: 'T', ...options }, content), scope));
}
const styles = (selector, property) =>
  tab.$$eval(
    selector,
    (elements, name) => elements.map((element) => getComputedStyle(element)[name]),
    property,
  );
const [WHITE, NIGHT] = ['rgb(255, 255, 255)', 'rgb(19, 23, 28)'];
const long = table({ header: ['A'], rows: Array.from({ length: 100 }, (_, n) => [n, 'x'.repeat(300)]) });

describe('the style sheet in a browser', () => {
  it.each([
    [{}, WHITE],
    [{ media: { colorScheme: 'dark' } }, NIGHT],
    [{ media: { colorScheme: 'dark' }, options: { scheme: 'light' } }, WHITE],
    [{ options: { scheme: 'dark' } }, NIGHT],
    [{ options: { scheme: 'dark' }, media: { media: 'print' } }, WHITE],
    [{ media: { colorScheme: 'dark' }, scope: { theme: 'classic' } }, WHITE],
  ])('picks the scheme for %j', async (setting, background) => {
    await show('', setting);
    expect(await styles('html', 'backgroundColor')).toEqual([background]);
  });

  it('gives classic tables tan and grey rows, and centred cells', async () => {
    await show(table({ rows: [[1], [2]] }), { scope: { theme: 'classic' } });
    expect(await styles('tr', 'backgroundColor')).toEqual(['rgb(230, 210, 176)', 'rgb(221, 221, 221)']);
    expect(await styles('td', 'textAlign')).toEqual(['center', 'center']);
  });

  it('lets a template overrule the theme', async () => {
    await show(table({ rows: [1, 2], color: 'none', align: ['right'], cellPadding: 7, border: 3 }), {
      scope: { theme: 'classic' },
    });
    expect(await styles('tr', 'backgroundColor')).toEqual(['rgba(0, 0, 0, 0)']);
    expect(await styles('td', 'textAlign')).toEqual(['right', 'center']);
    expect([
      await styles('td:first-child', 'padding'),
      await styles('td:first-child', 'borderRightWidth'),
    ]).toEqual([['7px'], ['3px']]);
  });

  it('keeps the header in view while a table scrolls, and prints the table whole', async () => {
    await show(long);
    const top = async () => (await tab.locator('th').boundingBox()).y;
    const before = await top();
    expect(
      await tab.$eval('.lz-scroll', (box) => (box.scrollTo(50, 500), [box.scrollLeft, box.scrollTop])),
    ).toEqual([50, 500]);
    expect(await top()).toBe(before);
    await show(long, { media: { media: 'print' } });
    expect(await styles('.lz-scroll', 'overflowY')).toEqual(['visible']);
  });

  it.each([
    [25, 1, false],
    // Only a scroll-driven animation can tell that a box overflows.
    [25, 300, !isFirefox],
    [100, 1, true],
  ])('caps the height of a table of %i rows, %i characters wide: %s', async (length, width, isCapped) => {
    await show(table({ rows: Array.from({ length }, () => ['x'.repeat(width)]) }));
    await expect
      .poll(() => tab.$eval('.lz-scroll', (box) => box.scrollHeight > box.clientHeight))
      .toBe(isCapped);
  });

  it('leaves a host’s own markup alone, and yields to its rules', async () => {
    const host = (style) =>
      html`<!DOCTYPE html>${style}<h1>a</h1><a href="/">b</a><table><tr><td>c</td></tr></table><input><button>d</button>`;
    const computed = async (content) => {
      await tab.setContent(render(content));
      return tab.$$eval('html, body, body *', (elements) =>
        elements.map((element) => {
          const style = getComputedStyle(element);
          return [...style]
            .filter((name) => !name.startsWith('--lz-'))
            .map((name) => style.getPropertyValue(name));
        }),
      );
    };
    expect(await computed(host(themeStyle()))).toEqual(await computed(host('')));
    await show([html`<style>td { padding: 1px; }</style>`, table({ rows: [1] })]);
    expect(await styles('td', 'padding')).toEqual(['1px']);
  });

  it('marks only the current page under forced colours', async () => {
    const bar = navigationBar(['/', '/b'].map((url) => ({ label: url, url })));
    await show(bar, { scope: { url: '/' }, media: { forcedColors: 'active' } });
    const [current, other] = await styles('nav a', 'borderBottomColor');
    expect([current === WHITE, other]).toEqual([false, WHITE]);
  });

  it('opens a tooltip from the keyboard, and closes it with Escape', async () => {
    await show(tooltip('IAS', 'Air speed'));
    const tip = tab.getByText('Air speed');
    expect(await tip.isVisible()).toBe(false);
    await tab.keyboard.press('Tab');
    await tab.keyboard.press('Tab');
    if (isFirefox) await tab.keyboard.press('Enter');
    await tip.waitFor({ state: 'visible', timeout: 5000 });
    await tab.keyboard.press('Escape');
    await tip.waitFor({ state: 'hidden', timeout: 5000 });
  });

  it('starts the banner, the menu and the heading at one edge in every layout', async () => {
    await tab.setViewportSize({ width: 1600, height: 900 });
    const edges = [];
    for (const layout of ['plain', 'narrow', 'wide', 'two-column']) {
      await show('', {
        options: { layout, banner: { label: 'Lab' }, navigation: [{ label: 'Home', url: '/' }] },
      });
      edges.push(
        ...(await tab.$$eval('.lz-brand, nav a, h1', (all) =>
          all.map((each) => each.getBoundingClientRect().left),
        )),
      );
    }
    expect([edges.length, new Set(edges).size]).toEqual([12, 1]);
  });

  it('shows only the latest progress bar', async () => {
    async function* steps() {
      yield* [0.1, 0.5];
    }
    await show(progress(steps(), { label: 'Import' }));
    expect(await tab.locator('label:visible').allTextContents()).toEqual(['Import 50%']);
  });
});
