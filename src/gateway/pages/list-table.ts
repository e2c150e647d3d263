import { inLanguage } from '../../locale/translated.js';
import { defineTable, type DataTable, type TableOptions } from '../../tables/index.js';
import { isInstalled } from '../optional-packages.js';
import { OWN_ACTIONS } from '../resources/define-resource.js';
import { schemaOf, visibleFields, type Model, type Reference } from '../resources/model.js';
import type { AnyRow, ListOptions } from '../resources/resource-options.js';
import { shownReferences, titleName, titleShape } from '../resources/titles.js';
import { inEveryLanguage } from '../../locale/messages.js';
import { listColumns, type Column } from './list-columns.js';

export type ListTable = DataTable<AnyRow, readonly unknown[], string, true>;

export const USUAL_LIST: ListOptions<AnyRow> = {};
const MOST_CHARTS = 6;

/** The columns whose values repeat or lie on a scale. */
function charted(model: Model, columns: readonly Column[]): string[] {
  const leaves = visibleFields(model).flatMap((field) => field.leaves);
  const fits = ({ key = '', hidden, filter }: Column): boolean => {
    const leaf = leaves.find(({ name }) => name === key);
    const isName = model.key.includes(key) || model.references.some(({ fields }) => fields.includes(key));
    if (hidden || filter === false || isName) return false;
    return (
      filter === 'choices' ||
      (leaf !== undefined && !leaf.isArray && !['text', 'time', 'unsupported'].includes(leaf.kind))
    );
  };
  return columns
    .filter(fits)
    .map(({ key = '' }) => key)
    .slice(0, MOST_CHARTS);
}

/** Options name a reference by its field, and mean its title. */
function byTitle(model: Model, name: string): string {
  const reference = shownReferences(model).find(
    ({ field, target }) => field.name === name.replace(/^-/, '') && target.title.length > 0,
  );
  return reference ? (name.startsWith('-') ? '-' : '') + titleName(reference) : name;
}

function tableOf(model: Model, list: ListOptions<AnyRow>, options: TableOptions<AnyRow, string>): ListTable {
  const named = (names: readonly string[] | undefined): string[] | undefined =>
    names?.map((name) => byTitle(model, name));
  return defineTable(schemaOf(visibleFields(model)).extend(titleShape(model)), {
    sort: named(list.sort),
    ...options,
    ...(options.summary && { summary: named(options.summary) }),
    ...(options.groupBy && { groupBy: byTitle(model, options.groupBy) }),
    ...(model.key.length > 0 && { key: model.key }),
  } as TableOptions<AnyRow, string>) as unknown as ListTable;
}

function define(model: Model, list: ListOptions<AnyRow>, isLarge: boolean): ListTable {
  const columns = listColumns(model, list, { isLarge });
  const own = Object.entries(model.options.actions ?? {}).map(
    ([name, { label, kind }]) => [name, { label, kind }] as const,
  );
  const actions = {
    ...Object.fromEntries(own),
    [OWN_ACTIONS.set]: inEveryLanguage('bulkSet'),
    [OWN_ACTIONS.delete]: { label: inEveryLanguage('recordDelete'), kind: 'danger' } as const,
  };
  const { sort, ...rest } = list;
  return tableOf(
    model,
    { sort },
    {
      csv: { filename: `${inLanguage(model.label, 'en')}.csv` },
      downloads: list.csv === false ? [] : isInstalled('fflate') ? ['csv', 'xlsx', 'json'] : ['csv', 'json'],
      summary: charted(model, columns),
      ...rest,
      columns,
      ...(model.key.length > 0 && { actions, selectAll: true }),
    },
  );
}

const lists = new WeakMap<Model, WeakMap<object, (ListTable | undefined)[]>>();

/** The data table of a resource's list page. */
export function listTable(model: Model, list: ListOptions<AnyRow>, isLarge: boolean): ListTable {
  const byOptions = lists.get(model) ?? new WeakMap<object, (ListTable | undefined)[]>();
  const bySize = byOptions.get(list) ?? [];
  lists.set(model, byOptions.set(list, bySize));
  return (bySize[Number(isLarge)] ??= define(model, list, isLarge));
}

const shortLists = new WeakMap<Reference, ListTable>();

/** The table of the rows that refer to a record, on that record's page. */
export function referrersTable(under: Reference): ListTable {
  const { from, target } = under;
  const list = from.options.list ?? USUAL_LIST;
  const pageSize = target.owned.includes(under) ? 25 : 5;
  const table =
    shortLists.get(under) ??
    tableOf(from, list, {
      columns: listColumns(from, list, { isLarge: true, under }).map((column) =>
        column.key === undefined ? column : { ...column, search: false, filter: false },
      ),
      ...{ pageSize, maxPageSize: pageSize, csv: false, chooseColumns: false },
      prefix: `lz-${target.referrers.indexOf(under)}`,
    });
  shortLists.set(under, table);
  return table;
}
