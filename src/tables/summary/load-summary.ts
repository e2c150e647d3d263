// How the matching rows are spread over a column's values. A source is asked only when the URL wants it.
import { hasField, type DataColumn } from '../columns/resolve-columns.js';
import { canRange } from '../columns/table-field.js';
import { filtersOn } from '../sources/query-from-state.js';
import type { RowFilter, RowQuery, RowSource } from '../sources/row-source.js';
import { scalarOf, type AnyRow } from '../sources/row-values.js';
import { answer, together, type Steps } from '../sources/sync-or-async.js';
import { TimeLimitError } from '../sources/time-limit.js';
import type { TableDefinition } from '../table-definition.js';
import { criterionFor } from '../url/read-filter.js';
import { controlOf, type Criterion, type TableState } from '../url/table-state.js';
import { loadBins, type Bin } from './load-bins.js';

const MOST_BARS = 10;

/** Some rows, with the filters that select just them. */
export interface Share {
  readonly count: number;
  readonly criteria: readonly Criterion[];
}

export type Spread =
  | {
      readonly column: DataColumn;
      readonly bars: readonly (Share & { readonly value: Criterion })[];
      readonly isCapped: boolean;
    }
  | { readonly column: DataColumn; readonly bins: readonly (Share & Bin)[] };

/** A chart for each column, or else the limit in seconds at which the source stopped. */
export type TableSummary = readonly Spread[] | { readonly timedOut: number };

function* commonest(
  source: RowSource<AnyRow>,
  query: RowQuery,
  state: TableState,
  column: DataColumn,
): Steps<Spread> {
  const { field } = column;
  const others = state.criteria.filter((each) => each.column !== column || controlOf(each) !== 'choices');
  // A bar replaces the column's choices, so it selects rows of an array's other items that those left out.
  const filters = query.filters.filter(
    (each) => !(field.isArray && each.type === 'oneOf' && each.field === field),
  );
  const found =
    (yield* answer(source.summarize?.({ filters, totals: [], by: { field, limit: MOST_BARS + 1 } }))) ?? [];
  const bars = found.slice(0, MOST_BARS).flatMap(({ value: stored, count }) => {
    const value = criterionFor(column, scalarOf(stored));
    return value ? { value, count, criteria: [...others, value] } : [];
  });
  return { column, bars, isCapped: found.length > MOST_BARS };
}

function* countEach(
  source: RowSource<AnyRow>,
  filters: readonly RowFilter[],
  tests: readonly RowFilter[],
): Steps<readonly number[]> {
  if (source.countEach) return yield* answer(source.countEach(filters, tests));
  const all = yield* together(
    tests.map((test) => answer(source.summarize?.({ filters: [...filters, test], totals: [] }))),
  );
  return all.map((summaries) => summaries?.[0]?.count ?? 0);
}

/** A bin's ends replace the visitor's own, except one that is tighter. */
function within(criteria: readonly Criterion[], ends: readonly Criterion[]): Criterion[] {
  const [lower, upper] = ends as [Criterion, Criterion];
  const isOwn = (each: Criterion): boolean => each.column === lower.column && controlOf(each) === 'range';
  const tighter = criteria
    .filter(isOwn)
    .filter(
      ({ part, value = null }) =>
        value !== null && (part === 'min' ? value > (lower.value ?? value) : value < (upper.value ?? value)),
    );
  const own = ends.filter(({ part }) => !tighter.some((each) => (each.part === 'min') === (part === 'min')));
  return [...criteria.filter((each) => !isOwn(each)), ...tighter, ...own];
}

function* binned(
  source: RowSource<AnyRow>,
  query: RowQuery,
  state: TableState,
  column: DataColumn,
): Steps<Spread> {
  const bins = yield* loadBins(source, query, column);
  const tests = bins.flatMap(({ ends }) => filtersOn(column, ends));
  const counts = bins.length > 0 ? yield* countEach(source, query.filters, tests) : [];
  return {
    column,
    bins: bins.map((bin, index) => ({
      ...bin,
      count: counts[index] ?? 0,
      criteria: within(state.criteria, bin.ends),
    })),
  };
}

export function* loadSummary(
  table: TableDefinition,
  source: RowSource<AnyRow>,
  state: TableState,
  query: RowQuery,
): Steps<TableSummary | undefined> {
  if (table.summary.length > 0 && !source.summarize)
    throw new TypeError(
      'This table has a summary, which its source cannot give. Add summarize() to the source.',
    );
  if (!state.showsSummary) return undefined;
  const columns = table.summary.flatMap((field) =>
    table.columns.filter(hasField).filter((each) => each.field === field),
  );
  try {
    return yield* together(
      columns.map((column) => {
        const isRange = canRange(column.field) && column.control === 'range' && !column.labels;
        return (isRange ? binned : commonest)(source, query, state, column);
      }),
    );
  } catch (error) {
    if (error instanceof TimeLimitError) return { timedOut: error.seconds };
    throw error;
  }
}
