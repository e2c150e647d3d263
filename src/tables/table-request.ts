import { pageUrl, queryParams, resolveUrl, splitUrl } from '../context/address.js';
import { localeFor, type Locale } from '../locale/locale.js';
import { checkChoice, checkKeys, describe } from '../schema/check-options.js';
import { hasField, labelsOf, type Column } from './columns/resolve-columns.js';
import type { TableDefinition } from './table-definition.js';
import type { TableRequestOptions } from './table-options.js';

/** The arguments of one call to a data table, checked. */
export interface TableRequest {
  /** With this request's actions and labels. */
  readonly table: TableDefinition;
  readonly url: URL;
  readonly params: URLSearchParams;
  /** Undefined if neither the table nor the call has chosen one. */
  readonly locale: Locale | undefined;
}

export function paramsOf(url: string | URL): URLSearchParams {
  if (typeof url === 'string' || url instanceof URL) return queryParams(splitUrl(String(url)).query);
  throw new TypeError(
    `A table's url cannot be ${describe(url)}. Pass the page's address second: view(rows, url).`,
  );
}

function withLabels(
  columns: readonly Column[],
  choices: NonNullable<TableRequestOptions['choices']>,
): Column[] {
  const names = columns.filter(hasField).map(({ field }) => field.name);
  const added = new Map(
    Object.entries(choices).map(([name, each]) => [
      checkChoice("A column in a request's choices", name, names),
      labelsOf(name, each),
    ]),
  );
  return columns.map((column) => {
    const labels = column.field && added.get(column.field.name);
    return labels ? { ...column, labels: new Map([...(column.labels ?? []), ...labels]) } : column;
  });
}

export function tableRequest(
  table: TableDefinition,
  url: string | URL,
  options: TableRequestOptions = {},
): TableRequest {
  const params = paramsOf(url);
  checkKeys("A table's request", options, ['locale', 'actions', 'choices']);
  const { locale = table.locale, actions, choices } = options;
  const names = table.actions.map(({ name }) => name);
  const offered = actions?.map((name) => checkChoice("A request's action", name, names)) ?? names;
  return {
    table: {
      ...table,
      actions: table.actions.filter(({ name }) => offered.includes(name)),
      columns: choices ? withLabels(table.columns, choices) : table.columns,
    },
    // A visitor can ask for a path, such as `//`, that is no address on its own.
    url: resolveUrl(String(url), pageUrl()) ?? pageUrl(`?${params.toString()}`),
    params,
    locale: locale === undefined ? undefined : localeFor(locale),
  };
}
