import type { Locale } from '../../locale/locale.js';
import { readBoolean } from '../../locale/read-boolean.js';
import { writeNumber } from '../../locale/read-number.js';
import type { PromptKind, Typed } from '../../locale/read-prompt.js';
import { asShown, isoOf, isZoned, standardMoment } from '../../schema/moments.js';
import { partsOf } from '../../widgets/controls/prompt-state.js';
import { isPrompt } from '../fields/choose-control.js';
import { isChosen, type FormField } from '../fields/form-field.js';
import { EMPTY, localeOfValues, oneLine, type Entry } from './entry.js';

function dateText(field: FormField, value: Date): string {
  const iso = isoOf(value);
  const isDay =
    field.kind === 'date' ||
    (field.kind === 'instant' && field.timeZone === 'UTC' && iso.endsWith('T00:00:00.000Z'));
  return isDay && !field.list && field.control !== 'datetime' ? iso.slice(0, 10) : iso;
}

/** Stored data may be of any type, whatever the schema says. */
function objectText(value: unknown): string {
  if (ArrayBuffer.isView(value)) return '';
  try {
    return JSON.stringify(value);
  } catch {
    return '';
  }
}

function textOf(field: FormField, value: unknown, locale: Locale): string {
  if (value instanceof Date) return dateText(field, value);
  if (typeof value === 'object') return objectText(value);
  const text = (value as string | number | bigint | boolean).toString();
  const { kind, words } = field;
  if (kind === 'boolean')
    return String(words?.includes(text) ? text === words[1] : (readBoolean(text) ?? text));
  // Drivers give a decimal as text.
  const isNumber = typeof value === 'number' || (kind === 'number' && /^-?\d+\.\d+$/.test(text));
  if (isNumber && kind !== 'text') return writeNumber(text, localeOfValues(field, locale));
  const namesZone = (kind === 'datetime' || kind === 'instant') && !isChosen(field) && isZoned(field);
  return namesZone ? (standardMoment(field, text) ?? text) : text;
}

/** The parts that a browser sends for a value. A wrong one stands as it is in the first, to be corrected. */
function typedOf(field: FormField, control: PromptKind, text: string): Typed {
  const { native, seconds } = field.given;
  const iso = control === 'time' ? text : standardMoment(field, text);
  const padded = control === 'datetime' && iso?.includes('T') === false ? `${iso}T00:00` : iso;
  const parts = padded === undefined ? partsOf(text, 'date') : partsOf(asShown(field, padded), control);
  if (parts === undefined) return { [control === 'time' ? 'hour' : native ? 'whole' : 'day']: oneLine(text) };
  const { whole = '', day = '', month = '', year = '', hour = '', minute = '', second = '' } = parts;
  const time = { hour, minute, second: (seconds ?? Number(second) !== 0) ? second : '' };
  return native ? { whole, ...time } : { day, month, year, ...time };
}

/** A record's value as it stands in its control. */
export function valueEntry(field: FormField, value: unknown, locale: Locale): Entry {
  const { control } = field;
  if (value === undefined || value === null || control === 'file' || control === 'password') return EMPTY;
  if (typeof value === 'string' && field.kind === 'text') return { texts: [value] };
  const values: unknown[] = field.isArray && Array.isArray(value) ? value : [value];
  const texts = values.map((each) => textOf(field, each ?? '', locale));
  return isPrompt(control) ? { texts: [], typed: typedOf(field, control, texts[0] ?? '') } : { texts };
}
