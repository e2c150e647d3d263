import type { Alignment } from '../../../themes/theme.js';
import { isLabel, type Label } from '../../locale/translated.js';
import { checkKeys, describe } from '../../schema/check-options.js';
import { flatten, listChoices } from '../../schema/choices.js';
import type { Choices } from '../../widgets/controls/choices.js';
import type { Look } from '../../widgets/display/value-text.js';
import type { Total } from '../sources/row-source.js';
import { isComparable, valueAt, type AnyRow } from '../sources/row-values.js';
import { checkAbilities, checkDisplay, DISPLAY_KEYS } from './check-column.js';
import type { ComputedColumn, FieldColumn } from './column-options.js';
import { canChoose, canRange, findField, type TableField } from './table-field.js';

/** A column with its defaults filled in. */
export interface Column extends Look, Pick<ComputedColumn<AnyRow>, 'label' | 'cell' | 'link'> {
  /** Undefined if it is computed. */
  readonly field?: TableField;
  readonly value: (row: AnyRow) => unknown;
  readonly csv: ((row: AnyRow) => unknown) | undefined;
  readonly align: Alignment | undefined;
  readonly isHidden: boolean;
  readonly canSort?: boolean;
  readonly canSearch?: boolean;
  readonly canFilter?: boolean;
  readonly control?: 'choices' | 'range' | 'text' | undefined;
  /** The options as they were written, where a default and a wish must be told apart. */
  readonly asked?: Pick<FieldColumn<AnyRow>, 'search' | 'filter'>;
  readonly total?: Total | undefined;
}

export type DataColumn = Column & { readonly field: TableField };

export function hasField(column: Column): column is DataColumn {
  return column.field !== undefined;
}

function computedColumn(options: ComputedColumn<AnyRow>): Column {
  const { label, value, cell, link, csv = value, format, align, hidden: isHidden = false } = options;
  if (!label || (value ?? cell) === undefined)
    throw new TypeError('A column needs either a key, or a label with a value or a cell.');
  const owner = `The computed column ${JSON.stringify(label)}`;
  checkKeys(owner, options, ['value', ...DISPLAY_KEYS]);
  checkDisplay(owner, options);
  return { label, value: value ?? (() => null), cell, link, csv: csv || undefined, format, align, isHidden };
}

/** Labels by each value's text. */
export function labelsOf(name: string, choices: Choices): Map<string, Label> {
  const owner = `The column "${name}"`;
  const named = flatten(listChoices(owner, choices)).map(({ value, label = String(value) }) => {
    if (isLabel(label)) return [String(value), label] as const;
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
  const { label = field.label, cell, link, csv = value, choices, search, filter, total } = options;
  const usualControl = field.choices && canChoose(field) ? 'choices' : canRange(field) ? 'range' : undefined;
  return {
    field,
    kind: field.kind,
    label,
    value,
    cell,
    link,
    csv: csv || undefined,
    format: options.format ?? field.format,
    align: options.align,
    labels: choices && labelsOf(field.name, choices),
    isHidden: options.hidden ?? false,
    canSort: options.sort ?? isComparable(field),
    canSearch: search ?? field.kind === 'text',
    canFilter: filter !== false && (canChoose(field) || canRange(field)),
    control: (filter ?? usualControl) || undefined,
    asked: { search, filter },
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
  if (columns.every(({ isHidden }) => isHidden))
    throw new TypeError('A table needs a column that is shown. Take hidden off one of them.');
  return columns;
}
