import { localeFor } from '../../locale/locale.js';
import { fromJson, LONGEST_CELL, splitList, USUAL_BLANKS } from '../../schema/cell-text.js';
import { BLANK, found, readValue, type Read } from '../../schema/read-value.js';
import { UNCALCULATED } from '../open/xlsx-screen.js';
import type { Settings, SheetField } from '../sheet-options.js';
import type { Sheet, SheetCell } from '../sheet.js';
import { choiceReader } from './choice-reader.js';
import { refuse, type Column } from './column.js';
import { dateReader } from './date-notation.js';
import { numberReader } from './number-notation.js';
import { needsColumn } from './row-input.js';

const SPREADSHEET_ERROR = /^#(N\/A|(DIV\/0|NULL|NUM|REF|VALUE|SPILL|CALC)!|NAME\?)$/;
/** Dates and choices repeat, and are slow to read. */
const MOST_REMEMBERED = 20_000;

const isNumeric = ({ kind }: SheetField): boolean => kind === 'number' || kind === 'bigint';

/** In a list of numbers, a comma with a space after it sets off items, and then one without marks decimals. */
function itemsOf(field: SheetField, text: string): string[] {
  return splitList(text, field.kind !== 'text' && text.includes(', ') ? ', ' : ',');
}

function textReader(column: Column): (text: string) => Read {
  const { field, settings } = column;
  if (isNumeric(field)) return numberReader(column);
  if (field.kind === 'date' || field.kind === 'datetime' || field.kind === 'instant')
    return dateReader(column);
  if (field.kind === 'unsupported')
    return (text) => found((/^[[{]/.test(text) ? fromJson(text) : undefined) ?? text);
  return (text) => {
    const read = readValue(field, text, settings.locale, field.format === undefined);
    return !read.success && field.kind === 'boolean' ? refuse('sheetNotBoolean', text) : read;
  };
}

function remembering(read: (text: string) => Read): (text: string) => Read {
  const known = new Map<string, Read>();
  return (text) => {
    const result = known.get(text) ?? read(text);
    if (known.size < MOST_REMEMBERED) known.set(text, result);
    return result;
  };
}

function listReader(field: SheetField, readItem: (text: string) => Read): (text: string) => Read {
  return (text) => {
    const json = field.kind === 'unsupported' ? fromJson(text) : undefined;
    if (Array.isArray(json) && json.every((item) => typeof item !== 'string')) return found(json);
    const items = itemsOf(field, text).map((item) => (item === '' ? found('') : readItem(item)));
    return items.find((item) => !item.success) ?? found(items.map((item) => item.success && item.data));
  };
}

/** What went wrong in the spreadsheet itself, before the file was saved. */
function workbookFault(cell: string | number, { field, origin }: Column): Read | undefined {
  if (typeof cell === 'number') {
    const needsDigits = field.kind !== 'number' || field.isInteger;
    return needsDigits && Math.abs(cell) >= 1e15 ? refuse('sheetDigitsLost') : undefined;
  }
  if (cell.length === LONGEST_CELL) return refuse('sheetCellCut');
  if (origin.isOwn) return undefined;
  if (cell === UNCALCULATED) return refuse('sheetUncalculated');
  return SPREADSHEET_ERROR.test(cell) ? refuse('sheetCellError', cell) : undefined;
}

/** Reads the cells of one column as a field's values. */
export function cellReader(
  sheet: Sheet,
  index: number,
  field: SheetField,
  settings: Settings,
): (cell: SheetCell) => Read {
  const { origin } = sheet;
  const texts = (): string[] =>
    sheet.rows.flatMap(({ cells: { [index]: cell } }) =>
      typeof cell !== 'string' ? [] : field.isArray ? itemsOf(field, cell) : cell,
    );
  const column: Column = { field, texts, origin, settings, decimalPoint: origin.decimalPoint?.(index) };
  const typed = textReader(column);
  const plain = (text: string): Read => readValue(field, text, localeFor('en'), true);
  const one = field.offered ? choiceReader(column, plain) : typed;
  const item = field.offered || field.kind === 'date' ? remembering(one) : one;
  const read = field.isArray ? listReader(field, item) : item;
  const isFreeText = field.kind === 'text' && !field.offered;
  const blanks = new Set(
    (settings.blanks ?? (isFreeText || needsColumn(field) ? [] : USUAL_BLANKS)).map((word) =>
      word.toUpperCase(),
    ),
  );
  const takesEmpty =
    field.allowsEmpty ||
    (isFreeText && !field.isArray && !field.format && !field.minLength && !field.patterns?.length);
  // A workbook cannot hold empty text, so in a download of ours a blank that the field does not allow was that.
  const blank = origin.isOwn && takesEmpty && !field.isNullable && !field.isOptional ? found('') : BLANK;

  return (cell) => {
    if (cell === null || cell === '') return cell === '' && takesEmpty ? found('') : blank;
    const fault = origin.format === 'xlsx' ? workbookFault(cell, column) : undefined;
    if (fault) return fault;
    if (typeof cell === 'string') {
      const result = read(cell);
      const mayBeBlank = blanks.size > 0 && (settings.blanks !== undefined || !result.success);
      return mayBeBlank && blanks.has(cell.toUpperCase()) ? BLANK : result;
    }
    // A spreadsheet shows 15 digits, and hides what arithmetic leaves beyond them.
    const text = String(field.kind === 'number' && !field.isInteger ? cell : Number(cell.toPrecision(15)));
    if (!isNumeric(field) || field.offered) return read(text);
    const number = field.kind === 'number' ? found(Number(text)) : plain(text);
    return field.isArray && number.success ? found([number.data]) : number;
  };
}
