import { ALIGNMENTS } from '../../../themes/theme.js';
import { isLabel } from '../../locale/translated.js';
import { isValueFormat } from '../../locale/value-format.js';
import { checkChoice, describe } from '../../schema/check-options.js';
import { TOTALS } from '../sources/row-source.js';
import { isComparable, isNumeric, type AnyRow } from '../sources/row-values.js';
import type { ComputedColumn, FieldColumn } from './column-options.js';
import { canChoose, canRange, type TableField } from './table-field.js';

/** The options that every column has, computed or not. */
export const DISPLAY_KEYS = ['label', 'format', 'cell', 'link', 'csv', 'align', 'hidden'];

export function checkDisplay(owner: string, options: FieldColumn<AnyRow> | ComputedColumn<AnyRow>): void {
  const { align, format, label } = options;
  for (const [key, value] of Object.entries(options) as [string, unknown][]) {
    const isGiven = value !== undefined && !(key === 'csv' && value === false);
    if (['value', 'cell', 'link', 'csv'].includes(key) && isGiven && typeof value !== 'function')
      throw new TypeError(`${owner}: ${key} cannot be ${describe(value)}. Use a function of the row.`);
  }
  if (align !== undefined) checkChoice(`${owner}: align`, align, ALIGNMENTS);
  if (format !== undefined && !isValueFormat(format))
    throw new TypeError(
      `${owner}: format cannot be ${describe(format)}. Use "plain", Intl options, or cell.`,
    );
  if (label !== undefined && (!isLabel(label) || label === ''))
    throw new TypeError(`${owner}: label cannot be ${describe(label)}. Use text, which screen readers need.`);
}

/** Throws if a column asks for something that its kind of field cannot do. */
export function checkAbilities(
  owner: string,
  field: TableField,
  { sort, filter, total }: FieldColumn<AnyRow>,
): void {
  if (filter) checkChoice(`${owner}: filter`, filter, ['choices', 'range', 'text']);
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
