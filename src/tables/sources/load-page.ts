import { hasField, type Column, type DataColumn } from '../columns/resolve-columns.js';
import type { TableDefinition } from '../table-definition.js';
import type { TableState } from '../url/table-state.js';
import { arraySource } from './array-source.js';
import { COUNT_LIMIT, largeSources, type LargeSource, type Overview } from './large-source.js';
import { listedFacet, loadFacet, ownFilter, type Facet } from './load-choices.js';
import {
  askedPage,
  countedPage,
  cursorsOf,
  numberedPage,
  type Cursors,
  type Loading,
  type PageRows,
} from './load-rows.js';
import type { RowQuery, RowSource, Scalar, Summary, Total } from './row-source.js';
import type { AnyRow } from './row-values.js';
import { comparable, groupRows } from './schema-value.js';
import { answer, together, type Steps } from './sync-or-async.js';
import { TimeLimitError } from './time-limit.js';

/** The rows of one page that share a value of the `groupBy` field. */
export interface Group {
  readonly value: Scalar;
  readonly rows: readonly AnyRow[];
  /** Of the whole group, which may run over several pages. */
  readonly summary: Summary | undefined;
}

/** Everything that one page of a table needs from its source. */
export interface Loaded extends PageRows {
  /** Undefined unless all rows were counted. */
  readonly count: number | undefined;
  /** Set if counting stopped early: more rows than this match. */
  readonly moreThan?: number | undefined;
  /** Set if there are very many rows, and the source can go on from one of them. */
  readonly cursors?: Cursors | undefined;
  /** Set, to the limit in seconds, if the source stopped at its time limit. There are then no rows. */
  readonly timedOut?: number | undefined;
  readonly summary: Summary | undefined;
  readonly groups: readonly Group[] | undefined;
  readonly facets: ReadonlyMap<Column, Facet>;
}

export function totalsOf({ columns }: TableDefinition): Total[] {
  return columns.flatMap(({ total }) => total ?? []);
}

function facetedColumns({ columns }: TableDefinition): DataColumn[] {
  return columns.filter(hasField).filter(({ control }) => control === 'choices');
}

function* summaryOf(
  { source, query: { filters } }: Loading,
  totals: readonly Total[],
): Steps<Summary | undefined> {
  return (yield* answer(source.summarize?.({ filters, totals })))?.[0];
}

function* loadGroups({ table, source, query }: Loading, rows: readonly AnyRow[]): Steps<Group[] | undefined> {
  const { groupBy: field } = table;
  if (field === undefined || rows.length === 0) return undefined;
  const groups = groupRows(rows, field);
  const totals = totalsOf(table);
  const filters = [...query.filters, { type: 'oneOf', field, values: [...groups.keys()] } as const];
  const isWanted = table.count || totals.length > 0;
  const summaries = isWanted
    ? yield* answer(source.summarize?.({ filters, totals, by: { field, limit: groups.size } }))
    : [];
  const byValue = new Map(summaries?.map((summary) => [comparable(field, summary.value), summary]));
  return [...groups].map(([value, members]) => ({ value, rows: members, summary: byValue.get(value) }));
}

function* loadFacets(
  table: TableDefinition,
  each: (column: DataColumn) => Steps<Facet>,
): Steps<Loaded['facets']> {
  const columns = facetedColumns(table);
  const facets = yield* together(columns.map(each));
  return new Map(columns.map((column, index) => [column, facets[index] as Facet]));
}

/** From an array, or a source of the user's own: the count comes first, and says which pages there are. */
function* loadPlainly(loading: Loading): Steps<Loaded> {
  const { table, source, query } = loading;
  const totals = totalsOf(table);
  if (totals.length > 0 && !source.summarize)
    throw new TypeError(
      'This table has totals, which its source cannot give. Add summarize() to the source.',
    );
  const isCounted = table.count !== false && source.summarize !== undefined;
  function* loadRows(): Steps<Omit<Loaded, 'facets'>> {
    const summary = isCounted || totals.length > 0 ? yield* summaryOf(loading, totals) : undefined;
    const count = isCounted ? (summary?.count ?? 0) : undefined;
    let page = yield* count === undefined ? askedPage(loading) : countedPage(loading, count);
    if (count === undefined && page.rows.length === 0 && page.page > 1)
      page = yield* numberedPage(loading, 1);
    return { ...page, count, summary, groups: yield* loadGroups(loading, page.rows) };
  }
  const [rows, facets] = yield* together([
    loadRows(),
    loadFacets(table, (column) => loadFacet(source, query, column, isCounted)),
  ]);
  return { ...rows, facets };
}

function* loadOverview({ table, state, query }: Loading, large: LargeSource): Steps<Overview> {
  const countsAll = table.count === true || state.countsAll === true;
  const by = facetedColumns(table).flatMap(({ field }) => (ownFilter(query, field) ? [] : field));
  return yield* answer(large.overview({ filters: query.filters, by, countsAll }));
}

/** From a database: the rows come first, since a first page that is not full has all that there is to count. */
function* loadSparingly(loading: Loading, large: LargeSource): Steps<Loaded> {
  const { table, state, query } = loading;
  const totals = totalsOf(table);
  let page = yield* askedPage(loading);
  let counted: number | undefined;
  if (page.rows.length === 0 && page.page > 1) {
    counted = table.count === false ? undefined : ((yield* summaryOf(loading, []))?.count ?? 0);
    page = yield* counted === undefined ? numberedPage(loading, 1) : countedPage(loading, counted);
  }

  const isWhole = page.page === 1 && !page.hasNext;
  const matching = isWhole
    ? { ...loading, source: arraySource(page.rows), query: { ...query, filters: [] } }
    : loading;
  const [overview, summary, groups] = yield* together([
    isWhole || table.count === false ? answer(undefined) : loadOverview(loading, large),
    totals.length > 0 ? summaryOf(matching, totals) : answer(undefined),
    loadGroups(matching, page.rows),
  ]);
  const found = table.count === false ? undefined : (overview?.count ?? page.rows.length);
  const isCut = table.count === 'auto' && !state.countsAll && (found ?? 0) > COUNT_LIMIT;
  const count = isCut ? undefined : found;

  const facets = yield* loadFacets(table, (column) => {
    const from = ownFilter(query, column.field) ? loading : matching;
    return loadFacet(
      from.source,
      from.query,
      column,
      count !== undefined,
      overview?.values.get(column.field),
    );
  });
  const cursors = (count ?? Infinity) > COUNT_LIMIT && !isWhole ? yield* cursorsOf(loading, page) : undefined;
  return { ...page, count, moreThan: isCut ? COUNT_LIMIT : undefined, cursors, summary, groups, facets };
}

/** Asks the source for a page's rows, its count and totals, and each column's choices. */
export function* load(
  table: TableDefinition,
  source: RowSource<AnyRow>,
  state: TableState,
  query: RowQuery,
): Steps<Loaded> {
  const loading = { table, source, state, query };
  const large = largeSources.get(source);
  try {
    return yield* large ? loadSparingly(loading, large) : loadPlainly(loading);
  } catch (error) {
    if (!(error instanceof TimeLimitError)) throw error;
    const facets = new Map(facetedColumns(table).map((column) => [column, listedFacet(query, column)]));
    const nothing = { count: undefined, summary: undefined, groups: undefined };
    return { rows: [], page: 1, hasNext: false, ...nothing, facets, timedOut: error.seconds };
  }
}
