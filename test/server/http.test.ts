import { readdirSync } from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import express from 'express';
import { download, notFound, respond, routes, script, toNodeHandler } from 'lozenge/server';
import { describe, expect, it, vi } from 'vitest';
import { workspace } from './support/processes.js';
import { ask, formData, gate, get, MULTIPART, recording, serve, URLENCODED } from './support/requests.js';

const { uploads } = workspace();
const originOf = async (site) => (await serve(toNodeHandler(site))).origin;

describe('after Express middleware', () => {
  const EARLIER = {
    vary: 'Origin',
    'content-security-policy': "default-src 'none'",
    'referrer-policy': 'no-referrer',
  };
  async function headersOf(answer) {
    const app = express()
      .use((_, response, next) => response.set(EARLIER) && next())
      .use(toNodeHandler(script({ locale: ['en', 'de'] }, () => answer)));
    return (await ask((await serve(app)).origin)).headers;
  }

  it('Vary is merged, and its policies are kept', async () => {
    expect(await headersOf(respond('', { headers: { vary: 'origin, Cookie' } }))).toMatchObject({
      ...EARLIER,
      vary: 'Origin, Cookie, Accept-Language',
    });
  });

  it('a download is under both policies', async () => {
    expect((await headersOf(download('a')))['content-security-policy']).toBe(
      "default-src 'none', script-src 'none'; sandbox",
    );
  });
});

describe('what fetch gave', () => {
  const TEXT = 'All work. '.repeat(500);
  it.each([
    ['gzip', gzipSync, (fetched) => fetched],
    ['br', brotliCompressSync, (fetched) => fetched],
    ['gzip', gzipSync, (fetched) => new Response(fetched.body, fetched)],
  ])('for an answer in %s is sent with headers that match its body (%#)', async (coding, encode, pass) => {
    const upstream = await serve((_, response) =>
      response.setHeader('content-encoding', coding).end(encode(TEXT)),
    );
    const handler = async () => pass(await fetch(upstream.origin));
    for (const site of [script(handler), handler]) {
      const { headers, body } = await ask(await originOf(site));
      expect([headers['content-encoding'], String(body)]).toEqual([undefined, TEXT]);
    }
  });

  it('differs from what a script has compressed itself', async () => {
    const headers = { 'content-encoding': 'gzip', 'content-type': 'text/plain' };
    const origin = await originOf(script(() => new Response(gzipSync(TEXT), { headers })));
    expect(await (await fetch(origin)).text()).toBe(TEXT);
  });
});

describe('a request', () => {
  it.each([
    ['lab.test:443', 'https://lab.test', 200],
    ['LAB.test:80', 'http://lab.test', 200],
    ['lab.test:8443', 'https://lab.test', 403],
  ])('posted to the host %s from %s gets %i', async (host, origin, status) => {
    const response = await ask(await originOf(recording().handler), {
      method: 'POST',
      headers: { host, origin },
    });
    expect(response.status).toBe(status);
  });

  it.each([
    ['LOCALHOST:8080', '/', 200],
    ['[::1]', '/', 200],
    ['localhost.other.example', '/', 403],
    ['other.example', '/?lz-theme=blue', 403],
    ['other.example', '/missing', 403],
  ])('for %s%s gets %i from a script with a list of hosts', async (host, path, expected) => {
    const trusted = vi.fn(() => ({}));
    const { handler } = recording({ hosts: ['localhost', '[::1]'], linkTheme: true, trusted });
    const { status } = await ask((await originOf({ '/': handler })) + path, { headers: { host } });
    expect([status, trusted.mock.calls.length]).toEqual([expected, Number(expected === 200)]);
  });

  const gzipped = (type) => ({
    method: 'POST',
    headers: { ...type, 'content-encoding': 'gzip' },
    body: gzipSync('a=1'),
  });

  it.each([URLENCODED, MULTIPART])('with a gzipped form gets a 415 (%#)', async (type) => {
    const { status, body } = await ask(await originOf(recording().handler), gzipped(type));
    expect([status, String(body)]).toEqual([415, expect.stringContaining('cannot be sent compressed')]);
  });

  it('with a gzipped form that Express has read is taken', async () => {
    const { handler, visits } = recording();
    await ask(
      (await serve(express().use(express.urlencoded(), toNodeHandler(handler)))).origin,
      gzipped(URLENCODED),
    );
    expect([...visits[0].body]).toEqual([['a', '1']]);
  });

  it.each([script({ trusted: () => ({}) }, () => ''), async () => new Response()])(
    'by TRACE gets a 405 (%#)',
    async (site) => {
      const { status, headers } = await ask(await originOf(site), { method: 'TRACE' });
      expect([status, headers.allow]).toEqual([405, expect.stringContaining('GET')]);
    },
  );

  it('may have raw UTF-8 in a cookie', async () => {
    const { handler, visits } = recording();
    const raw = Buffer.from('é写').toString('latin1');
    await ask(await originOf(handler), { headers: { cookie: `a=${raw}; b=\xe9` } });
    expect({ ...visits[0].cookies }).toEqual({ a: 'é写', b: 'é' });
  });

  it('loses its upload when the client leaves a handler that never returns', async () => {
    const { open, opened } = gate();
    const origin = await originOf(script({ uploadDirectory: uploads }, () => new Promise(() => open())));
    const leaving = new AbortController();
    const body = formData(['f', new File([new Uint8Array(600_000)], 'f')]);
    fetch(origin, { method: 'POST', body, signal: leaving.signal }).catch(() => undefined);
    await opened;
    expect(readdirSync(uploads)).toHaveLength(1);
    leaving.abort();
    await expect.poll(() => readdirSync(uploads), { timeout: 10_000 }).toEqual([]);
  });

  it('keeps its whole base under nested routes', async () => {
    const { handler, visits } = recording();
    await get(routes({ '/a/*': routes({ '/b/*': handler }) }), '/a/b/c%2Fd');
    expect([visits[0].baseUrl.pathname, visits[0].rawPathInfo]).toEqual(['/a/b', '/c%2Fd']);
  });
});

describe('a stream with no bytes yet', () => {
  const failing = (error) =>
    new ReadableStream({
      start: (controller) => controller.enqueue(new Uint8Array()),
      pull: (controller) => controller.error(error),
    });

  it('gives an error page if it fails', async () => {
    const error = new Error('no database');
    const onError = vi.fn();
    expect((await get(script({ onError }, () => download(failing(error))))).status).toBe(500);
    expect(onError.mock.calls).toEqual([[error, expect.any(Request)]]);
    expect((await get(script(() => new Response(failing(notFound()))))).status).toBe(404);
    expect((await ask(await originOf(async () => new Response(failing(notFound()))))).status).toBe(404);
  });

  it('is cancelled if the client leaves', async () => {
    const leaving = new AbortController();
    const cancel = vi.fn();
    const source = new ReadableStream({ pull: () => leaving.abort(), cancel }, { highWaterMark: 0 });
    await get(
      script(() => new Response(source)),
      '/',
      { signal: leaving.signal },
    );
    expect(cancel).toHaveBeenCalledOnce();
  });

  it('does not hold back the headers of server-sent events', async () => {
    const headers = { 'content-type': 'text/event-stream' };
    expect(
      (await fetch(await originOf(script(() => new Response(new ReadableStream(), { headers }))))).status,
    ).toBe(200);
  });
});
