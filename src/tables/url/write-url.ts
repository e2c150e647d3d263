import { LOCALE_KEY } from '../../locale/read-locale.js';
import type { DownloadFormat } from '../downloads/download-file.js';
import type { TableDefinition } from '../table-definition.js';
import { usualColumns } from './read-url.js';
import type { TableState } from './table-state.js';
import { columnToken, filterKey, sortToken } from './url-keys.js';

/** The id that a table's links jump to. Only a table with a prefix is likely to be far down a page. */
export function anchorOf({ prefix }: TableDefinition): string | undefined {
  return prefix === '' ? undefined : `lz-table-${prefix.slice(0, -1)}`;
}

/** A download has no scope, so its link tells it the locale, if that matters. */
interface Download {
  readonly format: DownloadFormat;
  readonly locale: string | undefined;
}

function columnList(table: TableDefinition, { columns }: TableState): string {
  const usual = usualColumns(table);
  if (usual.length === columns.length && usual.every((each, index) => each === columns[index])) return '';
  return columns.map((column) => columnToken(table.columns, column)).join();
}

/**
 * A link to this table with something changed, on page 1 unless `change` says otherwise. It has no path,
 * so it stays on the visitor's own, and it keeps a bare `?`, since an empty link would keep the old query.
 */
export function linkTo(
  table: TableDefinition,
  state: TableState,
  change: Partial<TableState>,
  download?: Download,
): string {
  // Counting everything is slow, and was asked for these rows only.
  const countsAll = state.countsAll && !('criteria' in change || 'search' in change);
  const next = { ...state, page: 1, cursor: undefined, selects: undefined, countsAll, ...change };
  const asked = [
    ['q', next.search],
    ...next.criteria.map(({ column, part, text }) => [filterKey(column.field, part), text] as const),
    ['sort', next.sort.map(sortToken).join()],
    ['lz-columns', columnList(table, next)],
  ] as const;
  const onPage = [
    ['size', next.size !== table.pageSize && String(next.size)],
    ['page', next.page > 1 && String(next.page)],
    [`lz-${next.cursor?.direction ?? ''}`, next.page > 1 && next.cursor?.token],
    ['lz-count', next.countsAll && 'all'],
    ['lz-summary', next.showsSummary && '1'],
    ['select', next.selects],
  ] as const;
  const params = new URLSearchParams(next.others as [string, string][]);
  for (const [key, value] of [...asked, ...(download ? [['export', download.format] as const] : onPage)])
    if (value) params.append(table.prefix + key, value);
  if (download?.locale) params.set(LOCALE_KEY, download.locale);
  const anchor = download ? undefined : anchorOf(table);
  return `?${params.toString().replaceAll('%2C', ',')}${anchor === undefined ? '' : `#${anchor}`}`;
}
