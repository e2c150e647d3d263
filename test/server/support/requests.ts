import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { script } from 'lozenge/server';
import { onTestFinished } from 'vitest';
import { dom } from '../../support/dom.js';

export const ORIGIN = 'https://lab.example';

export const get = (handler, path = '/', init = {}) => handler(new Request(ORIGIN + path, init));

export const post = (handler, body, headers = {}, path = '/') =>
  get(handler, path, { method: 'POST', body, headers, duplex: 'half' });

export const URLENCODED = { 'content-type': 'application/x-www-form-urlencoded' };
export const MULTIPART = { 'content-type': 'multipart/form-data; boundary=B' };

export const part = (disposition, content) =>
  `--B\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;

export const END = '--B--\r\n';

export const pageOf = async (response) => dom(await (await response).text());

export const mainText = async (response) => (await pageOf(response)).querySelector('main').textContent;

export function formData(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

/** A script that keeps each visit that reaches its handler. */
export function recording(options = {}) {
  const visits = [];
  const handler = script(options, (visit) => {
    visits.push(visit);
    return 'ok';
  });
  return { handler, visits };
}

export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return { port, origin: `http://127.0.0.1:${port}`, stop: () => void server.close().closeAllConnections() };
}

/** A server that lasts as long as the test. */
export async function serve(listener) {
  const server = await listen(listener);
  onTestFinished(server.stop);
  return server;
}

/** Unlike `fetch`, this sends any method and header, adds none, and leaves the answer's bytes as they came. */
export async function ask(url, { body, ...options } = {}) {
  const [response] = await once(request(url, { maxHeaderSize: 2 ** 20, ...options }).end(body), 'response');
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}
