import { isTranslated } from '../../locale/translated.js';
import type { Rendering } from '../../render/scope.js';
import type { Content } from '../../render/template.js';
import { columnMenu, downloadLinks, thenSortMenu, toolLink } from '../../widgets/data-table/tools.js';
import { localeOf, say } from '../../widgets/scope.js';
import { allRefusals, usualColumns } from '../url/read-url.js';
import { columnToken } from '../url/url-keys.js';
import { linkTo } from '../url/write-url.js';
import type { TablePage } from './table-page.js';

function thenSort({ table, state }: TablePage): Content {
  const { sort, columns } = state;
  if (sort.length === 0 || sort.length >= table.limits.sortColumns) return undefined;
  return thenSortMenu(
    columns.flatMap(({ field, label, canSort }) =>
      field && canSort && !sort.some((key) => key.field === field)
        ? { label, url: linkTo(table, state, { sort: [...sort, { field, descending: false }] }) }
        : [],
    ),
  );
}

function summaryLink({ table, state, loaded }: TablePage): Content {
  if (table.summary.length === 0) return undefined;
  const url = linkTo(table, state, {
    showsSummary: !state.showsSummary,
    page: loaded.page,
    cursor: state.cursor,
  });
  return toolLink(say(state.showsSummary ? 'summaryHide' : 'summaryShow'), url);
}

function chooseColumns({ table, state, loaded }: TablePage): Content {
  const isUsual = table.columns.every((column) => column.isHidden !== state.columns.includes(column));
  if (isUsual && !table.offersColumns) return undefined;
  const url = linkTo(table, state, { columns: usualColumns(table), page: loaded.page, cursor: state.cursor });
  const boxes = table.columns.map((column) => ({
    name: `${table.prefix}lz-columns`,
    value: columnToken(table.columns, column),
    label: column.label,
    count: undefined,
    isChosen: state.columns.includes(column),
  }));
  return columnMenu(url, boxes, isUsual);
}

/** There are none while a part of the URL is not applied, since a download would refuse it. */
function downloads(rendering: Rendering, { table, state, isLocalOrder }: TablePage): Content {
  if (allRefusals(state).length > 0) return undefined;
  const { tag } = localeOf(rendering);
  const labels = [table.csv.title, table.groupBy?.label, ...state.columns.map(({ label }) => label)];
  const isNeeded = isLocalOrder || labels.some(isTranslated);
  return downloadLinks(
    table.downloads.map((format) => {
      const locale = tag !== 'en' && (isNeeded || format === 'xlsx') ? tag : undefined;
      return { format, url: linkTo(table, state, {}, { format, locale }) };
    }),
  );
}

/** What a visitor can do with the rows as a whole. */
export function tools(rendering: Rendering, page: TablePage): Content {
  if (page.loaded.rows.length === 0) return undefined;
  return [thenSort(page), summaryLink(page), chooseColumns(page), downloads(rendering, page)];
}
