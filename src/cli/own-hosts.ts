import { hostname, networkInterfaces } from 'node:os';

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

const asInUrl = (host: string): string =>
  new URL(`http://${host.includes(':') ? `[${host}]` : host}`).hostname;

export const isLoopback = (host: string): boolean => /^(localhost|127(\.\d+){3}|::1)$/.test(host);

/**
 * The names by which a server that listens on `host` may be asked for. Another site can point a name of its
 * own at this machine, and its pages could then read ours.
 */
export function ownHosts(host: string): string[] {
  if (host !== '0.0.0.0' && host !== '::')
    return [...new Set([asInUrl(host), ...(isLoopback(host) ? LOOPBACK : [])])];
  const addresses = Object.values(networkInterfaces()).flatMap((each = []) =>
    each.map(({ address }) => address),
  );
  return [...new Set([...LOOPBACK, ...[host, hostname(), ...addresses].map(asInUrl)])];
}
