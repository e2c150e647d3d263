import type * as z from 'zod';
import { PREFIX } from '../context/variables.js';
import { localeFor } from '../locale/locale.js';
import { isLabel, type Label } from '../locale/translated.js';
import { describeFields } from '../schema/describe-fields.js';
import { checkChoice, checkKeys, describe } from '../schema/check-options.js';
import { checkTemplate, type CheckedTemplate } from '../widgets/table/table-template.js';
import { hasField, resolveColumns, type Column } from './columns/resolve-columns.js';
import { canMatch, findField, tableField, type TableField } from './columns/table-field.js';
import { DOWNLOAD_FORMATS, type DownloadFormat } from './downloads/download-file.js';
import type { TableOptions } from './table-options.js';
import { checkLimits, checkSize, type Limits } from './url/limits.js';
import type { ActionButton } from '../widgets/data-table/selection.js';
import type { SortKey } from './sources/row-source.js';
import { isComparable, type AnyRow } from './sources/row-values.js';

/** A table's options, checked and with their defaults filled in. */
export interface TableDefinition {
  readonly fields: readonly TableField[];
  readonly columns: readonly Column[];
  readonly style: CheckedTemplate;
  readonly sort: readonly SortKey[];
  readonly groupBy: TableField | undefined;
  /** The fields that identify a row together. */
  readonly keys: readonly TableField[];
  /** The one field that does, unless it takes several. */
  readonly key: TableField | undefined;
  /** Whether the key was given as an array, so that a selection's keys are arrays. */
  readonly hasKeyList: boolean;
  readonly actions: readonly ActionButton[];
  readonly offersAll: boolean;
  readonly offersColumns: boolean;
  /** False if the script has turned the search off, and so may have its own use for `q`. */
  readonly ownsSearch: boolean;
  readonly summary: readonly TableField[];
  readonly limits: Limits;
  readonly pageSize: number;
  readonly maxPageSize: number;
  readonly count: boolean | 'auto';
  readonly downloads: readonly DownloadFormat[];
  readonly csv: { readonly filename: string | undefined; readonly title: Label; readonly bom: boolean };
  /** With its dot, or empty. */
  readonly prefix: string;
  readonly locale: string | undefined;
}

export type Options = Omit<TableOptions<AnyRow, string>, 'key'> & {
  readonly key?: string | readonly string[] | undefined;
  readonly selectAll?: boolean | undefined;
};

/** Up to this many columns, a menu of them would only be clutter. */
const FEW_COLUMNS = 6;

const KEYS = [
  ...['columns', 'sort', 'groupBy', 'key', 'actions', 'pageSize', 'maxPageSize', 'count', 'csv', 'prefix'],
  ...['search', 'filter', 'locale', 'caption', 'color', 'align', 'cellPadding', 'border'],
  ...['selectAll', 'downloads', 'chooseColumns', 'summary', 'limits'],
];

function checkList<Item>(name: string, list: readonly Item[], example: string): readonly Item[] {
  if (Array.isArray(list)) return [...new Set<Item>(list)];
  throw new TypeError(`A table's ${name} cannot be ${describe(list)}. Use an array, such as ${example}.`);
}

function sortOf(fields: readonly TableField[], sort: readonly unknown[] = []): SortKey[] {
  return checkList('sort', sort, '["-date", "name"]')
    .map(String)
    .map((name) => {
      const descending = name.startsWith('-') && !fields.some((field) => field.name === name);
      return { field: findField(fields, "A table's sort", descending ? name.slice(1) : name), descending };
    });
}

function keysOf(fields: readonly TableField[], { key }: Options): TableField[] {
  if (key === undefined) return fields.filter((field) => field.name === 'id' && canMatch(field));
  return [key].flat().map((name) => findField(fields.filter(isComparable), "A table's key", name));
}

