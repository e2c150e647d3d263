import { localeFor, type Locale } from '../../locale/locale.js';
import { readBoolean } from '../../locale/read-boolean.js';
import type { Typed } from '../../locale/read-prompt.js';
import { isChosen, type FormField } from '../fields/form-field.js';
import type { Matches } from '../fields/lookup.js';

/** Text in a lookup's box that has not become a value yet. */
export interface Search {
  readonly text: string;
  /** The text to which the entry's values are the answer. */
  readonly answered: string;
  /** Undefined until the lookup has been asked. */
  readonly matches?: Matches | undefined;
}

/** What stands in a field's control. A value and a submission both become one, so both are shown alike. */
export interface Entry {
  readonly texts: readonly string[];
  readonly files?: readonly File[] | undefined;
  /** A prompt's parts. */
  readonly typed?: Typed | undefined;
  readonly search?: Search | undefined;
  /** As JSON, the value that the control started with, if it cannot hold all of it. */
  readonly exact?: string | undefined;
  /** Whether the submission had nothing at all under the field's name. */
  readonly isUnsent?: boolean;
  /** A digest of what the control showed of a stored record. */
  readonly shown?: string | undefined;
  /** The stored record's value, which stands as long as the entry does. */
  readonly kept?: { readonly value: unknown };
  /** What the stored record has now. */
  readonly stored?: Entry;
  /** Whether both the visitor and someone else have changed it. */
  readonly isContested?: boolean;
}

export const EMPTY: Entry = { texts: [] };

/** Whether no visitor types a field's text, so that it is neither trimmed nor written in a locale's way. */
const isVerbatim = (field: FormField): boolean => field.control === 'hidden' || isChosen(field);

export const keepsSpaces = (field: FormField): boolean => field.control === 'password' || isVerbatim(field);

export function localeOfValues(field: FormField, locale: Locale): Locale {
  return isVerbatim(field) ? localeFor() : locale;
}

export function isTicked({ texts: [text = ''] }: Entry): boolean {
  return readBoolean(text) ?? text.trim() !== '';
}

export function isBlank(field: FormField, entry: Entry): boolean {
  const { texts, typed = {}, files = [], search } = entry;
  if (files.length > 0 || search !== undefined) return false;
  if (field.control === 'checkbox') return !isTicked(entry);
  return [...texts, ...Object.values(typed)].every(
    (text) => (keepsSpaces(field) ? text : text.trim()) === '',
  );
}

/** Text as it would stand in a one-line box, for comparing. */
export const oneLine = (text: string): string =>
  text
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
