import { columnLetters } from '../../schema/cell-text.js';
import { TOP_ROWS, type Enforce } from '../limits.js';
import { unreadable } from '../sheet-error.js';
import { attribute, type Shown } from './xlsx-formats.js';

/** Stands for the result of a formula that no spreadsheet has worked out. */
export const UNCALCULATED = '#FORMULA!';

const LAST_ROW = 1_048_576;
const PREFIX = '(?:[^\\s<>:]{1,99}:)?';
/** The start of a row, or of a cell with its formula and its value. */
const START = new RegExp(
  `<(${PREFIX}(?:row|c))(?=[\\s/>])([^>]*)(?:>|$)` +
    `(\\s*<${PREFIX}f\\b[^<>]*>(?:[^<]*</${PREFIX}f>)?)?(?:\\s*<${PREFIX}v>([^<]*)</${PREFIX}v>)?`,
  'g',
);

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64 && at < 9; at++)
    column = column * 26 + (address.charCodeAt(at) & 31);
  return column;
}

/**
 * Makes a workbook's sheets fit for read-excel-file, which fills every gap up to the furthest cell, needs each
 * cell's address, takes an error for a blank and drops formats. Limits are enforced before it starts, and cells
 * that it would misread become text.
 */
export function sheetScreener(
  shown: readonly (Shown | undefined)[],
  enforce: Enforce,
): (xml: string) => string {
  let [cellsBefore, cellTags, rowTags] = [0, 0, 0];
  return (xml) => {
    let [row, column, lastRow, width, filledRows] = [0, 0, 0, 0, 0];

    function rowStart(name: string, tag: string): string {
      row = Number(attribute(tag, 'r') ?? row + 1);
      column = 0;
      if (!Number.isInteger(row) || row > LAST_ROW) throw unreadable();
      enforce('cells', cellsBefore + row);
      return tag.endsWith('/') ? '' : `<${name} r="${row}">`;
    }

    function cellStart(
      name: string,
      tag: string,
      formula: string | undefined,
      value: string | undefined,
    ): string {
      column = columnOf(attribute(tag, 'r') ?? '') || column + 1;
      if (tag.endsWith('/')) return '';
      if (row !== lastRow) filledRows++;
      [lastRow, width] = [row, Math.max(width, column)];
      enforce('columns', column, row);
      enforce('rows', filledRows - TOP_ROWS);
      enforce('cells', cellsBefore + row * width);
      const type = attribute(tag, 't')?.replace(/\W/g, '') ?? 'n';
      const style = Number(attribute(tag, 's') ?? 0);
      const start = `<${name} r="${columnLetters(column - 1)}${row}"`;
      const isStale = formula !== undefined && !value && type !== 'str';
      const text = isStale
        ? UNCALCULATED
        : type === 'e' || type === 'd'
          ? value
          : type === 'n' && value
            ? shown[style]?.(Number(value))
            : undefined;
      if (text !== undefined) return `${start} t="str"><v>${text}</v>`;
      return `${start}${type === 'n' ? (style ? ` s="${style}"` : '') : ` t="${type}"`}>${value === undefined ? '' : `<v>${value}</v>`}`;
    }

    // Not `replace`, which finds every match before it gives the first.
    const pieces: string[] = [];
    let end = 0;
    for (const match of xml.matchAll(START)) {
      const [whole, name = '', tag = '', formula, value] = match;
      const isRow = name.endsWith('row');
      enforce('cells', isRow ? ++rowTags : ++cellTags);
      const piece =
        xml.slice(end, match.index) + (isRow ? rowStart(name, tag) : cellStart(name, tag, formula, value));
      if (piece !== '') pieces.push(piece);
      end = match.index + whole.length;
    }
    cellsBefore += Math.max(row, lastRow * width);
    return pieces.join('') + xml.slice(end);
  };
}
