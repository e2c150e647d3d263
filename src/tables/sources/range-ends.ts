import { DAY, instantAt } from '../../locale/time-zone.js';
import type { RangeFilter, Scalar } from './row-source.js';

function startOf(day: Scalar, later: number, timeZone: string): number {
  const midnight = Date.parse(`${String(day).slice(0, 10)}T00:00:00Z`) + later * DAY;
  if (timeZone === 'UTC') return midnight;
  return instantAt(new Date(midnight).toISOString().slice(0, -5), timeZone).instant.getTime();
}

/** When a range's first day begins and its last day ends, in milliseconds. An open end is infinite. */
export function spanOf(
  { min = null, max = null }: RangeFilter,
  timeZone = 'UTC',
): [from: number, until: number] {
  return [
    min === null ? -Infinity : startOf(min, 0, timeZone),
    max === null ? Infinity : startOf(max, 1, timeZone),
  ];
}
