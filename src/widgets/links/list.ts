import { html, type Content, type Html } from '../../render/template.js';
import { describe } from '../../schema/check-options.js';
import { diamond } from './diamond.js';
import { link, type LinkItem } from './link.js';

function list(items: Iterable<LinkItem>, widget: (label: Content, url: string | URL) => Html): Html {
  const entries: Html[] = [];
  for (const item of items) {
    if (typeof item !== 'object')
      throw new TypeError(`A list's item cannot be ${describe(item)}. Pass { label, url }.`);
    entries.push(html`<li>${widget(item.label, item.url)}</li>`);
  }
  return html`<ul class="lz-list">${entries}</ul>`;
}

/**
 * A list of links, each with a diamond.
 *
 * @example
 * diamondList([{ label: 'Patients', url: '/' }, { label: 'Exams', url: '/exams' }]);
 */
export function diamondList(items: Iterable<LinkItem>): Html {
  return list(items, diamond);
}

/**
 * A list of links with no bullets.
 *
 * @example
 * plainList([{ label: 'Patients', url: '/' }, { label: 'Exams', url: '/exams' }]);
 */
export function plainList(items: Iterable<LinkItem>): Html {
  return list(items, link);
}
