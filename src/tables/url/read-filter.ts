import { localeFor, type Locale } from '../../locale/locale.js';
import type { Phrase } from '../../locale/messages.js';
import { readChoice, readValue, type Read } from '../../schema/read-value.js';
import type { DataColumn, TableField } from '../columns/resolve-columns.js';
import type { Scalar } from '../sources/row-source.js';
import type { FilterPart } from './url-keys.js';
import { isMoment, isNumeric } from '../sources/row-values.js';

/** One value of a filter in a URL. It has a `value` if it could be read, and otherwise a `problem`. */
export interface Criterion {
  readonly column: DataColumn;
  readonly part: FilterPart;
  /** For links and inputs: a form that means the same in every locale, or else what was typed. */
  readonly text: string;
  readonly value?: Scalar;
  readonly problem?: Phrase;
}

/** What a number input submits, in every locale. */
const PLAIN_NUMBER = /^\s*-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?\s*$/i;

const refused = (key: Phrase['key']): Read => ({ success: false, problem: { key } });

function read(field: TableField, part: FilterPart, typed: string, locale: Locale): Read {
  const as = (kind: TableField['kind'], inLocale = locale): Read =>
    readValue({ kind, timeZone: 'UTC' }, typed, inLocale, true);
  if (part === 'blank') return { success: true, data: null };
  if (part === 'is' && field.choices) {
    const truth = field.kind === 'boolean' ? as('boolean') : undefined;
    const offered = new Map(field.choices.map((choice) => [String(choice), choice]));
    return readChoice(offered, truth?.success ? String(truth.data) : typed);
  }
  if (isNumeric(field)) {
    const notation = PLAIN_NUMBER.test(typed) ? localeFor() : locale;
    const own = as(field.kind, notation);
    // A bound on whole numbers may have a fraction.
    return own.success ? own : as('number', notation);
  }
  if (field.kind === 'date' || isMoment(field)) {
    const day = as('date');
    // PostgreSQL refuses the year 0.
    return day.success && String(day.data).startsWith('0000') ? refused('dateUnreadable') : day;
  }
  // No database can hold or compare a NUL character.
  return typed.includes('\0') ? refused('choiceInvalid') : as('text');
}

function unreadable(field: TableField, part: FilterPart): Phrase {
  if (part === 'is' && field.choices) return { key: 'choiceInvalid' };
  return { key: isNumeric(field) ? 'numberUnreadable' : 'dateUnreadable' };
}

export function readCriterion(
  column: DataColumn,
  part: FilterPart,
  typed: string,
  locale: Locale,
): Criterion {
  const reading = read(column.field, part, typed, locale);
  if (!reading.success) return { column, part, text: typed, problem: reading.problem };
  const value = reading.data as Scalar | undefined;
  if (value === undefined) return { column, part, text: typed, problem: unreadable(column.field, part) };
  return { column, part, text: String(value ?? 1), value };
}

export function isRangeEnd({ part }: Criterion): boolean {
  return part === 'min' || part === 'max';
}