function actionsOf({ actions = {} }: Options, keys: readonly TableField[]): ActionButton[] {
  const buttons = Object.entries(actions).map(([name, action]) => {
    const { label, kind = 'secondary' } = isLabel(action) ? { label: action } : { ...action };
    if (Array.isArray(actions) || !isLabel(label))
      throw new TypeError('A table’s actions are labels by name, such as { archive: "Archive" }.');
    const kinds = ['primary', 'secondary', 'danger'] as const;
    return { name, label, kind: checkChoice(`The kind of the action "${name}"`, kind, kinds) };
  });
  if (buttons.length > 0 && keys.length === 0)
    throw new TypeError('A table with actions must tell its rows apart. Set key to the field that does.');
  return buttons;
}

function downloadsOf({
  downloads = ['csv'],
  csv = {},
  caption,
}: Options): Pick<TableDefinition, 'downloads' | 'csv'> {
  const options = csv === false ? {} : csv;
  checkKeys("A table's csv", options, ['filename', 'bom']);
  const { filename, bom = true } = options;
  return {
    downloads: checkList('downloads', downloads, '["csv", "xlsx"]')
      .map((type) => checkChoice("A table's download", type, DOWNLOAD_FORMATS))
      .filter((type) => type !== 'csv' || csv !== false),
    csv: { filename, title: (isLabel(caption) && caption) || 'table', bom },
  };
}

function summaryOf(columns: readonly Column[], { summary = [] }: Options): TableField[] {
  const fields = columns
    .filter(hasField)
    .flatMap(({ field, canFilter }) => (canFilter && field.kind !== 'time' ? field : []));
  return checkList('summary', summary, '["status"]').map((name) =>
    findField(fields, "A table's summary takes columns that can be filtered, and", name),
  );
}

function prefixOf({ prefix }: Options): string {
  if (prefix === undefined) return '';
  if (/^[\w-]+$/.test(prefix) && !prefix.startsWith(PREFIX)) return `${prefix}.`;
  throw new TypeError(
    `A table's prefix cannot be ${describe(prefix)}. Use letters, digits, "_" and "-", not starting with "${PREFIX}".`,
  );
}

export function tableDefinition(schema: z.ZodType, options: Options): TableDefinition {
  checkKeys('defineTable', options, KEYS);
  const { color, align, cellPadding, border, caption, groupBy, count = 'auto' } = options;
  const fields = describeFields(schema, 'output').map(tableField);
  const style = checkTemplate({ color, align, cellPadding, border, caption, rows: [] });
  const aligns = Array.isArray(style.align) ? style.align : [];
  const columns = resolveColumns(fields, options.columns ?? fields.map(({ name }) => name), {
    search: options.search === false ? false : undefined,
    filter: options.filter === false ? false : undefined,
  }).map((column, index) => ({ ...column, align: column.align ?? aligns[index] }));
  const keys = keysOf(fields, options);
  const pageSize = checkSize('pageSize', options.pageSize ?? 25, 1);
  const maxPageSize = checkSize('maxPageSize', options.maxPageSize ?? Math.max(200, pageSize), pageSize);
  return {
    fields,
    columns,
    style,
    sort: sortOf(fields.filter(isComparable), options.sort),
    groupBy:
      groupBy === undefined ? undefined : findField(fields.filter(canMatch), "A table's groupBy", groupBy),
    keys,
    key: keys.length === 1 ? keys[0] : undefined,
    hasKeyList: Array.isArray(options.key),
    actions: actionsOf(options, keys),
    offersAll: options.selectAll ?? false,
    offersColumns:
      options.chooseColumns ?? (columns.length > FEW_COLUMNS || columns.some(({ isHidden }) => isHidden)),
    ownsSearch: options.search !== false || columns.some(({ canSearch }) => canSearch),
    summary: summaryOf(columns, options),
    limits: checkLimits(options.limits, maxPageSize),
    pageSize,
    maxPageSize,
    count:
      typeof count === 'boolean'
        ? count
        : checkChoice("A table's count, if not true or false,", count, ['auto'] as const),
    ...downloadsOf(options),
    prefix: prefixOf(options),
    locale: options.locale === undefined ? undefined : localeFor(options.locale).tag,
  };
}
