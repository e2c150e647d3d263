import { type HeaderFields, type Incoming, type Outgoing } from './host.js';

/** What Hono's Node adapter passes after the request. */
interface NodeBindings {
  readonly incoming?: { url?: string; httpVersion?: string; socket?: { remoteAddress?: string } };
}

/** Lets a script that is wrapped in a plain function still learn what its host knew. */
const sources = new WeakMap<Request, Incoming>();

/** Like `instanceof Response`, which would load Node's whole fetch implementation. */
export function isResponse(value: unknown): value is Response {
  return (
    (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag] === 'Response'
  );
}

export function toRequest(incoming: Incoming): Request {
  const { method, url, body, original } = incoming;
  if (original !== undefined && body === undefined) return original;
  const init = { method, headers: incoming.headers(), signal: incoming.signal(), duplex: 'half' };
  const request = new Request(url, { ...init, body: body ? lazyStream(() => body.read()) : null });
  sources.set(request, incoming);
  return request;
}

function lazyStream(read: () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>): ReadableStream {
  const chunks = (async function* () {
    yield* read();
  })();
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      async cancel() {
        await chunks.return();
      },
    },
    { highWaterMark: 0 },
  );
}

function bodyOf(request: Request): Incoming['body'] {
  if (request.method === 'GET' || request.method === 'HEAD' || request.body === null) return undefined;
  const { body } = request;
  const length = request.headers.get('content-length') ?? '';
  return {
    length: /^\d+$/.test(length) ? Number(length) : undefined,
    read() {
      if (request.bodyUsed) {
        throw new TypeError("The request's body has already been read. Pass the script request.clone().");
      }
      // Cancelling would close the connection before a 413 could be sent on it.
      return body.values({ preventCancel: true });
    },
  };
}

export function fromRequest(request: Request, bindings?: NodeBindings): Incoming {
  const source = sources.get(request);
  if (source !== undefined) return { ...source, original: request, body: bodyOf(request), copy: undefined };
  const url = new URL(request.url);
  const path = url.pathname;
  // Hono's `mount` takes its prefix out of the URL, but the visitor's links need it.
  const whole = bindings?.incoming?.url?.replace(/\?.*/, '') ?? path;
  const rest = path === '/' && !whole.endsWith('/') ? '' : path;
  const mount =
    whole.startsWith('/') && whole.endsWith(rest) ? whole.slice(0, whole.length - rest.length) : '';
  if (mount !== '') url.pathname = whole;
  return {
    method: request.method,
    url,
    mount,
    route: '',
    pathInfo: mount === '' ? path : rest,
    body: bodyOf(request),
    original: request,
    header: (name) => request.headers.get(name) ?? undefined,
    headers: () => [...request.headers],
    peer: () => ({ address: bindings?.incoming?.socket?.remoteAddress }),
    signal: () => request.signal,
  };
}

/** Hono's Node adapter cannot get past a half-read body, and would drop the connection's next request. */
export function discardRest(request: Request, bindings?: NodeBindings): void {
  if (bindings?.incoming && request.bodyUsed)
    request.body?.pipeTo(new WritableStream()).catch(() => undefined);
}

export function toResponse({ status, headers, body }: Outgoing, bindings?: NodeBindings): Response {
  const fields = Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  // Without this, Hono's Node adapter reads ahead, and passes off a stream that fails early as complete.
  const mayChunk = (bindings?.incoming?.httpVersion ?? '1.1') === '1.1';
  if (body instanceof ReadableStream && mayChunk && !('content-length' in headers)) {
    fields.push(['transfer-encoding', 'chunked']);
  }
  return new Response(body, { status, headers: fields });
}

/** These describe one connection, which is the host's business. */
const CONNECTION = ['transfer-encoding', 'connection', 'keep-alive', 'trailer', 'upgrade'];
/** `fetch` decodes a body, but keeps the headers that described it as it was. */
const ENCODING = ['content-encoding', 'content-length', 'content-digest', 'repr-digest', 'content-md5'];
const FETCH_DECODES = /^((x-)?gzip|deflate|br)(\s*,\s*((x-)?gzip|deflate|br))*$/i;

export function fromResponse(response: Response): Outgoing {
  if (response.bodyUsed) {
    throw new TypeError("This Response's body has already been read. Make a new Response for each request.");
  }
  const headers: HeaderFields = Object.fromEntries(response.headers);
  if ('set-cookie' in headers) headers['set-cookie'] = response.headers.getSetCookie();
  const isDecoded = response.type !== 'default' && FETCH_DECODES.test(String(headers['content-encoding']));
  for (const name of isDecoded ? [...CONNECTION, ...ENCODING] : CONNECTION)
    Reflect.deleteProperty(headers, name);
  return { status: response.status, headers, body: response.body ?? undefined };
}
