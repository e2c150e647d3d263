import type { Locale } from '../../locale/locale.js';
import type { Wording } from '../../locale/messages.js';
import { amountText } from './chart-frame.js';
import { along, rounded, spanOf, type Span } from './scale.js';

export type Point = readonly [x: number, y: number | undefined];
type Placed = readonly [x: number, y: number];

/** No screen shows more columns than this in a chart. */
const COLUMNS_PER_PERCENT = 8;

/** Of the points that share a column of pixels, only the first, lowest, highest and last can be seen. */
function thinned(run: readonly Placed[]): Placed[] {
  const columns = new Map<number, [Placed, Placed, Placed, Placed]>();
  for (const point of run) {
    const index = Math.round(point[0] * COLUMNS_PER_PERCENT);
    const [first, low, high] = columns.get(index) ?? [point, point, point];
    columns.set(index, [first, point[1] < low[1] ? point : low, point[1] > high[1] ? point : high, point]);
  }
  return [...columns.values()].flatMap((points) => [...new Set(points)].sort((a, b) => a[0] - b[0]));
}

/** The stretches between blanks, in a box of 100 by 100. */
export function runsOf(points: readonly Point[], x: Span, y: Span): Placed[][] {
  const runs: Placed[][] = [[]];
  for (const [place, amount] of points) {
    if (amount === undefined) runs.push([]);
    else runs.at(-1)?.push([rounded(along(x, place)), rounded(100 - along(y, amount))]);
  }
  return runs.filter((run) => run.length > 0).map(thinned);
}

/** A run of one point has no length, and round caps draw it as a dot. */
export function pathOf(runs: readonly (readonly Placed[])[]): string {
  return runs.map((run) => `M${run.join(' ')}${run.length === 1 ? 'h0' : ''}`).join('');
}

/** What a line does, in words. */
export function lineInWords(
  points: readonly Point[],
  locale: Locale,
  wording: Wording,
  format?: Intl.NumberFormatOptions,
): string {
  const amounts = points.flatMap(([, amount]) => amount ?? []);
  const text = (amount: number | undefined): string => amountText(locale, amount, format);
  if (amounts.length < 2) return amounts.length === 0 ? wording('chartEmpty') : text(amounts[0]);
  const [low, high] = spanOf(amounts);
  return wording('chartLine', {
    first: text(amounts[0]),
    last: text(amounts.at(-1)),
    low: text(low),
    high: text(high),
  });
}
