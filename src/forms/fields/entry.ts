import { localeFor, type Locale } from '../../locale/locale.js';
import { readBoolean } from '../../locale/read-boolean.js';
import type { Typed } from '../../locale/read-prompt.js';
import type { FormField } from './form-field.js';

/** What stands in a field's control. A value and a submission both become one, so both are shown alike. */
export interface Entry {
  readonly texts: readonly string[];
  readonly files?: readonly File[];
  /** A prompt's parts. */
  readonly typed?: Typed;
  /** The exact value behind a prompt's parts, when they cannot tell all of it. */
  readonly shown?: string | undefined;
}

export const EMPTY: Entry = { texts: [] };

/** No visitor reads a hidden value or a choice's, so those are written the same way in every locale. */
export function localeOfValues(field: FormField, locale: Locale): Locale {
  return field.control === 'hidden' || field.list ? localeFor() : locale;
}

export function isTicked({ texts: [text = ''] }: Entry): boolean {
  return readBoolean(text) ?? text.trim() !== '';
}
