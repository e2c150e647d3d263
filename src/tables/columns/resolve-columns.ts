import { ALIGNMENTS, type Alignment } from '../../../themes/theme.js';
import { inLanguage } from '../../locale/translated.js';
import type { ChoiceValue, Field } from '../../schema/field.js';
import { labelFromKey } from '../../schema/label.js';
import { checkChoice, checkKeys, describe } from '../../schema/check-options.js';
import { flatten, listChoices } from '../../schema/choices.js';
import type { ColumnFormat, ComputedColumn, FieldColumn } from './column-options.js';
import { TOTALS, type RowField, type Total } from '../sources/row-source.js';
import { isComparable, isMoment, isNumeric, valueAt, type AnyRow } from '../sources/row-values.js';

/** A field of the schema, with what a table needs to show it. */
export interface TableField extends RowField {
  readonly label: string;
  readonly choices: readonly ChoiceValue[] | undefined;
}

/** A column with its defaults filled in. */
export interface Column extends Pick<ComputedColumn<AnyRow>, 'label' | 'cell' | 'link'> {
  /** Undefined if it is computed. */
  readonly field?: TableField;
  readonly value: (row: AnyRow) => unknown;
  readonly csv: ((row: AnyRow) => unknown) | undefined;
  readonly format: ColumnFormat | undefined;
  readonly align: Alignment | undefined;
  /** Labels, by each value's text. */
  readonly labels?: ReadonlyMap<string, string> | undefined;
  readonly canSort?: boolean;
  readonly canSearch?: boolean;
  readonly canFilter?: boolean;
  readonly control?: 'choices' | 'range' | undefined;
  readonly total?: Total | undefined;
}

export type DataColumn = Column & { readonly field: TableField };

const DISPLAY_KEYS = ['label', 'format', 'cell', 'link', 'csv', 'align'];
const ID_OR_YEAR = /(^| )(id|year)$|^year( |$)/i;

export function hasField(column: Column): column is DataColumn {
  return column.field !== undefined;
}

function kindOf({ kind, choices = [] }: Field): RowField['kind'] {
  if (kind !== 'enum') return kind === 'file' ? 'unsupported' : kind;
  const all = (type: string): boolean => choices.every((choice) => typeof choice === type);
  return all('number') ? 'number' : all('boolean') ? 'boolean' : 'text';
}

export function tableField(field: Field): TableField {
  const { name, path, isArray, label } = field;
  const choices = field.choices ?? (field.kind === 'boolean' ? [true, false] : undefined);
  const isOptional = field.isOptional || field.isNullable || path.length > 1;
  return { name, path, kind: kindOf(field), isArray, isOptional, label: inLanguage(label, 'en'), choices };
}

export function findField(fields: readonly TableField[], what: string, name: unknown): TableField {
  const names = fields.map((field) => field.name);
  return fields[names.indexOf(checkChoice(what, name, names))] as TableField;
}

/** Whether rows can be said to share a value of this field. Two moments hardly ever do. */
export function canMatch(field: RowField): boolean {
  return isComparable(field) && !isMoment(field);
}

/** Whether a field can be filtered by its value, or else by the items of its array. */
export function canChoose(field: RowField): boolean {
  return canMatch(field) || (field.isArray && field.kind === 'text');
}

export function canRange(field: RowField): boolean {
  return isComparable(field) && (isNumeric(field) || isMoment(field) || field.kind === 'date');
}

/** An id or a year is a name more than an amount, and takes no thousands mark. */
export function usualFormat(field: RowField): 'plain' | undefined {
  return isNumeric(field) && ID_OR_YEAR.test(labelFromKey(field.name)) ? 'plain' : undefined;
}

function checkDisplay(owner: string, options: Omit<FieldColumn<AnyRow>, 'key' | 'value'>): void {
  const { align, format, label } = options;
  for (const [key, value] of Object.entries(options) as [string, unknown][]) {
    const isGiven = value !== undefined && !(key === 'csv' && value === false);
    if (['value', 'cell', 'link', 'csv'].includes(key) && isGiven && typeof value !== 'function')
      throw new TypeError(`${owner}: ${key} cannot be ${describe(value)}. Use a function of the row.`);
  }
  if (align !== undefined) checkChoice(`${owner}: align`, align, ALIGNMENTS);
  if (format !== undefined && format !== 'plain' && typeof format !== 'object')
    throw new TypeError(
      `${owner}: format cannot be ${describe(format)}. Use "plain", Intl options, or cell.`,
    );
  if (label !== undefined && (typeof label !== 'string' || label === ''))
    throw new TypeError(`${owner}: label cannot be ${describe(label)}. Use text, which screen readers need.`);
}

