import type { IncomingMessage } from 'node:http';
import type { IncomingBody } from '../host.js';

/** What Express and its body parsers add to a request. */
export interface ExpressRequest extends IncomingMessage {
  readonly originalUrl?: string;
  readonly baseUrl?: string;
  readonly body?: unknown;
}

/** The body again, from what earlier middleware made of it. */
function rebuild({ body, headers }: ExpressRequest): Uint8Array {
  const type = headers['content-type'] ?? '';
  if (body instanceof Uint8Array) return body;
  if (body !== undefined && /^application\/([\w.-]+\+)?json/i.test(type))
    return Buffer.from(JSON.stringify(body));
  if (typeof body === 'string') return Buffer.from(body);
  if (typeof body === 'object' && body !== null && /^application\/x-www-form-urlencoded/i.test(type)) {
    const pairs = Object.entries(body).flatMap(([name, values]: [string, unknown]) =>
      [values].flat().map((value) => [name, value]),
    );
    // Nested objects mean that the names have been taken apart, and cannot be put together for certain.
    if (pairs.every(([, value]) => typeof value === 'string')) {
      return Buffer.from(new URLSearchParams(pairs as string[][]).toString());
    }
  }
  throw new TypeError(
    "Other middleware has already read this request's body. Mount toNodeHandler before the body parser.",
  );
}

export function nodeBody(request: ExpressRequest): IncomingBody | undefined {
  const { method, headers } = request;
  if (method === 'GET' || method === 'HEAD') return undefined;
  const length = headers['transfer-encoding'] ? undefined : Number(headers['content-length'] ?? 0);
  if (length === 0) return undefined;
  if (request.readableDidRead) return { length: undefined, isDecoded: true, read: () => [rebuild(request)] };
  // Destroying the request would close the connection before a 413 could be sent on it.
  return { length, read: () => request.iterator({ destroyOnReturn: false }) as AsyncIterable<Uint8Array> };
}
