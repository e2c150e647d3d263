import type { Rendering, Scoped } from '../../render/scope.js';
import type { Html } from '../../render/template.js';
import { summary, type Clause } from '../../widgets/data-table/summary.js';
import { localeOf, say, wordingOf } from '../../widgets/scope.js';
import { hasField, type DataColumn } from '../columns/resolve-columns.js';
import { linkTo } from '../url/write-url.js';
import type { Loaded } from '../sources/load-page.js';
import { isRangeEnd, type Criterion } from '../url/read-filter.js';
import type { TableDefinition } from '../table-definition.js';
import type { TableState } from '../url/read-url.js';
import { isMoment, isNumeric } from '../sources/row-values.js';
import { writerFor } from './value-text.js';

function countText({ count, rows, page }: Loaded, size: number): Scoped {
  if (rows.length === 0) return say('rowsNone');
  const first = (page - 1) * size + 1;
  return count === undefined
    ? say('rowsRange', { first, last: first + rows.length - 1 })
    : say('rows', { count });
}

/** A bound is written in full, since the column's format might round it to something that it is not. */
function boundText(
  rendering: Rendering,
  { column: { field, format, label }, part, value }: Criterion,
): Scoped {
  const write = writerFor(rendering, {
    field: isMoment(field) ? { ...field, kind: 'date' } : field,
    format: format === 'plain' ? format : undefined,
  });
  const [min, max] = isNumeric(field)
    ? (['filterMin', 'filterMax'] as const)
    : (['filterSince', 'filterUntil'] as const);
  return say(part === 'min' ? min : max, { label, value: write(value) });
}

function valuesText(rendering: Rendering, column: DataColumn, criteria: readonly Criterion[]): Scoped {
  const write = writerFor(rendering, column);
  const names = criteria.map(({ value }) => write(value) || wordingOf(rendering)('valueBlank'));
  return say('filterIs', {
    label: column.label,
    value: localeOf(rendering).lists({ type: 'disjunction' }).format(names),
  });
}

function filterClauses(
  rendering: Rendering,
  table: TableDefinition,
  state: TableState,
  column: DataColumn,
): Clause[] {
  const without = (gone: readonly Criterion[]): string =>
    linkTo(table, state, { criteria: state.criteria.filter((each) => !gone.includes(each)) });
  const own = state.criteria.filter((each) => each.column === column && !each.problem);
  const values = own.filter((each) => !isRangeEnd(each));
  return [
    ...(values.length > 0 ? [{ text: valuesText(rendering, column, values), url: without(values) }] : []),
    ...own.filter(isRangeEnd).map((end) => ({ text: boundText(rendering, end), url: without([end]) })),
  ];
}

/** The sentence above the table. */
export function sentence(
  rendering: Rendering,
  table: TableDefinition,
  state: TableState,
  loaded: Loaded,
): Html {
  const columns = table.columns.filter(hasField);
  const search = {
    text: say('filterSearch', { text: state.search }),
    url: linkTo(table, state, { search: '' }),
  };
  const hasFile = table.csv.isOffered && loaded.rows.length > 0;
  return summary({
    count: countText(loaded, state.size),
    filters: [
      ...(state.search === '' ? [] : [search]),
      ...columns.flatMap((column) => filterClauses(rendering, table, state, column)),
    ],
    sort: state.sort.map((key) => ({
      text: say(key.descending ? 'sortDescending' : 'sortAscending', {
        label: columns.find(({ field }) => field === key.field)?.label ?? '',
      }),
      url: linkTo(table, state, { sort: state.sort.filter((other) => other !== key) }),
    })),
    csvUrl: hasFile ? linkTo(table, state, { csv: true }) : undefined,
  });
}
