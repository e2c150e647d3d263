import type Papa from 'papaparse';
import { LIKE_THOUSANDS } from '../../schema/cell-text.js';
import { missingPackage } from '../../schema/missing-package.js';
import { TOP_ROWS, type Enforce } from '../limits.js';
import { Refusal } from '../sheet-error.js';
import type { Settings } from '../sheet-options.js';
import type { Grid, SheetRow } from '../sheet.js';
import { eachRecord } from './csv-records.js';
import { decodeText } from './decode-text.js';
import { findHeadings } from './find-headings.js';
import type { Matcher } from './match-headings.js';

const SEPARATORS = [',', ';', '\t', '|'];
/** For a file of one column, where a comma is part of a number or of a name. */
const NO_SEPARATOR = '\x1f';
/** Spreadsheets obey this line and hide it, so it has no row number. */
const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(\r\n?|\n)/i;
const SAMPLE = 200_000;
/** A spreadsheet may save every one of its rows and columns, however empty. */
const EMPTY_ROWS = 1_048_576;
const EMPTY_COLUMNS = 16_384;

async function loadPapa(): Promise<typeof Papa> {
  try {
    return (await import('papaparse')).default;
  } catch (cause) {
    throw missingPackage('Reading a CSV file', 'papaparse', cause);
  }
}

const isEmpty = ({ cells }: SheetRow): boolean => cells.every((cell) => cell === null || cell === '');

/** The one under which most headings match, and then the one that gives the most even rows. */
function findSeparator(papa: typeof Papa, text: string, match: Matcher): string {
  const trials = SEPARATORS.map((separator) => {
    const rows: SheetRow[] = [];
    eachRecord(
      papa,
      text.slice(0, SAMPLE),
      separator,
      () => undefined,
      (record) => {
        return isEmpty(record) || rows.push({ row: record.row, cells: record.cells }) < TOP_ROWS;
      },
    );
    const { score = 0, cells = [], index = 0 } = findHeadings(rows, match) ?? {};
    const even = rows.slice(index).filter((row) => row.cells.length === cells.length).length;
    return { separator, score, width: cells.length, even: cells.length > 1 ? even : 0 };
  });
  const [best] = trials.sort((a, b) => b.score - a.score || b.even - a.even || b.width - a.width);
  return best && best.width > 1 ? best.separator : NO_SEPARATOR;
}

/** The parser would build a row of millions of cells, or as many complaints about quotes, before anyone could count them. */
function checkCells(text: string, separator: string, enforce: Enforce): void {
  function count(mark: string): number {
    let found = 0;
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) found++;
    return found;
  }
  enforce('cells', Math.max(count(separator) + count('\n'), count('"') / 2));
}

/** Some programs write a space after each separator, which would make the quotes after it part of the cell. */
function withoutPadding(text: string, separator: string): string {
  if (!text.slice(0, SAMPLE).includes(`${separator} "`)) return text;
  return text.replace(/"[^"]*"| +/g, (found, at: number) =>
    found[0] === ' ' && text[at - 1] === separator && text[at + found.length] === '"' ? '' : found,
  );
}

/** The rows of a CSV or TSV file. */
export async function csvGrid(
  bytes: Uint8Array,
  match: Matcher,
  { enforce, encoding }: Settings,
): Promise<Grid> {
  const papa = await loadPapa();
  const decoded = decodeText(bytes, encoding);
  // DOS programs end a file with Control-Z.
  const whole = decoded.text.slice(
    decoded.text.search(/[^\ufeff]|$/),
    decoded.text.endsWith('\x1a') ? -1 : undefined,
  );
  const [line = '', stated] = SEP_LINE.exec(whole) ?? [];
  const rest = whole.slice(line.length);
  // Text that is copied from a README brings its code fence. The first half is passed over as a title.
  const text = rest.startsWith('```') ? rest.trimEnd().replace(/\n```$/, '') : rest;
  const separator = stated ?? findSeparator(papa, text, match);
  checkCells(text, separator, enforce);

  const rows: SheetRow[] = [];
  const quotedNumbers = new Set<number>();
  // A Mac may save an accent apart from its letter. What could be one of the kit's downloads is kept as it is.
  const composed = separator !== ';' && separator !== '\t' && text.endsWith('\r\n') ? text : text.normalize();
  eachRecord(papa, withoutPadding(composed, separator), separator, enforce, (record) => {
    const { row, cells, quoted, isBroken } = record;
    if (isBroken) throw new Refusal({ key: 'sheetQuotes' }, row);
    enforce('rows', Math.max(rows.length - TOP_ROWS, row - EMPTY_ROWS - TOP_ROWS));
    if (isEmpty(record)) return true;
    enforce(
      'columns',
      Math.max(cells.findLastIndex((cell) => cell !== null) + 1, cells.length - EMPTY_COLUMNS),
      row,
    );
    for (const column of quoted) if (LIKE_THOUSANDS.test(String(cells[column]))) quotedNumbers.add(column);
    rows.push({ row, cells });
    return true;
  });

  // Excel writes a byte-order mark with commas only where decimals have a point, and so do the kit's downloads.
  // They quote 1.234 if it was text.
  const point = decoded.hasMark ? 'sure' : 'likely';
  const decimalPoint = (column: number): typeof point | undefined =>
    separator === ',' && !quotedNumbers.has(column) ? point : undefined;
  return { rows, origin: { format: 'csv', decimalPoint } };
}
