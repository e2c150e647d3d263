import { definePage, defineForm, html, page, table } from 'lozenge';
import { HttpError, notFound, redirect, requestTable, script } from 'lozenge/server';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { texts } from '../support/dom.js';
import { formData, get, mainText, pageOf, post, recording, URLENCODED } from './support/requests.js';

describe('a page', () => {
  it('has security headers, each of which can be changed or removed', async () => {
    expect(Object.fromEntries((await get(script(() => 'é'))).headers)).toEqual({
      'content-type': 'text/html; charset=utf-8',
      'content-length': '2',
      etag: expect.stringMatching(/^W\/"/),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'content-security-policy': expect.stringContaining("script-src 'self';"),
    });
    const changes = { 'Content-Security-Policy': null, 'referrer-policy': 'origin' };
    const { headers } = await get(script({ headers: changes }, () => ''));
    expect([headers.get('content-security-policy'), headers.get('referrer-policy')]).toEqual([
      null,
      'origin',
    ]);
  });

  it('is a 422 if it shows a form that failed', async () => {
    const note = defineForm(z.object({ title: z.string().min(1) }));
    const handler = script(async ({ body }) => note.view({ result: await note.parse(body) }));
    expect((await post(handler, 'title=', URLENCODED)).status).toBe(422);
  });

  it('gets a visit that can be spread', async () => {
    const { handler, visits } = recording();
    await get(handler, '/?a=1');
    expect(Object.hasOwn(visits[0], 'cookies')).toBe(true);
    expect({ ...visits[0] }.params.get('a')).toBe('1');
  });
});

describe('theme and language', () => {
  it.each([
    [undefined, 'en-GB'],
    ['fr;q=0.5, DE-at, es;q=0', 'de'],
    ['es;q=0, nl, *', 'en-GB'],
  ])('picks for Accept-Language %s the locale %s', async (accepted, locale) => {
    const { handler, visits } = recording({ locale: ['en-GB', 'fr', 'de', 'es'] });
    const response = await get(handler, '/', { headers: accepted && { 'accept-language': accepted } });
    expect([visits[0].locale, response.headers.get('vary')]).toEqual([locale, 'Accept-Language']);
  });

  const options = {
    theme: ({ context }) => context.theme,
    locale: ({ context }) => context.lang,
    page: definePage({ above: html`<b>The lab</b>` }),
  };

  it("gives an error page the visit's theme and language, and the site's page", async () => {
    const crossSite = { 'sec-fetch-site': 'cross-site' };
    const shown = await pageOf(
      post(
        script(options, () => ''),
        '',
        crossSite,
        '/?cx_theme=classic&cx_lang=de',
      ),
    );
    expect(texts(shown, 'h1, b')).toEqual(['Nicht erlaubt', 'The lab']);
    expect(texts(shown, 'style')[0]).toContain('Times New Roman');
  });

  it('forgives a locale that a visitor made up', async () => {
    expect(
      await (
        await get(
          script(options, ({ locale }) => locale),
          '/?cx_lang=!',
        )
      ).text(),
    ).toBe('en');
  });

  it("takes a site's own wording for a locale", async () => {
    const messages = (locale) => ({ notFoundTitle: `Weg (${locale})` });
    expect(await mainText(get(script({ locale: 'nl', messages }, () => notFound())))).toContain('Weg (nl)');
  });
});

describe('a failure', () => {
  it('late in a page gives a clean 500, and goes to onError', async () => {
    const error = new Error('password=hunter2');
    async function* rows() {
      yield ['patient data'];
      throw error;
    }
    const onError = vi.fn();
    const response = await get(script({ onError }, () => page({ title: 'T' }, table({ rows: rows() }))));
    expect([response.status, await response.text()]).toEqual([
      500,
      expect.not.stringMatching(/hunter2|patient data/),
    ]);
    expect(onError.mock.calls).toEqual([[error, expect.any(Request)]]);
  });

  it('of the error page and of onError too still gives a 500', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const fail = () => {
      throw new Error();
    };
    const response = await get(script({ page: fail, onError: fail }, fail));
    expect([response.status, logged.mock.calls.length]).toEqual([500, 2]);
    logged.mockRestore();
  });

  it.each([
    [undefined, 'returned nothing'],
    [{ a: 1 }, 'an object'],
  ])('to return content is explained', async (value, words) => {
    const onError = vi.fn();
    await get(script({ onError }, () => value));
    expect(onError.mock.calls[0][0].message).toContain(words);
  });

  it('is not what a thrown HttpError, redirect or Response is', async () => {
    const onError = vi.fn();
    const throwing = (thrown) => get(script({ onError }, () => Promise.reject(thrown)));
    const refused = await throwing(new HttpError(409, '<b>Taken'));
    expect([refused.status, await mainText(refused)]).toEqual([409, expect.stringContaining('<b>Taken')]);
    expect((await throwing(new Response('Gone', { status: 410 }))).status).toBe(410);
    expect([(await throwing(redirect('/'))).status, onError.mock.calls]).toEqual([303, []]);
  });
});

