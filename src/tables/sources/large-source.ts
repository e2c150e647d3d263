import type { TableField } from '../columns/table-field.js';
import type { RowField, RowFilter, RowQuery, RowSource, Slice, Summary } from './row-source.js';
import type { AnyRow } from './row-values.js';

/** Under `count: 'auto'`, a database counts no further than this. */
export const COUNT_LIMIT = 20_000;

/** How many values a column offers, unless the schema lists them. */
export const MAX_CHOICES = 30;

export interface Cursor {
  readonly direction: 'after' | 'before';
  readonly token: string;
}

export interface OverviewQuery {
  readonly filters: readonly RowFilter[];
  readonly by: readonly TableField[];
  /** Whether to count past `COUNT_LIMIT`. */
  readonly countsAll: boolean;
}

export interface Overview {
  /** More than `COUNT_LIMIT` if counting stopped there. */
  readonly count: number;
  /** For each field, the values to offer, commonest first. Their counts hold only if `count` does. A field may be left out. */
  readonly values: ReadonlyMap<RowField, readonly Summary[]>;
}

/** What a database can do beyond a `RowSource`, so that a page need not read every row. */
export interface LargeSource {
  /** The number of matching rows, and of those with each value of some fields, from one pass. */
  overview(query: OverviewQuery): Promise<Overview>;
  /** What marks a row's place, if anything can. A secret token gives no value of the row away. */
  tokenFor(query: RowQuery, row: AnyRow, isSecret: boolean): Promise<string | undefined>;
  /** The rows next to a token's row, nearest first. Undefined if the token is forged or stale. */
  rowsBeside(
    query: RowQuery,
    cursor: Cursor,
    limit: Slice['limit'],
    isSecret: boolean,
  ): Promise<AnyRow[] | undefined>;
}

/** They are kept apart from the source, so that a copy of it with a method of its own is not bypassed. */
export const largeSources = new WeakMap<RowSource<unknown>, LargeSource>();
