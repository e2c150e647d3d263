import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { buffer, json, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { describe, expect, it } from 'vitest';
import { attributes } from '../support/dom.js';
import { buildProgram, cgiResponse, execute, start, workspace } from './support/processes.js';
import { END, MULTIPART, pageOf, part, serve, URLENCODED } from './support/requests.js';

const { folder, uploads } = workspace();
const program = buildProgram(folder);

describe('a CGI program', () => {
  const CGI = { GATEWAY_INTERFACE: 'CGI/1.1', SCRIPT_NAME: '/cgi-bin/app.cgi', PATH_INFO: '/echo' };
  const POST = { REQUEST_METHOD: 'POST', CONTENT_TYPE: URLENCODED['content-type'] };
  const cgi = (env, options = {}) => execute(program, { env: { ...CGI, ...env }, ...options });
  const echo = async (env, options?) => cgiResponse(await cgi(env, options)).json();

  it('takes a POST with no CONTENT_LENGTH as an empty form', async () => {
    expect(await echo(POST, { input: 'a=1', keepOpen: true })).toMatchObject({ method: 'POST', body: [] });
  });

  it('reads CONTENT_LENGTH bytes and does not wait for more', async () => {
    const visit = await echo({ ...POST, CONTENT_LENGTH: '3' }, { input: 'a=123', keepOpen: true });
    expect(visit.body).toEqual([['a', '1']]);
  });

  it('answers 400 if fewer bytes come', async () => {
    expect(cgiResponse(await cgi({ ...POST, CONTENT_LENGTH: '9' }, { input: 'a=1' })).status).toBe(400);
  });

  it('writes a Status header, and diagnostics on standard error', async () => {
    expect(String((await cgi({ PATH_INFO: '/none' })).stdout)).toMatch(/^Status: 404 Not Found\r\n/);
    const { stdout, stderr } = await cgi({ PATH_INFO: '/fail' });
    expect(String(stdout)).toMatch(/^Status: 500 Internal Server Error\r\n/);
    expect(stderr).toContain('the disk is on fire');
  });

  it('keeps console.log out of the response, and exits although a timer is running', async () => {
    const result = await cgi({ PATH_INFO: '/chatty' });
    expect([await cgiResponse(result).text(), result.stderr]).toEqual(['quiet', 'a stray line\n']);
  });

  it('routes a rewritten URL by PATH_INFO, and keeps links on the visible path', async () => {
    const page = await pageOf(cgiResponse(await cgi({ PATH_INFO: '/people', REQUEST_URI: '/people' })));
    expect(attributes(page, 'main a', 'href')).toEqual(['/people?sort=name']);
  });

  it('ignores the arguments that a server makes of a query with no "="', async () => {
    const visit = await echo({ QUERY_STRING: '--help+/page' }, { args: ['--help', '/page'] });
    expect(visit.params).toEqual([['--help /page', '']]);
  });

  it('knows the scheme, the remote user and every meta-variable', async () => {
    const env = { HTTPS: 'on', HTTP_HOST: 'lab.example', REMOTE_USER: 'ann', AUTH_TYPE: 'Basic' };
    expect(await echo({ ...env, HTTP_COOKIE: 'raw=写' })).toMatchObject({
      url: 'https://lab.example/cgi-bin/app.cgi/echo',
      remoteUser: 'ann',
      metaVariables: { AUTH_TYPE: 'Basic' },
    });
  });

  it('names the host in a redirect, and a type for any body', async () => {
    const moved = cgiResponse(await cgi({ PATH_INFO: '/redirect', HTTP_HOST: 'lab.example' }));
    expect(moved.headers.get('location')).toBe('http://lab.example/cgi-bin/app.cgi/page');
    const untyped = cgiResponse(await cgi({ SITE: 'untyped' }));
    expect(untyped.headers.get('content-type')).toBe('application/octet-stream');
  });

  it('finishes the work that it has left after its response', async () => {
    expect(await cgi({ SITE: 'tidy' })).toMatchObject({ stderr: 'worked\n', code: 0 });
  });

  it('reads the rest of a body that it has refused', async () => {
    const size = 1_000_000;
    const child = start(program, { env: { ...CGI, ...POST, CONTENT_LENGTH: String(size) } });
    const sent = new Promise((resolve) => child.stdin.write(Buffer.alloc(size), resolve));
    expect([await text(child.stdout), await sent]).toEqual([expect.stringMatching(/^Status: 413/), null]);
  });

  describe.each(['size=3000000', 'size=3000000&stream'])('with a long page (%s)', (QUERY_STRING) => {
    async function stalled() {
      const child = start(program, { env: { ...CGI, SITE: 'sized', QUERY_STRING } });
      const exit = once(child, 'exit');
      await once(child.stdout, 'readable');
      return { child, exit };
    }

    it('waits for a slow reader', async () => {
      const { child, exit } = await stalled();
      const response = cgiResponse({ stdout: await buffer(child.stdout), code: (await exit)[0] });
      expect((await response.text()).length).toBe(3_000_000);
    });

    it('exits with 1 if the reader closes the pipe', async () => {
      const { child, exit } = await stalled();
      child.stdout.destroy();
      expect(await exit).toEqual([1, null]);
    });

    it('hears SIGTERM while the pipe is full', async () => {
      const { child, exit } = await stalled();
      child.kill();
      expect(await exit).toEqual([1, null]);
    });
  });

  it('removes its uploads when the server ends it', async () => {
    const env = { ...CGI, ...POST, CONTENT_TYPE: MULTIPART['content-type'], CONTENT_LENGTH: '9000000' };
    const child = start(program, { env: { ...env, UPLOADS: uploads } });
    child.stdin.write(part('name="f"; filename="f"', 'x'.repeat(600_000)));
    await expect.poll(() => readdirSync(uploads), { timeout: 20_000 }).toHaveLength(1);
    child.kill();
    await once(child, 'exit');
    expect(readdirSync(uploads)).toEqual([]);
  });
});

describe('the command line', () => {
  it('explains itself', async () => {
    const { stdout, code } = await execute(program, { args: ['--help'] });
    expect([String(stdout), code]).toEqual([expect.stringMatching(/-q, --query.*-H, --header.*-c,/s), 0]);
  });

  it('posts standard input as a form', async () => {
    const result = await execute(program, { args: ['/echo?b=2', '-c', '-q', 'c=3'], input: 'a=1' });
    expect(String((await cgiResponse(result).json()).params)).toBe('a,1,b,2,c,3');
  });

  it.each([['--querry'], ['page'], ['-H', 'no colon']])('names the fault in %s', async (...args) => {
    const { stderr, code } = await execute(program, { args });
    expect([stderr.split('\n')[0], code]).toEqual([expect.stringContaining(args.at(-1)), 2]);
  });

  it('exits with 1 if the script fails', async () => {
    expect((await execute(program, { args: ['/fail'] })).code).toBe(1);
  });
});

describe('the HTTP server', () => {
  async function started(SITE) {
    const child = start(program, { env: { PORT: '0', SITE, UPLOADS: uploads } });
    const [line] = await once(child.stdout, 'data');
    return { child, url: /http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0] };
  }

  it('finishes a request that is under way on SIGTERM, and exits with 0', async () => {
    const { child, url } = await started('slow');
    const upload = request(url, { method: 'POST' });
    upload.write('it ');
    await once(child.stdout, 'data');
    const exit = once(child, 'exit');
    child.kill('SIGTERM');
    await expect.poll(() => fetch(url).catch(() => 'refused'), { timeout: 5000 }).toBe('refused');
    const [response] = await once(upload.end('all'), 'response');
    expect([await text(response), await exit]).toEqual(['Read it all', [0, null]]);
  });

  it('says plainly that the port is taken', async () => {
    const { port } = await serve();
    expect(await execute(program, { env: { PORT: String(port) } })).toMatchObject({
      stderr: `Port ${port} is already in use. Stop what is using it, or choose another, as with the variable PORT.\n`,
      code: 1,
    });
  });

  it('takes and reads an upload that is larger than the memory it uses', async () => {
    const mebibytes = Number(process.env.LOZENGE_TEST_UPLOAD_MIB ?? 300);
    const { url } = await started('measure');
    const upload = request(url, { method: 'POST', headers: MULTIPART });
    const head = part('name="file"; filename="big"', '').slice(0, -2);
    const chunks = [head, ...Array(mebibytes).fill(Buffer.alloc(2 ** 20, 'lozenge')), `\r\n${END}`];
    const [[response]] = await Promise.all([once(upload, 'response'), pipeline(chunks, upload)]);
    const { size, rss } = await json(response);
    expect(size).toBe(mebibytes * 2 ** 20);
    expect(rss / 1024).toBeLessThan(250);
  });
});
