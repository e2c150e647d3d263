import { html, type Content, type Html } from '../../render/template.js';
import { deferred } from '../scope.js';
import { uniqueId } from '../unique-ids.js';

/**
 * A term that explains itself on hover, on a tap or from the keyboard, with no script. `label` should hold no link or control.
 *
 * @example
 * tooltip('IAS', 'Indicated air speed, in knots');
 */
export function tooltip(label: Content, text: Content): Html {
  return deferred((rendering) => {
    const id = uniqueId(rendering, 'lz-tooltip');
    const term = html`<button type="button" class="lz-term" interestfor=${id} popovertarget=${id} popovertargetaction="show" aria-describedby=${id}>${label}</button>`;
    return html`${term}<span class="lz-tooltip" id=${id} role="tooltip" popover>${text}</span>`;
  });
}
