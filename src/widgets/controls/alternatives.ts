import { html, nothing, type Content, type Html } from '../../render/template.js';
import { boxMaker } from './choice-group.js';
import type { Choice, Chosen } from './choices.js';
import { fieldset, type ControlOptions } from './field.js';

/** Some choices, and the fields that show while one of them is chosen. */
export interface Alternative {
  readonly choices: readonly Choice[];
  readonly fields: readonly Content[];
}

/** Radio buttons, each with its own fields below it. The style sheet hides those of the others. */
export function alternatives(
  name: string,
  options: ControlOptions & { readonly value: Chosen },
  list: readonly Alternative[],
): Html {
  return fieldset(name, options, (id, rendering) => {
    const box = boxMaker('radio', name, options, id, rendering);
    return list.map(
      ({ choices, fields }) =>
        html`<div class="lz-alternative">${choices.map(box)}${fields.length > 0 ? html`<div class="lz-branch">${fields}</div>` : nothing}</div>`,
    );
  });
}
