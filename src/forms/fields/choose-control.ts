import type { Field, FieldKind } from '../../schema/field.js';
import { TIME_KEYS } from '../../widgets/controls/time-prompt.js';

const DATE_KEYS = ['years', 'native'];

/** Each control that a field can have, with the options that only some controls take. */
export const CONTROL_KEYS = {
  text: ['width'],
  email: ['width'],
  url: ['width'],
  password: ['width'],
  number: ['width'],
  textarea: ['width', 'rows'],
  hidden: ['choices'],
  checkbox: [],
  checkboxes: ['choices'],
  radios: ['choices'],
  select: ['choices'],
  country: [],
  date: DATE_KEYS,
  time: TIME_KEYS,
  datetime: [...DATE_KEYS, ...TIME_KEYS],
  file: [],
} satisfies Record<string, string[]>;

export type Control = keyof typeof CONTROL_KEYS;

const FOR_ONE: Record<Exclude<FieldKind, 'unsupported'>, readonly Control[]> = {
  text: ['text', 'email', 'url', 'password', 'textarea', 'select', 'radios', 'country', 'hidden'],
  number: ['number', 'select', 'radios', 'hidden'],
  bigint: ['number', 'select', 'radios', 'hidden'],
  boolean: ['checkbox', 'select', 'radios', 'hidden'],
  enum: ['select', 'radios', 'country', 'hidden'],
  date: ['date', 'text', 'select', 'radios', 'hidden'],
  time: ['time', 'text', 'select', 'radios', 'hidden'],
  datetime: ['datetime', 'text', 'select', 'radios', 'hidden'],
  instant: ['date', 'datetime', 'text', 'select', 'radios', 'hidden'],
  file: ['file'],
};

const LONGEST_LINE = 255;

export function controlsFor({ kind, isArray }: Field): readonly Control[] {
  if (kind === 'unsupported') return [];
  if (!isArray || kind === 'file') return FOR_ONE[kind];
  const typed: Control[] = kind === 'enum' || kind === 'boolean' ? [] : ['textarea'];
  return [...typed, 'checkboxes', 'select', ...FOR_ONE[kind].filter((each) => each === 'country'), 'hidden'];
}

/** Guessed from the key, since a password that is shown again by mistake costs more than the reverse. */
export function isPassword({ kind, isArray, path }: Field): boolean {
  return (
    kind === 'text' &&
    !isArray &&
    /pass_?(word|wd|phrase)_?(again|confirm\w*|repeat|\d)?$/i.test(path.at(-1) ?? '')
  );
}

export function defaultControl(field: Field, hasChoices: boolean): Control | undefined {
  const { kind, format, isArray } = field;
  if (hasChoices && kind !== 'file') return isArray ? 'checkboxes' : 'select';
  // A box has no way to say "not known".
  if (kind === 'boolean' && !isArray && field.isNullable) return 'select';
  if (kind !== 'text' || isArray) return controlsFor(field)[0];
  if (isPassword(field)) return 'password';
  if (format === 'email' || format === 'url') return format;
  return (field.maxLength ?? 0) > LONGEST_LINE ? 'textarea' : 'text';
}

export function isPrompt(control: Control): control is 'date' | 'time' | 'datetime' {
  return control === 'date' || control === 'time' || control === 'datetime';
}
