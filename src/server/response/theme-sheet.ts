import { themes } from '../../../themes/built-in.js';
import { themeCss, themeRules } from '../../../themes/style-sheet.js';
import { THEME_NAMES, type Theme } from '../../../themes/theme.js';
import type { ThemeLink } from '../../widgets/page/theme-style.js';
import { whole, type Incoming, type Outgoing } from '../host.js';
import { checksum } from './checksum.js';

const QUERY = '?lz-theme=';
/** The sheet with no tokens. A request for it cannot say which theme of the site's own it is for, and need not. */
const RULES = 'rules';

interface Sheet {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** It changes with the bytes, so a browser may keep them for good. */
  readonly query: string;
}

const sheets = new Map<string, Sheet>();

function sheetNamed(name: string): Sheet | undefined {
  if (!sheets.has(name)) {
    const theme = THEME_NAMES.find((each) => each === name);
    if (theme === undefined && name !== RULES) return undefined;
    const bytes = new TextEncoder().encode(theme ? themeCss(theme) : themeRules());
    sheets.set(name, { bytes, query: `${QUERY}${name}.${checksum(bytes)}` });
  }
  return sheets.get(name);
}

/** Where a page finds a theme's style sheet. */
export function themeLink({ entrance, mount, route, themeRoute }: Incoming, theme: Theme): ThemeLink {
  const name = THEME_NAMES.find((each) => themes[each] === theme);
  // A path that starts with two slashes would be read as a host.
  const path = ((entrance ?? mount) + (themeRoute ?? route) || '/').replace(/^\/\//, '/.//');
  return { url: path + (sheetNamed(name ?? RULES) as Sheet).query, hasTokens: name !== undefined };
}

/** The style sheet, if that is what the request is for. */
export function themeSheet({ method, url: { search } }: Incoming): Outgoing | undefined {
  if (!search.startsWith(QUERY) || (method !== 'GET' && method !== 'HEAD')) return undefined;
  const sheet = sheetNamed(search.slice(QUERY.length).replace(/\..*/, ''));
  if (sheet === undefined) return undefined;
  const outgoing = whole(200, 'text/css; charset=utf-8', sheet.bytes);
  // During an upgrade, a page and its sheet may come from different releases.
  outgoing.headers['cache-control'] =
    search === sheet.query ? 'public, max-age=31536000, immutable' : 'no-cache';
  return outgoing;
}
