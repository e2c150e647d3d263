import type { Rendering } from '../../render/scope.js';
import type { Content, Html } from '../../render/template.js';
import { choiceFilter } from '../../widgets/data-table/choice-filter.js';
import { filterForm } from '../../widgets/data-table/filter-form.js';
import { rangeFilter, type RangeEnd } from '../../widgets/data-table/range-filter.js';
import { wordingOf } from '../../widgets/scope.js';
import { hasField, type DataColumn } from '../columns/resolve-columns.js';
import type { Facet } from '../sources/load-choices.js';
import { isNumeric } from '../sources/row-values.js';
import { criterionFor, isPercent } from '../url/read-filter.js';
import { controlOf, isOffered, type Criterion } from '../url/table-state.js';
import { filterKey } from '../url/url-keys.js';
import { linkTo } from '../url/write-url.js';
import { criterionWriter } from './criterion-text.js';
import type { TablePage } from './table-page.js';

function errorOf(rendering: Rendering, criteria: readonly Criterion[]): string {
  const messages = criteria.flatMap(({ column: { label }, problem }) =>
    problem ? wordingOf(rendering)(problem.key, { ...problem.values, label }) : [],
  );
  return [...new Set(messages)].join('. ');
}

interface Box {
  readonly criterion: Criterion;
  readonly count: number | undefined;
}

/** What is ticked but cannot be read, then what the source offers, then whatever else is ticked. */
function boxesOf(
  column: DataColumn,
  chosen: readonly Criterion[],
  facet: Facet | undefined,
): (Box & { isChosen: boolean })[] {
  const idOf = ({ part, text }: Criterion): string => `${part}=${text}`;
  const boxes = new Map<string, Box>();
  function add(criterion: Criterion | undefined, count?: number): void {
    if (criterion === undefined) return;
    // Two spellings of one time are one choice.
    const before = boxes.get(idOf(criterion))?.count;
    boxes.set(idOf(criterion), { criterion, count: before === undefined ? count : before + (count ?? 0) });
  }
  for (const criterion of chosen) if (criterion.problem) add(criterion);
  for (const [value, count] of facet?.choices ?? []) add(criterionFor(column, value), count);
  for (const criterion of chosen) add(criterion);
  const ticked = new Set(chosen.map(idOf));
  return [...boxes].map(([id, box]) => ({ ...box, isChosen: ticked.has(id) }));
}

function choices(
  rendering: Rendering,
  { table, loaded }: TablePage,
  column: DataColumn,
  criteria: readonly Criterion[],
): Html | undefined {
  const nameOf = (part: Criterion['part']): string => table.prefix + filterKey(column.field, part);
  const facet = loaded.facets.get(column);
  const has = criteria.find(({ part }) => part === 'has');
  const boxes = boxesOf(
    column,
    criteria.filter((each) => each !== has),
    facet,
  );
  const hasText = has !== undefined || facet?.cap !== undefined || column.control === 'text';
  if (boxes.length === 0 && !hasText) return undefined;
  const write = criterionWriter(rendering, column);
  return choiceFilter({
    name: nameOf('is'),
    label: column.label,
    choices: boxes.map(({ criterion, count, isChosen }) => ({
      name: nameOf(criterion.part),
      value: criterion.text,
      label: write(criterion),
      count,
      isChosen,
    })),
    cap: facet?.cap,
    text: hasText ? { name: nameOf('has'), value: has?.text } : undefined,
    error: errorOf(rendering, criteria),
  });
}

function range(
  rendering: Rendering,
  { table }: TablePage,
  column: DataColumn,
  criteria: readonly Criterion[],
): Html | undefined {
  const { field, label, control } = column;
  if (criteria.length === 0 && control !== 'range') return undefined;
  function end(part: RangeEnd['part']): RangeEnd {
    const { text, problem } = criteria.find((criterion) => criterion.part === part) ?? {};
    return {
      part,
      name: table.prefix + filterKey(field, part),
      value: text,
      isUnreadable: problem !== undefined,
    };
  }
  const uppers = [end('max'), end('below')].filter(({ value }) => value !== undefined);
  return rangeFilter({
    label,
    type: isNumeric(field)
      ? isPercent(column)
        ? 'percent'
        : 'number'
      : field.kind === 'time'
        ? 'time'
        : 'date',
    ends: [end('min'), ...(uppers.length > 0 ? uppers : [end('max')])],
    error: errorOf(rendering, criteria),
  });
}

/** The filter form. A filter that a link brought gets a control too, or submitting would drop it. */
export function filters(rendering: Rendering, page: TablePage): Content {
  const { table, state } = page;
  const controls = table.columns.filter(hasField).map((column) => {
    const own = state.criteria.filter((criterion) => criterion.column === column);
    const ends = own.filter((criterion) => controlOf(criterion) === 'range');
    if (own.length === 0 && !isOffered(column, state)) return [];
    return [
      choices(
        rendering,
        page,
        column,
        own.filter((each) => !ends.includes(each)),
      ),
      range(rendering, page, column, ends),
    ];
  });
  const canSearch = table.columns.some((column) => column.canSearch);
  return filterForm({
    clearUrl: linkTo(table, state, { search: '', criteria: [] }),
    search: canSearch ? { name: `${table.prefix}q`, value: state.search } : undefined,
    // Like beside like keeps the rows of the grid even.
    controls: [...controls.map(([list]) => list), ...controls.map(([, ends]) => ends)].filter(
      (each) => each !== undefined,
    ),
    inUse: new Set(state.criteria.map(({ column }) => column)).size,
    hasError: state.criteria.some(({ problem }) => problem),
  });
}
