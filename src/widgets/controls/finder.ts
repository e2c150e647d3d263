import { element } from '../../render/element.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { boxMaker } from './choice-group.js';
import type { Choice } from './choices.js';
import { field, tied, type ControlOptions } from './field.js';
import { WIDEST } from './text-input.js';

export interface FinderOptions extends ControlOptions {
  /** The text box. */
  readonly box: { readonly name: string; readonly text: string };
  readonly button: Html;
  readonly multiple: boolean;
  readonly choices: readonly Choice[];
  readonly value: readonly string[];
  /** What the choices are, for a screen reader. */
  readonly legend: Content;
  /** Said below them. */
  readonly note: Content;
}

/** A text box with a Find button, and below it what was found or is chosen. The focus goes to that, if there is any. */
export function finder(name: string, options: FinderOptions): Html {
  const { box, choices, note, attributes } = options;
  const autofocus = attributes?.autofocus;
  const own = {
    class: 'lz-input',
    type: 'text',
    value: box.text || undefined,
    size: WIDEST,
    autocomplete: 'off',
  };
  const required = options.required && choices.length === 0;
  return field(name, options, (id, rendering) => {
    const typed = {
      ...options,
      required,
      attributes: { ...attributes, autofocus: choices.length === 0 && autofocus },
    };
    const found = { value: options.value, error: Boolean(options.error), attributes: { autofocus } };
    const boxes = choices.map(
      boxMaker(options.multiple ? 'checkbox' : 'radio', name, found, `${id}-found`, rendering),
    );
    return [
      html`<div class="lz-finder">${element('input', tied(id, box.name, typed, own))}${options.button}</div>`,
      boxes.length > 0
        ? html`<fieldset class="lz-choices"><legend class="lz-hidden">${options.legend}</legend>${boxes}</fieldset>`
        : nothing,
      note ? html`<p class="lz-found">${note}</p>` : nothing,
    ];
  });
}
