import type { ServerResponse } from 'node:http';
import type { HeaderFields } from '../host.js';
import { addVary, SECURITY_HEADERS } from '../response/headers.js';

/** Headers of which a browser heeds every one. */
const REPEATED = ['set-cookie', 'content-security-policy', 'link'];

/** Joins a script's headers with those that earlier middleware has set, which `writeHead` would replace. */
export function keepEarlierHeaders(headers: HeaderFields, response: ServerResponse): void {
  for (const name of response.getHeaderNames()) {
    const [earlier = [], own] = [response.getHeader(name), headers[name]];
    if (own === undefined) continue;
    // The application's choice counts for more than the kit's default.
    if (own === SECURITY_HEADERS[name]) Reflect.deleteProperty(headers, name);
    else if (REPEATED.includes(name)) headers[name] = [earlier, own].flat().map(String);
    else if (name === 'vary') {
      headers.vary = String(earlier);
      addVary(headers, String(own));
    }
  }
}
