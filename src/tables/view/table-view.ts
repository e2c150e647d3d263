import type { Content, Html } from '../../render/template.js';
import { dataTable } from '../../widgets/data-table/data-table.js';
import { pageSizes } from '../../widgets/data-table/page-sizes.js';
import { pager } from '../../widgets/data-table/pager.js';
import { emptyFooter } from '../../widgets/data-table/sections.js';
import { actionForm, selectHeading } from '../../widgets/data-table/selection.js';
import { deferred, say } from '../../widgets/scope.js';
import { uniqueId } from '../../widgets/unique-ids.js';
import { anchorOf, linkTo } from '../url/write-url.js';
import type { Loaded } from '../sources/load-page.js';
import { selectionNames } from '../url/read-selection.js';
import type { TableDefinition } from '../table-definition.js';
import type { TableState } from '../url/read-url.js';
import { Body } from './body.js';
import { filters } from './filter-controls.js';
import { headings } from './headings.js';
import { sentence } from './sentence.js';

function paging(table: TableDefinition, state: TableState, { page, hasNext, count, rows }: Loaded): Content {
  const { pageSize, maxPageSize } = table;
  if (page === 1 && !hasNext && rows.length <= pageSize) return undefined;
  const sizes = [...new Set([pageSize, 2 * pageSize, 4 * pageSize, state.size])]
    .filter((size) => size <= maxPageSize)
    .sort((a, b) => a - b);
  const last = count === undefined ? undefined : Math.ceil(count / state.size);
  return [
    pager({ page, last, hasNext, urlOf: (to) => linkTo(table, state, { page: to }) }),
    sizes.length > 1 ? pageSizes(sizes, state.size, (size) => linkTo(table, state, { size })) : undefined,
  ];
}

/** One page of a table. Words, formats and ids wait for the render, which has the scope. */
export function tableView(table: TableDefinition, state: TableState, loaded: Loaded): Html {
  const { rows, page, groups } = loaded;
  const isFiltered = state.search !== '' || state.criteria.some(({ problem }) => !problem);
  const here = (selectsPage: boolean): string => linkTo(table, state, { page, selectsPage });
  const names = selectionNames(table);

  return deferred((rendering) => {
    const canSelect = table.actions.length > 0 && rows.length > 0;
    const selecting = canSelect
      ? { formId: uniqueId(rendering, names.key), isTicked: state.selectsPage }
      : undefined;
    const body = new Body(rendering, table, rows, selecting);
    return dataTable({
      id: anchorOf(table),
      style: table.style,
      labels: table.columns.map(({ label }) => label),
      above: [filters(rendering, table, state, loaded), sentence(rendering, table, state, loaded)],
      headings: [
        selecting && selectHeading(here(!selecting.isTicked), selecting.isTicked),
        headings(table, state, body.aligns),
      ],
      rows: groups ? [] : body.rows(rows),
      groups: groups?.map((group) => body.group(group)),
      totals: body.totals(say(isFiltered ? 'rowsMatching' : 'rowsAll'), loaded.summary),
      empty: rows.length === 0 ? emptyFooter(body.width, isFiltered) : undefined,
      actions: selecting && actionForm(selecting.formId, here(false), names.action, table.actions),
      paging: paging(table, state, loaded),
    });
  });
}
