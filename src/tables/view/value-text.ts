import { dateText, dateTimeText, timeText } from '../../locale/formats.js';
import type { Rendering } from '../../render/scope.js';
import { localeOf, wordingOf } from '../../widgets/scope.js';
import type { Column } from '../columns/resolve-columns.js';
import { isBlankValue, plainText } from '../sources/row-values.js';

export type Writer = (value: unknown) => string;

/** The fewest and the most decimals to show where a column has no format. */
export type Decimals = readonly [least: number, most: number];

export const MAX_DECIMALS = 6;
const DATE_WRITERS = { date: dateText, time: timeText, datetime: dateTimeText, instant: dateTimeText };

/** The decimals that line up a column's numbers. Fifteen digits leave out the noise in 0.1 + 0.2. */
export function decimalsFor(values: readonly unknown[]): number {
  let most = 0;
  for (const value of values) {
    if (typeof value !== 'number' || Number.isInteger(value) || !Number.isFinite(value)) continue;
    const [digits = '', exponent] = Number(value.toPrecision(15)).toExponential().split('e');
    most = Math.max(most, digits.replace(/^-?\d\.?/, '').length - Number(exponent));
  }
  return Math.min(most, MAX_DECIMALS);
}

function numberWriter(
  rendering: Rendering,
  { format }: Pick<Column, 'format'>,
  [least, most]: Decimals,
): Writer {
  const locale = localeOf(rendering);
  if (typeof format === 'object') return (value) => locale.numbers(format).format(value as number);
  const usual = locale.numbers({ minimumFractionDigits: least, maximumFractionDigits: most });
  return (value) => {
    const number = value as number;
    const wouldBeZero = typeof value === 'number' && number !== 0 && Math.abs(number) < 10 ** -most;
    return (wouldBeZero ? locale.numbers({ maximumSignificantDigits: 3 }) : usual).format(number || 0);
  };
}

/** Writes a column's values in the language of a render. */
export function writerFor(
  rendering: Rendering,
  column: Pick<Column, 'field' | 'format' | 'labels'>,
  decimals: Decimals = [0, 20],
): Writer {
  const { field, format, labels } = column;
  const locale = localeOf(rendering);
  const writeNumber = numberWriter(rendering, column, decimals);
  const dateWriters: Partial<Record<string, typeof dateText>> = DATE_WRITERS;

  function write(value: unknown): string {
    if (isBlankValue(value)) return '';
    if (Array.isArray(value)) return value.map(write).join(', ');
    const label = labels?.get(plainText(value));
    if (label !== undefined) return label;
    if (format === 'plain') return plainText(value);
    if (typeof value === 'number' || typeof value === 'bigint') return writeNumber(value);
    if (typeof value === 'boolean') return wordingOf(rendering)(value ? 'answerYes' : 'answerNo');
    const writeDate = dateWriters[field?.kind ?? ''] ?? (value instanceof Date ? dateTimeText : undefined);
    if (writeDate === undefined) return plainText(value);
    try {
      return writeDate(locale, value as string | Date, format);
    } catch {
      // One bad date in the data should not cost the page. Bad options throw here again.
      locale.dates(format ?? {});
      return plainText(value);
    }
  }
  return write;
}
