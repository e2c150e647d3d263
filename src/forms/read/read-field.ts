import type { Locale } from '../../locale/locale.js';
import { readTyped } from '../../locale/read-prompt.js';
import { ISO_MOMENT } from '../../schema/moments.js';
import { BLANK, found, readChoice, readMoment, readValue, type Read } from '../../schema/read-value.js';
import { isPrompt } from '../fields/choose-control.js';
import { isTicked, localeOfValues, type Entry } from '../fields/entry.js';
import { withLineFeeds, type FormField } from '../fields/form-field.js';
import { typedIn, type Params } from './parse-prompt.js';

/** What a browser sent for a field. */
export function sentEntry(field: FormField, params: Params): Entry {
  const { name, control } = field;
  if (isPrompt(control)) {
    const shown = params.get(`${name}-shown`);
    const isMoment = typeof shown === 'string' && ISO_MOMENT.test(shown);
    return { texts: [], typed: typedIn(params, name, control), shown: isMoment ? shown : undefined };
  }
  const texts: string[] = [];
  const files: File[] = [];
  for (const value of params.getAll(name)) {
    if (typeof value === 'string') texts.push(control === 'password' ? value : withLineFeeds(value));
    // An untouched file input sends a file with no name and no bytes.
    else if (value.name !== '' || value.size > 0) files.push(value);
  }
  return field.isArray ? { texts, files } : { texts: texts.slice(0, 1), files: files.slice(0, 1) };
}

function readOne(field: FormField, text: string, locale: Locale): Read {
  const isExact = field.list !== undefined || field.control === 'password' || field.control === 'hidden';
  if (field.offered === undefined) return readValue(field, text, locale, isExact);
  const choice = readChoice(field.offered, text);
  if (!choice.success || choice.data === undefined || field.kind === 'enum') return choice;
  const value = choice.data as string | boolean;
  return field.kind === 'boolean'
    ? found(field.words?.[Number(value)] ?? value)
    : readValue(field, String(value), locale, isExact);
}

function readMany(field: FormField, texts: readonly string[], locale: Locale): Read {
  const items = field.control === 'textarea' ? texts.flatMap((text) => text.split('\n')) : texts;
  const values: unknown[] = [];
  for (const text of field.offered ? new Set(items) : items) {
    const read = readOne(field, text, locale);
    if (!read.success) return read;
    if (read.data !== undefined) values.push(read.data);
  }
  return values.length === 0 ? BLANK : found(values);
}

/** Reads what was sent for a field. An unticked box and an empty list count as blank. */
export function readField(field: FormField, entry: Entry, formLocale: Locale): Read {
  const { control } = field;
  const { texts, files = [] } = entry;
  const locale = localeOfValues(field, formLocale);
  if (isPrompt(control)) return readMoment(field, readTyped(entry.typed ?? {}, control, locale), entry.shown);
  if (control === 'file') {
    // A form that is not multipart sends a file's name in its place.
    if (texts.some((text) => text !== '')) return { success: false, problem: { key: 'chooseFile' } };
    return files.length === 0 ? BLANK : found(field.isArray ? files : files[0]);
  }
  if (files.length > 0) return { success: false, problem: { key: 'textExpected' } };
  if (control === 'checkbox') return isTicked(entry) ? found(field.words?.[1] ?? true) : BLANK;
  return field.isArray ? readMany(field, texts, locale) : readOne(field, texts[0] ?? '', locale);
}
