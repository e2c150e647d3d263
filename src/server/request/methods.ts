import type { Incoming } from '../host.js';
import { HttpError } from '../response/http-error.js';
import { Reply } from '../response/reply.js';

/** A 405 for the methods that a `Request` cannot have. */
export function methodRefusal({ method }: Incoming): Reply | undefined {
  if (!/^(TRACE|TRACK|CONNECT)$/i.test(method)) return undefined;
  return new Reply(new HttpError(405), {
    headers: { allow: 'GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS' },
  });
}
