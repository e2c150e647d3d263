/**
 * What passes between a host and a script. These stand in for `Request` and `Response`, which take longer
 * to make than most pages do, and whose first use adds to a CGI program's start-up.
 */

import type { Copier } from '../render/pump.js';

/** A request's body, not yet read. */
export interface IncomingBody {
  /** The number of bytes announced, if any. */
  readonly length: number | undefined;
  /** Whether earlier middleware has already undone any `Content-Encoding`. */
  readonly isDecoded?: boolean;
  read(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** One value of a posted form. */
export type Entry = readonly [name: string, value: string | File];

/** Where a request came from. */
export interface Peer {
  readonly address?: string | undefined;
  readonly user?: string | undefined;
  /** Meta-variables that only the host knows. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
}

export interface Incoming {
  readonly method: string;
  /** As the visitor sees it. */
  readonly url: URL;
  /** The path at which the site is mounted, with no slash at its end. Like the next two, it is percent-encoded. */
  readonly mount: string;
  /** The route that matched, after `mount`. */
  readonly route: string;
  /** What follows the route. */
  readonly pathInfo: string;
  /** A path that leads to the site whatever rewrites there are, where `mount` may not. */
  readonly entrance?: string;
  /** The route of the script that serves the style sheet for all. Default: each script serves its own. */
  readonly themeRoute?: string | undefined;
  readonly body: IncomingBody | undefined;
  /** The `Request` that the host gave, if it gave one. */
  readonly original?: Request;
  /** One header, by its lower-case name. */
  readonly header: (name: string) => string | undefined;
  readonly headers: () => [string, string][];
  readonly peer: () => Peer;
  /** Aborts when the visitor leaves. */
  readonly signal: () => AbortSignal;
  /** To a web server, a path in `Location` asks for another of its own pages (RFC 3875, 6.2.2). */
  readonly isCgi?: boolean;
  /** Finds memory for a page that this host will send itself. */
  readonly copy?: Copier | undefined;
}

/** By lower-case name. An array is a header that is sent several times, as `set-cookie` is. */
export type HeaderFields = Record<string, string | string[]>;

export interface Outgoing {
  status: number;
  headers: HeaderFields;
  body: Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array> | undefined;
}

export type Responder = (incoming: Incoming) => Promise<Outgoing>;

/** A path as text. A stray `%` or a byte that is not UTF-8 stays as written. */
export function decodePath(path: string): string {
  if (!path.includes('%')) return path;
  return path.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export function encodePath(path: string): string {
  return encodeURI(path).replace(/[?#]/g, encodeURIComponent);
}

const HOST = /^([\w.-]+|\[[\da-f:.]+\])(:\d*)?$/i;
/** No browser sends `..` or a backslash, and resolving them could get round a proxy's or Express's rules. */
const DETOUR = /^[^?]*(\\|\/(\.|%2e){1,2}([/?#]|$))/i;

/** The address of a request for `target`, or undefined if its parts would mean something else once joined. */
export function requestUrl(scheme: string, host: string, target: string): URL | undefined {
  if (!HOST.test(host) || !target.startsWith('/') || DETOUR.test(target)) return undefined;
  try {
    return new URL(`${scheme}://${host}${target}`);
  } catch {
    return undefined;
  }
}

/** A response whose body is all there. */
export function whole(status: number, type: string, body: Uint8Array<ArrayBuffer>): Outgoing {
  return { status, headers: { 'content-type': type, 'content-length': String(body.length) }, body };
}

function plain(status: number, text: string): Outgoing {
  return whole(status, 'text/plain; charset=utf-8', new TextEncoder().encode(`${text}\n`));
}

/** For a request with no usable address, which no script can be asked about. */
export function badAddress(): Outgoing {
  return plain(400, '400 Bad Request: the Host header or the path is not valid.');
}

/** For a request under another site's name. That site may be reading, so this shows nothing of ours. */
export function wrongHost({ url }: Incoming, hosts: readonly string[] | undefined): Outgoing | undefined {
  if (hosts === undefined || hosts.includes(url.hostname.replace(/\.$/, ''))) return undefined;
  return plain(403, '403 Forbidden: this site does not answer to that host name.');
}
