import { isContextKey } from '../../context/variables.js';
import type { Content, Site } from '../../render/template.js';
import type { ChoiceValue, Field } from '../../schema/field.js';
import { checkChoice, checkKeys } from '../../schema/check-options.js';
import { flatten, listChoices, type Listed } from '../../schema/choices.js';
import { branchFor, type Alternatives, type Leaf } from '../../schema/tree.js';
import { COUNTRIES } from '../../widgets/controls/country-select.js';
import { checkDateStyle } from '../../widgets/controls/date-prompt.js';
import { checkTimeStyle } from '../../widgets/controls/time-prompt.js';
import { say } from '../../widgets/scope.js';
import { constraintAttributes, mayBeAbsent } from './control-attributes.js';
import { CONTROL_KEYS, controlsFor, defaultControl, type Control } from './choose-control.js';
import type { FieldOptions, ListOptions } from './field-options.js';
import { checkLabel } from './field-tree.js';
import { checkNoLookup, LOOKUP_KINDS, type Lookup } from './lookup.js';

/** A node's names, counted from its row. */
export interface Named {
  /** As errors have it. */
  readonly local: string;
  /** As a browser sends it. It is `local`, unless that cannot be sent or another branch has it too. */
  readonly sent: string;
}

/** A field with its place in a form. */
interface Placed extends Leaf, Named {
  /** A small number that no other field of its row has. */
  readonly slot: number;
  readonly timeZone: string;
  /** Whether it helps to identify a stored row. */
  readonly isKey: boolean;
  readonly isInBranch: boolean;
  /** The alternatives among which it chooses. */
  readonly tagOf: Alternatives | undefined;
}

/** A field's markup, with gaps for what is typed in it. */
export interface Stencil {
  readonly site: Site;
  /** The ids that it needs for itself. */
  readonly ids: readonly string[];
  /** The order of a date's two gaps. */
  readonly isYearFirst: boolean;
}

/** A field with everything settled that does not depend on the request. */
export interface FormField extends Placed {
  readonly control: Control;
  /** The options that the user gave for it. */
  readonly given: FieldOptions;
  /** What its control is called with, apart from the value and the error. */
  readonly settings: Omit<FieldOptions, 'control' | 'choices' | keyof ListOptions> & {
    required: boolean;
    optional: boolean;
  };
  readonly lookup: Lookup | undefined;
  /** By locale and state. They are cut once it has been shown a few times; null stands for one that cannot be. */
  readonly stencils: { uses: number; readonly byState: Map<string, Stencil | null> };
  readonly list: readonly Listed<Content>[] | undefined;
  /** The values that may be chosen, by the text that a browser sends for each. */
  readonly offered: ReadonlyMap<string, ChoiceValue> | undefined;
}

const YES_NO = [true, false].map((value) => ({ value, label: say(value ? 'answerYes' : 'answerNo') }));

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

function listFor(field: Placed, control: Control, { choices }: FieldOptions): Listed<Content>[] | undefined {
  if (choices !== undefined) return listChoices(`"${field.name}"`, choices);
  if (control === 'checkbox') return undefined;
  const { tagOf } = field;
  if (tagOf) {
    return field.choices?.map((value) => {
      const { values = [], label } = branchFor(tagOf.branches, value) ?? {};
      const own = values.length === 1 ? label : undefined;
      return { value, label: own ?? YES_NO.find((each) => each.value === value)?.label };
    });
  }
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

function controlOf(field: Placed, given: FieldOptions): Control {
  if (field.kind === 'unsupported') {
    throw new TypeError(
      `A form cannot show the field "${field.name}". Use a string, number, boolean, enum, date or file, an array of ` +
        'one of those, an object, an array of objects or a discriminated union. Take another type as text, with z.string().transform(…), or .omit() the field.',
    );
  }
  if (field.tagOf)
    return checkChoice(`The control of "${field.name}"`, given.control ?? 'radios', ['radios']);
  const hasChoices = given.choices !== undefined;
  const isMadeKey = field.isKey && mayBeAbsent(field);
  const wanted = given.control ?? (isMadeKey && !hasChoices ? 'hidden' : defaultControl(field, hasChoices));
  if (wanted === 'hidden' && field.isKey && !isMadeKey && !field.getDefault)
    throw new TypeError(`A new row has no value for the hidden key "${field.name}". Make it .optional().`);
  const control = checkChoice(`The control of "${field.name}"`, wanted, controlsFor(field));
  if (isContextKey(field.name) && (field.isArray || control === 'checkbox')) {
    throw new TypeError(
      `"${field.name}" is a context variable, which has one value and is always sent. Use a menu, or rename it.`,
    );
  }
  return control;
}

export function formField(field: Placed, given: FieldOptions, lookup?: Lookup): FormField {
  const control = controlOf(field, given);
  const keys = ['label', 'hint', 'control', 'attributes', ...CONTROL_KEYS[control]];
  checkKeys(`The ${control} field "${field.name}"`, given, keys);
  checkLabel(field.name, given.label);
  checkNoLookup(field.name, given.choices);
  checkDateStyle(field.name, given);
  checkTimeStyle(field.name, given);
  if (lookup && !LOOKUP_KINDS.some((kind) => kind === field.kind))
    throw new TypeError(`"${field.name}" cannot have a lookup. Make it a string, a number or an ISO date.`);
  const { width, required, optional, attributes } = constraintAttributes(field, control, field.timeZone);
  const own = Object.entries(given).filter(
    ([key, value]) => !['control', 'choices'].includes(key) && value !== undefined,
  );
  const extra = { ...attributes, ...given.attributes };
  const settings = {
    label: field.label,
    hint: field.hint,
    // A browser that checks the form itself would ask for the fields of a branch that is out of sight.
    required: required && !field.isInBranch,
    optional,
    ...(width === undefined ? {} : { width }),
    ...Object.fromEntries(own),
    attributes: Object.values(extra).some((value) => value !== undefined) ? extra : undefined,
  };
  const list = lookup ? undefined : listFor(field, control, given);
  const offered = list && offeredIn(field, list);
  const stencils = { uses: 0, byState: new Map() };
  return { ...field, label: settings.label, control, given, settings, lookup, stencils, list, offered };
}

/** Whether a field's values are picked from those on offer, rather than typed. */
export const isChosen = ({ list, lookup }: FormField): boolean => list !== undefined || lookup !== undefined;
