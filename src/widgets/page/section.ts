import { html, nothing, type Content, type Html } from '../../render/template.js';
import { shown } from '../../render/values.js';
import { checkKeys } from '../../schema/check-options.js';

/** A heading, and the links or buttons beside it. */
export function headingRow(heading: Content, actions: Content): Html {
  const given = shown([actions].flat()).filter((each) => each !== undefined);
  return html`<div class="lz-heading">${heading}${given.length > 0 ? html`<div class="lz-no-print">${given}</div>` : nothing}</div>`;
}

/**
 * A part of a page under a heading of its own.
 *
 * @example
 * section({ title: 'Notes', actions: buttonLink('Add a note', '/notes/new') }, 'There are none yet.');
 */
export function section(
  options: {
    readonly title: Content;
    /** Links or buttons to stand beside the title. Default: none. */
    readonly actions?: Content;
  },
  ...content: Content[]
): Html {
  checkKeys('section', options, ['title', 'actions']);
  return html`<section>${headingRow(html`<h2>${options.title}</h2>`, options.actions)}${shown(content)}</section>`;
}
