import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { themeCss } from 'lozenge';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { attributes, texts } from '../support/dom.js';
import { hosts } from './support/hosts.js';
import { buildProgram, workspace } from './support/processes.js';
import { formData, mainText, MULTIPART, pageOf, part, URLENCODED } from './support/requests.js';
import { digest } from './support/site.js';

const space = workspace();
const large = new File([randomBytes(700_000)], 'Zoë 写真.bin');
const leftovers = () => expect.poll(() => readdirSync(space.uploads), { timeout: 10_000 });

describe.each(Object.entries(hosts(space, buildProgram(space.folder))))('under %s', (name, start) => {
  let host;
  beforeAll(async () => void (host = await start()));
  afterAll(() => host.stop?.());
  const post = (path, body, headers = {}) =>
    host.send(path, { method: 'POST', body, headers, duplex: 'half' });

  it('serves a page that carries the context, and its headers alone for HEAD', async () => {
    const response = await host.send('/page?cx_subject=7');
    expect(response.headers.get('content-type')).toBe('text/html; charset=utf-8');
    const page = await pageOf(response);
    expect(texts(page, 'h1')).toEqual(['Zoë']);
    expect(attributes(page, 'main a', 'href')).toEqual(['exams?cx_subject=7']);
    const head = await host.send('/page?cx_subject=7', { method: 'HEAD' });
    expect(head.headers.get('content-length')).toBe(response.headers.get('content-length'));
    expect(await head.text()).toBe('');
  });

  it('tells the script its address, the query, the cookies and the client', async () => {
    const headers = { cookie: 'a=1; name=Zo%C3%AB', 'x-forwarded-for': '192.0.2.1', 'remote-user': 'root' };
    const visit = await (await host.send('/echo/caf%C3%A9?t=a&t=%C3%A9', { headers })).json();
    expect(visit).toMatchObject({
      url: `${host.origin}${host.prefix}/echo/caf%C3%A9?t=a&t=%C3%A9`,
      baseUrl: host.origin + (host.prefix || '/'),
      pathInfo: '/echo/café',
      params: [
        ['t', 'a'],
        ['t', 'é'],
      ],
      cookies: { a: '1', name: 'Zoë' },
      remoteAddress: '127.0.0.1',
      metaVariables: { SCRIPT_NAME: host.prefix, REQUEST_METHOD: 'GET', HTTP_REMOTE_USER: 'root' },
    });
    expect(visit.remoteUser).toBeUndefined();
  });

  it('keeps an escaped slash or comma in the raw path', async () => {
    const visit = await (await host.send('/echo/a%2Fb,c%2C%25%C3%A9/edit')).json();
    expect(visit).toMatchObject({
      pathInfo: '/echo/a/b,c,%é/edit',
      rawPathInfo: '/echo/a%2Fb,c%2C%25%C3%A9/edit',
    });
  });

  it('links one style sheet from every page, and serves it to be kept', async () => {
    const pages = await Promise.all(['/page?cx_a=1', '/no/such/page'].map((path) => pageOf(host.send(path))));
    const [first, second] = pages.map((page) => attributes(page, 'link[rel=stylesheet], style', 'href'));
    expect(first).toEqual(second);
    expect(first).toEqual([expect.stringMatching(`^${host.prefix || '/'}\\?lz-theme=`)]);
    const sheet = await host.send(first[0].slice(host.prefix.length));
    expect([sheet.headers.get('cache-control'), await sheet.text()]).toEqual([
      'public, max-age=31536000, immutable',
      themeCss(),
    ]);
  });

  it('answers 304 to a repeated GET', async () => {
    const headers = { 'if-none-match': (await host.send('/page')).headers.get('etag') };
    const [same, changed] = await Promise.all(
      ['/page', '/page?cx_a=1'].map((path) => host.send(path, { headers })),
    );
    expect([same.status, await same.text(), changed.status]).toEqual([304, '', 200]);
  });

  it.skipIf(name === 'Hono').each([
    ['/long', 'All work. All work.'],
    ['/stream', '<p>first</p><p>last</p>'],
  ])('compresses %s for a client that asks', async (path, words) => {
    const response = await host.send(path, { headers: { 'accept-encoding': 'gzip' } });
    expect([response.headers.get('content-encoding'), response.headers.get('vary')]).toEqual([
      'gzip',
      'Accept-Encoding',
    ]);
    expect(await response.text()).toContain(words);
  });

  it('answers 500 if a Response fails before its first byte', async () => {
    const response = await host.send('/broken-file');
    expect([response.status, await mainText(response)]).toEqual([500, expect.stringContaining('went wrong')]);
  });

  it('reads a chunked form, and puts its values before the query', async () => {
    const body = new Blob(['t=1&cx_view=fu', 'll&t=2']).stream();
    const visit = await (await post('/echo?t=3&cx_view=brief', body, URLENCODED)).json();
    expect(visit.params.filter(([key]) => key === 't').map(([, value]) => value)).toEqual(['1', '2', '3']);
    expect(visit.context).toEqual({ view: 'full' });
  });

  it('takes a large upload, sends it back, and leaves no file behind', async () => {
    const response = await post('/download', formData(['file', large]));
    expect(response.headers.get('content-disposition')).toContain(encodeURIComponent(large.name));
    expect(await digest(await response.blob())).toBe(await digest(large));
    await leftovers().toEqual([]);
  });

  it('leaves any other body for the script', async () => {
    const response = await post('/json', '{"a":1}', { 'content-type': 'application/json' });
    expect(await response.json()).toEqual({ got: { a: 1 } });
  });

  it('answers 400 to a body that ends in the middle of a file', async () => {
    const response = await post('/echo', part('name="f"; filename="f"', 'x'.repeat(600_000)), MULTIPART);
    expect(response.status).toBe(400);
    await leftovers().toEqual([]);
  });

  it('answers 413 past a limit, and names it', async () => {
    const response = await post('/echo', formData(...Array(4).fill(['file', large])));
    expect(response.status).toBe(413);
    expect(await mainText(response)).toContain('at most 2 files');
    await leftovers().toEqual([]);
  });

  it('refuses a form from another site', async () => {
    expect((await post('/echo', 'a=1', { ...URLENCODED, origin: 'https://other.example' })).status).toBe(403);
  });

  it('redirects with the context and two cookies', async () => {
    const { status, headers } = await host.send('/redirect?cx_subject=7');
    const { href } = new URL(headers.get('location'), host.origin);
    expect([status, href]).toEqual([303, `${host.origin}${host.prefix}/page?cx_subject=7`]);
    expect(headers.getSetCookie().map((cookie) => cookie.split(';')[0])).toEqual(['a=1', 'b=Zo%C3%AB']);
  });

  it('answers 404 and 500 with pages that give nothing away', async () => {
    const [missing, failed] = await Promise.all([host.send('/nowhere'), host.send('/fail')]);
    expect([missing.status, failed.status]).toEqual([404, 500]);
    expect(await mainText(missing)).toContain('Page not found');
    expect(await failed.text()).not.toContain('fire');
  });

  it('streams a page, and breaks off one that fails', async () => {
    expect(await (await host.send('/stream')).text()).toBe('<p>first</p><p>last</p>');
    const whole = host
      .send('/broken-stream')
      .then((response) => (response.ok ? response.text() : Promise.reject(new Error())));
    await expect(whole).rejects.toThrow();
  });

  it.runIf(name === 'lighttpd')(
    'routes a rewritten URL by its path info, and keeps links on it',
    async () => {
      const page = await pageOf(fetch(`${host.origin}/people?cx_view=full`));
      expect(attributes(page, 'main a', 'href')).toEqual(['/people?sort=name&cx_view=full']);
    },
  );
});
