import type * as z from 'zod';
import { localeFor, type Locale } from '../locale/locale.js';
import type { Html } from '../render/template.js';
import { describe } from '../schema/check-options.js';
import { deferred, localeOf } from '../widgets/scope.js';
import { matchingRows } from './all-rows.js';
import type { FieldName } from './columns/column-options.js';
import type { DataTable } from './data-table.js';
import type { DownloadFormat } from './downloads/download-file.js';
import { csvResponse, downloadResponse } from './downloads/table-download.js';
import { arraySource } from './sources/array-source.js';
import { load } from './sources/load-page.js';
import { openSource } from './sources/open-source.js';
import { queryFor } from './sources/query-from-state.js';
import type { RowSource } from './sources/row-source.js';
import type { AnyRow } from './sources/row-values.js';
import { runAtOnce, runAwaiting, type Steps } from './sources/sync-or-async.js';
import { loadSummary } from './summary/load-summary.js';
import { tableDefinition, type Options, type TableDefinition } from './table-definition.js';
import type { TableOptions } from './table-options.js';
import { paramsOf, tableRequest, type TableRequest } from './table-request.js';
import { readSelection } from './url/read-selection.js';
import { inUse, lengthProblem, readUrl } from './url/read-url.js';

import { refusedView, tableView } from './view/table-view.js';

export type { DataTable };

type ValueOf<Row, Name> = Name extends keyof Row
  ? NonNullable<Row[Name]>
  : Name extends `${infer Head extends keyof Row & string}.${infer Rest}`
    ? ValueOf<NonNullable<Row[Head]>, Rest>
    : never;

type KeyOf<Row, Names> = Names extends readonly unknown[]
  ? { -readonly [Place in keyof Names]: ValueOf<Row, Names[Place]> }
  : ValueOf<Row, Names>;

const definitions = new WeakMap<object, TableDefinition>();

/** The checked options behind what `defineTable` returned. */
export function definitionOf(dataTable: object): TableDefinition {
  const table = definitions.get(dataTable);
  if (table) return table;
  throw new TypeError(`A data table cannot be ${describe(dataTable)}. Pass what defineTable returned.`);
}

/** A table's pipeline: the state from the URL, the rows from the source, the view. */
function* tablePage(
  request: TableRequest,
  source: RowSource<AnyRow>,
  locale: Locale,
  isScopes = false,
): Steps<Html> {
  const { table, params, url } = request;
  const state = readUrl(table, params, locale);
  const query = queryFor(table, state, locale.tag);
  const loaded = yield* load(inUse(table, state), source, state, query);
  const showsSummary = state.showsSummary && loaded.rows.length > 0;
  const summary = yield* loadSummary(table, source, { ...state, showsSummary }, query);
  const isLocalOrder =
    isScopes && locale.language !== 'en' && query.sort.some(({ field }) => field.kind === 'text');
  return tableView({ table, state, loaded, summary, url, isLocalOrder });
}

async function view(request: TableRequest, source: unknown): Promise<Html> {
  const { table, params, locale } = request;
  const tooLong = lengthProblem(table, params);
  if (tooLong) return refusedView(tooLong);
  if (locale || !Array.isArray(source))
    return runAwaiting(tablePage(request, openSource(source), locale ?? localeFor()));
  // An array needs no wait, so it is sorted during the render, when the visitor's locale is known.
  // It is copied, since the script may change it before then.
  const rows = source.slice() as AnyRow[];
  return deferred((rendering) => runAtOnce(tablePage(request, arraySource(rows), localeOf(rendering), true)));
}

/**
 * A table of rows that visitors sort, filter, page and download through links.
 *
 * @example
 * const parts = defineTable(z.object({ name: z.string(), mass: z.number() }));
 * script(async ({ url }) =>
 *   parts.wantsDownload(url) ? parts.download(rows, url) : page({ title: 'Parts' }, await parts.view(rows, url)));
 */
export function defineTable<
  Row extends object,
  const KeyName extends FieldName<Row> | readonly FieldName<Row>[] = 'id' & FieldName<Row>,
  Action extends string = never,
  All extends boolean = false,
>(
  rowSchema: z.ZodType<Row>,
  options: Omit<TableOptions<NoInfer<Row>, Action>, 'key'> & {
    /** The field that identifies a row, or several, and then a selection's keys are arrays. Default: `id`. */
    readonly key?: KeyName | undefined;
    /** Offers to select all matching rows once a page is ticked. Answer that with `rows`. Default: false. */
    readonly selectAll?: All | undefined;
  } = {},
): DataTable<Row, KeyOf<Row, KeyName>, Action, All> {
  const table = tableDefinition(rowSchema, options as Options);
  function formatIn(url: string | URL): DownloadFormat | undefined {
    const asked = paramsOf(url).get(`${table.prefix}export`);
    return table.downloads.find((format) => format === asked);
  }
  const dataTable: DataTable<AnyRow, unknown, string, true> = {
    view: async (source, url, request) => view(tableRequest(table, url, request), source),
    wantsDownload: (url) => formatIn(url) !== undefined,
    download: async (source, url, request) =>
      downloadResponse(
        tableRequest(table, url, request),
        source,
        formatIn(url) ?? table.downloads[0] ?? 'csv',
      ),
    wantsCsv: (url) => formatIn(url) === 'csv',
    csv: (source, url, request) => csvResponse(tableRequest(table, url, request), source),
    parseSelection: (body) => readSelection(table, body),
    rows: async (source, url, request) => matchingRows(tableRequest(table, url, request), source),
  };
  definitions.set(dataTable, table);
  return dataTable as unknown as DataTable<Row, KeyOf<Row, KeyName>, Action, All>;
}
