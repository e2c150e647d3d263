// One value of a filter: from the text in a URL, and back.
import { localeFor, type Locale } from '../../locale/locale.js';
import type { Phrase } from '../../locale/messages.js';
import { readBoolean } from '../../locale/read-boolean.js';
import { fromJson } from '../../schema/cell-text.js';
import { readChoice, readValue, type Read } from '../../schema/read-value.js';
import type { DataColumn } from '../columns/resolve-columns.js';
import type { Scalar } from '../sources/row-source.js';
import { isMoment, isNumeric } from '../sources/row-values.js';
import { isAlteredByBrowser } from './exact-text.js';
import { controlOf, type Criterion } from './table-state.js';
import type { FilterPart } from './url-keys.js';

/** What a number input submits, in every locale. */
const PLAIN_NUMBER = /^\s*-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?\s*$/i;

const refused = (key: Phrase['key']): Read => ({ success: false, problem: { key } });

const readAs = (kind: DataColumn['field']['kind'], text: string, locale: Locale): Read =>
  readValue({ kind, timeZone: 'UTC' }, text, locale, true);

/** Moves the decimal point, where multiplying would make 7% into 7.000000000000001. */
function shifted(value: number, places: number): number {
  const [digits = '', exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

export function isPercent({ format }: DataColumn): boolean {
  return typeof format === 'object' && 'style' in format && format.style === 'percent';
}

/** Text without the currency, unit or percent sign that the column's cells show. */
function withoutSigns({ format }: DataColumn, typed: string, locale: Locale): string {
  if (typeof format !== 'object') return typed;
  return locale
    .numbers(format)
    .formatToParts(2)
    .filter(({ type }) => ['currency', 'unit', 'percentSign'].includes(type))
    .reduce((text, { value }) => text.replace(value, ''), typed);
}

function readAmount(column: DataColumn, typed: string, locale: Locale): Read {
  const text = withoutSigns(column, typed, locale);
  const isBare = text === typed || isPercent(column);
  // A cell's `1.200 €` is in the locale's notation, but a percentage is written plainly in links.
  const notation = isBare && PLAIN_NUMBER.test(text) ? localeFor() : locale;
  const own = readAs(column.field.kind, text, notation);
  // A bound on whole numbers may have a fraction.
  const read = own.success ? own : readAs('number', text, notation);
  if (!read.success || read.data === undefined || text === typed || !isPercent(column)) return read;
  return { success: true, data: shifted(Number(read.data), -2) };
}

function read(column: DataColumn, part: FilterPart, typed: string, locale: Locale): Read {
  const { field } = column;
  if (part === 'blank')
    return readBoolean(typed) ? { success: true, data: null } : refused('filterBlankOnly');
  if (part === 'has') return { success: true, data: typed };
  if (controlOf({ part }) === 'choices' && field.choices) {
    const truth = field.kind === 'boolean' ? readBoolean(typed) : undefined;
    return readChoice(
      new Map(field.choices.map((choice) => [String(choice), choice])),
      String(truth ?? typed),
    );
  }
  if (isNumeric(field)) return readAmount(column, typed, locale);
  if (field.kind === 'time') {
    const time = readAs('time', typed, locale);
    if (!time.success || typeof time.data !== 'string') return time;
    return {
      success: true,
      data: time.data.replace(/^.{5}$/, '$&:00').replace(/\.0*$|(\.\d*[1-9])0+$/, '$1'),
    };
  }
  if (field.kind === 'date' || isMoment(field)) {
    const day = readAs('date', typed, locale);
    // PostgreSQL refuses the year 0.
    return day.success && String(day.data).startsWith('0000') ? refused('dateUnreadable') : day;
  }
  // No database can hold or compare a NUL character.
  return typed.includes('\0') ? refused('choiceInvalid') : readAs('text', typed, locale);
}

function unreadable({ field }: DataColumn, part: FilterPart): Phrase {
  if (field.kind === 'text' || (part === 'is' && field.choices)) return { key: 'choiceInvalid' };
  return {
    key: isNumeric(field) ? 'numberUnreadable' : field.kind === 'time' ? 'timeUnreadable' : 'dateUnreadable',
  };
}

/** A value as links and controls write it. */
function written(column: DataColumn, part: FilterPart, value: Scalar): Criterion {
  const text = String(value ?? 1);
  if (part === 'is' && isAlteredByBrowser(text))
    return { column, part: 'json', text: JSON.stringify(text), value };
  const isShare = typeof value === 'number' && isPercent(column) && !(part === 'is' && column.field.choices);
  return { column, part, text: isShare ? `${shifted(value, 2)}%` : text, value };
}

export function readCriterion(
  column: DataColumn,
  part: FilterPart,
  typed: string,
  locale: Locale,
): Criterion {
  const text = part === 'json' ? fromJson(typed) : typed;
  const reading = typeof text === 'string' ? read(column, part, text, locale) : refused('choiceInvalid');
  if (!reading.success) return { column, part, text: typed, problem: reading.problem };
  const value = reading.data as Scalar | undefined;
  if (value === undefined) return { column, part, text: typed, problem: unreadable(column, part) };
  return written(column, part === 'json' ? 'is' : part, value);
}

/**
 * The criterion for a value that a source gave, just as a URL with it would be read. Undefined if no URL
 * can ask for it, as for a stored date that does not exist, so that it is not offered.
 */
export function criterionFor(
  column: DataColumn,
  value: Scalar,
  part: FilterPart = 'is',
): Criterion | undefined {
  const own = written(column, value === null ? 'blank' : part, value);
  const criterion = readCriterion(column, own.part, own.text, localeFor());
  const isSame = column.field.kind === 'time' || String(criterion.value) === String(value);
  return isSame && !criterion.problem ? criterion : undefined;
}
