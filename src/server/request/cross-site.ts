import { resolveUrl } from '../../context/address.js';
import { say } from '../../widgets/scope.js';
import type { Incoming } from '../host.js';
import { HttpError } from '../response/http-error.js';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

const originOf = (url: string): string | undefined => resolveUrl(url, 'about:blank')?.origin;

function isAllowed(incoming: Incoming, trustedOrigins: readonly string[]): boolean {
  const origin = incoming.header('origin');
  if (origin !== undefined && trustedOrigins.includes(origin)) return true;
  const site = incoming.header('sec-fetch-site');
  if (site !== undefined) return site === 'same-origin' || site === 'none';
  // A client that sends neither header is no browser, and so has nobody else's cookies.
  if (origin === undefined) return true;
  // An https page may reach us as http, through a proxy. The reverse is never our own page.
  const { host, origin: own } = incoming.url;
  return origin === own || originOf(origin) === originOf(`https://${host}`);
}

/** A 403, if another site made the visitor's browser send this request. */
export function crossSiteRefusal(
  incoming: Incoming,
  trustedOrigins: readonly string[] = [],
): HttpError | undefined {
  if (SAFE_METHODS.includes(incoming.method) || isAllowed(incoming, trustedOrigins)) return undefined;
  return new HttpError(403, say('crossSite'));
}
