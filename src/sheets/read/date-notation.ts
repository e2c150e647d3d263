import { fromIsoDate } from '../../locale/iso-date.js';
import { tidy } from '../../locale/typed-text.js';
import { ISO_MOMENT } from '../../schema/moments.js';
import { readMoment, readValue, type Read } from '../../schema/read-value.js';
import { agreed, refuse, type Column } from './column.js';

type Order = 'day' | 'month';

/** Two small numbers and then a year, after any weekday. */
const YEAR_LAST = /^(?:\p{L}+\.?,? )?(\d\d?)[^\d\p{L}:]{1,3}(\d\d?)[^\d\p{L}:]{1,3}(\d{4})(?!\d)(.*)/u;

/** From 1908 on. A smaller number is more likely a year. */
const DAY_NUMBER = /^(\d{5}|[3-9]\d{3})([.,]\d+)?$/;

function orderShownBy(text: string): Order | undefined {
  const [, first = 0, second = 0] = YEAR_LAST.exec(tidy(text))?.map(Number) ?? [];
  if (first > 12 === second > 12 || Math.max(first, second) > 31) return undefined;
  return first > 12 ? 'day' : 'month';
}

/** Reads a column's dates. What 01/02/2024 means is settled by its other values, and then by the locale. */
export function dateReader({ field, texts, origin, settings }: Column): (cell: string) => Read {
  const { locale, hasLocale } = settings;
  let shown: Order | 'both' | 'none' | undefined;

  function settle(): Order | undefined {
    shown ??= agreed(texts(), orderShownBy);
    if (shown !== 'none') return shown === 'both' ? undefined : shown;
    const [first] = locale.dateOrder;
    return hasLocale && locale.tag !== 'en' && first !== 'year' ? first : undefined;
  }

  return (cell) => {
    // What programs write needs no reading.
    if (field.kind !== 'date' && cell[10] === 'T' && ISO_MOMENT.test(cell) && fromIsoDate(cell.slice(0, 10)))
      return readMoment(field, { success: true, data: cell });

    // Its epoch is not known, so it could be either of two days four years apart.
    if (DAY_NUMBER.test(cell)) return refuse('sheetDayNumber', cell);
    const [, first, second = '', year = '', rest = ''] = YEAR_LAST.exec(tidy(cell)) ?? [];
    if (first === undefined) {
      // A workbook does not tell a day from its midnight.
      const isMidnight =
        field.kind === 'datetime' && origin.format === 'xlsx' && /^\d{4}-\d\d-\d\d$/.test(cell);
      return readValue(field, isMidnight ? `${cell}T00:00:00` : cell, locale);
    }
    const isMoot =
      Number(first) === Number(second) ||
      [first, second].some((part) => Number(part) > 12 || Number(part) === 0);
    const order = orderShownBy(cell) ?? (isMoot ? 'day' : settle());
    if (order === undefined) return refuse('sheetDateAmbiguous', cell);
    return readValue(
      field,
      `${year}-${order === 'day' ? `${second}-${first}` : `${first}-${second}`}${rest}`,
      locale,
    );
  };
}
