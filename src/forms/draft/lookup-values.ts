import { localeFor, type Locale } from '../../locale/locale.js';
import { readValue } from '../../schema/read-value.js';
import type { FormField } from '../fields/form-field.js';
import type { LookupKind, LookupMatch, Matches } from '../fields/lookup.js';

/** Texts as the values that a lookup is asked about. What is not of the field's type cannot be on offer. */
export function lookupValues(field: FormField, texts: Iterable<string>): LookupMatch['value'][] {
  return [...new Set(texts)].flatMap((text) => {
    const read = readValue(field, text, localeFor(), true);
    const isValue = read.success && read.data !== undefined && !text.includes('\0');
    return isValue ? (read.data as LookupMatch['value']) : [];
  });
}

export function searchFor(
  field: FormField,
  text: string,
  limit: number,
  locale: Locale,
): Matches | Promise<Matches> {
  return field.lookup?.search(text, { limit, locale: locale.tag, kind: field.kind as LookupKind }) ?? [];
}
