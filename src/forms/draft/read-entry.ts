import type { Locale } from '../../locale/locale.js';
import { readTyped } from '../../locale/read-prompt.js';
import { BLANK, found, readChoice, readMoment, readValue, type Read } from '../../schema/read-value.js';
import { isPrompt } from '../fields/choose-control.js';
import { isChosen, type FormField } from '../fields/form-field.js';
import { isTicked, keepsSpaces, localeOfValues, type Entry } from './entry.js';

function readOne(field: FormField, text: string, locale: Locale): Read {
  const isExact = keepsSpaces(field);
  if (field.offered === undefined) return readValue(field, text, locale, isExact);
  const choice = readChoice(field.offered, text);
  if (!choice.success || choice.data === undefined || field.kind === 'enum') return choice;
  const value = choice.data as string | boolean;
  return field.kind === 'boolean'
    ? found(field.words?.[Number(value)] ?? value)
    : readValue(field, String(value), locale, isExact);
}

/** The texts of an array's items, or the first `limit` of them. Cells from a spreadsheet have tabs between them. */
export function itemsOf(field: FormField, { texts }: Entry, limit?: number): readonly string[] {
  if (field.control !== 'textarea') return isChosen(field) ? [...new Set(texts)] : texts;
  const text = texts.join('\n').trim();
  return text === '' ? [] : text.split(field.kind === 'text' ? /\n\s*/ : /[\t\n]\s*/, limit);
}

function readMany(field: FormField, entry: Entry, locale: Locale): Read {
  const values: unknown[] = [];
  for (const text of itemsOf(field, entry)) {
    const read = readOne(field, text, locale);
    if (!read.success) return read;
    if (read.data !== undefined) values.push(read.data);
  }
  return values.length === 0 ? BLANK : found(values);
}

/** Reads what stands in a control. An unticked box and an empty list count as blank. */
export function readEntry(field: FormField, entry: Entry, formLocale: Locale): Read {
  const { control } = field;
  const { texts, files = [] } = entry;
  const locale = localeOfValues(field, formLocale);
  if (isPrompt(control)) return readMoment(field, readTyped(entry.typed ?? {}, control, locale));
  if (control === 'file') {
    // A form that is not multipart sends a file's name in its place.
    if (texts.some((text) => text !== '')) return { success: false, problem: { key: 'chooseFile' } };
    return files.length === 0 ? BLANK : found(field.isArray ? files : files[0]);
  }
  if (files.length > 0) return { success: false, problem: { key: 'textExpected' } };
  if (control === 'checkbox') return isTicked(entry) ? found(field.words?.[1] ?? true) : BLANK;
  return field.isArray ? readMany(field, entry, locale) : readOne(field, texts[0] ?? '', locale);
}
