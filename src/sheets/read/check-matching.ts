import { inLanguage } from '../../locale/translated.js';
import { columnLetters } from '../../schema/cell-text.js';
import type { SheetError } from '../sheet-error.js';
import type { Settings } from '../sheet-options.js';
import type { Matching, Sheet } from '../sheet.js';
import { needsColumn } from './row-input.js';

/** What is wrong with a matching. A visitor may have posted it, so nothing in it throws. */
export function matchingErrors(
  sheet: Sheet,
  matching: Matching,
  { fields, wording, locale }: Settings,
  needsAll: boolean,
): SheetError[] {
  const { headingRow: row, headings } = sheet;
  const faults = fields.flatMap((field): SheetError[] => {
    const { name, label } = field;
    const [first, last] = [matching.indexOf(name), matching.lastIndexOf(name)];
    if (first !== last) {
      const message = wording('sheetColumnTwice', {
        label,
        first: columnLetters(first),
        second: columnLetters(last),
      });
      return [{ row, column: headings[last], field: name, message }];
    }
    if (first >= 0 || !needsAll || !needsColumn(field)) return [];
    return [
      {
        row,
        column: inLanguage(label, locale.tag),
        field: name,
        message: wording('sheetColumnMissing', { label }),
      },
    ];
  });
  if (faults.length > 0 || fields.some(({ name }) => matching.includes(name))) return faults;
  const labels = locale.lists().format(fields.map(({ label }) => inLanguage(label, locale.tag)));
  return [{ row, column: undefined, field: undefined, message: wording('sheetNoColumns', { labels }) }];
}
