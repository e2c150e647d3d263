import { Anchor, type AnchorKind } from '../../render/compact.js';
import { runsScript } from '../../render/safe-url.js';
import { Scoped, type Rendering } from '../../render/scope.js';
import { nothing, Site, type Content, type Html } from '../../render/template.js';
import { describe } from '../../schema/check-options.js';
import { carrierOf } from '../scope.js';

/**
 * A link in a list or menu.
 *
 * @example
 * const item: LinkItem = { label: 'Exams', url: '/exams' };
 */
export interface LinkItem {
  readonly label: Content;
  readonly url: string | URL;
}

function carryContext(rendering: Rendering, url: string): string | typeof nothing {
  return runsScript(url) ? nothing : carrierOf(rendering).link(url);
}

const LINK: AnchorKind = {
  site: new Site(['<a href=', '>', '</a>']),
  resolve: carryContext,
  suffix: (rendering, url) => carrierOf(rendering).plainSuffix(url),
};

export function urlText(url: string | URL): string {
  if (typeof url === 'string') return url;
  if (url instanceof URL) return url.href;
  throw new TypeError(
    `A link's URL cannot be ${describe(url)}. Pass a string or a URL, as in link(label, url) or { label, url }.`,
  );
}

/**
 * A URL with the visitor's context, for an attribute in your own template.
 *
 * @example
 * html`<a class="big" href=${href('/exams')}>Exams</a>`;
 */
export function href(url: string | URL): Scoped {
  return new Scoped(carryContext, urlText(url));
}

/**
 * A link that carries the visitor's context. One whose URL would run a script is inert.
 *
 * @example
 * link('James', '/exams?cx_subject=7');
 */
export function link(label: Content, url: string | URL): Html {
  return new Anchor(LINK, urlText(url), label) as unknown as Html;
}
