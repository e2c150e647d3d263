import { localeFor } from '../../locale/locale.js';
import { scoped } from '../../render/scope.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { shown } from '../../render/values.js';
import { breadcrumbs, type Crumb } from '../links/breadcrumbs.js';
import { checkChoice, checkKeys } from '../../schema/check-options.js';
import { pageFooter, pageHeader, type ChromeOptions } from './page-chrome.js';
import { headingRow } from './section.js';
import { HEAD_KEYS, pageHead, type HeadOptions } from './page-head.js';
import { localeOf, say } from '../scope.js';

const LAYOUTS = ['plain', 'narrow', 'wide', 'two-column'] as const;

/**
 * What `page` takes.
 *
 * @example
 * const options: PageOptions = { title: 'New note', layout: 'narrow', description: 'Add a note' };
 */
export interface PageOptions extends HeadOptions, ChromeOptions {
  /** The `h1`, or `false` for none. Default: the title. */
  readonly heading?: Content;
  /** Links or buttons to stand beside the heading, such as a `buttonLink`. */
  readonly actions?: Content;
  /** Default: `'two-column'` if there is a sidebar, or else `'plain'`. */
  readonly layout?: (typeof LAYOUTS)[number] | undefined;
  /** The second column, in the two-column layout. */
  readonly sidebar?: Content;
  /** A full-width section above the columns. */
  readonly above?: Content;
  /** A full-width section below the columns. */
  readonly below?: Content;
  readonly breadcrumbs?: readonly Crumb[] | undefined;
  /** Default: the visitor's system chooses. */
  readonly scheme?: 'light' | 'dark' | undefined;
  /** The content's language. Default: the scope's locale. */
  readonly lang?: string | undefined;
  /** Default: the direction of the language. */
  readonly dir?: 'ltr' | 'rtl' | undefined;
}

const KEYS = [
  ...HEAD_KEYS,
  ...['banner', 'navigation', 'footer', 'heading', 'layout', 'sidebar', 'above', 'below', 'breadcrumbs'],
  ...['actions', 'scheme', 'lang', 'dir'],
];

const language = scoped((rendering) => localeOf(rendering).tag);
const direction = scoped((rendering) => localeOf(rendering).direction);
const skipLink = html`<a class="lz-skip" href="#lz-main">${say('skipLink')}</a>`;

function mainContent(options: PageOptions, layout: string, content: Content[]): Content {
  const { heading = options.title, actions, sidebar, above, below } = options;
  const title = heading && html`<h1>${heading}</h1>`;
  const columns =
    layout === 'two-column' && sidebar
      ? html`<div class="lz-columns"><div>${content}</div><div class="lz-sidebar">${sidebar}</div></div>`
      : content;
  return shown([
    options.breadcrumbs && breadcrumbs(options.breadcrumbs),
    actions ? headingRow(shown([title]), actions) : title,
    above,
    columns,
    below,
  ]);
}

/**
 * A whole document, in the scope's theme and language.
 *
 * @example
 * page({ title: 'Patients' }, table({ header: ['Name', 'Age'], rows: [['James', 44]] }));
 */
export function page(options: PageOptions, ...content: Content[]): Html {
  checkKeys('page', options, KEYS);
  if (!Object.hasOwn(options, 'title'))
    throw new TypeError("A page needs a title: page({ title: 'Patients' }, …).");
  const layout = checkChoice(
    "A page's layout",
    options.layout ?? (options.sidebar ? 'two-column' : 'plain'),
    LAYOUTS,
  );
  const scheme = options.scheme && checkChoice("A page's scheme", options.scheme, ['light', 'dark']);
  const dir = options.dir ?? (options.lang === undefined ? direction : localeFor(options.lang).direction);
  return html`<!DOCTYPE html>
    <html class="lz-page" lang=${options.lang ?? language} dir=${dir} data-theme=${scheme ?? nothing}>
    <head>
    ${pageHead(options)}
    </head>
    <body class="lz-layout-${layout}">
    ${skipLink}${pageHeader(options)}
    <main class="lz-main" id="lz-main">${mainContent(options, layout, shown(content))}</main>${pageFooter(options)}
    </body>
    </html>`;
}

/**
 * A `page` with a site's own defaults. A page's options replace them, except that `meta` and `dublinCore`
 * are merged, and `styleSheets` and `scripts` are added to.
 *
 * @example
 * const sitePage = definePage({ banner: { label: 'The lab' }, footer: { contact: 'lab@lab.example' } });
 * sitePage({ title: 'Patients' }, 'None yet.');
 */
export function definePage(defaults: Partial<PageOptions>): typeof page {
  checkKeys('definePage', defaults, KEYS);
  return (options, ...content) =>
    page(
      {
        ...defaults,
        ...options,
        meta: { ...defaults.meta, ...options.meta },
        dublinCore: (defaults.dublinCore ?? options.dublinCore) && {
          ...defaults.dublinCore,
          ...options.dublinCore,
        },
        styleSheets: [...(defaults.styleSheets ?? []), ...(options.styleSheets ?? [])],
        scripts: [...(defaults.scripts ?? []), ...(options.scripts ?? [])],
      },
      ...content,
    );
}
