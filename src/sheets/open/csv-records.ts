import type Papa from 'papaparse';
import { unguardFormula } from '../../schema/cell-text.js';
import type { Enforce } from '../limits.js';
import type { SheetCell, SheetRow } from '../sheet.js';

export interface CsvRecord extends SheetRow {
  /** Whether a quote is out of place, so that cells or rows may have run together. */
  readonly isBroken: boolean;
  /** The columns whose cell had quotes. */
  readonly quoted: readonly number[];
}

/** How programs make Excel keep leading zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;
const NEEDS_NO_QUOTES = /^\p{L}([^",;|\t\r\n]*[^\s",;|])?$/u;

/** The parser does not say which cells had quotes, so they are found in the record's text. */
function quotedColumns(raw: string, cells: readonly string[], separator: string): number[] {
  const quoted: number[] = [];
  let at = 0;
  for (const [column, cell] of cells.entries()) {
    if (raw[at] === '"') {
      quoted.push(column);
      at = raw.indexOf(separator, at + cell.replaceAll('"', '""').length + 2) + 1;
    } else at += cell.length + 1;
  }
  return quoted;
}

function cellOf(text: string, isExact: boolean): SheetCell {
  // Exports of fixed width pad their text with NULs.
  const kept = isExact ? text : text.replaceAll('\0', '').trim();
  if (kept === '') return isExact ? '' : null;
  return TEXT_FORMULA.exec(kept)?.[1] ?? unguardFormula(kept);
}

/**
 * Gives each record to `take`, empty ones too, until it returns false. Quotes keep a cell's spaces and tell empty
 * text from a blank, unless the first record shows that the file quotes everything.
 */
export function eachRecord(
  papa: typeof Papa,
  text: string,
  separator: string,
  enforce: Enforce,
  take: (record: CsvRecord) => boolean,
): void {
  // The parser takes one kind of line break. Any carriage return before a line feed is trimmed with its cell.
  const outsideQuotes = text.slice(0, 1e5).replace(/"[^"]*("|$)/g, '');
  const newline = outsideQuotes.includes('\r') && !outsideQuotes.includes('\n') ? '\r' : '\n';
  let [row, start] = [0, 0];
  let quotesAll: boolean | undefined;
  papa.parse<string[]>(text, {
    delimiter: separator,
    newline,
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const raw = text.slice(start, meta.cursor);
      start = meta.cursor;
      // An open quote runs to the end of the file, and is the better reason.
      if (errors.length > 0) data.length = 0;
      for (const cell of data) enforce('cellLength', cell.length, row + 1);
      const quoted = raw.includes('"') ? quotedColumns(raw, data, separator) : [];
      if (data.some((cell) => cell.trim() !== ''))
        quotesAll ??= quoted.some((column) => NEEDS_NO_QUOTES.test(data[column] as string));
      const cells = data.map((cell) => cellOf(cell, false));
      if (!quotesAll) for (const column of quoted) cells[column] = cellOf(data[column] as string, true);
      if (!take({ row: ++row, cells, quoted: quotesAll ? [] : quoted, isBroken: errors.length > 0 }))
        parser.abort();
    },
  });
}
