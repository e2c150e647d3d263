import type * as z from 'zod';
import { PREFIX } from '../context/variables.js';
import { localeFor } from '../locale/locale.js';
import { describeFields } from '../schema/describe-fields.js';
import { checkKeys, describe } from '../schema/check-options.js';
import { checkTemplate, type CheckedTemplate } from '../widgets/table/table-template.js';
import {
  canMatch,
  findField,
  resolveColumns,
  tableField,
  type Column,
  type TableField,
} from './columns/resolve-columns.js';
import type { TableOptions } from './table-options.js';
import type { SortKey } from './sources/row-source.js';
import { isComparable, type AnyRow } from './sources/row-values.js';

/** A table's options, checked and with their defaults filled in. */
export interface TableDefinition {
  readonly fields: readonly TableField[];
  readonly columns: readonly Column[];
  readonly style: CheckedTemplate;
  readonly sort: readonly SortKey[];
  readonly groupBy: TableField | undefined;
  readonly key: TableField | undefined;
  readonly actions: readonly (readonly [name: string, label: string])[];
  readonly pageSize: number;
  readonly maxPageSize: number;
  readonly count: boolean | 'auto';
  readonly csv: { readonly isOffered: boolean; readonly filename: string; readonly bom: boolean };
  /** With its dot, or empty. */
  readonly prefix: string;
  readonly locale: string | undefined;
}

type Options = TableOptions<AnyRow, string>;

const KEYS = [
  ...['columns', 'sort', 'groupBy', 'key', 'actions', 'pageSize', 'maxPageSize', 'count', 'csv', 'prefix'],
  ...['search', 'filter', 'locale', 'caption', 'color', 'align', 'cellPadding', 'border'],
];

function checkSize(name: string, size: number, least: number): number {
  if (Number.isSafeInteger(size) && size >= least) return size;
  throw new TypeError(`A table's ${name} cannot be ${describe(size)}. Use a whole number, ${least} or more.`);
}

function sortOf(fields: readonly TableField[], sort: unknown = []): SortKey[] {
  if (!Array.isArray(sort))
    throw new TypeError(
      `A table's sort cannot be ${describe(sort)}. Use an array, such as ["-date", "name"].`,
    );
  return sort.map(String).map((name) => {
    const descending = name.startsWith('-') && !fields.some((field) => field.name === name);
    return { field: findField(fields, "A table's sort", descending ? name.slice(1) : name), descending };
  });
}

function actionsOf({ actions = {} }: Options, key: TableField | undefined): TableDefinition['actions'] {
  const entries = Object.entries(actions);
  if (Array.isArray(actions) || entries.some(([, label]) => typeof label !== 'string'))
    throw new TypeError('A table’s actions are labels by name, such as { archive: "Archive" }.');
  if (entries.length > 0 && key === undefined)
    throw new TypeError('A table with actions must tell its rows apart. Set key to the field that does.');
  return entries;
}

function csvOf({ csv = {}, caption }: Options): TableDefinition['csv'] {
  const options = csv === false ? {} : csv;
  checkKeys("A table's csv", options, ['filename', 'bom']);
  const { filename = `${(typeof caption === 'string' && caption) || 'table'}.csv`, bom = true } = options;
  return { isOffered: csv !== false, filename, bom };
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
  const { color, align, cellPadding, border, caption, groupBy } = options;
  const fields = describeFields(schema, 'output').map(tableField);
  const matchable = fields.filter(canMatch);
  const key =
    options.key === undefined
      ? matchable.find(({ name }) => name === 'id')
      : findField(matchable, "A table's key", options.key);
  const pageSize = checkSize('pageSize', options.pageSize ?? 25, 1);
  return {
    fields,
    columns: resolveColumns(fields, options.columns ?? fields.map(({ name }) => name), {
      search: options.search === false ? false : undefined,
      filter: options.filter === false ? false : undefined,
    }),
    style: checkTemplate({ color, align, cellPadding, border, caption, rows: [] }),
    sort: sortOf(fields.filter(isComparable), options.sort),
    groupBy: groupBy === undefined ? undefined : findField(matchable, "A table's groupBy", groupBy),
    key,
    actions: actionsOf(options, key),
    pageSize,
    maxPageSize: checkSize('maxPageSize', options.maxPageSize ?? Math.max(200, pageSize), pageSize),
    count: options.count ?? 'auto',
    csv: csvOf(options),
    prefix: prefixOf(options),
    locale: options.locale === undefined ? undefined : localeFor(options.locale).tag,
  };
}
