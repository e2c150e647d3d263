import { wordingFor } from '../../locale/messages.js';
import { columnLetters } from '../../schema/cell-text.js';
import type { Chunks, DownloadFile } from './download-file.js';
import { cellWidth, cellXml, xlsxCell, type XlsxCell } from './xlsx-cells.js';
import {
  HEADING,
  PROPERTIES,
  SHEET_END,
  sheetPath,
  sheetStart,
  workbookParts,
  type ColumnLook,
} from './xlsx-parts.js';
import { zipWriter } from './zip-writer.js';

type Cells = readonly (XlsxCell | undefined)[];

/** Excel's limit, with the heading. */
const ROWS_IN_SHEET = 1_048_576;
/** At three bytes each, these stay under the 4 GB of a zip entry. */
const CHARACTERS_IN_SHEET = 1.3e9;
/** Rows are packed, and widths are judged, this many at a time. */
const SLICE = 1000;
const WIDTHS = { least: 8, most: 60, padding: 2 };

/** Excel refuses a name of more than 31 characters, or with some signs. */
function sheetName(filename: string, index: number): string {
  const plain = filename.replace(/\.\w+$/, '').replace(/[\p{C}\\/?*:[\]'\s]+/gu, ' ');
  const name =
    plain
      .slice(0, 27)
      .replace(/\p{Cs}/u, '')
      .trim() || 'Sheet';
  return index === 0 && name.toLowerCase() !== 'history' ? name : `${name} ${index + 1}`;
}

/**
 * A workbook, in memory that does not grow with its rows. Text is inline, since a table of shared strings
 * would grow. Rows that a sheet cannot hold go on in another, under the same headings.
 */
export async function* xlsxFile<Row>(file: DownloadFile<Row>, rowsInSheet = ROWS_IN_SHEET): Chunks {
  const { columns, locale } = file;
  const zip = await zipWriter();
  const wording = wordingFor(locale);
  const letters = columns.map((_, index) => columnLetters(index));
  const headings = columns.map(({ label }) => ({ value: label, format: HEADING }));
  const names: string[] = [];
  let [rowCount, characters] = [0, 0];

  function rowXml(cells: Cells): string {
    let xml = `<row r="${++rowCount}">`;
    for (const [index, cell] of cells.entries())
      if (cell) xml += cellXml(`${letters[index] as string}${rowCount}`, cell);
    characters += xml.length;
    return `${xml}</row>`;
  }

  function startSheet(sample: readonly Cells[]): void {
    const looks = columns.map(({ kind }, index): ColumnLook => {
      const widest = Math.max(
        WIDTHS.least,
        cellWidth(headings[index]),
        ...sample.map((cells) => cellWidth(cells[index])),
      );
      return {
        width: Math.min(widest + WIDTHS.padding, WIDTHS.most),
        format: kind === 'text' ? '@' : 'General',
      };
    });
    [rowCount, characters] = [0, 0];
    zip.start(`xl/${sheetPath(names.length)}`, sheetStart(looks, locale.direction) + rowXml(headings));
    names.push(sheetName(file.filename, names.length));
  }

  function addRows(rows: readonly Row[]): void {
    const slice = rows.map((row) => columns.map(({ value, kind }) => xlsxCell(value(row), kind, wording)));
    if (names.length === 0) startSheet(slice);
    let xml = '';
    for (const cells of slice) {
      if (rowCount >= rowsInSheet || characters > CHARACTERS_IN_SHEET) {
        zip.write(xml + SHEET_END);
        xml = '';
        startSheet(slice);
      }
      xml += rowXml(cells);
    }
    zip.write(xml);
  }

  zip.start(...PROPERTIES);
  for await (const rows of file.batches) {
    for (let start = 0; start < rows.length; start += SLICE) {
      addRows(rows.slice(start, start + SLICE));
      yield* zip.take();
    }
  }
  if (names.length === 0) startSheet([]);
  zip.write(SHEET_END);
  for (const [path, xml] of workbookParts(names)) zip.start(path, xml);
  zip.end();
  yield* zip.take();
}
