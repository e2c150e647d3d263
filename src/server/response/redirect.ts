import { resolveUrl } from '../../context/address.js';
import { Carrier } from '../../context/carrier.js';
import { runsScript } from '../../render/safe-url.js';
import type { Scope } from '../../render/scope.js';
import { urlText } from '../../widgets/links/link.js';
import type { Incoming } from '../host.js';
import { Destination, Reply } from './reply.js';

/**
 * A 303 to `url`, with the visitor's context if that is on the same site. For another status, wrap it in
 * `respond`. For an address that a visitor supplied, use `redirectBack`.
 *
 * @example
 * script(({ method }) => (method === 'POST' ? redirect('/exams') : page({ title: 'New exam' })));
 */
export function redirect(url: string | URL): Reply {
  const text = urlText(url);
  if (runsScript(text)) {
    throw new TypeError(
      "redirect cannot go to a URL that runs a script. For a visitor's URL, use redirectBack.",
    );
  }
  return new Reply(new Destination(() => text), {});
}

/**
 * A 303 to an address that the visitor supplied, if it is on this site, and otherwise to `fallback`, which
 * is `'/'` by default.
 *
 * @example
 * script(({ params }) => redirectBack(params.get('next'), '/exams'));
 */
export function redirectBack(
  address: FormDataEntryValue | null | undefined,
  fallback: string | URL = '/',
): Reply {
  const otherwise = redirect(fallback).subject as Destination;
  const resolve = (current: URL): string => {
    const target = typeof address === 'string' && address.trim() !== '' && resolveUrl(address, current);
    if (!target || target.origin !== current.origin || target.protocol !== current.protocol) {
      return otherwise.resolve(current);
    }
    return pathOf(target);
  };
  return new Reply(new Destination(resolve), {});
}

/** A path that starts with two slashes would be read as a host. */
function pathOf({ pathname, search, hash }: URL): string {
  return (pathname.startsWith('//') ? '/.' : '') + pathname + search + hash;
}

/** The `Location` header. It names a host only if the script did or CGI must, since a proxy may have changed ours. */
export function locationOf(destination: Destination, scope: Scope, { isCgi = false }: Incoming): string {
  const current = scope.url as URL;
  const written = destination.resolve(current);
  // A fragment alone would reload the page, and so needs the context as any other address does.
  const whole = written.startsWith('#') ? pathOf(new URL(written, current)) : written;
  const carried = new Carrier(scope).link(whole);
  const target = resolveUrl(carried, current);
  if (target === undefined)
    throw new TypeError(`redirect cannot go to "${written}". Use a path or a whole URL.`);
  const namesHost = isCgi || resolveUrl(carried, 'http://one.invalid')?.host !== 'one.invalid';
  return (namesHost ? target.href : pathOf(target)).replaceAll(' ', '%20');
}
