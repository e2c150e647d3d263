import { localeFor } from '../../locale/locale.js';
import { readNumber } from '../../locale/read-number.js';
import { tidy } from '../../locale/typed-text.js';
import { once } from '../../render/once.js';
import { LIKE_THOUSANDS } from '../../schema/cell-text.js';
import { found, readValue, type Read } from '../../schema/read-value.js';
import { agreed, refuse, type Column } from './column.js';

type Mark = '.' | ',';

const NOTATIONS = { '.': 'en', ',': 'de' } as const;
/** One mark before three digits, which may be decimals or thousands. */
const TWO_WAYS = /^[^\d.,]*[1-9]\d{0,2}([.,])(\d{3})$/;
const PLAIN = /^-?\d+(\.\d+)?$/;
/** How a spreadsheet saves a number of twelve digits or more that its cell was too narrow to show. */
const SHORTENED = /^-?\d(?:[.,]\d{1,5})?E\+(?:1[1-9]|[2-9]\d)$/;
const CURRENCY = /^([-(]?) ?([A-Z]{0,2}\p{Sc}) ?| ?(\p{Sc})(?=\)?$)/u;

const otherThan = (mark: string | undefined): Mark => (mark === '.' ? ',' : '.');

/** A cell as a spreadsheet shows money and percentages, taken apart. */
function undressed(cell: string): { text: string; currency?: string | undefined; isPercent?: boolean } {
  if (PLAIN.test(cell)) return { text: cell };
  // Not `tidy` yet, which would hide a tab between two numbers.
  const spaced = cell.replace(/[\xa0\u202f]/g, ' ');
  const [, , before, after] = CURRENCY.exec(spaced) ?? [];
  const bare = spaced.replace(CURRENCY, '$1').replace(/^\((.*)\)$/, '-$1');
  return { text: bare.replace(/ ?%$/, ''), currency: before ?? after, isPercent: bare.endsWith('%') };
}

/** The decimal mark under which alone a number can be read. */
function markShownBy(text: string): Mark | undefined {
  if (!/[.,]/.test(text) || TWO_WAYS.test(tidy(text))) return undefined;
  return (['.', ','] as const).find((mark) => readNumber(text, localeFor(NOTATIONS[mark])).success);
}

/** Reads a column's numbers. What 1.234 means is settled by its other values, the kind of file, and the locale. */
export function numberReader({ field, texts, decimalPoint, settings }: Column): (cell: string) => Read {
  let shown: Mark | 'both' | 'none' | undefined;
  let currency: string | undefined;
  const showsPercent =
    typeof field.display === 'object' && 'style' in field.display && field.display.style === 'percent';

  // A whole number has no decimals, unless they are zeros, so one 1.976 settles the 2.000 below it.
  const shownByWholes = once(() =>
    agreed(texts(), (text): Mark | undefined => {
      const [, mark, digits = '000'] = TWO_WAYS.exec(tidy(undressed(text).text)) ?? [];
      return digits === '000' ? undefined : otherThan(mark);
    }),
  );

  function settle(mark: string, digits: string): Mark | undefined {
    shown ??= agreed(texts(), (text) => markShownBy(undressed(text).text));
    if (shown !== 'none') return shown === 'both' ? undefined : shown;
    if (decimalPoint === 'sure' && mark === '.') return '.';
    if (settings.hasLocale) return settings.locale.marks.decimal === ',' ? ',' : '.';
    if (decimalPoint === 'sure' || (decimalPoint === 'likely' && mark === '.')) return '.';
    if (!field.isInteger) return undefined;
    const decimal = digits === '000' ? shownByWholes() : otherThan(mark);
    return decimal === otherThan(mark) ? decimal : undefined;
  }

  return (cell) => {
    if (field.isInteger && SHORTENED.test(cell)) return refuse('sheetDigitsShortened', cell);
    // Most cells are so plain that there is nothing to settle, and no digit to lose.
    if (field.kind === 'number' && cell.length <= 15 && PLAIN.test(cell) && !LIKE_THOUSANDS.test(cell))
      return found(Number(cell));
    const { text, currency: own, isPercent } = undressed(cell);
    currency ??= own;
    if ((own !== undefined && own !== currency) || (isPercent && !showsPercent))
      return refuse('sheetNumberUnit', cell, { unit: own ?? '%' });
    const [, mark, digits = ''] = TWO_WAYS.exec(PLAIN.test(text) ? text : tidy(text)) ?? [];
    const decimal = mark ? settle(mark, digits) : PLAIN.test(text) ? '.' : (markShownBy(text) ?? '.');
    if (decimal === undefined) return refuse('sheetNumberAmbiguous', cell, { mark: mark ?? '' });
    return readValue(field, isPercent ? `${text}e-2` : text, localeFor(NOTATIONS[decimal]));
  };
}
