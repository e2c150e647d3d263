export type { ValueFormat } from '../locale/value-format.js';
export type { MatchingRows } from './all-rows.js';
export type { FieldName, TableColumn } from './columns/column-options.js';
export type { DataTable, TableSource } from './data-table.js';
export { defineTable } from './define-table.js';
export type { DownloadFormat } from './downloads/download-file.js';
export type { RowQuery, RowSource } from './sources/row-source.js';
export type { TableOptions, TableRequestOptions } from './table-options.js';
export type { TableSelection } from './url/read-selection.js';
