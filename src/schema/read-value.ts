// Typed text to a field's value: the one reader behind forms, filters and imported files.
import type { Locale } from '../locale/locale.js';
import type { Phrase } from '../locale/messages.js';
import { readBoolean } from '../locale/read-boolean.js';
import { readDate } from '../locale/read-date.js';
import { losesDigits, readNumber } from '../locale/read-number.js';
import { HAS_TIME, readDateTime, readTime, type Part, type Reading } from '../locale/read-time.js';
import { tidy } from '../locale/typed-text.js';
import type { ChoiceValue, Scalar } from './field.js';
import { momentValue, type MomentField } from './moments.js';

/** What reading needs to know of a field. */
export type ValueType = MomentField & Pick<Scalar, 'format' | 'words'>;

/** A value for the schema, undefined for a blank, or the reason why there is none. */
export type Read =
  | { readonly success: true; readonly data: unknown }
  | { readonly success: false; readonly problem: Phrase; readonly parts?: readonly Part[] };

export const found = (data: unknown): Read => ({ success: true, data });
export const BLANK = found(undefined);

const NO_SUCH_CHOICE: Read = { success: false, problem: { key: 'choiceInvalid' } };
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/g;

/** A date or time that has been read, as the field's type. */
export function readMoment(type: ValueType, reading: Reading): Read {
  if (!reading.success || reading.data === undefined) return reading;
  const value = momentValue(type, reading.data);
  const problem: Phrase = { key: 'timeSkipped', values: { zone: type.timeZone } };
  return value === undefined ? { success: false, problem, parts: ['hour', 'minute'] } : found(value);
}

function readDouble(text: string, locale: Locale): Read {
  const reading = readNumber(text, locale);
  return reading.success && losesDigits(reading.plain)
    ? { success: false, problem: { key: 'numberTooLong' } }
    : reading;
}

function readBigint(text: string, locale: Locale): Read {
  const reading = readNumber(text, locale);
  if (!reading.success || reading.data === undefined) return reading;
  const [, digits] = /^(-?\d+)(\.0+)?$/.exec(reading.plain) ?? [];
  return digits ? found(BigInt(digits)) : { success: false, problem: { key: 'numberNotWhole' } };
}

function readTruth({ words }: ValueType, text: string): Read {
  const truth = readBoolean(text);
  if (truth !== undefined) return found(words?.[Number(truth)] ?? truth);
  return text.trim() === '' ? BLANK : NO_SUCH_CHOICE;
}

/** One of the values that are offered, by its text. */
export function readChoice(offered: ReadonlyMap<string, ChoiceValue>, text: string): Read {
  const value = offered.get(text) ?? offered.get(text.trim());
  if (value !== undefined) return found(value);
  return text.trim() === '' ? BLANK : NO_SUCH_CHOICE;
}

/** Reads text as people in a locale type it. Plain text is trimmed, unless it `isExact`. */
export function readValue(type: ValueType, text: string, locale: Locale, isExact = false): Read {
  switch (type.kind) {
    case 'number':
      return readDouble(text, locale);
    case 'bigint':
      return readBigint(text, locale);
    case 'boolean':
      return readTruth(type, text);
    case 'date':
      return readDate(text, locale);
    case 'time':
      return readMoment(type, readTime(text));
    case 'datetime':
      return readMoment(type, readDateTime(text, locale));
    case 'instant':
      return readMoment(
        type,
        HAS_TIME.test(tidy(text)) ? readDateTime(text, locale) : readDate(text, locale),
      );
    default: {
      // An address or a phone number that was copied often brings invisible marks, which prose may need.
      const kept = isExact ? text : (type.format ? text.replace(INVISIBLE, '') : text).trim();
      return kept === '' ? BLANK : found(kept);
    }
  }
}
