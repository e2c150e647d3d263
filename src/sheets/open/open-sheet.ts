import type * as z from 'zod';
import { columnLetters } from '../../schema/cell-text.js';
import { describe } from '../../schema/check-options.js';
import { Refusal, type SheetResult } from '../sheet-error.js';
import { settingsOf, type Settings, type SheetOptions } from '../sheet-options.js';
import type { Sheet, SheetRow } from '../sheet.js';
import { csvGrid } from './csv-grid.js';
import { findHeadings } from './find-headings.js';
import { headingMatcher } from './match-headings.js';
import { xlsxGrids } from './xlsx-grids.js';

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;

/** The headings again, as where two files were joined. In a single column they could be a value. */
function repeats(headings: SheetRow, { cells }: SheetRow): boolean {
  return (
    cells.length > 1 &&
    cells.length === headings.cells.length &&
    cells.every((cell, column) => cell === headings.cells[column])
  );
}

async function sheetIn(file: Blob, settings: Settings): Promise<Sheet> {
  settings.enforce('bytes', file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const match = headingMatcher(settings.fields);
  const grids = isZip(bytes) ? await xlsxGrids(bytes, settings) : [await csvGrid(bytes, match, settings)];
  const [best] = grids
    .flatMap((grid) => {
      const found = findHeadings(grid.rows, match);
      return found ? { grid, found } : [];
    })
    .sort((a, b) => b.found.score - a.found.score);
  if (best === undefined) throw new Refusal({ key: 'sheetEmpty' });

  const { grid, found } = best;
  const rows = grid.rows.slice(found.index + 1).filter((row) => !repeats(found, row));
  settings.enforce('rows', rows.length);
  // Separators at the end of the headings make no columns, unless a row fills them.
  const width = [found, ...rows].reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell !== null) + 1),
    0,
  );
  const headings = found.cells
    .slice(0, width)
    .map((cell, column) => String(cell ?? '') || columnLetters(column));
  return {
    headings,
    headingRow: found.row,
    rows,
    matching: found.matching.slice(0, width),
    origin: grid.origin,
  };
}

export async function openWith(file: Blob, settings: Settings): Promise<SheetResult<Sheet>> {
  if (typeof (file as Partial<Blob> | undefined)?.arrayBuffer !== 'function')
    throw new TypeError(
      `A sheet cannot be read from ${describe(file)}. Pass a File, such as new File([bytes], 'parts.csv').`,
    );
  try {
    return { success: true, data: await sheetIn(file, settings) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = settings.wording(error.phrase.key, error.phrase.values);
    return { success: false, errors: [{ row: error.row, column: undefined, field: undefined, message }] };
  }
}

/**
 * The first step of `readSheet`: a file's headings and raw rows, with a proposal of which column is which
 * field. It succeeds even if no heading matches, so that a visitor can correct the matching for `readRows`.
 *
 * @example
 * const opened = await openSheet(new File(['Part,Mass\nBolt,12'], 'parts.csv'), z.object({ mass: z.number() }));
 * if (opened.success) console.log(opened.data.headings, opened.data.matching);
 */
export async function openSheet(
  file: Blob,
  rowSchema: z.ZodType,
  options: SheetOptions = {},
): Promise<SheetResult<Sheet>> {
  return openWith(file, settingsOf('openSheet', rowSchema, options));
}
