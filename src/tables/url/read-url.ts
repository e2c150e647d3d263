import { isContextKey, type Pair } from '../../context/variables.js';
import type { Locale } from '../../locale/locale.js';
import { canChoose, canRange, hasField, type DataColumn } from '../columns/resolve-columns.js';
import { readCriterion, type Criterion } from './read-filter.js';
import type { SortKey } from '../sources/row-source.js';
import { MAX_SEARCH_LENGTH } from '../sources/search-text.js';
import type { TableDefinition } from '../table-definition.js';
import { FILTER_PARTS, filterKey, sortToken, TABLE_KEYS, type FilterPart } from './url-keys.js';

/** What a URL asks of one table. */
export interface TableState {
  /** Empty until the visitor chooses. */
  readonly sort: readonly SortKey[];
  readonly page: number;
  readonly size: number;
  /** Where Next or Previous led from. Only the source can read `token`, and a visitor can change it. */
  readonly cursor?: { readonly direction: 'after' | 'before'; readonly token: string } | undefined;
  /** Whether the visitor has asked for every row to be counted. */
  readonly countsAll?: boolean | undefined;
  readonly search: string;
  readonly criteria: readonly Criterion[];
  readonly selectsPage: boolean;
  /** The locale that the rows' order took from the scope. A download has no scope, so its link must tell it. */
  readonly csvLocale?: string | undefined;
  /** The parameters that are not this table's. The context is not among them: rendering adds it afresh. */
  readonly others: readonly Pair[];
}

export const MAX_SORT_KEYS = 5;
/** Of one column's values. Databases limit how many a statement may bind. */
const MAX_VALUES = 300;
const MAX_PAGE = 1e9;

function wholeNumber(text: string | null, most: number): number | undefined {
  return /^\d+$/.test(text ?? '') && Number(text) > 0 ? Math.min(Number(text), most) : undefined;
}

function readSort(columns: readonly DataColumn[], texts: readonly string[]): SortKey[] {
  const known = new Map(
    columns
      .filter(({ canSort }) => canSort)
      .flatMap(({ field }) => [false, true].map((descending) => ({ field, descending })))
      .map((key) => [sortToken(key), key]),
  );
  const sort: SortKey[] = [];
  for (const token of texts.join().split(',')) {
    const key = known.get(token) ?? known.get(token.trim());
    if (key && !sort.some(({ field }) => field === key.field)) sort.push(key);
  }
  return sort.slice(0, MAX_SORT_KEYS);
}

function partsOf({ field, canFilter }: DataColumn): FilterPart[] {
  const allowed = { is: canChoose(field), blank: true, min: canRange(field), max: canRange(field) };
  return FILTER_PARTS.filter((part) => canFilter && allowed[part]);
}

function readPart(column: DataColumn, part: FilterPart, all: readonly string[], locale: Locale): Criterion[] {
  const isExactText = part === 'is' && column.field.kind === 'text';
  const texts = [...new Set(all)].filter((text) => (isExactText ? text : text.trim()) !== '');
  const wanted = part === 'blank' ? texts.filter((text) => text === '1') : texts;
  const read = wanted
    .slice(0, part === 'is' ? MAX_VALUES : 1)
    .map((text) => readCriterion(column, part, text, locale));
  const criteria = [...new Map(read.map((criterion) => [criterion.text, criterion])).values()];
  const extra = part === 'is' ? wanted[MAX_VALUES] : undefined;
  if (extra === undefined) return criteria;
  const problem = { key: 'filterTooMany', values: { count: MAX_VALUES } } as const;
  return [...criteria, { column, part, text: extra, problem }];
}

export function readUrl(table: TableDefinition, params: URLSearchParams, locale: Locale): TableState {
  const { prefix } = table;
  const columns = table.columns.filter(hasField);
  const filters = columns.flatMap((column) =>
    partsOf(column).map((part) => ({ column, part, key: prefix + filterKey(column.field, part) })),
  );
  const own = new Set([...TABLE_KEYS.map((key) => prefix + key), ...filters.map(({ key }) => key)]);
  const typed = columns.some(({ canSearch }) => canSearch) ? (params.get(`${prefix}q`) ?? '') : '';
  const search = Array.from(typed.replace(/\p{Cc}/gu, ' ').trim()).slice(0, MAX_SEARCH_LENGTH);
  return {
    sort: readSort(columns, params.getAll(`${prefix}sort`)),
    page: wholeNumber(params.get(`${prefix}page`), MAX_PAGE) ?? 1,
    size: wholeNumber(params.get(`${prefix}size`), table.maxPageSize) ?? table.pageSize,
    search: search.join(''),
    criteria: filters.flatMap(({ column, part, key }) => readPart(column, part, params.getAll(key), locale)),
    selectsPage: params.get(`${prefix}select`) === 'page',
    others: [...params].filter(([key]) => !own.has(key) && !isContextKey(key)),
  };
}
