import type { IncomingMessage, ServerResponse } from 'node:http';
import { badAddress, requestUrl, type Incoming, type Outgoing } from '../host.js';
import { once } from '../../render/once.js';
import { router, type Router, type Site } from '../routes.js';
import { borrowing } from './buffers.js';
import { keepEarlierHeaders } from './middleware.js';
import { nodeBody, type ExpressRequest } from './node-body.js';

type NodeHandler = (
  request: IncomingMessage,
  response: ServerResponse,
  next?: (error?: unknown) => void,
) => void;

/** How long a client may go on sending a body that nobody will read. */
const LINGER_MILLISECONDS = 30_000;

function leaving({ socket }: IncomingMessage, response: ServerResponse): AbortSignal {
  const controller = new AbortController();
  const abortIfUnfinished = (): void => {
    if (!response.writableEnded) controller.abort();
  };
  if (response.destroyed || socket.destroyed) abortIfUnfinished();
  response.once('close', abortIfUnfinished);
  // A pipelined response hears nothing of its connection until its turn comes.
  if (response.socket === null && !response.writableEnded) {
    socket.setMaxListeners(0).once('close', abortIfUnfinished);
    response.once('socket', () => socket.off('close', abortIfUnfinished));
  }
  return controller.signal;
}

function fromNode(request: ExpressRequest, response: ServerResponse, isAlone: boolean): Incoming | undefined {
  const { headers, socket, method = 'GET', baseUrl: mount = '' } = request;
  const scheme = 'encrypted' in socket ? 'https' : 'http';
  const target = request.originalUrl ?? request.url ?? '/';
  // A server must also accept a whole URL in the request line.
  const [, named, path = target] = (target[0] !== '/' && /^https?:\/\/([^/]*)(.*)/i.exec(target)) || [];
  const url = requestUrl(scheme, named ?? headers.host ?? 'localhost', path || '/');
  if (url === undefined) return undefined;
  const header = (name: string): string | undefined => headers[name]?.toString();
  // The socket forgets its address when it closes, which may be before the log is written.
  const address = socket.remoteAddress;
  return {
    method,
    url,
    mount,
    route: '',
    pathInfo: url.pathname.slice(mount.length),
    body: nodeBody(request),
    header,
    headers: () => Object.keys(headers).map((name) => [name, header(name) ?? '']),
    peer: () => ({ address, variables: { SERVER_PROTOCOL: `HTTP/${request.httpVersion}` } }),
    signal: once(() => leaving(request, response)),
    copy: isAlone ? borrowing(response) : undefined,
  };
}

function drained(response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off('drain', done).off('close', done);
      // A fast reader drains at once, and its stream would then keep every other request waiting.
      setImmediate(resolve);
    };
    response.on('drain', done).on('close', done);
  });
}

async function stream(body: ReadableStream<Uint8Array>, response: ServerResponse): Promise<void> {
  const reader = body.getReader();
  const cancel = (): void => void reader.cancel().catch(() => undefined);
  if (response.destroyed) cancel();
  response.once('close', cancel).flushHeaders();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      if (response.destroyed) cancel();
      else if (!response.write(read.value)) await drained(response);
    }
    if (!response.destroyed) response.end();
  } catch {
    // What was written still goes out, but the closing chunk never does.
    if (response.socket) response.socket.destroySoon();
    else response.destroy();
  }
}

/** Browsers read no answer until they have sent everything, so closing at once would hide a 413. */
function discardRest(request: IncomingMessage): void {
  const timer = setTimeout(() => request.destroy(), LINGER_MILLISECONDS).unref();
  request.once('close', () => {
    clearTimeout(timer);
  });
  request.removeAllListeners('readable').resume();
}

async function send(
  { status, headers, body }: Outgoing,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  keepEarlierHeaders(headers, response);
  response.writeHead(status, headers);
  if (body === undefined || body instanceof Uint8Array) response.end(body);
  else await stream(body, response);
  if (!request.readableEnded && nodeBody(request) !== undefined) discardRest(request);
}

/**
 * A script, or scripts by path as `run` takes them, as a handler for `node:http` or Express. Under Express, a
 * path that no script has goes on to the next handler. After `express.urlencoded()`, `json()`, `text()` or `raw()`
 * a body's values still arrive; one that was parsed into nested objects, or as multipart, gives an error.
 *
 * @example
 * createServer(toNodeHandler(patients)).listen(3000);
 * express().use('/lab', toNodeHandler({ '/': patients, '/exams': exams }));
 */
export function toNodeHandler(site: Site): NodeHandler {
  return nodeHandler(router(site), false);
}

/** `isAlone` says that no other code sees the server's responses. */
export function nodeHandler({ route, respond }: Router, isAlone: boolean): NodeHandler {
  return (request, response, next) => {
    const incoming = fromNode(request, response, isAlone);
    const answer = incoming ? (next ? route : respond)(incoming) : Promise.resolve(badAddress());
    if (answer === undefined) next?.();
    answer
      ?.then((outgoing) => send(outgoing, request, response))
      .catch((error: unknown) => {
        console.error(error);
        response.destroy();
      });
  };
}
