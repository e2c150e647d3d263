import type { Phrase } from '../locale/messages.js';

/**
 * One thing that is wrong with a file.
 *
 * @example
 * const line = ({ row, column, message }: SheetError) => `Row ${row}, ${column}: ${message}`;
 */
export interface SheetError {
  /** The number that a spreadsheet shows. Undefined if the fault is the whole file's. */
  readonly row: number | undefined;
  /** The column's heading, or the field's label if it has no column. Undefined if the fault is the whole row's. */
  readonly column: string | undefined;
  /** The field's name in the schema. */
  readonly field: string | undefined;
  readonly message: string;
}

/**
 * What reading a file gives.
 *
 * @example
 * const count = (result: SheetResult<object[]>) => (result.success ? result.data.length : 0);
 */
export type SheetResult<Data> =
  | { readonly success: true; readonly data: Data; readonly errors?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly errors: readonly SheetError[] };

/** Thrown where a file cannot be opened. `openSheet` words it. */
export class Refusal extends Error {
  constructor(
    readonly phrase: Phrase,
    readonly row?: number,
  ) {
    super(phrase.key);
  }
}

export const unreadable = (): Refusal => new Refusal({ key: 'sheetUnreadable' });
