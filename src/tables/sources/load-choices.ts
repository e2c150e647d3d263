import type { DataColumn } from '../columns/resolve-columns.js';
import { MAX_CHOICES } from './large-source.js';
import type { OneOfFilter, RowField, RowFilter, RowQuery, RowSource, Scalar, Summary } from './row-source.js';
import { comparable } from './schema-value.js';
import { comparer } from './sort-rows.js';
import { answer, type Steps } from './sync-or-async.js';

/** The values that a column can be filtered by. */
export interface Facet {
  /** Each with the number of rows that ticking it alone would give, if rows are counted. */
  readonly choices: ReadonlyMap<Scalar, number | undefined>;
  /** The number of commonest values that are offered, if the column has more. */
  readonly cap: number | undefined;
}

/** The choices that are ticked in a column. */
export function ownFilter({ filters }: RowQuery, field: RowField): OneOfFilter | undefined {
  return filters.find((filter): filter is OneOfFilter => filter.type === 'oneOf' && filter.field === field);
}

function offered(
  query: RowQuery,
  { field }: DataColumn,
  found: Iterable<Scalar>,
  isCounted: boolean,
): Scalar[] {
  const values = [...found, ...(ownFilter(query, field)?.values ?? [])];
  const listed =
    field.choices?.filter((choice) => choice !== '') ??
    values.sort(comparer({ field, descending: false }, query.locale));
  return values.includes(null) || (!isCounted && field.isOptional) ? [...listed, null] : listed;
}

/** The choices that are known without asking the source. */
export function listedFacet(query: RowQuery, column: DataColumn): Facet {
  return {
    choices: new Map(offered(query, column, [], false).map((value) => [value, undefined])),
    cap: undefined,
  };
}

/** `known` is the values with their counts, if the source has given them already. */
export function* loadFacet(
  source: RowSource<unknown>,
  query: RowQuery,
  column: DataColumn,
  isCounted: boolean,
  known?: readonly Summary[],
): Steps<Facet> {
  const { field } = column;
  if (field.choices && !isCounted) return listedFacet(query, column);
  const own = ownFilter(query, field);
  const chosen = own?.values ?? [];
  function* counts(filters: readonly RowFilter[], limit: number): Steps<[Scalar, number][]> {
    const summaries =
      known ?? (yield* answer(source.summarize?.({ filters, totals: [], by: { field, limit } })));
    return (summaries ?? []).map(({ value, count }) => [comparable(field, value), count]);
  }

  // A column's own choices are left out, or ticking one would show the others as 0.
  const others = query.filters.filter((filter) => filter !== own);
  const limit = (field.choices?.length ?? 0) + MAX_CHOICES;
  const found = yield* counts(others, limit + 1);
  const counted = new Map(found.slice(0, limit));
  const isCapped = found.length > limit;
  // A choice that is shown must have its true count, however many other values are commoner.
  const missing = [...chosen, ...(field.choices ?? [])].filter(
    (value) => !counted.has(comparable(field, value)),
  );
  if (isCapped && missing.length > 0) {
    const only = [...others, { type: 'oneOf', field, values: missing } as const];
    for (const [value, count] of yield* counts(only, field.isArray ? 1000 : missing.length))
      if (missing.some((each) => comparable(field, each) === value)) counted.set(value, count);
  }

  const countOf = (value: Scalar): number | undefined =>
    isCounted ? (counted.get(comparable(field, value)) ?? 0) : undefined;
  return {
    choices: new Map(
      offered(query, column, counted.keys(), isCounted).map((value) => [value, countOf(value)]),
    ),
    cap: isCapped && !field.choices ? limit : undefined,
  };
}
