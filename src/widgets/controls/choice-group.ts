import { element } from '../../render/element.js';
import type { Rendering } from '../../render/scope.js';
import { html, type Html } from '../../render/template.js';
import { listChoices } from '../../schema/choices.js';
import { uniqueId } from '../unique-ids.js';
import { chosenTexts, type Choice, type Choices, type Chosen } from './choices.js';
import {
  checkControl,
  fieldset,
  noteIds,
  notes,
  withAttributes,
  withoutFocus,
  type ControlOptions,
} from './field.js';

/**
 * What `radioGroup` and `checkboxGroup` take.
 *
 * @example
 * const options: ChoiceGroupOptions = { label: 'Time of day', choices: ['Day', 'Night'], value: 'Day' };
 */
export interface ChoiceGroupOptions extends ControlOptions {
  readonly choices: Choices;
  /** Default: none. */
  readonly value?: Chosen;
}

/** Makes the radio buttons or boxes of one group, one after another. */
export function boxMaker(
  type: 'radio' | 'checkbox',
  name: string,
  options: Omit<ChoiceGroupOptions, 'choices'>,
  groupId: string,
  rendering: Rendering,
): (choice: Choice) => Html {
  const unmatched = new Set(chosenTexts(options.value).slice(0, type === 'radio' ? 1 : undefined));
  let count = 0;
  return ({ value, label, hint, disabled }) => {
    // The first has the group's id, so that a link to the group moves the focus into it.
    const id = count++ === 0 ? groupId : uniqueId(rendering, `${groupId}-choice${count}`);
    const own = {
      id,
      name,
      type,
      value: String(value),
      checked: unmatched.delete(String(value)),
      // On a checkbox it would demand every box.
      required: type === 'radio' && options.required,
      disabled: disabled === true || options.disabled,
      'aria-describedby': noteIds(`${id}-own`, { hint }),
      'aria-invalid': options.error ? true : undefined,
    };
    const attributes = withAttributes(
      own,
      count === 1 ? options.attributes : withoutFocus(options.attributes),
    );
    return html`<div class="lz-choice">${element('input', attributes)}<label for=${id}>${label ?? own.value}</label>${notes(`${id}-own`, { hint })}</div>`;
  };
}

function group(type: 'radio' | 'checkbox', name: string, options: ChoiceGroupOptions): Html {
  checkControl(`${type}Group`, name, options, ['choices', 'value']);
  const list = listChoices(`${type}Group "${name}"`, options.choices);
  return fieldset(name, options, (id, rendering) => {
    const box = boxMaker(type, name, options, id, rendering);
    return list.map((item) =>
      'choices' in item
        ? html`<fieldset class="lz-choices"><legend>${item.label}</legend>${item.choices.map(box)}</fieldset>`
        : box(item),
    );
  });
}

/**
 * Radio buttons, for choosing one.
 *
 * @example
 * radioGroup('size', { choices: ['Small', 'Medium', 'Large'], value: 'Small' });
 */
export function radioGroup(name: string, options: ChoiceGroupOptions): Html {
  return group('radio', name, options);
}

/**
 * Boxes, for choosing any number. Each ticked one sends the name again.
 *
 * @example
 * checkboxGroup('parts', { label: 'Parts struck', choices: ['Nose', 'Wing', 'Engine'], value: ['Wing'] });
 */
export function checkboxGroup(name: string, options: ChoiceGroupOptions): Html {
  return group('checkbox', name, options);
}
