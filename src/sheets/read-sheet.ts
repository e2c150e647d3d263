import type * as z from 'zod';
import { openWith } from './open/open-sheet.js';
import { rowsWith } from './read/read-rows.js';
import type { SheetResult } from './sheet-error.js';
import { settingsOf, type SheetOptions } from './sheet-options.js';

/**
 * Reads a CSV, TSV or xlsx file as rows of a schema, or says what is wrong in which row and column. The kind of
 * file is told from its bytes. CSV needs the package papaparse, and xlsx needs read-excel-file and fflate.
 *
 * @example
 * const part = z.object({ name: z.string(), mass: z.number() });
 * const result = await readSheet(new File(['Name;Mass\nBolt;12,5'], 'parts.csv'), part);
 * console.log(result.success ? result.data : result.errors);
 */
export async function readSheet<Row>(
  file: Blob,
  rowSchema: z.ZodType<Row>,
  options: SheetOptions = {},
): Promise<SheetResult<Row[]>> {
  const settings = settingsOf('readSheet', rowSchema, options);
  const sheet = await openWith(file, settings);
  if (!sheet.success) return sheet;
  const rows = await rowsWith(sheet.data, rowSchema, settings, { matching: sheet.data.matching });
  if (!rows.success) return rows;
  const errors = rows.data.flatMap((row) => row.errors ?? []);
  return errors.length > 0
    ? { success: false, errors }
    : { success: true, data: rows.data.map((row) => row.data as Row) };
}
