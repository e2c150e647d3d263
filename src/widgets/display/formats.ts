import { bytesText, dateText, dateTimeText, durationText, timeText } from '../../locale/formats.js';
import type { Locale } from '../../locale/locale.js';
import { scoped, type Scoped } from '../../render/scope.js';
import { localeOf } from '../scope.js';

/** Each format shows a blank as nothing, since records have gaps. */
type Maybe<T> = T | null | undefined;

function inLocale<T>(value: Maybe<T>, write: (locale: Locale, value: T) => string): Scoped {
  return scoped((rendering) =>
    value === null || value === undefined ? '' : write(localeOf(rendering), value),
  );
}

/**
 * A number in the locale of the render.
 *
 * @example
 * render(formatNumber(1234.5), { locale: 'de' });
 * // → '1.234,5'
 */
export function formatNumber(value: Maybe<number | bigint>, options?: Intl.NumberFormatOptions): Scoped {
  return inLocale(value, (locale, number) => locale.numbers(options).format(number));
}

/**
 * An amount in a currency, named by its ISO 4217 code.
 *
 * @example
 * render(formatMoney(1234.5, 'USD'));
 * // → '$1,234.50'
 */
export function formatMoney(
  value: Maybe<number | bigint>,
  currency: string,
  options?: Intl.NumberFormatOptions,
): Scoped {
  return formatNumber(value, { style: 'currency', currency, ...options });
}

/**
 * A size in bytes, in powers of 1,000.
 *
 * @example
 * render(formatBytes(1_536_000));
 * // → '1.5 MB'
 */
export function formatBytes(bytes: Maybe<number>): Scoped {
  return inLocale(bytes, bytesText);
}

/**
 * A length of time, given in seconds.
 *
 * @example
 * render(formatDuration(3725));
 * // → '1 hr 2 min 5 sec'
 */
export function formatDuration(seconds: Maybe<number>): Scoped {
  return inLocale(seconds, durationText);
}

/**
 * An ISO date. A `Date` is read in UTC, unless the options name a `timeZone`.
 *
 * @example
 * render(formatDate('2024-02-29'));
 * // → 'Feb 29, 2024'
 */
export function formatDate(value: Maybe<string | Date>, options?: Intl.DateTimeFormatOptions): Scoped {
  return inLocale(value, (locale, date) => dateText(locale, date, options));
}

/**
 * An ISO time. A `Date` is read in UTC, unless the options name a `timeZone`.
 *
 * @example
 * render(formatTime('14:30'), { locale: 'de' });
 * // → '14:30'
 */
export function formatTime(value: Maybe<string | Date>, options?: Intl.DateTimeFormatOptions): Scoped {
  return inLocale(value, (locale, time) => timeText(locale, time, options));
}

/**
 * An ISO date and time, or a `Date`. One with an offset is shown in UTC, unless the options name a `timeZone`.
 *
 * @example
 * render(formatDateTime('2024-02-29T14:30Z', { timeZone: 'Europe/Berlin' }), { locale: 'de' });
 * // → '29.02.2024, 15:30'
 */
export function formatDateTime(value: Maybe<string | Date>, options?: Intl.DateTimeFormatOptions): Scoped {
  return inLocale(value, (locale, moment) => dateTimeText(locale, moment, options));
}
