import type { Column } from '../columns/resolve-columns.js';
import type { TableDefinition } from '../table-definition.js';
import type { RowField } from './row-source.js';

const runsOwnCode = ({ field, cell, csv, value }: Column): boolean =>
  field === undefined || cell !== undefined || (csv !== undefined && csv !== value);

/** The fields that may hold binary data for a column's own function: its field, or one that has no column. */
export function binaryFields({ fields, columns }: TableDefinition): RowField[] {
  return fields.filter((field) => {
    if (field.kind !== 'unsupported') return false;
    const own = columns.find((column) => column.field === field);
    return own ? runsOwnCode(own) : columns.some((column) => runsOwnCode(column) || column.link);
  });
}
