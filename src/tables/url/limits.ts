import { withDefaultLimits } from '../../schema/check-limits.js';
import { describe } from '../../schema/check-options.js';

/** The most that a visitor may ask of a table. Going past a limit gets a message that names it. */
export interface TableLimits {
  /** Characters in the URL's query, apart from the context. Every link repeats them. Default: 16,000. */
  readonly queryLength?: number | undefined;
  /** Of those, characters in parameters that are not the table's. Default: 4,000. */
  readonly otherLength?: number | undefined;
  /** Characters in a search, or in a column's "contains". Default: 200. */
  readonly searchLength?: number | undefined;
  /** Words in each of those. Default: 12. */
  readonly searchWords?: number | undefined;
  /** Values in one column's filter. Databases limit how many a statement may bind. Default: 300. */
  readonly filterValues?: number | undefined;
  /** Columns to sort by at once. Default: 5. */
  readonly sortColumns?: number | undefined;
  /** Keys in a posted selection. Default: 10,000, or `maxPageSize` if that is more. */
  readonly selectedRows?: number | undefined;
}

export type Limits = Readonly<Record<keyof TableLimits, number>>;

export function checkSize(name: string, size: number, least: number): number {
  if (Number.isSafeInteger(size) && size >= least) return size;
  throw new TypeError(`A table's ${name} cannot be ${describe(size)}. Use a whole number, ${least} or more.`);
}

export function checkLimits(given: TableLimits | undefined, maxPageSize: number): Limits {
  return withDefaultLimits("A table's limits", given, {
    queryLength: 16_000,
    otherLength: 4000,
    searchLength: 200,
    searchWords: 12,
    filterValues: 300,
    sortColumns: 5,
    selectedRows: Math.max(10_000, maxPageSize),
  });
}
