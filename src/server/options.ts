import type * as z from 'zod';
import { resolveTheme } from '../../themes/define-theme.js';
import type { Theme, ThemeName } from '../../themes/theme.js';
import { resolveUrl } from '../context/address.js';
import { localeFor } from '../locale/locale.js';
import { wordingFor, type Messages } from '../locale/messages.js';
import { checkKeys, describe } from '../schema/check-options.js';
import { page } from '../widgets/page/page.js';
import type { LogEntry } from './log.js';
import { checkLimits, type CheckedLimits, type Limits } from './request/limits.js';
import type { Variables, Visit, Visitor } from './request/visit.js';
import { checkHeaders, SECURITY_HEADERS, withHeaders, type HeaderChanges } from './response/headers.js';
import type { HeaderFields } from './host.js';

export type ContextOf<Parsed, Trusted> = Readonly<Parsed & Trusted>;

type PerVisit<Value, Context> = Value | ((visit: Omit<Visit<Context>, 'locale'>) => Value | undefined);

/**
 * What `script` takes.
 *
 * @example
 * const site = { theme: 'blue', locale: ['en', 'de'], limits: { files: 5 } } satisfies ScriptOptions;
 */
export interface ScriptOptions<Parsed extends object = Variables, Trusted extends object = object> {
  /**
   * Types and validates the context; a bad variable gets a 400 that names it. Variables arrive as text, so
   * use `z.coerce.number()` and `z.stringbool()`. The handler gets the schema's output. Links carry on what
   * arrived, named in the schema or not, so no default is spread and no transform runs twice. Default: any
   * variable, as text.
   */
  readonly context?: z.ZodType<Parsed> | undefined;
  /**
   * Variables from the server, such as who is signed in. Their keys are never read from a request or written
   * to a page, so return each key every time, if only as undefined. Runs before the body is read, and may
   * throw an `HttpError`. Default: none.
   */
  readonly trusted?: ((request: Request, visitor: Visitor) => Trusted | PromiseLike<Trusted>) | undefined;
  /** A theme or its name, or a function that picks one for each visit. Default: `'default'`. */
  readonly theme?: PerVisit<Theme | ThemeName, NoInfer<ContextOf<Parsed, Trusted>>> | undefined;
  /**
   * A BCP 47 tag; or a list, from which `Accept-Language` picks, the first by default; or a function that
   * gives either for each visit. Default: `'en'`.
   */
  readonly locale?: PerVisit<string | readonly string[], NoInfer<ContextOf<Parsed, Trusted>>> | undefined;
  /** Replacements for the kit's wording, or a function that gives them for a locale. Default: none. */
  readonly messages?: Messages | ((locale: string) => Messages | undefined) | undefined;
  /** Makes the error pages: pass what `definePage` returns. Default: `page`. */
  readonly page?: typeof page | undefined;
  /**
   * Headers for every response that does not set them itself; `null` removes one. Default: `nosniff`, a
   * same-origin referrer policy, and a content security policy that allows only this site's script files.
   */
  readonly headers?: HeaderChanges | undefined;
  /**
   * Whether pages link the theme's style sheet, which the script then serves at its `baseUrl` for browsers to
   * keep. Default: `false`, which writes it into each page.
   */
  readonly linkTheme?: boolean | undefined;
  /**
   * Whether `run` and `toNodeHandler` send text gzipped to a client that asks. Turn it off for a page that
   * shows a secret beside text that someone else can choose. Default: `true`.
   */
  readonly compress?: boolean | undefined;
  /** How much a request may hold. Past a limit, the answer is a 413, 414 or 431 that names it. */
  readonly limits?: Limits | undefined;
  /** Where large uploads wait until the response ends. Default: the system's temporary directory. */
  readonly uploadDirectory?: string | undefined;
  /** Whether `;` separates parameters as `&` does. Default: `false`. */
  readonly semicolons?: boolean | undefined;
  /**
   * The host names that the script answers to, on any port; any other gets a 403. Without it, any site can
   * point its own name at a server on a visitor's machine or network, and read it. Default: any.
   */
  readonly hosts?: readonly string[] | undefined;
  /** Other sites that may post forms here, such as `'https://lab.example'`. Default: none. */
  readonly trustedOrigins?: readonly string[] | undefined;
  /**
   * How many reverse proxies stand in front. With any, `X-Forwarded-For`, `-Proto` and `-Host` are believed.
   * Default: `0`.
   */
  readonly proxies?: number | undefined;
  /** Told of each failure, of which the visitor sees nothing but a 500. Default: writes to standard error. */
  readonly onError?: ((error: unknown, request: Request) => unknown) | undefined;
  /** Told of each request once its response has ended, for an access log. Default: none. */
  readonly log?: ((entry: LogEntry) => unknown) | undefined;
}

