import type * as z from 'zod';
import { queryParams, splitUrl } from '../context/address.js';
import { localeFor, type Locale } from '../locale/locale.js';
import { sentLocale } from '../locale/read-locale.js';
import type { Html } from '../render/template.js';
import { checkKeys, describe } from '../schema/check-options.js';
import { deferred, localeOf } from '../widgets/scope.js';
import type { FieldName } from './columns/column-options.js';
import { csvResponse } from './downloads/csv.js';
import { arraySource } from './sources/array-source.js';
import { runAtOnce, runAwaiting, type Steps } from './sources/sync-or-async.js';
import { load } from './sources/load-page.js';
import { openSource } from './sources/open-source.js';
import type { RequestOptions, TableOptions } from './table-options.js';
import { queryFor } from './sources/query-from-state.js';
import type { RowSource } from './sources/row-source.js';
import { readSelection, type Selection } from './url/read-selection.js';
import { tableDefinition, type TableDefinition } from './table-definition.js';
import { readUrl } from './url/read-url.js';
import type { Stored } from './sources/revive-rows.js';
import type { AnyRow } from './sources/row-values.js';
import { tableView } from './view/table-view.js';

type Source<Row> = readonly Row[] | RowSource<Stored<Row>>;
type ValueOf<Row, Name> = Name extends keyof Row
  ? NonNullable<Row[Name]>
  : Name extends `${infer Head extends keyof Row & string}.${infer Rest}`
    ? ValueOf<NonNullable<Row[Head]>, Rest>
    : never;

/**
 * What `defineTable` returns. It holds no state, so one serves every request.
 *
 * @example
 * const parts: DataTable<{ name: string }> = defineTable(z.object({ name: z.string() }));
 */
export interface DataTable<Row, Key = unknown, Action extends string = string> {
  /** The table as `url` asks for it, with its filters and pager. */
  view(source: Source<Row>, url: string | URL, options?: RequestOptions): Promise<Html>;
  /** Every row that `url` matches, in its order, as a streamed download. */
  csv(source: Source<Row>, url: string | URL, options?: RequestOptions): Response;
  /** Whether `url` is this table's download link, to be answered with `csv`. */
  wantsCsv(url: string | URL): boolean;
  /** The button that was pressed and the keys of the ticked rows. A visitor can post any keys. */
  parseSelection(body: FormData | URLSearchParams): Selection<Key, Action>;
}

const definitions = new WeakMap<object, TableDefinition>();

/** The checked options behind what `defineTable` returned. */
export function definitionOf(dataTable: object): TableDefinition {
  const table = definitions.get(dataTable);
  if (table) return table;
  throw new TypeError(`A data table cannot be ${describe(dataTable)}. Pass what defineTable returned.`);
}

function paramsOf(url: string | URL): URLSearchParams {
  if (typeof url === 'string' || url instanceof URL) return queryParams(splitUrl(String(url)).query);
  throw new TypeError(
    `A table's url cannot be ${describe(url)}. Pass the page's address second: view(rows, url).`,
  );
}

function chosenLocale(table: TableDefinition, options: RequestOptions = {}): Locale | undefined {
  checkKeys("A table's request", options, ['locale']);
  const tag = options.locale ?? table.locale;
  return tag === undefined ? undefined : localeFor(tag);
}

/** A table's pipeline: the state from the URL, the rows from the source, the view. */
function* tablePage(
  table: TableDefinition,
  source: RowSource<AnyRow>,
  params: URLSearchParams,
  locale: Locale,
  isScopes = false,
): Steps<Html> {
  const state = readUrl(table, params, locale);
  const query = queryFor(table, state, locale.tag);
  const loaded = yield* load(table, source, state, query);
  const isLocalOrder =
    isScopes && locale.language !== 'en' && query.sort.some(({ field }) => field.kind === 'text');
  return tableView(table, { ...state, csvLocale: isLocalOrder ? locale.tag : undefined }, loaded);
}

/**
 * A table of rows that visitors sort, filter, page and download through links.
 *
 * @example
 * const parts = defineTable(z.object({ name: z.string(), mass: z.number() }));
 * script(async ({ url }) =>
 *   parts.wantsCsv(url) ? parts.csv(rows, url) : page({ title: 'Parts' }, await parts.view(rows, url)));
 */
export function defineTable<
  Row extends object,
  KeyName extends FieldName<Row> = 'id' & FieldName<Row>,
  Action extends string = never,
>(
  rowSchema: z.ZodType<Row>,
  options: TableOptions<NoInfer<Row>, Action> & { readonly key?: KeyName | undefined } = {},
): DataTable<Row, ValueOf<Row, KeyName>, Action> {
  const table = tableDefinition(rowSchema, options as TableOptions<AnyRow, string>);
  const dataTable: DataTable<Row, ValueOf<Row, KeyName>, Action> = {
    async view(source, url, request) {
      const [params, locale] = [paramsOf(url), chosenLocale(table, request)];
      if (locale || !Array.isArray(source))
        return runAwaiting(tablePage(table, openSource(source), params, locale ?? localeFor()));
      // An array needs no wait, so it is sorted during the render, when the visitor's locale is known.
      // It is copied, since the script may change it before then.
      const rows = source.slice() as AnyRow[];
      return deferred((rendering) =>
        runAtOnce(tablePage(table, arraySource(rows), params, localeOf(rendering), true)),
      );
    },
    csv(source, url, request) {
      const params = paramsOf(url);
      const locale = chosenLocale(table, request) ?? sentLocale(params);
      const query = queryFor(table, readUrl(table, params, locale), locale.tag);
      return csvResponse(table, openSource(source), query);
    },
    wantsCsv: (url) => table.csv.isOffered && paramsOf(url).get(`${table.prefix}export`) === 'csv',
    parseSelection: (body) => readSelection(table, body) as Selection<ValueOf<Row, KeyName>, Action>,
  };
  definitions.set(dataTable, table);
  return dataTable;
}
