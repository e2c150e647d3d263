import { html, type Content, type Html } from '../../render/template.js';

/**
 * Text with its spaces and line breaks kept. Long lines scroll, by keyboard too.
 *
 * @example
 * preformatted(JSON.stringify({ subject: 7 }, null, 2));
 */
export function preformatted(text: Content): Html {
  return html`<pre class="lz-pre" tabindex="0">${text}</pre>`;
}
