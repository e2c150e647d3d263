import { once } from '../../render/once.js';

/** An `import` would load it for every CGI hit, a redirect included. */
export const zlib = once(() => process.getBuiltinModule('node:zlib'));
