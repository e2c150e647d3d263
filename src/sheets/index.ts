export type { SheetLimits } from './limits.js';
export { openSheet } from './open/open-sheet.js';
export { readSheet } from './read-sheet.js';
export { readRows } from './read/read-rows.js';
export type { RowResult } from './read/row-reader.js';
export type { SheetError, SheetResult } from './sheet-error.js';
export type { SheetOptions } from './sheet-options.js';
export type { Sheet, SheetRow } from './sheet.js';
