import { html, type Content, type Html } from '../../render/template.js';

/**
 * A link that starts an email. The address cannot add a subject, a body or other recipients.
 *
 * @example
 * mail('curator@lab.example');
 */
export function mail(address: string, label: Content = address): Html {
  // A lone surrogate would make encodeURIComponent throw.
  const encoded = encodeURIComponent(address.trim().replace(/\p{Cs}/gu, '\uFFFD')).replace(
    /%40(?!.*%40)/,
    '@',
  );
  return html`<a href="mailto:${encoded}">${label}</a>`;
}
