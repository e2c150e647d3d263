import type { Label } from '../../locale/translated.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { fieldset } from '../controls/field.js';
import { formatNumber } from '../display/formats.js';
import { say } from '../scope.js';

export interface FilterChoice {
  readonly name: string;
  readonly value: string;
  readonly label: Content;
  readonly count: number | undefined;
  readonly isChosen: boolean;
}

export interface ChoiceFilter {
  readonly name: string;
  readonly label: Label;
  readonly choices: readonly FilterChoice[];
  /** How many of the commonest values these are, if the column has more. */
  readonly cap: number | undefined;
  /** A box for text that the column must contain. */
  readonly text: { readonly name: string; readonly value: string | undefined } | undefined;
  readonly error: Content;
}

function box({ name, value, label, count, isChosen }: FilterChoice): Html {
  const rows = count === undefined ? nothing : html` <small>${formatNumber(count)}</small>`;
  return html`<label><input type="checkbox" name=${name} value=${value} ?checked=${isChosen}><span>${label}</span>${rows}</label>`;
}

export function boxList(choices: readonly FilterChoice[]): Html {
  return html`<div class="lz-facet">${choices.map(box)}</div>`;
}

/** A box for each of a column's values, with the number of rows that have it. */
export function choiceFilter({ name, label, choices, cap, text, error }: ChoiceFilter): Html {
  const hint = cap && say('filterCapped', { count: cap });
  return fieldset(name, { label, hint, error }, () => [
    choices.length > 0 ? boxList(choices) : nothing,
    text &&
      html`<input class="lz-input lz-has" type="text" name=${text.name} value=${text.value ?? nothing} placeholder=${say('filterHasHint')} aria-label=${say('filterHasLabel', { label })}>`,
  ]);
}
