import type { Incoming, Outgoing } from '../host.js';
import { checksum } from './checksum.js';
import { forbids } from './headers.js';

/** Gives a whole page an `ETag`, and says whether the client already has what the response holds. */
export function isNotModified({ status, headers, body }: Outgoing, { method, header }: Incoming): boolean {
  if (status !== 200 || (method !== 'GET' && method !== 'HEAD') || forbids(headers, 'no-store')) return false;
  // Weak, since it stands for the gzipped bytes too.
  if (body instanceof Uint8Array && !('etag' in headers)) headers.etag = `W/"${checksum(body)}"`;
  const known = header('if-none-match');
  if (known === undefined || headers.etag === undefined) return false;
  const tags: readonly string[] = known.match(/"[^"]*"/g) ?? [];
  return known.trim() === '*' || tags.includes(String(headers.etag).replace(/^W\//, ''));
}

/** The other headers stay, since the client puts them in place of those that it has kept. */
export function toNotModified(outgoing: Outgoing): void {
  outgoing.status = 304;
  for (const name of ['content-type', 'content-length', 'content-encoding'])
    Reflect.deleteProperty(outgoing.headers, name);
}