function computedColumn(options: ComputedColumn<AnyRow>): Column {
  const { label, value, cell, link, csv = value, format, align } = options;
  if (!label || (value ?? cell) === undefined)
    throw new TypeError('A column needs either a key, or a label with a value or a cell.');
  const owner = `The computed column ${describe(label)}`;
  checkKeys(owner, options, ['value', ...DISPLAY_KEYS]);
  checkDisplay(owner, options);
  return { label, value: value ?? (() => null), cell, link, csv: csv || undefined, format, align };
}

/** Throws if a column asks for something that its kind of field cannot do. */
function checkAbilities(
  owner: string,
  field: TableField,
  { sort, filter, total }: FieldColumn<AnyRow>,
): void {
  if (filter) checkChoice(`${owner}: filter`, filter, ['choices', 'range']);
  if (total !== undefined) checkChoice(`${owner}: total`, total, TOTALS);
  const faults = [
    sort === true && !isComparable(field) && 'sort',
    filter && !(filter === 'range' ? canRange(field) : canChoose(field)) && `filter: "${filter}"`,
    total && !(isComparable(field) && isNumeric(field)) && 'total',
  ];
  const fault = faults.find((each) => typeof each === 'string');
  const kind = field.isArray ? 'array' : field.kind;
  if (fault) throw new TypeError(`${owner} is of the kind "${kind}", which cannot have ${fault}. Remove it.`);
}

function labelsOf(owner: string, { choices }: FieldColumn<AnyRow>): Column['labels'] {
  if (choices === undefined) return undefined;
  const named = flatten(listChoices(owner, choices)).map(({ value, label = String(value) }) => {
    if (typeof label === 'string') return [String(value), label] as const;
    throw new TypeError(
      `${owner}: a choice's label cannot be ${describe(label)}. Use text, or cell for markup.`,
    );
  });
  return new Map(named);
}

function fieldColumn(fields: readonly TableField[], options: FieldColumn<AnyRow>): Column {
  const field = findField(fields, "A column's key", options.key);
  const owner = `The column "${field.name}"`;
  checkKeys(owner, options, ['key', 'choices', 'sort', 'search', 'filter', 'total', ...DISPLAY_KEYS]);
  checkDisplay(owner, options);
  checkAbilities(owner, field, options);

  const value = (row: AnyRow): unknown => valueAt(row, field.path);
  const { label = field.label, cell, link, csv = value, filter, total } = options;
  const usualControl = field.choices && canChoose(field) ? 'choices' : canRange(field) ? 'range' : undefined;
  return {
    field,
    label,
    value,
    cell,
    link,
    csv: csv || undefined,
    format: options.format ?? usualFormat(field),
    align: options.align,
    labels: labelsOf(owner, options),
    canSort: options.sort ?? isComparable(field),
    canSearch: options.search ?? field.kind === 'text',
    canFilter: filter !== false && (canChoose(field) || canRange(field)),
    control: (filter ?? usualControl) || undefined,
    total: total && { field, type: total },
  };
}

/** `defaults` stand for what a field's column does not say itself. */
export function resolveColumns(
  fields: readonly TableField[],
  entries: unknown,
  defaults: Pick<FieldColumn<AnyRow>, 'search' | 'filter'>,
): Column[] {
  if (!Array.isArray(entries) || entries.length === 0)
    throw new TypeError('A table needs a column. Give the schema a field, and columns an array or nothing.');
  const columns = entries.map((entry: unknown) => {
    if (typeof entry === 'string') return fieldColumn(fields, { ...defaults, key: entry });
    if (typeof entry !== 'object' || entry === null)
      throw new TypeError(`A column cannot be ${describe(entry)}. Use a field's name, or an object.`);
    const options = entry as FieldColumn<AnyRow> | ComputedColumn<AnyRow>;
    return options.key === undefined
      ? computedColumn(options)
      : fieldColumn(fields, { ...defaults, ...options });
  });
  const names = columns.filter(hasField).map(({ field }) => field.name);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined)
    throw new TypeError(`The column "${twice}" is listed twice. To show it again, compute it with value.`);
  return columns;
}
