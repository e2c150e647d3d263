import type { Locale } from '../../locale/locale.js';
import { joinList, LIKE_THOUSANDS } from '../../schema/cell-text.js';
import type { FieldKind } from '../../schema/field.js';
import { plainText } from '../sources/row-values.js';

export const DOWNLOAD_FORMATS = ['csv', 'xlsx', 'json'] as const;

/**
 * A kind of file that a table can be downloaded as. `'xlsx'` needs the package fflate.
 *
 * @example
 * const formats: DownloadFormat[] = ['csv', 'xlsx', 'json'];
 */
export type DownloadFormat = (typeof DOWNLOAD_FORMATS)[number];

export interface FileColumn<Row> {
  /** The heading, in CSV and xlsx. */
  readonly label: string;
  /** The property, in JSON. */
  readonly key: string;
  /** Tells an ISO date or time from other text. Undefined if the column is computed. */
  readonly kind: FieldKind | undefined;
  readonly value: (row: Row) => unknown;
}

/** All that a writer needs to know. */
export interface DownloadFile<Row> {
  readonly format: DownloadFormat;
  readonly columns: readonly FileColumn<Row>[];
  readonly batches: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
  /** With its extension. */
  readonly filename: string;
  /** For a workbook's own words and its direction. Values are written alike in every locale. */
  readonly locale: Locale;
  /** Whether CSV starts with a byte-order mark. Default: true. */
  readonly bom?: boolean | undefined;
}

/** A writer gives nothing before the first rows have come, so that a query that fails leaves no plausible file. */
export type Chunks = AsyncGenerator<string | Uint8Array, void>;

/** A value as text, where a number's point cannot be taken to mark thousands: 1.234 is written 1.2340. */
export function clearText(value: unknown): string {
  const text = plainText(value);
  return typeof value === 'number' && LIKE_THOUSANDS.test(text) ? `${text}0` : text;
}

export function cellText(value: unknown): string {
  return Array.isArray(value) ? joinList(value.map(clearText)) : plainText(value);
}
