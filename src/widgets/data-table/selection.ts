import type { Scoped } from '../../render/scope.js';
import { html, type Html } from '../../render/template.js';
import { submitButton } from '../controls/button.js';
import { form } from '../controls/form.js';
import { href } from '../links/link.js';
import { say } from '../scope.js';

/** The link that ticks or clears every box, which no box can do without a script. */
export function selectHeading(url: string, isSelected: boolean): Html {
  const name = say(isSelected ? 'selectNoneLabel' : 'selectAllLabel');
  return html`<th scope="col" class="lz-select"><a href=${href(url)} rel="nofollow" aria-label=${name}>${say(isSelected ? 'selectNone' : 'selectAll')}</a></th>`;
}

/** A row's box. It names its form and stands outside it, so that cells may hold forms of their own. */
export function selectBox(formId: string, name: string, key: string, label: Scoped, isTicked: boolean): Html {
  return html`<input class="lz-select" type="checkbox" form=${formId} name=${name} value=${key} aria-label=${label} ?checked=${isTicked}>`;
}

export function actionForm(
  id: string,
  url: string,
  name: string,
  actions: readonly (readonly [value: string, label: string])[],
): Html {
  return form(
    { action: url, attributes: { id, class: 'lz-actions lz-no-print' } },
    html`<span>${say('selectedRows')}</span>`,
    actions.map(([value, label]) => submitButton(label, { name, value, kind: 'secondary' })),
  );
}
