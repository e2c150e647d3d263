import { html, type Html } from '../../render/template.js';
import { checkPixels } from '../../schema/check-options.js';

/**
 * A gap of so many pixels: by default 15 wide, with no height of its own.
 *
 * @example
 * [link('Edit', '/edit'), space(), link('Delete', '/delete')];
 */
export function space(width = 15, height = 0): Html {
  checkPixels("A space's width", width);
  checkPixels("A space's height", height);
  const size = `--lz-space-width:${width}px${height > 0 ? `;--lz-space-height:${height}px` : ''}`;
  return html`<span class="lz-space" style=${size}></span>`;
}
