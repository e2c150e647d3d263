import { nice, ticks } from 'd3-array';
import type { Locale } from '../../locale/locale.js';
import type { Wording } from '../../locale/messages.js';
import { DAY } from '../../locale/time-zone.js';
import { calendarSteps, unitOf } from './calendar-steps.js';
import { DATE_FORMATS, placeText } from './positions.js';
import { spanOf } from './scale.js';

export interface Counted {
  readonly from: number;
  readonly to: number;
  value: number;
}

/** More bars than this are too thin to tap on a phone. */
const MOST_BINS = 20;

/** Round edges, of which the last is above every value. */
export function numberEdges(values: readonly number[], count: number): number[] {
  const [low, high] = spanOf(values);
  if (values.every(Number.isSafeInteger) && high - low < Math.max(count, 12))
    return Array.from({ length: high - low + 2 }, (_, index) => low + index);
  const above = high + Math.max((high - low || Math.abs(high)) / 1e3, Math.abs(high) * 1e-15);
  const edges = ticks(...nice(low, above, count), count);
  return (edges[0] as number) <= low && (edges.at(-1) as number) > high ? edges : [low, above];
}

/** Counts values into bins with round edges. Each holds its lower edge, and not its upper one. */
export function countIntoBins(values: readonly number[], isTime: boolean): Counted[] {
  if (values.length === 0) return [];
  const count = Math.min(MOST_BINS, Math.ceil(2 * Math.cbrt(values.length)));
  const edges = isTime
    ? calendarSteps(spanOf(values), count * 1.5, unitOf(values))
    : numberEdges(values, count);
  const bins = edges.slice(1).map((to, index) => ({ from: edges[index] as number, to, value: 0 }));
  for (const value of values) {
    const bin = bins.findLast(({ from }) => from <= value);
    if (bin) bin.value++;
  }
  return bins;
}

/** Names a bin of dates by the years, months or days that it holds: "2024", "Jan – Mar 2024". */
export function periodLabel({ from, to }: Counted, locale: Locale): string {
  const unit = unitOf([from, to]);
  const last = unit === 'minute' || unit === 'second' ? to : Math.max(from, to - DAY);
  return locale.dates(DATE_FORMATS[unit]).formatRange(from, last);
}

export function rangeLabel(
  { from, to }: Counted,
  isWhole: boolean,
  locale: Locale,
  wording: Wording,
  format?: Intl.NumberFormatOptions,
): string {
  const last = isWhole ? to - 1 : to;
  if (last <= from) return placeText(locale, from, format);
  return wording(isWhole ? 'chartRange' : 'chartRangeBelow', {
    from: placeText(locale, from, format),
    to: placeText(locale, last, format),
  });
}
