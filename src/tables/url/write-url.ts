import { LOCALE_KEY } from '../../locale/read-locale.js';
import type { TableDefinition } from '../table-definition.js';
import type { TableState } from './read-url.js';
import { filterKey, sortToken } from './url-keys.js';

/** The id that a table's links jump to. Only a table with a prefix is likely to be far down a page. */
export function anchorOf({ prefix }: TableDefinition): string | undefined {
  return prefix === '' ? undefined : `lz-table-${prefix.slice(0, -1)}`;
}

/**
 * A link to this table with something changed, on page 1 unless `change` says otherwise. It has no path,
 * so it stays on the visitor's own, and it keeps a bare `?`, since an empty link would keep the old query.
 */
export function linkTo(
  table: TableDefinition,
  state: TableState,
  change: Partial<TableState & { csv: true }>,
): string {
  const next = { ...state, page: 1, selectsPage: false, ...change };
  const own: (readonly [string, string | false | undefined])[] = [
    ['q', next.search],
    ...next.criteria.map(({ column, part, text }) => [filterKey(column.field, part), text] as const),
    ['sort', next.sort.map(sortToken).join()],
    ['size', next.size !== table.pageSize && !next.csv && String(next.size)],
    ['page', next.page > 1 && String(next.page)],
    ['select', next.selectsPage && 'page'],
    ['export', next.csv && 'csv'],
  ];
  const params = new URLSearchParams(next.others as [string, string][]);
  for (const [key, value] of own) if (value) params.append(table.prefix + key, value);
  if (next.csv && next.csvLocale) params.set(LOCALE_KEY, next.csvLocale);
  const anchor = next.csv ? undefined : anchorOf(table);
  return `?${params.toString().replaceAll('%2C', ',')}${anchor === undefined ? '' : `#${anchor}`}`;
}
