import { daysInMonth, toIsoDate, utcDate } from '../../locale/iso-date.js';
import type { Locale } from '../../locale/locale.js';
import { html, nothing, type Html } from '../../render/template.js';
import { checkKeys, describe } from '../../schema/check-options.js';
import { href } from '../links/link.js';
import { deferred, localeOf } from '../scope.js';

/**
 * What `calendar` takes.
 *
 * @example
 * const options: CalendarOptions = { year: 2024, month: 2, url: (date) => `/days/${date}` };
 */
export interface CalendarOptions {
  readonly year: number;
  /** 1 to 12. Default: the whole year. */
  readonly month?: number | undefined;
  /** Where an ISO date leads, if anywhere. */
  readonly url?: ((date: string) => string | URL | undefined) | undefined;
  /** An ISO date to mark. */
  readonly current?: string | undefined;
  /** 1 for Monday to 7 for Sunday. Default: the locale's. */
  readonly firstWeekday?: number | undefined;
}

const WEEK = [0, 1, 2, 3, 4, 5, 6];

function checkRange(key: string, value: unknown, highest: number): void {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= highest) return;
  throw new RangeError(
    `A calendar's ${key} cannot be ${describe(value)}. Use a whole number from 1 to ${highest}.`,
  );
}

function monthTable(
  { year, url, current, firstWeekday }: CalendarOptions,
  month: number,
  locale: Locale,
): Html {
  const dateOf = (day: number): Date => utcDate({ year, month, day });
  const days = daysInMonth(year, month);
  const lead = (dateOf(1).getUTCDay() - (firstWeekday ?? locale.firstWeekday) + 7) % 7;

  function cell(day: number): Html {
    if (day < 1 || day > days) return html`<td></td>`;
    const iso = toIsoDate({ year, month, day });
    const number = locale.numbers().format(day);
    const target = url?.(iso);
    const content =
      target === undefined
        ? number
        : html`<a href=${href(target)} aria-label=${locale.dates({ dateStyle: 'long' }).format(dateOf(day))}>${number}</a>`;
    return html`<td aria-current=${iso === current ? 'date' : nothing}>${content}</td>`;
  }

  const names = WEEK.map((column) => {
    const name = (weekday: 'long' | 'short' | 'narrow'): string =>
      locale.dates({ weekday }).format(dateOf(column + 1 - lead));
    return html`<th scope="col"><abbr title=${name('long')}>${name(name('short').length > 4 ? 'narrow' : 'short')}</abbr></th>`;
  });
  const weeks = Array.from(
    { length: Math.ceil((lead + days) / 7) },
    (_, week) => html`<tr>${WEEK.map((column) => cell(week * 7 + column + 1 - lead))}</tr>`,
  );
  return html`<table class="lz-calendar">
    <caption>${locale.dates({ month: 'long', year: 'numeric' }).format(dateOf(1))}</caption>
    <thead><tr>${names}</tr></thead>
    <tbody>${weeks}</tbody>
  </table>`;
}

/**
 * A month or a year, whose days can be links.
 *
 * @example
 * calendar({ year: 2024, month: 2, url: (date) => `/exams?on=${date}` });
 */
export function calendar(options: CalendarOptions): Html {
  checkKeys('calendar', options, ['year', 'month', 'url', 'current', 'firstWeekday']);
  const { month } = options;
  checkRange('year', options.year, 9999);
  checkRange('month', month ?? 1, 12);
  checkRange('firstWeekday', options.firstWeekday ?? 1, 7);
  return deferred((rendering) => {
    const draw = (number: number): Html => monthTable(options, number, localeOf(rendering));
    if (month !== undefined) return draw(month);
    return html`<div class="lz-year">${Array.from({ length: 12 }, (_, index) => draw(index + 1))}</div>`;
  });
}
