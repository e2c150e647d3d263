import { hasField, type DataColumn } from '../columns/resolve-columns.js';
import type { TableDefinition } from '../table-definition.js';
import { controlOf, type Criterion, type TableState } from '../url/table-state.js';
import { binaryFields } from './binary-fields.js';
import type { RowFilter, RowQuery, Scalar, SortKey } from './row-source.js';
import { isMoment, isNumeric } from './row-values.js';
import { searchWords } from './search-text.js';

/** The zone in which a column's days begin and end, which is the one that its cells show. */
export function timeZoneOf({ field, format }: DataColumn): string | undefined {
  return isMoment(field) && typeof format === 'object' && 'timeZone' in format ? format.timeZone : undefined;
}

/** What a column's criteria ask of a source. */
function lastBefore(number: Scalar): Scalar {
  if (typeof number === 'bigint') return number - 1n;
  if (!number) return -Number.MIN_VALUE;
  // Doubles of one sign have the order of their bits.
  const double = Float64Array.of(Number(number));
  const bits = new BigInt64Array(double.buffer);
  bits[0] = (bits[0] as bigint) - BigInt(Math.sign(Number(number)));
  return double[0] as number;
}

export function filtersOn(column: DataColumn, all: readonly Criterion[]): RowFilter[] {
  const { field } = column;
  const criteria = all.filter((each) => each.column === column && !each.problem);
  const values = criteria.filter((each) => controlOf(each) === 'choices').map(({ value }) => value ?? null);
  const [min, max, below, has] = ['min', 'max', 'below', 'has'].map(
    (name) => criteria.find(({ part }) => part === name)?.value,
  );
  const timeZone = timeZoneOf(column);
  const range = { type: 'range', field, ...(timeZone && { timeZone }) } as const;
  const day = isMoment(field) ? values[0] : undefined;
  const words = typeof has === 'string' ? searchWords(has) : [];

  const filters: RowFilter[] = [];
  if (day) filters.push({ ...range, min: day, max: day });
  else if (values.length > 0) filters.push({ type: 'oneOf', field, values });
  if (below !== undefined) filters.push({ ...range, min, max: lastBefore(below), below });
  if (max !== undefined || (min !== undefined && below === undefined)) filters.push({ ...range, min, max });
  if (words.length > 0) filters.push({ type: 'search', fields: [field], words });
  return filters;
}

/** The order that the headings show: the visitor's, or else the table's own. */
export function chosenSort(table: TableDefinition, state: TableState): readonly SortKey[] {
  return state.sort.length > 0 ? state.sort : table.sort;
}

/** Groups come before any other order, or their rows would be scattered. */
function fullSort(table: TableDefinition, state: TableState): readonly SortKey[] {
  const sort = chosenSort(table, state);
  const { groupBy: field } = table;
  if (field === undefined) return sort;
  const group = [...sort, ...table.sort].find((key) => key.field === field);
  return [group ?? { field, descending: false }, ...sort.filter((key) => key !== group)];
}

/** A search looks in the text columns, and takes a number for a key too. */
function searchFilter(
  { keys }: TableDefinition,
  columns: readonly DataColumn[],
  words: readonly string[],
): RowFilter {
  const fields = columns.filter(({ canSearch }) => canSearch).map(({ field }) => field);
  const numbers = columns
    .filter(({ field, asked }) => keys.includes(field) && isNumeric(field) && asked?.search === undefined)
    .map(({ field }) => field);
  return { type: 'search', fields, words, ...(numbers.length > 0 && { numbers }) };
}

/** What to ask a source for. */
export function queryFor(table: TableDefinition, state: TableState, locale: string): RowQuery {
  const { key, keys } = table;
  const columns = table.columns.filter(hasField);
  const filters = columns.flatMap((column) => filtersOn(column, state.criteria));
  if (state.words.length > 0) filters.push(searchFilter(table, columns, state.words));
  // A source may break ties by the fields in turn, and the order must not give a hidden one away.
  const fields = [...new Set([...columns.map(({ field }) => field), ...table.fields])];
  const binary = binaryFields(table);
  return {
    fields,
    key,
    keys: keys.length > 0 ? keys : undefined,
    filters,
    sort: fullSort(table, state),
    locale,
    ...(binary.length > 0 && { binary }),
  };
}
