import { gunzipSync } from 'node:zlib';
import { defineTheme, page, themeCss } from 'lozenge';
import { download, HttpError, respond, routes, script, toNodeHandler } from 'lozenge/server';
import { describe, expect, it } from 'vitest';
import { attributes, texts } from '../support/dom.js';
import { ask, gate, get, pageOf, post, serve } from './support/requests.js';

const TEXT = 'All work. '.repeat(500);
const GZIP = { 'accept-encoding': 'gzip' };
const originOf = async (answer, options = {}) =>
  (await serve(toNodeHandler(script(options, () => answer)))).origin;

describe('compression', () => {
  it.each([
    [{}, false],
    [{ 'accept-encoding': 'br, GZip ; q=0.5' }, true],
    [{ 'accept-encoding': '*' }, true],
    [{ 'accept-encoding': '*, gzip;q=0' }, false],
    [{ 'accept-encoding': 'br' }, false],
    [{ ...GZIP, 'sec-fetch-site': 'cross-site' }, false],
  ])('for %j is %s', async (sent, isUsed) => {
    const { headers, body } = await ask(await originOf(TEXT), { headers: sent });
    expect([headers['content-encoding'], headers.vary]).toEqual([
      isUsed ? 'gzip' : undefined,
      'Accept-Encoding',
    ]);
    expect(String(isUsed ? gunzipSync(body) : body)).toBe(TEXT);
  });

  it.each([
    ['a long page', TEXT.repeat(100)],
    ['a text file', download(TEXT.repeat(100))],
    ['JSON', new Response(TEXT.repeat(100), { headers: { 'content-type': 'application/ld+json' } })],
  ])('takes %s', async (_, answer) => {
    const { body } = await ask(await originOf(answer), { headers: GZIP });
    expect(String(gunzipSync(body))).toBe(TEXT.repeat(100));
  });

  it.each([
    ['a short page', 'Short', {}],
    ['an image', download(TEXT, { type: 'image/png' }), {}],
    ['a script that turns it off', TEXT, { compress: false }],
    ['a response that forbids it', respond(TEXT, { headers: { 'cache-control': 'no-transform' } }), {}],
  ])('leaves %s alone', async (_, answer, options) => {
    const { headers } = await ask(await originOf(answer, options), { headers: GZIP });
    expect([headers['content-encoding'], headers.vary]).toEqual([undefined, undefined]);
  });

  it('leaves the Response of a fetch handler readable', async () => {
    expect(
      await (
        await get(
          script(() => TEXT),
          '/',
          { headers: GZIP },
        )
      ).text(),
    ).toBe(TEXT);
  });

  it('sends each part of a stream at once, and closes its source when the client leaves', async () => {
    const [first, closed] = [gate(), gate()];
    async function* parts() {
      try {
        yield 'first';
        await first.opened;
        for (;;) yield await new Promise((resolve) => setTimeout(resolve, 1, 'more'));
      } finally {
        closed.open();
      }
    }
    const response = await fetch(await originOf(respond(parts(), { stream: true })));
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    expect([response.headers.get('content-encoding'), (await reader.read()).value]).toEqual([
      'gzip',
      'first',
    ]);
    first.open();
    expect((await reader.read()).value).toMatch(/^more/);
    await reader.cancel();
    await closed.opened;
  });
});

describe('a repeated GET', () => {
  const again = (answer, tag) =>
    get(
      script(() => answer),
      '/',
      { headers: { 'if-none-match': tag } },
    );
  const tagOf = async (answer) => (await again(answer, '"none"')).headers.get('etag');

  it('gets a 304 with the cookies and the cache rule, until the page changes', async () => {
    const tags = `"other", ${await tagOf('one')}`;
    const same = await again(respond('one', { cookies: { a: '1' }, cache: 'no-cache' }), tags);
    expect([
      same.status,
      same.body,
      same.headers.get('cache-control'),
      same.headers.getSetCookie().length,
    ]).toEqual([304, null, 'no-cache', 1]);
    expect((await again('two', tags)).status).toBe(200);
  });

  it("is matched with a script's own tag", async () => {
    expect((await again(new Response('a', { headers: { etag: '"v1"' } }), 'W/"v1"')).status).toBe(304);
  });

  it('has no tag for an error, a post or what must not be stored', async () => {
    const posted = (
      await post(
        script(() => 'one'),
        '',
      )
    ).headers.get('etag');
    expect([
      await tagOf(new HttpError(404)),
      await tagOf(respond('a', { cache: 'no-store' })),
      posted,
    ]).toEqual([null, null, null]);
  });
});

describe('linkTheme', () => {
  const brand = defineTheme({ accent: '#7a1fa2' });
  const linking = (options = {}) => script({ linkTheme: true, ...options }, () => page({ title: 'T' }));
  const linkAt = async (site, path) => attributes(await pageOf(get(site, path)), 'link', 'href')[0];
  const cssAt = async (site, path) => (await get(site, await linkAt(site, path))).text();

  it("follows the visit's theme", async () => {
    const site = linking({ theme: ({ context }) => context.theme });
    expect([await cssAt(site, '/?cx_theme=green'), await cssAt(site, '/')]).toEqual([
      themeCss('green'),
      themeCss(),
    ]);
  });

  it("writes only the tokens of a site's own theme into the page", async () => {
    const site = linking({ theme: ({ pathInfo }) => (pathInfo === '/brand' ? brand : undefined) });
    const [tokens] = texts(await pageOf(get(site, '/brand')), 'style');
    expect(tokens + (await cssAt(site, '/brand'))).toBe(themeCss(brand));
    expect(tokens.length).toBeLessThan(2500);
  });

  it('serves the sheet to a visitor who is refused', async () => {
    expect(await cssAt(linking({ trusted: () => Promise.reject(new HttpError(401)) }), '/a')).toBe(
      themeCss(),
    );
  });

  it("has one address for a site whose root script has it, and otherwise each script's own", async () => {
    const shared = routes({ '/': linking(), '/a/*': linking() });
    const links = await Promise.all(['/', '/a/b', '/missing'].map((path) => linkAt(shared, path)));
    expect([...new Set(links)]).toEqual([expect.stringMatching(/^\/\?lz-theme=/)]);
    const apart = routes({ '/a/*': linking() });
    expect([await linkAt(apart, '/a/b'), await linkAt(apart, '/missing')]).toEqual([
      `/a${links[0].slice(1)}`,
      undefined,
    ]);
    expect(await cssAt(apart, '/a/b')).toBe(themeCss());
  });

  it("does not let today's sheet be kept under an old address", async () => {
    expect((await get(linking(), '/?lz-theme=blue.old')).headers.get('cache-control')).toBe('no-cache');
  });
});
