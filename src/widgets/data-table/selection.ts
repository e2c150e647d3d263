import type { Pair } from '../../context/variables.js';
import type { Label } from '../../locale/translated.js';
import type { Scoped } from '../../render/scope.js';
import { html, type Content, type Html } from '../../render/template.js';
import { submitButton } from '../controls/button.js';
import { form, hiddenFields } from '../controls/form.js';
import { href } from '../links/link.js';
import { say } from '../scope.js';

export interface ActionButton {
  readonly name: string;
  readonly label: Label;
  readonly kind: 'primary' | 'secondary' | 'danger';
}

/** The form that the rows' boxes belong to, and which of them are ticked. */
export interface Selecting {
  readonly formId: string;
  readonly ticks: 'page' | 'all' | undefined;
}

/** The link that ticks or clears every box, which no box can do without a script. */
export function selectHeading(url: string, isSelected: boolean): Html {
  const name = say(isSelected ? 'selectNoneLabel' : 'selectAllLabel');
  return html`<th scope="col" class="lz-select"><a href=${href(url)} rel="nofollow" aria-label=${name}>${say(isSelected ? 'selectNone' : 'selectAll')}</a></th>`;
}

/**
 * A row's box. It names its form and stands outside it, so that cells may hold forms of their own. While
 * all matching rows are selected it is disabled, since clearing it would not spare its row.
 */
export function selectBox({ formId, ticks }: Selecting, name: string, key: string, label: Scoped): Html {
  return html`<input class="lz-select" type="checkbox" form=${formId} name=${name} value=${key} aria-label=${label} ?checked=${ticks !== undefined} ?disabled=${ticks === 'all'}>`;
}

export interface ActionForm {
  readonly id: string;
  readonly url: string;
  /** What the buttons are posted as. */
  readonly name: string;
  readonly actions: readonly ActionButton[];
  /** Says which rows the buttons act on. */
  readonly subject: Content;
  readonly hidden: readonly Pair[];
  /** The link that widens or clears the selection. */
  readonly other: { readonly text: Scoped; readonly url: string } | undefined;
}

export function actionForm({ id, url, name, actions, subject, hidden, other }: ActionForm): Html {
  return form(
    { action: url, attributes: { id, class: 'lz-actions lz-no-print' } },
    html`<span>${subject}</span>`,
    actions.map(({ name: value, label, kind }) => submitButton(label, { name, value, kind })),
    other && html`<a href=${href(other.url)} rel="nofollow">${other.text}</a>`,
    hiddenFields(hidden),
  );
}
