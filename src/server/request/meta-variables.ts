import { decodePath, type Incoming } from '../host.js';
import type { Variables } from './visit.js';

/** A request as RFC 3875 describes it. What a real web server said wins over what can be worked out. */
export function metaVariables(incoming: Incoming): Variables {
  const { url } = incoming;
  const { address, variables } = incoming.peer();
  const isSecure = url.protocol === 'https:';
  const headers = incoming
    .headers()
    // With an underscore, one header could pass for another.
    .filter(([name]) => !name.includes('_') && name !== 'proxy')
    .map(([name, value]): [string, string] => {
      const key = name.toUpperCase().replaceAll('-', '_');
      return [key === 'CONTENT_TYPE' || key === 'CONTENT_LENGTH' ? key : `HTTP_${key}`, value];
    });
  return {
    ...Object.fromEntries(headers),
    REQUEST_METHOD: incoming.method,
    REQUEST_URI: url.pathname + url.search,
    SCRIPT_NAME: decodePath(incoming.mount + incoming.route),
    PATH_INFO: decodePath(incoming.pathInfo),
    QUERY_STRING: url.search.slice(1),
    SERVER_NAME: url.hostname,
    SERVER_PORT: url.port || (isSecure ? '443' : '80'),
    REMOTE_ADDR: address,
    ...(isSecure && { HTTPS: 'on' }),
    ...variables,
  };
}
