import { isSameSite, resolveUrl } from '../../context/address.js';
import { isContextKey } from '../../context/variables.js';
import { html, nothing, type Html } from '../../render/template.js';
import { checkKeys } from '../../schema/check-options.js';
import { href, urlText, type LinkItem } from './link.js';
import { carrierOf, deferred, wordingOf } from '../scope.js';
import { uniqueLabel } from '../unique-ids.js';

/** A link in a navigation bar. */
export interface NavigationItem extends LinkItem {
  /** Marks it as the current section. Default: the link that best describes the page's address is. */
  readonly current?: boolean | undefined;
}

/** How well `url` describes `page`: 0 if not at all, and more the more of it that it names. */
function closeness(url: string, page: URL): number {
  const target = resolveUrl(url, page);
  if (target === undefined || url.startsWith('#') || !isSameSite(url, page)) return 0;
  const params = [...target.searchParams].filter(([key]) => !isContextKey(key));
  if (!params.every(([key, value]) => page.searchParams.getAll(key).includes(value))) return 0;
  const { pathname } = target;
  const isWithin = pathname !== '/' && page.pathname.startsWith(pathname.replace(/\/?$/, '/'));
  return pathname === page.pathname || isWithin ? pathname.length + params.length / 100 : 0;
}

/**
 * A row of links that marks the current page, or the section that it is in.
 *
 * @example
 * navigationBar([{ label: 'Patients', url: '/' }, { label: 'Exams', url: '/exams' }]);
 */
export function navigationBar(
  items: Iterable<NavigationItem>,
  options: {
    /** Its name for screen readers. Default: "Main menu". */
    readonly label?: string | undefined;
  } = {},
): Html {
  checkKeys('navigationBar', options, ['label']);
  const links = Array.from(items, ({ label, url, current }) => ({ label, url: urlText(url), current }));
  return deferred((rendering) => {
    const { page } = carrierOf(rendering);
    const scores = links.map(({ url }) => (rendering.scope.url === undefined ? 0 : closeness(url, page)));
    const marked = links.findIndex(({ current }) => current);
    const best = marked < 0 ? scores.indexOf(Math.max(...scores, 1)) : marked;
    const entries = links.map(({ label, url }, index) => {
      const isHere = index === best && resolveUrl(url, page)?.pathname === page.pathname;
      const current = index === best ? (isHere ? 'page' : 'true') : nothing;
      return html`<li><a href=${href(url)} aria-current=${current}>${label}</a></li>`;
    });
    const name = uniqueLabel(rendering, options.label ?? wordingOf(rendering)('mainMenu'));
    return html`<nav class="lz-navigation" aria-label=${name}><ul>${entries}</ul></nav>`;
  });
}