describe('a post', () => {
  it.each([
    [{}, 200],
    [{ 'sec-fetch-site': 'same-origin', origin: 'null' }, 200],
    [{ 'sec-fetch-site': 'none' }, 200],
    [{ 'sec-fetch-site': 'same-site', origin: 'https://www.lab.example' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ 'sec-fetch-site': 'cross-site', origin: 'https://friend.example' }, 200],
    [{ origin: 'https://lab.example' }, 200],
    [{ origin: 'http://lab.example' }, 403],
    [{ origin: 'https://lab.example:8443' }, 403],
    [{ origin: 'null' }, 403],
  ])('with %j gets %i', async (headers, status) => {
    const { handler } = recording({ trustedOrigins: ['https://friend.example'] });
    expect((await post(handler, '', headers)).status).toBe(status);
    expect((await get(handler, '/', { headers })).status).toBe(200);
  });
});

describe('forwarded headers', () => {
  const headers = {
    'x-forwarded-for': '192.0.2.66, 192.0.2.1, 192.0.2.2',
    'x-forwarded-proto': 'http',
    'x-forwarded-host': 'public.example',
  };

  it.each([
    [0, undefined, 'https://lab.example/a?b'],
    [1, '192.0.2.2', 'http://public.example/a?b'],
    [2, '192.0.2.1', 'http://public.example/a?b'],
  ])('behind %i proxies give %s', async (proxies, address, url) => {
    const { handler, visits } = recording({ proxies });
    await get(handler, '/a?b', { headers });
    expect([visits[0].remoteAddress, visits[0].url.href]).toEqual([address, url]);
  });
});

it.each([
  ['198.51.100.1:5000', '198.51.100.1'],
  ['[2001:db8::1]:5000', '2001:db8::1'],
  ['[2001:db8::1]', '2001:db8::1'],
  ['2001:db8::1', '2001:db8::1'],
])('takes X-Forwarded-For: %s for %s', async (forwarded, address) => {
  const { handler, visits } = recording({ proxies: 1 });
  await get(handler, '/', { headers: { 'x-forwarded-for': forwarded } });
  expect(visits[0].remoteAddress).toBe(address);
});

describe('secrets', () => {
  const body = () =>
    formData(['password', 'hunter2'], ['author', 'Ann'], ['f', new File(['hunter2'], 'f.txt')]);
  const headers = {
    cookie: 'a=hunter2',
    authorization: 'Basic hunter2',
    referer: 'https://lab.example/?token=hunter2',
  };

  it('stay out of the log', async () => {
    const log = vi.fn();
    await post(recording({ log }).handler, body(), headers, '/a?apiKey=hunter2&q=1');
    expect(log.mock.calls).toMatchObject([
      [
        {
          url: '/a?apiKey=***&q=1',
          status: 200,
          fields: ['password', 'author'],
          files: [{ name: 'f.txt', size: 7 }],
        },
      ],
    ]);
    expect(JSON.stringify(log.mock.calls)).not.toContain('hunter2');
  });

  it.each([
    ['?a=1;password=hunter2;b&c=3', '?a=1;password=***&c=3'],
    ['?next=%2Fa%3Fb%3D1%26token%3Dhunter2&c=3', '?next=%2Fa%3Fb%3D1%26token%3D***&c=3'],
    ['?next=/a?token=hunter2', '?next=/a?token=***'],
    ['?q=password&token', '?q=password&token'],
  ])('in %s are logged as %s', async (query, masked) => {
    const log = vi.fn();
    await get(recording({ log }).handler, `/${query}`);
    expect(log.mock.calls[0][0].url).toBe(`/${masked}`);
  });

  it('stay out of requestTable', async () => {
    const markup = await (await post(script(requestTable), body(), headers, '/?pin=hunter2')).text();
    expect(markup).toMatch(/author.*Ann.*f\.txt.*authorization/s);
    expect(markup).not.toContain('hunter2');
  });
});

it.each([
  [{ thme: 'blue' }, 'no option "thme"'],
  [{ theme: 'bleu' }, 'bleu'],
  [{ locale: ['en', 'en_GB'] }, 'en_GB'],
  [{ limits: { bytes: 1 } }, 'totalBytes'],
  [{ limits: { files: '5' } }, 'limits.files'],
  [{ context: { a: z.string() } }, 'z.object'],
  [{ trusted: { user: 'ann' } }, 'a function'],
  [{ trustedOrigins: ['https://a.example/'] }, 'no path'],
  [{ compress: 'gzip' }, 'true or false'],
  [{ hosts: ['localhost:3000'] }, 'no port'],
  [{ proxies: true }, 'their number'],
  [{ headers: { a: 'b\r\nc: d' } }, 'one line'],
])('refuses the options %j at once', (options, words) => {
  expect(() => script(options, () => '')).toThrow(words);
});
