import { html, nothing, type Html } from '../../render/template.js';
import { formatNumber } from '../display/formats.js';
import { href } from '../links/link.js';
import { say } from '../scope.js';

export function pageSizes(sizes: readonly number[], current: number, urlOf: (size: number) => string): Html {
  const links = sizes.map(
    (size) =>
      html` <a href=${href(urlOf(size))} rel="nofollow" aria-label=${say('pageSizeOf', { count: size })} aria-current=${size === current ? 'true' : nothing}>${formatNumber(size)}</a>`,
  );
  return html`<div class="lz-sizes" dir="auto">${say('pageSize')}${links}</div>`;
}
