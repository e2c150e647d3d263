import type { Locale } from './locale.js';
import { readDate, readDateParts } from './read-date.js';
import {
  readDateTime,
  readDateTimeParts,
  readTime,
  readTimeParts,
  type Part,
  type Reading,
} from './read-time.js';

export type PromptKind = 'date' | 'time' | 'datetime';

/** What stands in a prompt's fields. `whole` is a date or a time that came in a single field. */
export type Typed = Readonly<Partial<Record<Part | 'whole', string>>>;

export const PARTS = {
  date: ['day', 'month', 'year'],
  time: ['hour', 'minute', 'second'],
  datetime: ['day', 'month', 'year', 'hour', 'minute', 'second'],
} as const;

const NO_PARTS = { day: '', month: '', year: '', hour: '', minute: '', second: '' };

/** Reads a prompt's parts, or else its whole. */
export function readTyped(typed: Typed, kind: PromptKind, locale: Locale): Reading {
  const { whole = '', ...given } = typed;
  const parts = { ...NO_PARTS, ...given };
  const hasParts = Object.values(parts).some((text) => text.trim() !== '');
  // The parts come first, since a parameter with the bare name may be left over in the page's query.
  if (kind === 'date') return hasParts ? readDateParts(parts, locale) : readDate(whole, locale);
  if (kind === 'time') return hasParts ? readTimeParts(parts) : readTime(whole);
  const hasDateParts = parts.day + parts.month + parts.year !== '';
  return hasParts ? readDateTimeParts(parts, hasDateParts ? '' : whole, locale) : readDateTime(whole, locale);
}
