import { checkKeys, describe } from '../../schema/check-options.js';
import { cookieLibrary } from '../request/cookies.js';

interface CookieOptions {
  /** Any text, or `null` to delete the cookie that has this name, path and domain. */
  readonly value: string | null;
  /** In seconds. Default: until the browser closes. */
  readonly maxAge?: number | undefined;
  /** Default: when the browser closes. */
  readonly expires?: Date | undefined;
  /** Default: `'/'`. */
  readonly path?: string | undefined;
  /** Default: this host alone. */
  readonly domain?: string | undefined;
  /** Hides it from scripts in the page. Default: `true`. */
  readonly httpOnly?: boolean | undefined;
  /** Default: `'lax'`. */
  readonly sameSite?: 'lax' | 'strict' | 'none' | undefined;
  /** Default: `true` on an https page, and wherever browsers would refuse the cookie without it. */
  readonly secure?: boolean | undefined;
}

export type CookieChanges = Readonly<Record<string, string | null | CookieOptions>>;
export type Cookie = CookieOptions & { readonly name: string };

const KEYS = ['value', 'maxAge', 'expires', 'path', 'domain', 'httpOnly', 'sameSite', 'secure'];
/** Browsers drop a longer one in silence. */
const MAX_BYTES = 4096;

const encode = (value: string): string => encodeURIComponent(value.replace(/\p{Cs}/gu, '\uFFFD'));

export function checkCookies(changes: CookieChanges = {}): Cookie[] {
  return Object.entries(changes).map(([name, given]) => {
    const options = typeof given === 'object' && given !== null ? given : { value: given };
    checkKeys(`The cookie "${name}"`, options, KEYS);
    const { value } = options;
    if (value !== null && typeof value !== 'string') {
      throw new TypeError(
        `The cookie "${name}" cannot be ${describe(value)}. Use text, or null to delete it.`,
      );
    }
    if (name.length + encode(value ?? '').length > MAX_BYTES) {
      throw new RangeError(
        `The cookie "${name}" is over ${MAX_BYTES} bytes. Keep the data, and send a key to it.`,
      );
    }
    return { ...options, name };
  });
}

export async function setCookieHeaders(cookies: readonly Cookie[], url: URL): Promise<string[]> {
  const { stringifySetCookie } = await cookieLibrary();
  return cookies.map((cookie) => {
    const { name, value, path = '/', httpOnly = true, sameSite = 'lax' } = cookie;
    const needsSecure = sameSite === 'none' || /^__(secure|host)-/i.test(name);
    const secure = cookie.secure ?? (needsSecure || url.protocol === 'https:');
    const gone = value === null && { maxAge: 0, expires: new Date(0) };
    return stringifySetCookie(
      { ...cookie, value: value ?? '', path, httpOnly, sameSite, secure, ...gone },
      { encode },
    );
  });
}
