import { requestUrl, type Incoming } from '../host.js';

/** Some proxies write `192.0.2.1:5000` or `[2001:db8::1]:5000`. */
function withoutPort(address: string | undefined): string | undefined {
  return address?.replace(/^(?:\[(.*)\](?::\d+)?|([\d.]+):\d+)$/, '$1$2');
}

/** The request as the outermost of `count` proxies received it. */
export function behindProxies(incoming: Incoming, count: number): Incoming {
  // Each proxy adds to the end of the list, so whatever comes before theirs is the visitor's invention.
  const forwarded = (name: string): string | undefined => {
    const values = incoming.header(`x-forwarded-${name}`)?.split(',') ?? [];
    return values[Math.max(0, values.length - count)]?.trim() || undefined;
  };
  const { protocol, host, pathname, search } = incoming.url;
  const proto = forwarded('proto')?.toLowerCase();
  const scheme = proto === 'http' || proto === 'https' ? proto : protocol.slice(0, -1);
  return {
    ...incoming,
    url: requestUrl(scheme, forwarded('host') ?? host, pathname + search) ?? incoming.url,
    peer() {
      const peer = incoming.peer();
      return { ...peer, address: withoutPort(forwarded('for')) ?? peer.address };
    },
  };
}
