import type { Entry, Incoming } from './host.js';
import { maskUrl } from './secrets.js';

/**
 * One line of an access log. It has no header, no value from the body and no file's contents, since any of
 * those may be a password.
 *
 * @example
 * script({ log: ({ method, url, status }: LogEntry) => console.error(method, url, status) }, handler);
 */
export interface LogEntry {
  readonly method: string;
  /** The path and query. Values under names such as `password` or `token` are masked. */
  readonly url: string;
  readonly status: number;
  /** From the request's arrival until its response was all handed to the host. */
  readonly milliseconds: number;
  readonly remoteAddress: string | undefined;
  readonly remoteUser: string | undefined;
  /** The names of the body's text fields. */
  readonly fields: readonly string[];
  readonly files: readonly { readonly field: string; readonly name: string; readonly size: number }[];
}

export function logEntry(
  incoming: Incoming,
  url: URL,
  body: readonly Entry[],
  status: number,
  started: number,
): LogEntry {
  const { address, user } = incoming.peer();
  return {
    method: incoming.method,
    url: maskUrl(url.pathname + url.search),
    status,
    milliseconds: performance.now() - started,
    remoteAddress: address,
    remoteUser: user,
    fields: body.filter(([, value]) => typeof value === 'string').map(([name]) => name),
    files: body.flatMap(([field, file]) =>
      typeof file === 'string' ? [] : [{ field, name: file.name, size: file.size }],
    ),
  };
}
