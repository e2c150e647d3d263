import { html, type Content, type Html } from '../../render/template.js';
import { link } from './link.js';

/**
 * A link with a red diamond before it, which screen readers skip.
 *
 * @example
 * diamond('Patients', '/patients');
 */
export function diamond(label: Content, url: string | URL): Html {
  return html`<span class="lz-diamond" aria-hidden="true">◆</span>${link(label, url)}`;
}
