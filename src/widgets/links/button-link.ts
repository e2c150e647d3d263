import { html, type Content, type Html } from '../../render/template.js';
import { checkChoice, checkKeys } from '../../schema/check-options.js';
import { href } from './link.js';

/**
 * A link that looks like a button, for leading to a form or a confirmation.
 *
 * @example
 * buttonLink('Delete', '/notes/7/delete', { kind: 'danger' });
 */
export function buttonLink(
  label: Content,
  url: string | URL,
  options: {
    /** Default: `'primary'`. */
    readonly kind?: 'primary' | 'secondary' | 'danger' | undefined;
  } = {},
): Html {
  checkKeys('buttonLink', options, ['kind']);
  const kind = checkChoice("A button's kind", options.kind ?? 'primary', ['primary', 'secondary', 'danger']);
  return html`<a class=${kind === 'primary' ? 'lz-button' : `lz-button lz-button-${kind}`} href=${href(url)}>${label}</a>`;
}
