import { guardFormula, LIKE_THOUSANDS } from '../../schema/cell-text.js';
import { cellText, clearText, type Chunks, type DownloadFile } from './download-file.js';

/**
 * Where the list separator is a semicolon or a tab, an unquoted one would start a cell of its own. Quotes
 * also tell a reader that spaces at either end are meant, and that 1.234 was text.
 */
const NEEDS_QUOTES = /[",;\t\r\n\0]|^\s|\s$/;

function textField(text: string): string {
  const inert = guardFormula(text);
  return NEEDS_QUOTES.test(inert) || LIKE_THOUSANDS.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Readers skip an empty line, so a record of one blank field is quoted. */
function csvRecord(fields: readonly string[]): string {
  return `${fields.join() || '""'}\r\n`;
}

/** RFC 4180, in UTF-8. */
export async function* csvFile<Row>({ columns, batches, bom = true }: DownloadFile<Row>): Chunks {
  // A mark and commas are how Excel saves a file whose decimals have a point.
  const showsNotation = bom && columns.length > 1;

  function field(value: unknown, isText: boolean): string {
    if (value === '' && isText) return '""';

    if (typeof value !== 'number' && typeof value !== 'bigint') return textField(cellText(value));
    return showsNotation ? cellText(value) : clearText(value);
  }

  const record = (row: Row): string =>
    csvRecord(columns.map(({ value, kind }) => field(value(row), kind === 'text')));
  let start = (bom ? '\uFEFF' : '') + csvRecord(columns.map(({ label }) => textField(label)));
  for await (const rows of batches) {
    if (rows.length === 0) continue;
    yield start + rows.map(record).join('');
    start = '';
  }
  if (start !== '') yield start;
}
