import { hasField, type Column } from '../columns/resolve-columns.js';
import { loadFacet, type Facet } from './load-choices.js';
import type { RowQuery, RowSource, Scalar, Summary, Total } from './row-source.js';
import type { TableDefinition } from '../table-definition.js';
import type { TableState } from '../url/read-url.js';
import { answer, together, type Steps } from './sync-or-async.js';
import { groupRows, scalarOf, type AnyRow } from './row-values.js';

/** The rows of one page that share a value of the `groupBy` field. */
export interface Group {
  readonly value: Scalar;
  readonly rows: readonly AnyRow[];
  /** Of the whole group, which may run over several pages. */
  readonly summary: Summary | undefined;
}

/** Everything that one page of a table needs from its source. */
export interface Loaded {
  readonly rows: readonly AnyRow[];
  readonly page: number;
  readonly hasNext: boolean;
  /** Undefined if rows are not counted. */
  readonly count: number | undefined;
  /** Set if counting stopped early: more rows than this match. */
  readonly moreThan?: number | undefined;
  /** Tokens for the links to the pages on either side, if the source can go on from a row. */
  readonly cursors?: { readonly before: string; readonly after: string } | undefined;
  /** Set, to the limit in seconds, if the source stopped at its time limit. There are then no rows. */
  readonly timedOut?: number | undefined;
  readonly summary: Summary | undefined;
  readonly groups: readonly Group[] | undefined;
  readonly facets: ReadonlyMap<Column, Facet>;
}

export function totalsOf({ columns }: TableDefinition): Total[] {
  return columns.flatMap(({ total }) => total ?? []);
}

function isCounted({ count }: TableDefinition, source: RowSource<AnyRow>): boolean {
  return count !== false && source.summarize !== undefined;
}

function* loadPage(
  source: RowSource<AnyRow>,
  query: RowQuery,
  { page: wanted, size }: Pick<TableState, 'page' | 'size'>,
  count: number | undefined,
): Steps<Pick<Loaded, 'rows' | 'page' | 'hasNext'>> {
  if (count !== undefined) {
    const page = Math.max(1, Math.min(wanted, Math.ceil(count / size)));
    const rows =
      count === 0 ? [] : yield* answer(source.rows(query, { offset: (page - 1) * size, limit: size }));
    return { rows, page, hasNext: page * size < count };
  }
  // With no count, one row more tells whether there is a next page, and the last page cannot be known.
  const rows = yield* answer(source.rows(query, { offset: (wanted - 1) * size, limit: size + 1 }));
  if (rows.length === 0 && wanted > 1) return yield* loadPage(source, query, { page: 1, size }, count);
  return { rows: rows.slice(0, size), page: wanted, hasNext: rows.length > size };
}

function* loadGroups(
  table: TableDefinition,
  source: RowSource<AnyRow>,
  query: RowQuery,
  rows: readonly AnyRow[],
): Steps<Group[] | undefined> {
  const { groupBy: field } = table;
  if (field === undefined || rows.length === 0) return undefined;
  const groups = groupRows(rows, field);
  const totals = totalsOf(table);
  const filters = [...query.filters, { type: 'oneOf', field, values: [...groups.keys()] } as const];
  const isWanted = table.count || totals.length > 0;
  const summaries = isWanted
    ? yield* answer(source.summarize?.({ filters, totals, by: { field, limit: groups.size } }))
    : [];
  const byValue = new Map(summaries?.map((summary) => [scalarOf(summary.value), summary]));
  return [...groups].map(([value, members]) => ({ value, rows: members, summary: byValue.get(value) }));
}

function* loadRows(
  table: TableDefinition,
  source: RowSource<AnyRow>,
  state: TableState,
  query: RowQuery,
): Steps<Omit<Loaded, 'facets'>> {
  const totals = totalsOf(table);
  if (totals.length > 0 && !source.summarize)
    throw new TypeError(
      'This table has totals, which its source cannot give. Add summarize() to the source.',
    );
  const isWanted = isCounted(table, source) || totals.length > 0;
  const [summary] =
    (isWanted && (yield* answer(source.summarize?.({ filters: query.filters, totals })))) || [];
  const count = isCounted(table, source) ? (summary?.count ?? 0) : undefined;
  const page = yield* loadPage(source, query, state, count);
  return { ...page, count, summary, groups: yield* loadGroups(table, source, query, page.rows) };
}

/** Asks the source for a page's rows and each column's choices, all at once. */
export function* load(
  table: TableDefinition,
  source: RowSource<AnyRow>,
  state: TableState,
  query: RowQuery,
): Steps<Loaded> {
  const faceted = table.columns.filter(hasField).filter(({ control }) => control === 'choices');
  const [rows, ...facets] = yield* together([
    loadRows(table, source, state, query),
    ...faceted.map((column) => loadFacet(source, query, column, isCounted(table, source))),
  ]);
  return { ...rows, facets: new Map(faceted.map((column, index) => [column, facets[index] as Facet])) };
}
