export type { ValueFormat } from '../locale/value-format.js';
export type { TableColumn } from './columns/column-options.js';
export { defineTable, type DataTable } from './define-table.js';
export type { TableOptions } from './table-options.js';
export type { RowQuery, RowSource } from './sources/row-source.js';
