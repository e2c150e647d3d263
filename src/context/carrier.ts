import { isSameSite, pageUrl, queryParams, resolveUrl, splitUrl, withoutParams } from './address.js';
import { contextPairs, isContextKey, PREFIX, type Context, type Pair } from './variables.js';

const SPACE = 0x20;
const HASH = 0x23;
const PERCENT = 0x25;
const AMPERSAND = 0x26;
const SLASH = 0x2f;
const COLON = 0x3a;
const QUESTION_MARK = 0x3f;
const BACKSLASH = 0x5c;
const LETTER_C = 0x63;

const PLAIN = /^[\w.-]*$/;
/** A path on this site, with no query. */
const LOCAL_PATH = /^(?!\/\/)[\w./-]+$/;

/** In a scope, the names of a script's trusted variables. It is a symbol, since only the server sets it. */
export const TRUSTED = Symbol('trusted');

interface Source {
  readonly context?: Context | undefined;
  readonly url?: string | URL | undefined;
  readonly [TRUSTED]?: readonly string[];
}

/** Carries one visitor's context into the links and forms of one page. */
export class Carrier {
  private readonly pairs: readonly Pair[];
  private suffixes: readonly [asQuery: string, asMore: string] | undefined = undefined;
  private readonly url: string | URL | undefined;
  private readonly trustedKeys: readonly string[];
  private parsedPage: URL | undefined;

  constructor({ context = {}, url, [TRUSTED]: trusted = [] }: Source) {
    this.url = url;
    this.trustedKeys = trusted.map((name) => PREFIX + name);
    // A page such as a file has no origin that a link could share.
    const hasOrigin = url === undefined || /^(https?:|\/)/.test(String(url)) || this.page.origin !== 'null';
    this.pairs = hasOrigin ? contextPairs(context) : [];
  }

  get page(): URL {
    return (this.parsedPage ??= pageUrl(this.url));
  }

  /**
   * What to append to a plain link, which most are: a relative path and query, with no scheme, host,
   * fragment, `cx_` key (however it is encoded) or character that a browser skips. Otherwise undefined.
   */
  plainSuffix(url: string): string | undefined {
    const { length } = url;
    if (length === 0 || (length > 1 && isSlash(codeAt(url, 0)) && isSlash(codeAt(url, 1)))) return undefined;
    let hasQuery = false;
    for (let index = 0; index < length; index++) {
      const code = codeAt(url, index);
      if (code > QUESTION_MARK) continue;
      if (code <= SPACE || code === HASH || (code === COLON && !hasQuery)) return undefined;
      if (code === (hasQuery ? AMPERSAND : QUESTION_MARK)) {
        if (!startsPlainKey(url, index + 1)) return undefined;
        hasQuery = true;
      }
    }
    return (this.suffixes ??= suffixesOf(this.pairs))[hasQuery ? 1 : 0];
  }

  /** A URL on the same site never names a trusted variable, whoever wrote it. */
  withoutTrusted(url: string): string {
    if (this.trustedKeys.length === 0) return url;
    const { path, query = '', fragment } = splitUrl(url);
    const kept = withoutParams(query, (key) => this.trustedKeys.includes(key));
    if (kept === query || !isSameSite(path, this.page)) return url;
    // With neither a path nor a `?`, it would take on the current page's query.
    return path + (kept === '' && path !== '' ? '' : `?${kept}`) + fragment;
  }

  /** A URL with every variable that it does not name itself, if it leads to the same site. */
  link(written: string): string {
    const url = this.withoutTrusted(written);
    if (this.pairs.length === 0) return url;
    const suffix = this.plainSuffix(url);
    if (suffix !== undefined) return url + suffix;

    const { path, query, fragment } = splitUrl(url);
    const isFragmentOnly = path === '' && query === undefined && fragment !== '';
    if (isFragmentOnly || !isSameSite(path, this.page)) return url;
    const own = query ?? this.inheritedQuery(path);
    const named = queryParams(own);
    const added = toQuery(this.pairs.filter(([key]) => !named.has(key)));
    if (added === '') return url;
    return `${path}?${own}${own === '' || own.endsWith('&') ? '' : '&'}${added}${fragment}`;
  }

  /** The hidden fields of a form. Browsers discard the query of a GET form's action, so it joins them. */
  fields(action = '', isGet = false): readonly Pair[] {
    if (action === '' || LOCAL_PATH.test(action)) return this.pairs;
    const { path, query } = splitUrl(this.withoutTrusted(action));
    const own = [...queryParams(query)];
    if (!isSameSite(path, this.page)) return isGet ? own : [];
    const variables = new Map<string, string>();
    for (const [key, value] of [...own.filter(([name]) => isContextKey(name)), ...this.pairs]) {
      if (!variables.has(key)) variables.set(key, value);
    }
    return [...(isGet ? own.filter(([name]) => !isContextKey(name)) : []), ...variables];
  }

  /** An empty URL means this page with its query, which adding a `?` would otherwise lose. */
  private inheritedQuery(path: string): string {
    return withoutParams(resolveUrl(path, this.page)?.search.slice(1) ?? '', isContextKey);
  }
}

/** Quicker than `text.charCodeAt`, which is looked up afresh once it has met many inner forms of string. */
function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

function isSlash(code: number): boolean {
  return code === SLASH || code === BACKSLASH;
}

/** Whether a key starts at `index`, and cannot be a `cx_` one. */
function startsPlainKey(url: string, index: number): boolean {
  if (index === url.length || codeAt(url, index) === PERCENT) return false;
  return codeAt(url, index) !== LETTER_C || !/[x%]/.test(url.charAt(index + 1));
}

function suffixesOf(pairs: readonly Pair[]): [asQuery: string, asMore: string] {
  const query = toQuery(pairs);
  // Unlike `+`, `join` makes a flat string, which is quicker to read for each link.
  return query === '' ? ['', ''] : [['?', query].join(''), ['&', query].join('')];
}

function toQuery(pairs: readonly Pair[]): string {
  // Most contexts need no escaping, and joining them is quicker than making a `URLSearchParams`.
  if (pairs.every(([key, value]) => PLAIN.test(key) && PLAIN.test(value)))
    return pairs.map(([key, value]) => `${key}=${value}`).join('&');
  return new URLSearchParams(pairs as [string, string][]).toString();
}
