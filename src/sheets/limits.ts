import { bytesText } from '../locale/formats.js';
import type { Locale } from '../locale/locale.js';
import { withDefaultLimits } from '../schema/check-limits.js';
import { Refusal } from './sheet-error.js';

/**
 * How much of a file is read. A workbook's sheets count together.
 *
 * @example
 * const limits: SheetLimits = { bytes: 200_000_000, rows: 2_000_000, cells: 40_000_000 };
 */
export interface SheetLimits {
  /** Default: 50 MB. */
  readonly bytes?: number | undefined;
  /** What a workbook unpacks to. Default: 300 MB. */
  readonly unpackedBytes?: number | undefined;
  /** Below the headings. Default: 500,000. */
  readonly rows?: number | undefined;
  /** Default: 1,000. */
  readonly columns?: number | undefined;
  /** Blank ones included. Default: 10,000,000. */
  readonly cells?: number | undefined;
  /** The characters in one cell. Default: 1,000,000. */
  readonly cellLength?: number | undefined;
}

const DEFAULTS = {
  bytes: 50e6,
  unpackedBytes: 300e6,
  rows: 500_000,
  columns: 1000,
  cells: 10e6,
  cellLength: 1e6,
};

const REFUSALS = {
  bytes: 'sheetTooBig',
  unpackedBytes: 'sheetUnpacksTooBig',
  rows: 'sheetTooManyRows',
  columns: 'sheetTooManyColumns',
  cells: 'sheetTooManyCells',
  cellLength: 'sheetCellTooLong',
} as const;

/** The headings are among a sheet's first so many rows that are not empty. */
export const TOP_ROWS = 50;

/** Refuses the file if an amount is past its limit. */
export type Enforce = (name: keyof SheetLimits, amount: number, row?: number) => void;

export function enforcer(given: SheetLimits, locale: Locale): Enforce {
  const limits = withDefaultLimits("A sheet's limits", given, DEFAULTS);
  return (name, amount, row) => {
    const limit = limits[name];
    if (amount <= limit) return;
    const isSize = name === 'bytes' || name === 'unpackedBytes';
    throw new Refusal(
      { key: REFUSALS[name], values: { limit: isSize ? bytesText(locale, limit) : limit } },
      row,
    );
  };
}
