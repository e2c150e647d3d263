import { html, type Content, type Html } from '../../render/template.js';
import { link } from './link.js';
import { space } from '../display/space.js';

/**
 * A link in brackets, then a gap of so many pixels (15 by default).
 *
 * @example
 * [nav('Back', '/'), nav('Help', '/help')];
 */
export function nav(label: Content, url: string | URL, gap?: number): Html {
  return html`<span class="lz-nav">[${link(label, url)}]</span>${space(gap)}`;
}
