import { isContextKey } from '../../context/variables.js';
import type { Content } from '../../render/template.js';
import type { ChoiceValue, Field } from '../../schema/field.js';
import { checkChoice, checkKeys } from '../../schema/check-options.js';
import { flatten, listChoices, type Listed } from '../../schema/choices.js';
import { COUNTRIES } from '../../widgets/controls/country-select.js';
import { checkDateStyle } from '../../widgets/controls/date-prompt.js';
import { checkTimeStyle } from '../../widgets/controls/time-prompt.js';
import { say } from '../../widgets/scope.js';
import { constraintAttributes } from './control-attributes.js';
import { CONTROL_KEYS, controlsFor, defaultControl, type Control } from './choose-control.js';
import type { FieldOptions } from './field-options.js';

/** A field with everything settled that does not depend on the request. */
export interface FormField extends Field {
  readonly control: Control;
  /** The options that the user gave for it. */
  readonly given: FieldOptions;
  /** What its control is called with, apart from the value and the error. */
  readonly settings: Omit<FieldOptions, 'control' | 'choices'> & { required: boolean; optional: boolean };
  readonly timeZone: string;
  readonly list: readonly Listed<Content>[] | undefined;
  /** The values that may be chosen, by the text that a browser sends for each. */
  readonly offered: ReadonlyMap<string, ChoiceValue> | undefined;
}

const YES_NO = [true, false].map((value) => ({ value, label: say(value ? 'answerYes' : 'answerNo') }));

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

function listFor(field: Field, control: Control, { choices }: FieldOptions): Listed<Content>[] | undefined {
  if (choices !== undefined) return listChoices(`"${field.name}"`, choices);
  if (control === 'checkbox') return undefined;
  if (field.kind === 'boolean') return YES_NO;
  return (field.choices ?? (control === 'country' ? COUNTRIES : undefined))?.map((value) => ({ value }));
}

function offeredIn(field: Field, list: readonly Listed<Content>[]): Map<string, ChoiceValue> {
  const own = field.kind === 'boolean' ? [true, false] : field.choices;
  const values = own && new Map(own.map((value) => [String(value), value]));
  const offered = new Map<string, ChoiceValue>();
  for (const { value, disabled } of flatten(list)) {
    const text = String(value);
    // A choice with an empty value only gives the blank a label, unless the schema has that value.
    if (disabled === true || (text === '' && !values?.has(''))) continue;
    if (values && !values.has(text)) checkChoice(`A choice of "${field.name}"`, text, [...values.keys()]);
    offered.set(withLineFeeds(text), values?.get(text) ?? text);
  }
  return offered;
}

function controlOf(field: Field, given: FieldOptions): Control {
  if (field.kind === 'unsupported') {
    throw new TypeError(
      `A form cannot show the field "${field.name}". Use a string, number, boolean, enum, date or file, an array of ` +
        'one of those, or an object. Take another type as text, with z.string().transform(…), or .omit() the field.',
    );
  }
  const wanted = given.control ?? defaultControl(field, given.choices !== undefined);
  const control = checkChoice(`The control of "${field.name}"`, wanted, controlsFor(field));
  if (isContextKey(field.name) && (field.isArray || control === 'checkbox')) {
    throw new TypeError(
      `"${field.name}" is a context variable, which has one value and is always sent. Use a menu, or rename it.`,
    );
  }
  return control;
}

export function formField(field: Field, given: FieldOptions, timeZone: string): FormField {
  const control = controlOf(field, given);
  const keys = ['label', 'hint', 'control', 'attributes', ...CONTROL_KEYS[control]];
  checkKeys(`The ${control} field "${field.name}"`, given, keys);
  if (given.label !== undefined && typeof given.label !== 'string')
    throw new TypeError(
      `The label of "${field.name}" must be text, since messages quote it. Put markup in its hint.`,
    );
  checkDateStyle(field.name, given);
  checkTimeStyle(field.name, given);
  const { width, required, optional, attributes } = constraintAttributes(field, control, timeZone);
  const own = Object.entries(given).filter(
    ([key, value]) => !['control', 'choices'].includes(key) && value !== undefined,
  );
  const extra = { ...attributes, ...given.attributes };
  const settings = {
    label: field.label,
    hint: field.hint,
    required,
    optional,
    ...(width === undefined ? {} : { width }),
    ...Object.fromEntries(own),
    attributes: Object.values(extra).some((value) => value !== undefined) ? extra : undefined,
  };
  const list = listFor(field, control, given);
  return {
    ...field,
    label: settings.label,
    control,
    given,
    settings,
    timeZone,
    list,
    offered: list && offeredIn(field, list),
  };
}
