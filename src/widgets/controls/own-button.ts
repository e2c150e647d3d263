import { html, nothing, type Content, type Html } from '../../render/template.js';

/** A button that asks for the same form again with a change, rather than submitting it. */
export interface OwnButton {
  readonly name: string;
  readonly value: string;
  readonly text: Content;
  /** What it does, if the text does not say all of that. */
  readonly description?: string | undefined;
  readonly formaction: string | undefined;
  readonly id?: string | undefined;
  readonly isDisabled?: boolean;
  readonly hasFocus?: boolean;
}

export function ownButton(button: OwnButton): Html {
  const { name, value, text, description = nothing, formaction = nothing, id = nothing } = button;
  return html`<button class="lz-button lz-button-secondary" type="submit" id=${id} name=${name} value=${value} aria-label=${description} formaction=${formaction} formnovalidate ?disabled=${button.isDisabled} ?autofocus=${button.hasFocus}>${text}</button>`;
}

/** Enter presses a form's first button, so one that only submits goes before any of those. */
export function enterButton(label: Content): Html {
  return html`<button class="lz-hidden" type="submit" tabindex="-1" aria-hidden="true">${label}</button>`;
}
