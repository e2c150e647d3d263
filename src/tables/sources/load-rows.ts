import { hasField } from '../columns/resolve-columns.js';
import type { TableDefinition } from '../table-definition.js';
import type { TableState } from '../url/table-state.js';
import { largeSources } from './large-source.js';
import { keysOf, type RowQuery, type RowSource } from './row-source.js';
import type { AnyRow } from './row-values.js';
import { answer, type Steps } from './sync-or-async.js';

/** What each step of loading a page works from. */
export interface Loading {
  readonly table: TableDefinition;
  readonly source: RowSource<AnyRow>;
  readonly state: TableState;
  readonly query: RowQuery;
}

export interface PageRows {
  readonly rows: readonly AnyRow[];
  readonly page: number;
  readonly hasNext: boolean;
}

/** Tokens for the links to the pages on either side. */
export interface Cursors {
  readonly before: string;
  readonly after: string;
}

/** Whether a row's place rests on a field that no column has. */
function isSecret({ table, query }: Loading): boolean {
  const shown = table.columns.filter(hasField).map(({ field }) => field);
  const used = [...keysOf(query), ...query.sort.map(({ field }) => field)];
  return used.some((field) => field !== table.groupBy && !shown.some((each) => each === field));
}

/** The page that the URL asks for, or the last one if `count` says that there is no such page. */
export function* countedPage({ source, state, query }: Loading, count: number): Steps<PageRows> {
  const { size } = state;
  const page = Math.max(1, Math.min(state.page, Math.ceil(count / size)));
  const rows =
    count === 0 ? [] : yield* answer(source.rows(query, { offset: (page - 1) * size, limit: size }));
  return { rows, page, hasNext: page * size < count };
}

/** A page by its number. With no count, one row more tells whether there is a next page. */
export function* numberedPage({ source, state: { size }, query }: Loading, page: number): Steps<PageRows> {
  const rows = yield* answer(source.rows(query, { offset: (page - 1) * size, limit: size + 1 }));
  return { rows: rows.slice(0, size), page, hasNext: rows.length > size };
}

/** The page that the URL asks for, found from the row that its link names if that can be done. */
export function* askedPage(loading: Loading): Steps<PageRows> {
  const { source, state, query } = loading;
  const { cursor, page, size } = state;
  const large = largeSources.get(source);
  if (!cursor || !large || page === 1) return yield* numberedPage(loading, page);
  const found = yield* answer(large.rowsBeside(query, cursor, size + 1, isSecret(loading)));
  if (!found?.length) return yield* numberedPage(loading, page);
  const rows = found.slice(0, size);
  if (cursor.direction === 'after') return { rows, page, hasNext: found.length > size };
  return found.length > size
    ? { rows: rows.reverse(), page, hasNext: true }
    : yield* numberedPage(loading, 1);
}

export function* cursorsOf(loading: Loading, { rows }: PageRows): Steps<Cursors | undefined> {
  const large = largeSources.get(loading.source);
  if (!large || rows.length === 0) return undefined;
  const ends = [rows[0], rows.at(-1)] as AnyRow[];
  const [before, after] = yield* answer(
    Promise.all(ends.map((row) => large.tokenFor(loading.query, row, isSecret(loading)))),
  );
  return before === undefined || after === undefined ? undefined : { before, after };
}
