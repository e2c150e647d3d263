import { html, nothing, type Content, type Html } from '../../render/template.js';
import { link, type LinkItem } from './link.js';

/**
 * Links as a grid of cards, each with a note if you like, for the front page of a site.
 *
 * @example
 * linkCards([{ label: 'Patients', url: '/patients', note: '412 on file' }, { label: 'Exams', url: '/exams' }]);
 */
export function linkCards(items: Iterable<LinkItem & { readonly note?: Content }>): Html {
  const cards = Array.from(
    items,
    ({ label, url, note }) =>
      html`<li>${link(label, url)}${note ? html` <small>${note}</small>` : nothing}</li>`,
  );
  return html`<ul class="lz-cards">${cards}</ul>`;
}
