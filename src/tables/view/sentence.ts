import type { Rendering, Scoped } from '../../render/scope.js';
import type { Html } from '../../render/template.js';
import { sentence, type Clause } from '../../widgets/data-table/sentence.js';
import { localeOf, say } from '../../widgets/scope.js';
import { hasField, type DataColumn } from '../columns/resolve-columns.js';
import { isNumeric } from '../sources/row-values.js';
import { controlOf, type Criterion } from '../url/table-state.js';
import { linkTo } from '../url/write-url.js';
import { criterionWriter } from './criterion-text.js';
import type { TablePage } from './table-page.js';

const AMOUNT_ENDS = { min: 'filterMin', max: 'filterMax', below: 'filterBelow' } as const;
const TIME_ENDS = { min: 'filterSince', max: 'filterUntil', below: 'filterBelow' } as const;

function countText({ loaded: { count, moreThan, timedOut, rows, page }, state }: TablePage): Scoped {
  if (timedOut !== undefined) return say('rowsUnknown');
  if (moreThan !== undefined) return say('rowsMoreThan', { count: moreThan });
  if (rows.length === 0) return say('rowsNone');
  const first = (page - 1) * state.size + 1;
  return count === undefined
    ? say('rowsRange', { first, last: first + rows.length - 1 })
    : say('rows', { count });
}

function filterClauses(rendering: Rendering, { table, state }: TablePage, column: DataColumn): Clause[] {
  const own = state.criteria.filter((each) => each.column === column && !each.problem);
  if (own.length === 0) return [];
  const { label, field } = column;
  const write = criterionWriter(rendering, column);
  const clause = (key: Parameters<typeof say>[0], value: string, gone: readonly Criterion[]): Clause => ({
    text: say(key, { label, value }),
    url: linkTo(table, state, { criteria: state.criteria.filter((each) => !gone.includes(each)) }),
  });
  const values = own.filter((each) => controlOf(each) === 'choices');
  const anyOf = localeOf(rendering).lists({ type: 'disjunction' }).format(values.map(write));
  const ends = isNumeric(field) ? AMOUNT_ENDS : TIME_ENDS;
  return [
    ...(values.length > 0 ? [clause('filterIs', anyOf, values)] : []),
    ...own
      .filter((each) => !values.includes(each))
      .map((each) =>
        each.part === 'has'
          ? clause('filterHas', each.text, [each])
          : clause(ends[each.part as keyof typeof ends], write(each), [each]),
      ),
  ];
}

/** The sentence above the table. */
export function tableSentence(rendering: Rendering, page: TablePage): Html {
  const { table, state, loaded } = page;
  const columns = table.columns.filter(hasField);
  const search = {
    text: say('filterSearch', { text: state.search }),
    url: linkTo(table, state, { search: '' }),
  };
  return sentence({
    count: countText(page),
    countUrl:
      loaded.moreThan === undefined
        ? undefined
        : linkTo(table, state, { countsAll: true, page: loaded.page, cursor: state.cursor }),
    filters: [
      ...(state.words.length === 0 ? [] : [search]),
      ...columns.flatMap((column) => filterClauses(rendering, page, column)),
    ],
    sort: state.sort.map((key) => ({
      text: say(key.descending ? 'sortDescending' : 'sortAscending', {
        label: columns.find(({ field }) => field === key.field)?.label ?? '',
      }),
      url: linkTo(table, state, { sort: state.sort.filter((other) => other !== key) }),
    })),
  });
}
