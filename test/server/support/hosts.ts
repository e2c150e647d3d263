import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import { toNodeHandler } from 'lozenge/server';
import { hasLighttpd, startLighttpd } from './lighttpd.js';
import { cgiResponse, execute } from './processes.js';
import { listen } from './requests.js';
import { makeSite } from './site.js';

function overHttp({ origin, stop }, prefix) {
  const send = (path, init) => fetch(origin + prefix + path, { redirect: 'manual', ...init });
  return { origin, prefix, send, stop };
}

function asProcess(prefix, run) {
  async function send(path, init) {
    const request = new Request(`http://localhost${path}`, init);
    const input = request.body ? Buffer.from(await request.arrayBuffer()) : undefined;
    return cgiResponse(await run(request, new URL(request.url), input));
  }
  return { origin: 'http://localhost', prefix, send };
}

/** Each starts the same script, and gives `send`, which works as `fetch` does. */
export function hosts(
  space,
  program,
  site = makeSite({ uploadDirectory: space.uploads, onError: () => undefined }),
) {
  const env = { UPLOADS: space.uploads };
  return {
    'node:http': async () => overHttp(await listen(toNodeHandler(site)), ''),
    Express: async () => overHttp(await listen(express().use('/lab', toNodeHandler(site))), '/lab'),
    async Hono() {
      const app = new Hono().mount('/lab', site);
      return overHttp(await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false })), '/lab');
    },
    CGI: () =>
      asProcess('/cgi-bin/app.cgi', ({ method, headers }, url, input) => {
        const variables = [...headers].map(([name, value]) => [
          `HTTP_${name.toUpperCase().replaceAll('-', '_')}`.replace('HTTP_CONTENT', 'CONTENT'),
          value,
        ]);
        return execute(program, {
          input,
          env: {
            ...env,
            ...Object.fromEntries(variables),
            GATEWAY_INTERFACE: 'CGI/1.1',
            REQUEST_METHOD: method,
            SERVER_NAME: 'localhost',
            SERVER_PORT: '80',
            SCRIPT_NAME: '/cgi-bin/app.cgi',
            PATH_INFO: decodeURIComponent(url.pathname),
            REQUEST_URI: `/cgi-bin/app.cgi${url.pathname}${url.search}`,
            QUERY_STRING: url.search.slice(1),
            REMOTE_ADDR: '127.0.0.1',
            CONTENT_LENGTH: input?.length,
          },
        });
      }),
    'the command line': () =>
      asProcess('', ({ method, headers }, url, input) => {
        const args = [url.pathname, '-q', url.search.slice(1), '-X', method, ...(input ? ['-c'] : [])];
        for (const [name, value] of headers) args.push('-H', `${name}: ${value}`);
        return execute(program, { args, input, env });
      }),
    ...(hasLighttpd && {
      lighttpd: async () => overHttp(await startLighttpd(space, program), '/cgi-bin/app.cgi'),
    }),
  };
}
