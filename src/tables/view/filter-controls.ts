import type { Rendering } from '../../render/scope.js';
import type { Content, Html } from '../../render/template.js';
import { choiceFilter } from '../../widgets/data-table/choice-filter.js';
import { filterForm } from '../../widgets/data-table/filter-form.js';
import { rangeFilter, type RangeEnd } from '../../widgets/data-table/range-filter.js';
import { wordingOf } from '../../widgets/scope.js';
import { hasField, type DataColumn } from '../columns/resolve-columns.js';
import type { Facet } from '../sources/load-choices.js';
import { linkTo } from '../url/write-url.js';
import type { Loaded } from '../sources/load-page.js';
import { isRangeEnd, type Criterion } from '../url/read-filter.js';
import { MAX_SEARCH_LENGTH } from '../sources/search-text.js';
import type { TableDefinition } from '../table-definition.js';
import type { TableState } from '../url/read-url.js';
import { filterKey } from '../url/url-keys.js';
import { isNumeric } from '../sources/row-values.js';
import { writerFor } from './value-text.js';

function errorOf(rendering: Rendering, criteria: readonly Criterion[]): string {
  const messages = criteria.flatMap(({ column: { label }, problem }) =>
    problem ? wordingOf(rendering)(problem.key, { ...problem.values, label }) : [],
  );
  return [...new Set(messages)].join('. ');
}

function choices(
  rendering: Rendering,
  prefix: string,
  column: DataColumn,
  criteria: readonly Criterion[],
  facet: Facet | undefined,
): Html | undefined {
  const name = prefix + filterKey(column.field, 'is');
  const write = writerFor(rendering, column);
  const chosen = criteria.flatMap(({ value }) => (value === undefined ? [] : [value]));
  const offered = [...new Set([...(facet?.choices.keys() ?? []), ...chosen])].map((value) => ({
    ...(value === null
      ? {
          name: prefix + filterKey(column.field, 'blank'),
          value: '1',
          label: wordingOf(rendering)('valueBlank'),
        }
      : { name, value: String(value), label: write(value) }),
    count: facet?.choices.get(value),
    isChosen: chosen.includes(value),
  }));
  const unreadable = criteria
    .filter(({ problem }) => problem)
    .map(({ text }) => ({ name, value: text, label: text, count: undefined, isChosen: true }));
  const all = [...unreadable, ...offered];
  if (all.length === 0) return undefined;
  return choiceFilter({
    name,
    label: column.label,
    choices: all,
    cap: facet?.cap,
    error: errorOf(rendering, criteria),
  });
}

function range(
  rendering: Rendering,
  prefix: string,
  column: DataColumn,
  criteria: readonly Criterion[],
): Html | undefined {
  if (column.control !== 'range' && criteria.length === 0) return undefined;
  function end(part: 'min' | 'max'): RangeEnd {
    const { text, problem } = criteria.find((criterion) => criterion.part === part) ?? {};
    return { name: prefix + filterKey(column.field, part), value: text, isUnreadable: problem !== undefined };
  }
  return rangeFilter({
    label: column.label,
    type: isNumeric(column.field) ? 'number' : 'date',
    min: end('min'),
    max: end('max'),
    error: errorOf(rendering, criteria),
  });
}

/** The filter form. A filter that a link brought gets a control too, or submitting would drop it. */
export function filters(
  rendering: Rendering,
  table: TableDefinition,
  state: TableState,
  { facets }: Loaded,
): Content {
  const { prefix, columns } = table;
  const controls = columns.filter(hasField).map((column) => {
    const own = state.criteria.filter((criterion) => criterion.column === column);
    const values = own.filter((criterion) => !isRangeEnd(criterion));
    return [
      choices(rendering, prefix, column, values, facets.get(column)),
      range(rendering, prefix, column, own.filter(isRangeEnd)),
    ];
  });
  const canSearch = columns.some((column) => column.canSearch);
  return filterForm({
    clearUrl: linkTo(table, state, { search: '', criteria: [] }),
    search: canSearch ? { name: `${prefix}q`, value: state.search, maxLength: MAX_SEARCH_LENGTH } : undefined,
    // Like beside like keeps the rows of the grid even.
    controls: [...controls.map(([list]) => list), ...controls.map(([, ends]) => ends)].filter(
      (each) => each !== undefined,
    ),
    isFiltered: state.search !== '' || state.criteria.length > 0,
    hasError: state.criteria.some(({ problem }) => problem),
  });
}
