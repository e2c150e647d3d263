import type { Phrase } from '../../locale/messages.js';
import type { Rendering } from '../../render/scope.js';
import type { Content, Html } from '../../render/template.js';
import { lines } from '../../widgets/controls/details-list.js';
import { dataTable } from '../../widgets/data-table/data-table.js';
import { clearLink } from '../../widgets/data-table/filter-form.js';
import { pageSizes } from '../../widgets/data-table/page-sizes.js';
import { pager } from '../../widgets/data-table/pager.js';
import { emptyFooter } from '../../widgets/data-table/sections.js';
import { toolbar } from '../../widgets/data-table/tools.js';
import { notice } from '../../widgets/display/notice.js';
import { deferred, say, wordingOf } from '../../widgets/scope.js';
import { refusalTexts } from '../url/refusal-text.js';
import { isFiltered } from '../url/table-state.js';
import { anchorOf, linkTo } from '../url/write-url.js';
import { actions } from './actions.js';
import { Body } from './body.js';
import { charts } from './charts.js';
import { filters } from './filter-controls.js';
import { headings } from './headings.js';
import { tableSentence } from './sentence.js';
import type { TablePage } from './table-page.js';
import { tools } from './tools.js';

function paging({ table, state, loaded }: TablePage): Content {
  const { pageSize, maxPageSize } = table;
  const { page, hasNext, count, moreThan, cursors, rows } = loaded;
  if (rows.length === 0 || (page === 1 && !hasNext && rows.length <= pageSize)) return undefined;
  const sizes = [...new Set([pageSize, 2 * pageSize, 4 * pageSize, state.size])]
    .filter((size) => size <= maxPageSize)
    .sort((a, b) => a - b);
  const last = count === undefined || moreThan !== undefined ? undefined : Math.ceil(count / state.size);
  const urlOf = (to: number, direction?: 'before' | 'after'): string =>
    linkTo(table, state, {
      page: to,
      cursor: direction && cursors && { direction, token: cursors[direction] },
    });
  return [
    pager({ page, last, hasNext, urlOf }),
    sizes.length > 1 ? pageSizes(sizes, state.size, (size) => linkTo(table, state, { size })) : undefined,
  ];
}

function empty({ table, state, loaded: { rows, timedOut } }: TablePage, width: number): Html | undefined {
  if (rows.length > 0) return undefined;
  const clear = isFiltered(state) ? clearLink(linkTo(table, state, { search: '', criteria: [] })) : undefined;
  if (timedOut !== undefined) return emptyFooter(width, say('rowsTimedOut', { count: timedOut }), clear);
  return emptyFooter(width, say(clear ? 'rowsNoMatch' : 'rowsEmpty'), clear);
}

function refusals(rendering: Rendering, { table, state }: TablePage): Content {
  const texts = refusalTexts(table, state, wordingOf(rendering)).map(([, text]) => text);
  return texts.length > 0 ? notice(lines(texts.join('\n')), { kind: 'warning' }) : undefined;
}

/** Stands in for a table whose URL is too long to repeat in its links. */
export function refusedView({ key, values }: Phrase): Html {
  return deferred((rendering) => {
    rendering.status = 414;
    return notice([say(key, values), ' ', clearLink('?')], { kind: 'error' });
  });
}

/** One page of a table. Words, formats and ids wait for the render, which has the scope. */
export function tableView(page: TablePage): Html {
  const { table, state, loaded } = page;
  const { rows, groups, timedOut } = loaded;
  const hasNothing =
    rows.length === 0 && timedOut === undefined && state.search === '' && state.criteria.length === 0;

  return deferred((rendering) => {
    if (timedOut !== undefined) rendering.status = 503;
    const selecting = actions(rendering, page);
    const body = new Body(rendering, page, selecting);
    return dataTable({
      id: anchorOf(table),
      style: table.style,
      labels: state.columns.map(({ label }) => label),
      filters: hasNothing ? undefined : filters(rendering, page),
      above: [
        refusals(rendering, page),
        toolbar(tableSentence(rendering, page), tools(rendering, page)),
        charts(rendering, page),
        // A visitor who has just followed the link in the heading is looking there.
        selecting?.ticks && selecting.form,
      ],
      headings: [selecting?.heading, headings(page, body.aligns)],
      rows: groups ? [] : body.rows(rows),
      groups: groups?.map((group) => body.group(group)),
      totals: body.totals(say(isFiltered(state) ? 'rowsMatching' : 'rowsAll'), loaded.summary),
      empty: empty(page, body.width),
      actions: selecting?.ticks ? undefined : selecting?.form,
      paging: paging(page),
    });
  });
}
