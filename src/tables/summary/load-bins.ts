import { fromIsoDate } from '../../locale/iso-date.js';
import { OFFSET } from '../../locale/read-time.js';
import { DAY, wallClock } from '../../locale/time-zone.js';
import { numberEdges } from '../../widgets/charts/bins.js';
import { calendarSteps } from '../../widgets/charts/calendar-steps.js';
import type { DataColumn } from '../columns/resolve-columns.js';
import { timeZoneOf } from '../sources/query-from-state.js';
import type { RowQuery, RowSource } from '../sources/row-source.js';
import { isNumeric, plainText, valueAt, type AnyRow } from '../sources/row-values.js';
import { instantOf } from '../sources/stored-text.js';
import { answer, together, type Steps } from '../sources/sync-or-async.js';
import { criterionFor } from '../url/read-filter.js';
import type { Criterion } from '../url/table-state.js';

/** About how many bars a histogram has. */
const BINS = 14;
const [FIRST_DAY, LAST_DAY] = ['0001-01-02', '9999-12-30'];

/** One bar's share of a column's range. */
export interface Bin {
  readonly from: number | Date;
  /** Where the next starts. */
  readonly to: number | Date;
  /** The same as filters, the lower first. */
  readonly ends: readonly Criterion[];
}

function binsOf<Edge extends number | Date>(
  edges: readonly Edge[],
  endsOf: (from: Edge, to: Edge) => (Criterion | undefined)[],
): Bin[] {
  const bins = edges.slice(1).map((to, index) => {
    const from = edges[index] as Edge;
    return { from, to, ends: endsOf(from, to).filter((end) => end !== undefined) };
  });
  // A chart with a bar missing would mislead.
  return bins.every(({ ends }) => ends.length === 2) ? bins : [];
}

function* numberBins(source: RowSource<AnyRow>, { filters }: RowQuery, column: DataColumn): Steps<Bin[]> {
  const totals = (['min', 'max'] as const).map((type) => ({ field: column.field, type }));
  const [summary] = (yield* answer(source.summarize?.({ filters, totals }))) ?? [];
  const span = totals.map((_, index) => Number(summary?.totals[index] ?? NaN));
  if (!span.every(Number.isFinite)) return [];
  return binsOf(numberEdges(span, BINS), (from, to) => [
    criterionFor(column, from, 'min'),
    criterionFor(column, to, 'below'),
  ]);
}

/** A source totals only numbers, so the earliest and latest days are those of the first rows in order. */
function* outerDay(
  source: RowSource<AnyRow>,
  query: RowQuery,
  column: DataColumn,
  descending: boolean,
): Steps<number> {
  const { field } = column;
  const filters = [...query.filters, { type: 'range', field, min: FIRST_DAY, max: LAST_DAY } as const];
  const [row] = yield* answer(
    source.rows({ ...query, filters, sort: [{ field, descending }] }, { offset: 0, limit: 1 }),
  );
  const text = plainText(valueAt(row, field.path)).replace(' ', 'T');
  const isZoned = OFFSET.test(text) && !Number.isNaN(instantOf(text));
  const day = (isZoned ? wallClock(new Date(instantOf(text)), timeZoneOf(column) ?? 'UTC') : text).slice(
    0,
    10,
  );
  return fromIsoDate(day) ? Date.parse(day) : NaN;
}

function* dayBins(source: RowSource<AnyRow>, query: RowQuery, column: DataColumn): Steps<Bin[]> {
  const span = yield* together([
    outerDay(source, query, column, false),
    outerDay(source, query, column, true),
  ]);
  if (span.some(Number.isNaN)) return [];
  const dayOf = (time: number): string =>
    new Date(Math.max(Date.parse(FIRST_DAY), Math.min(time, Date.parse(LAST_DAY))))
      .toISOString()
      .slice(0, 10);
  return binsOf(
    calendarSteps(span, BINS, 'day').map((time) => new Date(time)),
    (from, to) => [criterionFor(column, dayOf(+from), 'min'), criterionFor(column, dayOf(+to - DAY), 'max')],
  );
}

/** Round bins that together hold every number or date of the matching rows. */
export function loadBins(source: RowSource<AnyRow>, query: RowQuery, column: DataColumn): Steps<Bin[]> {
  return (isNumeric(column.field) ? numberBins : dayBins)(source, query, column);
}
