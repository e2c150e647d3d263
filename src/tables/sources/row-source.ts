import type { FieldKind } from '../../schema/field.js';

/** One leaf of the row schema. */
export interface RowField {
  /** The keys that lead to it, joined with dots. */
  readonly name: string;
  readonly path: readonly string[];
  /** For an array, the kind of its items. An enum has the kind of its values. */
  readonly kind: Exclude<FieldKind, 'enum' | 'file'>;
  readonly isArray: boolean;
  /** Whether the schema lets it be null or missing. */
  readonly isOptional: boolean;
}

/** A value to compare with. Dates and times are ISO strings; `null` stands for every kind of blank. */
export type Scalar = string | number | bigint | boolean | null;

/** Each word must be part of one of the fields. The words are in lower case, with no accents, and `ss` for `ß`. */
export interface SearchFilter {
  readonly type: 'search';
  readonly fields: readonly RowField[];
  readonly words: readonly string[];
  /** Fields of whole numbers, such as a key. A word also matches a row in which one of them is that number. */
  readonly numbers?: readonly RowField[] | undefined;
}

/** An array passes if one of its items does. */
export interface OneOfFilter {
  readonly type: 'oneOf';
  readonly field: RowField;
  readonly values: readonly Scalar[];
}

/** Both ends are included. For a date with a time, they are whole days. A time is `HH:MM:SS`, perhaps with a fraction. */
export interface RangeFilter {
  readonly type: 'range';
  readonly field: RowField;
  readonly min: Scalar | undefined;
  readonly max: Scalar | undefined;
  /** The IANA zone in which those days begin and end. A datetime with no offset has its own day in every zone. Default: `'UTC'`. */
  readonly timeZone?: string | undefined;
  /** Set if the range stops short of a round number, as a histogram's bar does. `max` is then the last number before it. */
  readonly below?: Scalar | undefined;
}

export type RowFilter = SearchFilter | OneOfFilter | RangeFilter;

export interface SortKey {
  readonly field: RowField;
  readonly descending: boolean;
}

/**
 * The rows that a table wants. Its fields come from the schema, never from a URL.
 *
 * @example
 * const orderOf = ({ sort }: RowQuery): string => sort.map(({ field }) => field.name).join();
 */
export interface RowQuery {
  /** Every field of the schema, the shown ones first. */
  readonly fields: readonly RowField[];
  /** The field that identifies a row, if there is one. */
  readonly key: RowField | undefined;
  /** The fields that identify a row together: `key` alone, or several, and then `key` is undefined. */
  readonly keys?: readonly RowField[] | undefined;
  /** A row must pass all of them. */
  readonly filters: readonly RowFilter[];
  /** Blanks go last, and rows that tie must come in the same order every time. */
  readonly sort: readonly SortKey[];
  /** A BCP 47 tag, for the order of text. */
  readonly locale: string;
  /** The fields whose binary data the table's own functions may read. For any other, its size will do. */
  readonly binary?: readonly RowField[] | undefined;
}

export function keysOf({ key, keys }: RowQuery): readonly RowField[] {
  return keys ?? (key ? [key] : []);
}

export interface Slice {
  readonly offset: number;
  readonly limit: number;
}

export const TOTALS = ['sum', 'mean', 'min', 'max'] as const;

export interface Total {
  readonly field: RowField;
  readonly type: (typeof TOTALS)[number];
}

export interface SummaryQuery {
  readonly filters: readonly RowFilter[];
  /** They pass over blanks. */
  readonly totals: readonly Total[];
  /** Asks for a summary for each of a field's `limit` commonest values or items, not one for all rows. */
  readonly by?: { readonly field: RowField; readonly limit: number } | undefined;
}

export interface Summary {
  /** The value of the `by` field that these rows share. */
  readonly value?: unknown;
  readonly count: number;
  /** In the order asked for; `null` where there was nothing to total. */
  readonly totals: readonly unknown[];
}

/**
 * Where a table gets its rows, if not from an array. Only `rows` is needed.
 *
 * @example
 * const source: RowSource<Part> = { rows: (query, { offset, limit }) => api.parts(query, offset, limit) };
 */
export interface RowSource<Row> {
  /** Some of the matching rows, in order. */
  rows(query: RowQuery, slice: Slice): Promise<readonly Row[]> | readonly Row[];
  /** Counts and totals, commonest value first. Without it, a table shows no counts. */
  summarize?(query: SummaryQuery): Promise<readonly Summary[]> | readonly Summary[];
  /** For each of `tests`, how many rows pass it and `filters`. Without it, a chart calls `summarize` for each. */
  countEach?(
    filters: readonly RowFilter[],
    tests: readonly RowFilter[],
  ): Promise<readonly number[]> | readonly number[];
  /** All the matching rows in order, a batch at a time. Without it, a download calls `rows` repeatedly. */
  batches?(query: RowQuery): AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
}

/** Every matching row, by asking for one slice after another. */
export async function* inSlices<Row>(
  source: RowSource<Row>,
  query: RowQuery,
  limit: number,
): AsyncGenerator<readonly Row[]> {
  // A short slice does not mark the end, since a service may cap what it sends.
  for (let offset = 0; ;) {
    const rows = await source.rows(query, { offset, limit });
    if (rows.length === 0) return;
    offset += rows.length;
    yield rows;
  }
}
