import type { DataColumn } from '../columns/resolve-columns.js';
import { comparer } from './sort-rows.js';
import type { RowFilter, RowQuery, RowSource, Scalar } from './row-source.js';
import { answer, type Steps } from './sync-or-async.js';
import { scalarOf } from './row-values.js';

/** How many values a column offers, unless the schema lists them. */
const MAX_CHOICES = 30;

/** The values that a column can be filtered by. */
export interface Facet {
  /** Each with the number of rows that ticking it alone would give, if rows are counted. */
  readonly choices: ReadonlyMap<Scalar, number | undefined>;
  /** The number of commonest values that are offered, if the column has more. */
  readonly cap: number | undefined;
}

export function* loadFacet(
  source: RowSource<unknown>,
  query: RowQuery,
  { field }: DataColumn,
  isCounted: boolean,
): Steps<Facet> {
  const own = query.filters.find((filter) => filter.type === 'oneOf' && filter.field === field);
  const chosen = own?.type === 'oneOf' ? own.values : [];
  function* counts(filters: readonly RowFilter[], limit: number): Steps<[Scalar, number][]> {
    const summaries =
      (yield* answer(source.summarize?.({ filters, totals: [], by: { field, limit } }))) ?? [];
    return summaries.map(({ value, count }) => [scalarOf(value), count]);
  }

  // A column's own choices are left out, or ticking one would show the others as 0.
  const others = query.filters.filter((filter) => filter !== own);
  const limit = (field.choices?.length ?? 0) + MAX_CHOICES;
  const found = isCounted || !field.choices ? yield* counts(others, limit + 1) : [];
  const counted = new Map(found.slice(0, limit));
  const isCapped = found.length > limit;
  if (isCapped && chosen.some((value) => !counted.has(value))) {
    for (const [value, count] of yield* counts(query.filters, chosen.length)) counted.set(value, count);
  }

  const compare = comparer({ field, descending: false }, query.locale);
  const listed =
    field.choices?.filter((choice) => choice !== '') ?? [...counted.keys(), ...chosen].sort(compare);
  const hasBlank = counted.has(null) || chosen.includes(null) || (!isCounted && field.isOptional);
  const values: Scalar[] = hasBlank ? [...listed, null] : listed;
  return {
    choices: new Map(values.map((value) => [value, isCounted ? (counted.get(value) ?? 0) : undefined])),
    cap: isCapped && !field.choices ? limit : undefined,
  };
}
