import { checkChoice, checkKeys } from '../../schema/check-options.js';
import type { HeaderChanges } from './headers.js';

/** `'no-cache'` makes a browser ask again each time. `'no-store'` also keeps the response off its disk. */
export type Cache =
  | 'no-cache'
  | 'no-store'
  | {
      /** For how many seconds the response stays fresh. Give this or `expires`. */
      readonly maxAge?: number | undefined;
      /** Until when the response stays fresh. */
      readonly expires?: Date | undefined;
      /** Whether a proxy may give it to other visitors. Default: `false`. */
      readonly public?: boolean | undefined;
    };

export function cacheHeaders(cache: Cache | undefined): HeaderChanges {
  if (cache === undefined) return {};
  if (typeof cache === 'string')
    return { 'cache-control': checkChoice('cache', cache, ['no-cache', 'no-store']) };
  checkKeys('cache', cache, ['maxAge', 'expires', 'public']);
  const { maxAge, expires } = cache;
  const audience = cache.public ? 'public' : 'private';
  if (maxAge === undefined && expires instanceof Date && !Number.isNaN(expires.getTime())) {
    return { 'cache-control': audience, expires: expires.toUTCString() };
  }
  if (expires === undefined && maxAge !== undefined && Number.isInteger(maxAge) && maxAge >= 0) {
    return { 'cache-control': `${audience}, max-age=${maxAge}` };
  }
  throw new TypeError('cache needs either maxAge, in whole seconds, or expires, a Date: { maxAge: 3600 }.');
}
