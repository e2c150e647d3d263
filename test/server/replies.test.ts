import fc from 'fast-check';
import { link } from 'lozenge';
import { download, HttpError, notFound, redirect, redirectBack, respond, script } from 'lozenge/server';
import { describe, expect, it } from 'vitest';
import { get, ORIGIN } from './support/requests.js';

const answer = (value, path = '/dir/page?q=1&cx_u=1') =>
  get(
    script(() => value),
    path,
  );
const header = async (value, name) => (await answer(value)).headers.get(name);

describe('redirect', () => {
  it.each([
    ['/p#top', '/p?cx_u=1#top'],
    ['next?cx_u=', '/dir/next?cx_u='],
    ['', '/dir/page?q=1&cx_u=1'],
    ['#top', '/dir/page?q=1&cx_u=1#top'],
    ['/Zoë 写?a=é', '/Zo%C3%AB%20%E5%86%99?a=%C3%A9&cx_u=1'],
    ['/a\r\nSet-Cookie: x\0y', '/aSet-Cookie:%20x%00y?cx_u=1'],
    [new URL(`${ORIGIN}/p`), `${ORIGIN}/p?cx_u=1`],
    ['//bücher.example/', 'https://xn--bcher-kva.example/'],
  ])('to %j is a 303 to %s', async (url, location) => {
    const { status, headers } = await answer(redirect(url));
    expect([status, headers.get('location')]).toEqual([303, location]);
  });

  it.each([
    ['/list?page=2', '/list?page=2&cx_u=1'],
    [`${ORIGIN}/list`, '/list?cx_u=1'],
    ['/.//other.example', '/.//other.example?cx_u=1'],
    ...[
      null,
      '',
      '//other.example',
      '/\\other.example',
      '/\t/other.example',
      'javascript:1',
      `blob:${ORIGIN}/a`,
    ].map((address) => [address, '/home?cx_u=1']),
  ])('back to %j goes to %s', async (address, location) => {
    expect(await header(redirectBack(address, '/home'), 'location')).toBe(location);
  });

  it('back never leaves the site', async () => {
    const unit = fc.constantFrom(
      ...'/\\.@:?#\t\n é',
      '..',
      '%2e',
      'https:',
      'http:',
      'lab.example',
      'other.example',
    );
    const property = fc.asyncProperty(fc.string({ unit }), async (address) => {
      const response = await answer(redirectBack(address));
      expect([response.status, new URL(response.headers.get('location'), ORIGIN).origin]).toEqual([
        303,
        ORIGIN,
      ]);
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('respond', () => {
  it.each([
    ['content', link('a', '/a'), 200],
    ['a redirect', redirect('/'), 303],
    ['an error page', notFound(), 404],
    ['a Response that cannot be changed', Response.redirect(ORIGIN), 302],
    ['a download', download('a'), 200],
  ])('adds to %s, however it is nested', async (_, value, status) => {
    const inner = respond(value, {
      cookies: { a: '1' },
      headers: { 'X-A': 'inner', 'referrer-policy': null },
    });
    const response = await answer(respond(inner, { cookies: { b: '2' }, headers: { 'x-a': 'outer' } }));
    const { headers } = response;
    expect([response.status, headers.getSetCookie().length, headers.get('x-a')]).toEqual([
      status,
      2,
      'outer',
    ]);
    expect(headers.has('referrer-policy')).toBe(false);
  });

  it('sets a status, and sends no body with one that may have none', async () => {
    expect((await answer(respond(redirect('/'), { status: 308 }))).status).toBe(308);
    const empty = await answer(respond('text', { status: 204 }));
    expect([empty.body, empty.headers.has('content-length')]).toEqual([null, false]);
  });

  it.each([
    ['a; b\n', 'c=a%3B%20b%0A; Path=/; HttpOnly; Secure; SameSite=Lax'],
    [
      { value: '1', maxAge: 60, path: '/a', httpOnly: false, secure: false, sameSite: 'strict' },
      'c=1; Max-Age=60; Path=/a; SameSite=Strict',
    ],
    [null, 'c=; Max-Age=0; Path=/; Expires=Thu, 01 Jan 1970 00:00:00 GMT; HttpOnly; Secure; SameSite=Lax'],
  ])('writes the cookie %j', async (c, expected) => {
    expect(await header(respond('', { cookies: { c } }), 'set-cookie')).toBe(expected);
  });

  it.each([
    ['no-cache', 'no-cache', null],
    [{ maxAge: 60 }, 'private, max-age=60', null],
    [{ expires: new Date(0), public: true }, 'public', 'Thu, 01 Jan 1970 00:00:00 GMT'],
  ])('writes the cache rule %j', async (cache, control, expires) => {
    const { headers } = await answer(respond('', { cache }));
    expect([headers.get('cache-control'), headers.get('expires')]).toEqual([control, expires]);
  });
});

describe('download', () => {
  it.each([
    ['a b.csv', 'attachment; filename="a b.csv"'],
    [
      'Zoë\'s "1%".csv',
      `attachment; filename="Zo_'s _1__.csv"; filename*=UTF-8''Zo%C3%AB%27s%20%221%25%22.csv`,
    ],
    ['../a\r\n\u202Eb\uD800', 'attachment; filename=".._a___b_"'],
  ])('names a file %j', async (name, disposition) => {
    expect(await header(download('a', { name }), 'content-disposition')).toBe(disposition);
  });

  it.each([
    ['image/png', 'image/png', 'inline'],
    ['image/svg+xml', 'image/svg+xml', 'attachment'],
    ['text/html', 'application/octet-stream', 'attachment'],
    ['text/javascript', 'application/octet-stream', 'attachment'],
    ['image/png, text/html', 'application/octet-stream', 'attachment'],
    ['text/csv; charset="utf-8"', 'text/csv; charset="utf-8"', 'attachment'],
    ['video/mp4;codecs="avc1, mp4a"; a=b', 'video/mp4;codecs="avc1, mp4a"; a=b', 'attachment'],
    ['text/html; charset="utf-8"', 'application/octet-stream', 'attachment'],
    ['image/png; a="b\\", c=", text/html"', 'application/octet-stream', 'attachment'],
    ['image/png; a=b, text/html', 'application/octet-stream', 'attachment'],
    ['', 'application/octet-stream', 'attachment'],
  ])('asked to show an upload of type %j, sends %s as %s', async (type, sent, disposition) => {
    const { headers } = await answer(download(new File(['abc'], 'f', { type }), { inline: true }));
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': sent,
      'content-length': '3',
      'content-disposition': `${disposition}; filename="f"`,
      'content-security-policy': expect.stringContaining('sandbox'),
    });
  });

  it('can be made once and sent many times', async () => {
    const kept = download('abc');
    expect([await (await answer(kept)).text(), await (await answer(kept)).text()]).toEqual(['abc', 'abc']);
  });
});

it.each([
  [() => respond('', { staus: 201 }), 'no option "staus"'],
  [() => respond('', { status: 99 }), '200 to 599'],
  [() => respond('', { cache: {} }), 'maxAge'],
  [() => respond('', { headers: new Headers() }), 'plain object'],
  [() => respond('', { cookies: { a: 'x'.repeat(5000) } }), '4096'],
  [() => respond('', { cookies: { a: { value: '', maxage: 1 } } }), 'maxAge'],
  [() => redirect('javascript:1'), 'redirectBack'],
  [() => download(null), 'File'],
  [() => new HttpError(200), '400 to 599'],
])('throws for %s', (mistake, words) => {
  expect(mistake).toThrow(words);
});
