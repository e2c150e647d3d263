import type { Locale } from '../../locale/locale.js';
import { describe } from '../../schema/check-options.js';
import type { Unit } from './calendar-steps.js';
import { amountOf, exponentFor } from './chart-frame.js';

/** A place along the bottom of a chart: a number, a `Date`, or an ISO year and month, date or datetime. Dates are shown in UTC. */
export type Position = number | bigint | Date | string;

const ISO = /^\d{4}-\d\d(-\d\d([T ]\d\d:\d\d[\d:.]*(Z|[+-]\d\d:\d\d)?)?)?$/;

export const DATE_FORMATS: Readonly<Record<Unit, Intl.DateTimeFormatOptions>> = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'short' },
  day: { dateStyle: 'medium' },
  minute: { dateStyle: 'medium', timeStyle: 'short' },
  second: { dateStyle: 'medium', timeStyle: 'medium' },
};

function momentOf(owner: string, value: unknown): number | undefined {
  if (value instanceof Date) return amountOf(owner, value.getTime());
  // Without an offset, `Date` would read a time on the machine's clock.
  const moment =
    typeof value === 'string' && ISO.test(value) ? Date.parse(value.replace(/[T ]([\d:.]+)$/, 'T$1Z')) : NaN;
  if (!Number.isNaN(moment)) return moment;
  throw new TypeError(
    `${owner} cannot place ${describe(value)}. Use only numbers, or only dates such as "2024-02-29". For names, use barChart.`,
  );
}

/** Positions as numbers, with undefined for a blank. */
export function readPositions(
  owner: string,
  values: readonly unknown[],
): { isTime: boolean; places: (number | undefined)[] } {
  const isTime = values.some((value) => value instanceof Date || (typeof value === 'string' && value !== ''));
  const read = isTime ? momentOf : amountOf;
  return { isTime, places: values.map((value) => ((value ?? '') === '' ? undefined : read(owner, value))) };
}

/** Four digits are often a year, which takes no group mark. */
export function placeText(locale: Locale, place: number, format?: Intl.NumberFormatOptions): string {
  return locale
    .numbers(format ?? exponentFor(place) ?? { useGrouping: 'min2', maximumSignificantDigits: 15 })
    .format(place || 0);
}
