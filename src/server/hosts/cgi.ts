import {
  badAddress,
  decodePath,
  encodePath,
  requestUrl,
  type Incoming,
  type IncomingBody,
  type Responder,
} from '../host.js';
import { exitWhenIdle } from './exit.js';
import { answerOnStdout } from './stdout.js';

type Environment = NodeJS.ProcessEnv;

/** A server need not close standard input, so no more is read than it announced (RFC 3875, 4.2). */
export async function* readStdin(length = Infinity): AsyncGenerator<Uint8Array> {
  let left = length;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    yield chunk.subarray(0, left);
    if ((left -= chunk.length) <= 0) return;
  }
}

/** Each reader goes on from where the last one stopped. */
function stdinBody(length: number | undefined): IncomingBody {
  const chunks = readStdin(length);
  return { length, read: () => ({ [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) }) };
}

function bodyOf(env: Environment): IncomingBody | undefined {
  if (['GET', 'HEAD'].includes(env.REQUEST_METHOD || 'GET')) return undefined;
  const length = Number(env.CONTENT_LENGTH);
  if (length > 0) return stdinBody(length);
  // Apache passes a chunked body on with no length, and closes standard input after it.
  return !env.CONTENT_LENGTH && env.HTTP_TRANSFER_ENCODING ? stdinBody(undefined) : undefined;
}

/** Apache's mod_cgid breaks off the response of a program that exits with input unread, as after a 413. */
async function discardRest(body: IncomingBody): Promise<void> {
  const chunks = (body.read() as AsyncIterable<Uint8Array>)[Symbol.asyncIterator]();
  while (!(await chunks.next()).done);
}

function headersOf(env: Environment): Map<string, string> {
  const headers = new Map<string, string>();
  for (const [key, value] of Object.entries(env)) {
    const [, name] = /^(?:HTTP_|(?=CONTENT_(?:TYPE|LENGTH)$))(\w+)$/.exec(key) ?? [];
    // HTTP_PROXY is as likely to be the machine's own setting as a header.
    if (name === undefined || !value || name === 'PROXY') continue;
    // A header holds bytes, one to a character, but Node has read the environment as UTF-8.
    headers.set(name.toLowerCase().replaceAll('_', '-'), Buffer.from(value).toString('latin1'));
  }
  return headers;
}

/** After a rewrite, only REQUEST_URI has the path that the visitor sees. */
function urlOf(env: Environment): URL | undefined {
  const { SCRIPT_NAME = '', PATH_INFO = '', SERVER_NAME = 'localhost', SERVER_PORT, REQUEST_URI = '' } = env;
  const isSecure = /^(on|1)$/i.test(env.HTTPS ?? '') || env.REQUEST_SCHEME === 'https';
  const name = /^[^[]*:/.test(SERVER_NAME) ? `[${SERVER_NAME}]` : SERVER_NAME;
  const host = env.HTTP_HOST || (SERVER_PORT ? `${name}:${SERVER_PORT}` : name);
  const path = REQUEST_URI.startsWith('/')
    ? REQUEST_URI.replace(/\?.*/s, '')
    : encodePath(SCRIPT_NAME + PATH_INFO);
  const query = env.QUERY_STRING ? `?${env.QUERY_STRING.replaceAll('#', '%23')}` : '';
  return requestUrl(isSecure ? 'https' : 'http', host, (path || '/') + query);
}

/** What comes before the path info in the visitor's URL, or else the program's own path. */
function mountOf(url: URL, { SCRIPT_NAME = '', PATH_INFO = '' }: Environment): string {
  const path = decodePath(url.pathname);
  const before = PATH_INFO && path.endsWith(PATH_INFO) ? path.slice(0, -PATH_INFO.length) : SCRIPT_NAME;
  return encodePath(before.replace(/\/$/, ''));
}

function fromEnvironment(
  env: Environment,
  body: IncomingBody | undefined,
  signal: () => AbortSignal,
): Incoming | undefined {
  const url = urlOf(env);
  if (url === undefined) return undefined;
  const headers = headersOf(env);
  return {
    method: env.REQUEST_METHOD || 'GET',
    url,
    mount: mountOf(url, env),
    entrance: encodePath(env.SCRIPT_NAME?.replace(/\/$/, '') ?? ''),
    route: '',
    pathInfo: encodePath(env.PATH_INFO ?? ''),
    body,
    header: (name) => headers.get(name),
    headers: () => [...headers],
    peer: () => ({ address: env.REMOTE_ADDR, user: env.REMOTE_USER || undefined, variables: env }),
    signal,
    isCgi: true,
  };
}

export async function runCgi(respond: Responder): Promise<void> {
  const env = { ...process.env };
  const body = bodyOf(env);
  // CGI has no way to say that a response broke off. lighttpd takes chunks, and notices if the last is missing.
  // Before 1.4.60 it had faults in decoding them.
  const [, patch] = /^lighttpd\/1\.4\.(\d+)/.exec(env.SERVER_SOFTWARE ?? '') ?? [];
  await answerOnStdout(
    async (signal) => {
      const incoming = fromEnvironment(env, body, signal);
      return incoming ? respond(incoming) : badAddress();
    },
    { chunked: Number(patch) >= 60 },
  );
  if (body) discardRest(body).catch(() => undefined);
  exitWhenIdle();
}
