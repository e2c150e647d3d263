import { DAY } from '../../locale/time-zone.js';
import { numberIn } from '../../tables/sources/stored-text.js';

/** What a column counts: Unix time, or Julian days. */
export type Unit = 'milliseconds' | 'seconds' | 'days';

/** Both are in March 1973. As seconds the first is in the year 5138, and the second is past any `YYYYMMDD`. */
export const [LEAST_MILLISECONDS, LEAST_SECONDS] = [1e11, 1e8];
export const JULIAN_1970 = 2_440_587.5;
/** The years 1 to 9999. */
export const JULIAN_DAYS = [1_721_425.5, 5_373_484] as const;

/** The stored value as a number, if it is one or spells one. */
export function asNumber(stored: unknown): number | undefined {
  if (typeof stored === 'string') return numberIn(stored);
  return typeof stored === 'number' || typeof stored === 'bigint' ? Number(stored) : undefined;
}

/** It goes by the median, since 0 and the last second of 9999 are common ways to say "never". */
export function unitOf(examples: readonly unknown[]): Unit | undefined {
  const sizes = examples
    .map((each) => Math.abs(asNumber(each) ?? 0))
    .filter((size) => size >= JULIAN_DAYS[0]);
  const usual = sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? 0;
  if (usual > LEAST_SECONDS) return usual > LEAST_MILLISECONDS ? 'milliseconds' : 'seconds';
  return usual >= JULIAN_DAYS[0] && usual <= JULIAN_DAYS[1] ? 'days' : undefined;
}

export function inUnit(instant: number, unit: Unit): number {
  if (unit === 'days') return instant / DAY + JULIAN_1970;
  return unit === 'seconds' ? instant / 1000 : instant;
}
