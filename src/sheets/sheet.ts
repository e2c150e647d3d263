/**
 * A cell as the file has it: null if it is blank. Only a workbook has numbers, and its dates are ISO text.
 *
 * @example
 * const cells: SheetCell[] = ['Bolt', 12.5, '2024-02-29', null];
 */
export type SheetCell = string | number | null;

/**
 * A row that is not empty. `row` is the number that a spreadsheet shows.
 *
 * @example
 * const first: SheetRow = { row: 2, cells: ['Bolt', '12,5'] };
 */
export interface SheetRow {
  readonly row: number;
  readonly cells: readonly SheetCell[];
}

/** What the kind of file says about its cells. */
export interface Origin {
  readonly format: 'csv' | 'xlsx';
  /** Whether it is a workbook that the kit wrote and nobody has saved since. */
  readonly isOwn?: boolean;
  /** Whether the file's dialect tells that the point in a column's 1.234 is a decimal one. */
  readonly decimalPoint?: (column: number) => 'sure' | 'likely' | undefined;
}

/** A file's rows, before the headings are found among them. */
export interface Grid {
  readonly rows: readonly SheetRow[];
  readonly origin: Origin;
}

/**
 * For each column, the name of the field that it fills, or undefined to pass over it.
 *
 * @example
 * const matching: Matching = ['name', undefined, 'address.city'];
 */
export type Matching = readonly (string | undefined)[];

/**
 * What `openSheet` finds in a file.
 *
 * @example
 * const unmatched = (sheet: Sheet) => sheet.headings.filter((_, column) => !sheet.matching[column]);
 */
export interface Sheet extends Grid {
  /** One for each column. A column with no heading has its letter. */
  readonly headings: readonly string[];
  readonly headingRow: number;
  /** The rows below the headings. One may have fewer cells than there are headings, or more. */
  readonly rows: readonly SheetRow[];
  /** As the headings suggest it. */
  readonly matching: Matching;
}
