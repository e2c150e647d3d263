// A control cannot hold every value: it trims, knows one line break and one blank, and shows no fraction of a
// second. Such a value travels beside its control, and counts for as long as the control still shows it.
import type { Locale } from '../../locale/locale.js';
import { respelled } from '../../schema/moments.js';
import { needsAnswer } from '../fields/control-attributes.js';
import { isChosen, type FormField } from '../fields/form-field.js';
import { blankValue } from './blanks.js';
import { isBlank, type Entry } from './entry.js';
import { readEntry } from './read-entry.js';
import { asSent, isSameValue, signature } from './signature.js';
import { valueEntry } from './value-entry.js';

const FRAGILE = /[\0\r\ud800-\udfff]/;

const isSturdy = (text: string): boolean => text !== '' && text.trim() === text && !FRAGILE.test(text);

function decodeItem(field: FormField, item: unknown): unknown {
  const { kind } = field;
  if (kind === 'instant') return respelled(field, item);
  if (kind === 'bigint')
    return typeof item === 'string' && /^-?\d{1,999}$/.test(item) ? BigInt(item) : undefined;
  if (kind === 'enum') return field.choices?.find((choice) => choice === item);
  const type = kind === 'number' || (kind === 'boolean' && !field.words) ? kind : 'string';
  return typeof item === type ? item : undefined;
}

/** Undefined unless the JSON holds a value of the field's type. */
function decode(field: FormField, json: string): unknown {
  try {
    const value: unknown = JSON.parse(json);
    if (value === null) return field.isNullable ? null : undefined;
    if (!field.isArray) return decodeItem(field, value);
    const items = (value as unknown[]).map((item) => (item === null ? null : decodeItem(field, item)));
    return items.includes(undefined) ? undefined : items;
  } catch {
    return undefined;
  }
}

/** What `parse` would make of an entry that the visitor leaves alone. Boxes are sent in the order of the page. */
function comingBack(field: FormField, entry: Entry, locale: Locale): unknown {
  let texts = entry.texts.map(asSent);
  if (field.isArray && isChosen(field) && field.control !== 'hidden' && texts.length > 1) {
    if (field.offered === undefined || field.control === 'country') return undefined;
    const chosen = new Set(texts);
    texts = [...field.offered.keys()].filter((text) => chosen.has(text));
  }
  const read = readEntry(field, { ...entry, texts }, locale);
  if (!read.success) return undefined;
  const input = read.data ?? blankValue(field);
  return input === undefined ? field.getDefault?.() : input;
}

/** A value as JSON, if it would not otherwise come back from its entry. */
export function exactJson(
  field: FormField,
  value: unknown,
  entry: Entry,
  locale: Locale,
): string | undefined {
  const isPlainText = field.kind === 'text' && !field.format;
  if (typeof value === 'string' ? isPlainText && isSturdy(value) : typeof value !== 'object')
    return undefined;
  if (field.control === 'file' || field.control === 'password') return undefined;
  if (isBlank(field, entry) && needsAnswer(field, field.control)) return undefined;
  if (isSameValue(comingBack(field, entry, locale), value)) return undefined;
  const items: unknown[] = [value].flat();
  if (items.some((item) => typeof item === 'object' && item !== null && !(item instanceof Date)))
    return undefined;
  const json = JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
  return decode(field, json) === undefined ? undefined : json;
}

/**
 * The value that travelled beside an entry, if the visitor left that alone. They may have forged it, so the
 * schema must take it, or else take it as `input`: the same moment, spelled otherwise.
 */
export async function exactValue(
  field: FormField,
  entry: Entry,
  locale: Locale,
  maxItems: number,
): Promise<{ value: unknown; input: unknown } | undefined> {
  const value = decode(field, entry.exact ?? '');
  if (value === undefined || (Array.isArray(value) && value.length > maxItems)) return undefined;
  if (field.control === 'file' || field.control === 'password') return undefined;
  if (isBlank(field, entry) && needsAnswer(field, field.control)) return undefined;
  if (signature(field, valueEntry(field, value, locale)) !== signature(field, entry)) return undefined;
  for (const input of [value, respelled(field, value)]) {
    if (input !== undefined && (await field.schema.safeParseAsync(input)).success) return { value, input };
  }
  return undefined;
}
