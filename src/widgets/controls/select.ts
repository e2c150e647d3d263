import { element } from '../../render/element.js';
import { html, type Content, type Html } from '../../render/template.js';
import { flatten, listChoices, type Listed } from '../../schema/choices.js';
import { chosenTexts, type Choice, type Choices, type Chosen } from './choices.js';
import { checkControl, field, tied, type ControlOptions } from './field.js';

/**
 * What `select` takes.
 *
 * @example
 * const options: SelectOptions = { choices: { OH: 'Ohio', TX: 'Texas' }, blank: 'Any state' };
 */
export interface SelectOptions extends ControlOptions {
  readonly choices: Choices;
  /** A value that is not among the choices is added to them, so that it is not lost. Default: none. */
  readonly value?: Chosen;
  /** Lets the visitor choose several. Default: `false`. */
  readonly multiple?: boolean | undefined;
  /** The label of a first choice with an empty value, or `false` for none. Default: `''` in a single menu. */
  readonly blank?: Content;
}

/** A menu's `option` elements. Unless `isMultiple`, at most one is selected. */
export function optionList(
  list: readonly Listed<Content>[],
  chosen: readonly string[],
  isMultiple = false,
): Content {
  const unmatched = new Set(isMultiple ? chosen : chosen.slice(0, 1));
  const option = ({ value, label, disabled }: Choice): Html => {
    const text = String(value);
    return html`<option value=${text} ?selected=${unmatched.delete(text)} ?disabled=${disabled}>${label ?? text}</option>`;
  };
  const known = list.map((item) =>
    'choices' in item
      ? html`<optgroup label=${item.label}>${item.choices.map(option)}</optgroup>`
      : option(item),
  );
  return [known, [...unmatched].filter((value) => value !== '').map((value) => option({ value }))];
}

/**
 * A menu. It starts with a blank choice, so that nothing is chosen for the visitor.
 *
 * @example
 * select('size', { choices: ['Small', 'Medium', 'Large'], value: 'Medium' });
 */
export function select(name: string, options: SelectOptions): Html {
  checkControl('select', name, options, ['choices', 'value', 'multiple', 'blank']);
  const { multiple, blank = multiple ? false : '' } = options;
  const list = listChoices(`select "${name}"`, options.choices);
  const choices = flatten(list);
  if (blank !== false && !choices.some(({ value }) => value === ''))
    list.unshift({ value: '', label: blank });
  const own = {
    class: 'lz-input',
    multiple,
    size: multiple ? Math.min(Math.max(choices.length, 2), 8) : undefined,
  };
  const items = optionList(list, chosenTexts(options.value), multiple);
  return field(name, options, (id) => element('select', tied(id, name, options, own), items));
}
