import { bytesText } from '../locale/formats.js';
import type { Locale } from '../locale/locale.js';
import { checkKeys, describe } from '../schema/check-options.js';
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

const LIMITS = {
  bytes: [50e6, 'sheetTooBig'],
  unpackedBytes: [300e6, 'sheetUnpacksTooBig'],
  rows: [500_000, 'sheetTooManyRows'],
  columns: [1000, 'sheetTooManyColumns'],
  cells: [10e6, 'sheetTooManyCells'],
  cellLength: [1e6, 'sheetCellTooLong'],
} as const;

/** The headings are among a sheet's first so many rows that are not empty. */
export const TOP_ROWS = 50;

/** Refuses the file if an amount is past its limit. */
export type Enforce = (name: keyof SheetLimits, amount: number, row?: number) => void;

export function enforcer(limits: SheetLimits, locale: Locale): Enforce {
  checkKeys("A sheet's limits", limits, Object.keys(LIMITS));
  for (const [name, limit] of Object.entries(limits) as [string, unknown][]) {
    if (limit !== undefined && !(typeof limit === 'number' && limit > 0))
      throw new TypeError(`A sheet's limit on ${name} cannot be ${describe(limit)}. Use a number above 0.`);
  }
  return (name, amount, row) => {
    const limit = limits[name] ?? LIMITS[name][0];
    if (amount <= limit) return;
    const isSize = name === 'bytes' || name === 'unpackedBytes';
    throw new Refusal(
      { key: LIMITS[name][1], values: { limit: isSize ? bytesText(locale, limit) : limit } },
      row,
    );
  };
}
