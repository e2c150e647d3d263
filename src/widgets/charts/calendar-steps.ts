import { tickStep } from 'd3-array';
import { DAY } from '../../locale/time-zone.js';
import type { Span } from './scale.js';

const [SECOND, MINUTE, HOUR, MONTH, YEAR] = [1000, 60_000, DAY / 24, 30.44 * DAY, 365.25 * DAY];
const STEPS = [
  ...[1, 5, 15, 30].flatMap((count) => [count * SECOND, count * MINUTE]),
  ...[1, 3, 6, 12, 24, 48, 168, 336].map((count) => count * HOUR),
  ...[1, 2, 3, 6].map((count) => count * MONTH),
].sort((a, b) => a - b);
/** Weeks are counted from it. */
const A_MONDAY = 4 * DAY;

export type Unit = 'year' | 'month' | 'day' | 'minute' | 'second';

/** The coarsest unit that tells all of some moments exactly. */
export function unitOf(moments: readonly number[]): Unit {
  if (moments.some((moment) => moment % MINUTE !== 0)) return 'second';
  if (moments.some((moment) => moment % DAY !== 0)) return 'minute';
  if (moments.some((moment) => new Date(moment).getUTCDate() !== 1)) return 'day';
  return moments.some((moment) => new Date(moment).getUTCMonth() !== 0) ? 'month' : 'year';
}

function monthNumber(moment: number): number {
  const date = new Date(moment);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** About `count` round moments in UTC, from the last that is not after a span's start to the first after its end. */
export function calendarSteps([low, high]: Span, count: number, unit: Unit): number[] {
  const finest = { year: YEAR, month: MONTH, day: DAY, minute: MINUTE, second: SECOND }[unit];
  const wanted = Math.max((high - low) / count, finest);
  const step = STEPS.find((each) => each >= wanted) ?? Math.max(1, tickStep(0, wanted / YEAR, 1)) * YEAR;
  const months = Math.round(step / MONTH);
  const nth =
    step < MONTH
      ? (index: number): number => (Math.floor((low - A_MONDAY) / step) + index) * step + A_MONDAY
      : (index: number): number =>
          new Date(0).setUTCFullYear(0, (Math.floor(monthNumber(low) / months) + index) * months);
  const steps = [nth(0)];
  while ((steps.at(-1) as number) <= high) steps.push(nth(steps.length));
  return steps;
}
