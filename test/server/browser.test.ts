import { fileInput, form, html, page, submitButton } from 'lozenge';
import { download, script, toNodeHandler } from 'lozenge/server';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { recording, serve } from './support/requests.js';

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

const DOT = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';

async function open(site) {
  const { origin } = await serve(toNodeHandler(site));
  const tab = await browser.newPage();
  await tab.goto(origin);
  return tab;
}

const uploadPage = (action) =>
  script(() =>
    page({ title: 'Upload' }, form({ action }, fileInput('f'), fileInput('untouched'), submitButton('Send'))),
  );

async function upload(tab, name, mimeType, text) {
  await tab.setInputFiles('[name=f]', { name, mimeType, buffer: Buffer.from(text) });
  await tab.click('button');
}

it("allows inline styles, data images and the site's script files, but no inline script", async () => {
  const content = html`<script>document.title += ' inline'</script><img src=${DOT} style="order:7">`;
  const tab = await open({
    '/': script(() => page({ title: 'Ran:', scripts: ['/a.js'] }, content)),
    '/a.js': script(
      () => new Response("document.title += ' file'", { headers: { 'content-type': 'text/javascript' } }),
    ),
  });
  expect(await tab.title()).toBe('Ran: file');
  expect(await tab.$eval('img', (img) => [img.naturalWidth, getComputedStyle(img).order])).toEqual([1, '7']);
});

it.each(['Zoë "写真"; 100%.txt', '"'])('receives the file name %s from a real form', async (name) => {
  const { handler, visits } = recording();
  await upload(await open({ '/': uploadPage('/save'), '/save': handler }), name, 'text/plain', 'abc');
  await expect.poll(() => visits, { timeout: 10_000 }).toHaveLength(1);
  expect([...visits[0].body].map(([key, file]) => [key, file.name, file.size])).toEqual([['f', name, 3]]);
});

it('saves an uploaded page under its name, and does not show it', async () => {
  const show = script(({ body }) => download(body.get('f'), { inline: true }));
  const tab = await open({ '/': uploadPage('/show'), '/show': show });
  const [saved] = await Promise.all([
    tab.waitForEvent('download'),
    upload(tab, 'Zoe; 1.html', 'text/html', '<h1>Mine'),
  ]);
  expect([saved.suggestedFilename(), await tab.title()]).toEqual(['Zoe; 1.html', 'Upload']);
});

it('lets a form post to another site, which refuses it', async () => {
  const other = await serve(toNodeHandler(recording().handler));
  const tab = await open(uploadPage(other.origin));
  const [response] = await Promise.all([tab.waitForResponse(`${other.origin}/`), tab.click('button')]);
  expect(response.status()).toBe(403);
});
