import { hasField, type DataColumn } from '../columns/resolve-columns.js';
import type { RowFilter, RowQuery, Scalar, SortKey } from './row-source.js';
import { searchWords } from './search-text.js';
import type { TableDefinition } from '../table-definition.js';
import type { TableState } from '../url/read-url.js';
import type { FilterPart } from '../url/url-keys.js';

function filtersOn(column: DataColumn, state: TableState): RowFilter[] {
  const { field } = column;
  const valuesOf = (...parts: FilterPart[]): Scalar[] =>
    state.criteria
      .filter((each) => each.column === column && parts.includes(each.part) && !each.problem)
      .map(({ value }) => value ?? null);
  const [values, [min], [max]] = [valuesOf('is', 'blank'), valuesOf('min'), valuesOf('max')];
  const filters: RowFilter[] = [];
  if (values.length > 0) filters.push({ type: 'oneOf', field, values });
  if ((min ?? max) !== undefined) filters.push({ type: 'range', field, min, max });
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

/** What to ask a source for. */
export function queryFor(table: TableDefinition, state: TableState, locale: string): RowQuery {
  const columns = table.columns.filter(hasField);
  const filters = columns.flatMap((column) => filtersOn(column, state));
  const words = searchWords(state.search);
  const searched = columns.filter(({ canSearch }) => canSearch).map(({ field }) => field);
  if (words.length > 0) filters.push({ type: 'search', fields: searched, words });
  // A source may break ties by the fields in turn, and the order must not give a hidden one away.
  const fields = [...new Set([...columns.map(({ field }) => field), ...table.fields])];
  return { fields, key: table.key, filters, sort: fullSort(table, state), locale };
}