/** A key that is only sometimes there could be supplied by the visitor at the other times. */
export type EveryKey<T> = Record<keyof T, unknown>;

/** Checked options, with their defaults. */
export interface Settings extends Omit<ScriptOptions, 'headers'> {
  readonly page: typeof page;
  readonly headers: Readonly<HeaderFields>;
  readonly limits: CheckedLimits;
}

const FUNCTIONS = ['trusted', 'page', 'onError', 'log'] as const;
const FLAGS = ['linkTheme', 'compress'] as const;
export const SCRIPT_KEYS = [
  ...['context', 'theme', 'locale', 'messages', 'headers', 'limits', 'uploadDirectory', 'semicolons'],
  ...['hosts', 'trustedOrigins', 'proxies', ...FLAGS, ...FUNCTIONS],
];

export function checkOptions(owner: string, options: ScriptOptions): Settings {
  checkKeys(owner, options, SCRIPT_KEYS);
  const { context, theme, locale, messages, proxies = 0, trustedOrigins = [] } = options;
  const refuse = (key: string, value: unknown, remedy: string): never => {
    throw new TypeError(`${owner}'s ${key} cannot be ${describe(value)}. Use ${remedy}.`);
  };
  for (const key of FUNCTIONS) {
    if (!['function', 'undefined'].includes(typeof options[key])) refuse(key, options[key], 'a function');
  }
  for (const key of FLAGS) {
    if (!['boolean', 'undefined'].includes(typeof options[key])) refuse(key, options[key], 'true or false');
  }
  if (context !== undefined && typeof context.safeParseAsync !== 'function') {
    refuse('context', context, 'a zod schema, such as z.object({ view: z.string().optional() })');
  }
  if (!Number.isInteger(proxies) || proxies < 0) refuse('proxies', proxies, 'their number, such as 1');
  if (!Array.isArray(options.hosts ?? [])) refuse('hosts', options.hosts, 'an array');
  for (const host of options.hosts ?? []) {
    if (host.includes('*') || resolveUrl(`//${host}`, 'http://a')?.hostname !== host) {
      refuse('hosts', host, 'a name in lower case with no port, such as "localhost" or "[::1]"');
    }
  }
  if (!Array.isArray(options.trustedOrigins ?? [])) refuse('trustedOrigins', trustedOrigins, 'an array');
  for (const origin of trustedOrigins) {
    if (origin.includes('*') || resolveUrl(origin, 'http://a')?.origin !== origin) {
      refuse('trustedOrigins', origin, 'a scheme and a host with no path, such as "https://lab.example"');
    }
  }
  if (theme !== undefined && typeof theme !== 'function') resolveTheme(theme);
  if (typeof locale !== 'function') for (const tag of [locale].flat()) localeFor(tag);
  if (typeof messages === 'object') wordingFor(localeFor(), messages);
  return {
    ...options,
    page: options.page ?? page,
    headers: withHeaders({ ...SECURITY_HEADERS }, checkHeaders(options.headers)),
    limits: checkLimits(options.limits),
  };
}
