import { html, nothing, type Content, type Html } from '../../render/template.js';
import { link } from './link.js';
import { deferred, wordingOf } from '../scope.js';
import { uniqueLabel } from '../unique-ids.js';

/** A step on the way to a page. The last one, if it has no `url`, is the current page. */
export interface Crumb {
  readonly label: Content;
  readonly url?: string | URL | undefined;
}

/**
 * The way from the top of a site to the current page.
 *
 * @example
 * breadcrumbs([{ label: 'Patients', url: '/' }, { label: 'James' }]);
 */
export function breadcrumbs(items: Iterable<Crumb>): Html {
  const entries = [...items].map(({ label, url }, index, all) =>
    url === undefined
      ? html`<li aria-current=${index === all.length - 1 ? 'page' : nothing}>${label}</li>`
      : html`<li>${link(label, url)}</li>`,
  );
  return deferred((rendering) => {
    const name = uniqueLabel(rendering, wordingOf(rendering)('breadcrumbs'));
    return html`<nav class="lz-breadcrumbs" aria-label=${name}><ol>${entries}</ol></nav>`;
  });
}
