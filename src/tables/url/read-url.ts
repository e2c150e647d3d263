import { isContextKey, type Pair } from '../../context/variables.js';
import type { Locale } from '../../locale/locale.js';
import type { Phrase } from '../../locale/messages.js';
import { hasField, type Column, type DataColumn } from '../columns/resolve-columns.js';
import type { SortKey } from '../sources/row-source.js';
import { searchWords } from '../sources/search-text.js';
import type { TableDefinition } from '../table-definition.js';
import { readCriteria, type Asked } from './read-criteria.js';
import { searchProblem, searchTyped } from './read-search.js';
import { isOffered, type Refusal, type TableState } from './table-state.js';
import { columnToken, filterFinder, filterKey, sortToken, TABLE_KEYS } from './url-keys.js';

export type { TableState };

const MAX_PAGE = 1e9;

type Refuse = (key: string, text: string, problem: Phrase) => void;

function wholeNumber(text: string | null, most: number): number | undefined {
  return /^\d+$/.test(text ?? '') && Number(text) > 0 ? Math.min(Number(text), most) : undefined;
}

/** The things that a list with commas names, and the names that stand for none. */
function readList<Item>(known: ReadonlyMap<string, Item>, texts: readonly string[]): [Item[], string] {
  const tokens = texts
    .join()
    .split(',')
    .filter((token) => known.has(token) || token.trim() !== '');
  const find = (token: string): Item | undefined => known.get(token) ?? known.get(token.trim());
  return [tokens.flatMap((token) => find(token) ?? []), tokens.filter((token) => !find(token)).join(', ')];
}

function readSort(table: TableDefinition, texts: readonly string[], refuse: Refuse): SortKey[] {
  if (texts.length === 0) return [];
  const known = table.columns
    .flatMap(({ field, canSort }) =>
      field && canSort ? [false, true].map((descending) => ({ field, descending })) : [],
    )
    .map((key) => [sortToken(key), key] as const);
  const [keys, unknown] = readList(new Map(known), texts);
  if (unknown) refuse('sort', unknown, { key: 'sortUnknown', values: { value: unknown } });
  const sort = keys.filter((key, index) => keys.findIndex(({ field }) => field === key.field) === index);
  const count = table.limits.sortColumns;
  if (sort.length > count) refuse('sort', texts.join(), { key: 'sortTooMany', values: { count } });
  return sort.slice(0, count);
}

export function usualColumns({ columns }: TableDefinition): Column[] {
  return columns.filter(({ isHidden }) => !isHidden);
}

function readColumns(table: TableDefinition, texts: readonly string[], refuse: Refuse): Column[] {
  const { columns } = table;
  if (texts.length === 0) return usualColumns(table);
  const [chosen, unknown] = readList(
    new Map(columns.map((each) => [columnToken(columns, each), each])),
    texts,
  );
  if (unknown) refuse('lz-columns', unknown, { key: 'columnUnknown', values: { value: unknown } });
  return chosen.length > 0 ? columns.filter((each) => chosen.includes(each)) : usualColumns(table);
}

/** Deals out the parameters: to the table as a whole, to its columns, and to others. */
function dealOut(
  table: TableDefinition,
  params: URLSearchParams,
): { own: URLSearchParams; asked: Map<DataColumn, Asked[]>; others: Pair[] } {
  const { prefix } = table;
  const find = filterFinder(table.columns.filter(hasField));
  const [own, asked, others] = [new URLSearchParams(), new Map<DataColumn, Asked[]>(), [] as Pair[]];
  for (const [name, text] of params) {
    if (isContextKey(name)) continue;
    const key = name.startsWith(prefix) ? name.slice(prefix.length) : undefined;
    const filter = key === undefined ? undefined : find(key);
    if (filter) {
      if (!asked.has(filter.column)) asked.set(filter.column, []);
      asked.get(filter.column)?.push({ part: filter.part, text });
    } else if (key && TABLE_KEYS.includes(key) && (key !== 'q' || table.ownsSearch)) own.append(key, text);
    else others.push([name, text]);
  }
  return { own, asked, others };
}

/** Why a URL is too long to read at all, if it is. Every link of the page would repeat it. */
export function lengthProblem(table: TableDefinition, params: URLSearchParams): Phrase | undefined {
  const { queryLength, otherLength } = table.limits;
  const lengthOf = (pairs: readonly Pair[]): number =>
    pairs.reduce((sum, [key, text]) => sum + key.length + text.length + 2, -1);
  const length = lengthOf([...params].filter(([key]) => !isContextKey(key)));
  if (length > queryLength) return { key: 'queryTooLong', values: { count: queryLength } };
  if (length > otherLength && lengthOf(dealOut(table, params).others) > otherLength)
    return { key: 'queryOthersTooLong', values: { count: otherLength } };
  return undefined;
}

export function readUrl(table: TableDefinition, params: URLSearchParams, locale: Locale): TableState {
  const { own, asked, others } = dealOut(table, params);
  const columns = table.columns.filter(hasField);
  const filters = columns.flatMap((column) =>
    asked.has(column) ? readCriteria(column, asked.get(column) ?? [], table.limits, locale) : [],
  );
  const refusals = filters.flatMap((each) => each.refusals);
  const refuse: Refuse = (key, text, problem) => refusals.push({ key, text, problem });

  const typed = searchTyped(own.getAll('q'));
  const canSearch = columns.some((column) => column.canSearch);
  const problem: Phrase | undefined =
    typed && !canSearch ? { key: 'searchUnsupported' } : searchProblem(typed, table.limits);
  if (problem) refuse('q', typed, problem);

  const direction = (['after', 'before'] as const).find((each) => own.get(`lz-${each}`));
  const select = own.get('select');
  const selects =
    select === 'all' && table.offersAll ? 'all' : select === 'page' || select === 'all' ? 'page' : undefined;
  return {
    sort: readSort(table, own.getAll('sort'), refuse),
    page: wholeNumber(own.get('page'), MAX_PAGE) ?? 1,
    size: wholeNumber(own.get('size'), table.maxPageSize) ?? table.pageSize,
    cursor: direction && { direction, token: own.get(`lz-${direction}`) ?? '' },
    countsAll: own.get('lz-count') === 'all' || selects === 'all',
    search: canSearch ? typed : '',
    words: problem ? [] : searchWords(typed),
    criteria: filters.flatMap(({ criteria }) => criteria),
    columns: readColumns(table, own.getAll('lz-columns'), refuse),
    refusals,
    showsSummary: table.summary.length > 0 && Boolean(own.get('lz-summary')),
    selects,
    others,
  };
}

/** Everything in the URL that is not applied. */
export function allRefusals({ criteria, refusals }: TableState): Refusal[] {
  const unread = criteria.flatMap(({ column: { field, label }, part, text, problem }) =>
    problem
      ? { key: filterKey(field, part), text, problem: { ...problem, values: { ...problem.values, label } } }
      : [],
  );
  return [...unread, ...refusals];
}

/** The table with only the columns whose choices and totals this page needs. */
export function inUse(table: TableDefinition, state: TableState): TableDefinition {
  return { ...table, columns: table.columns.filter((column) => isOffered(column, state)) };
}
