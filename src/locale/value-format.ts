/**
 * How a value is written in a cell, on a record's page and in a filter's sentence: `Intl` options for a
 * number or a date, or `'plain'` for the value as it stands. Give it once, in the field's `.meta()`.
 *
 * With none, a number is shown in full, or to six decimals if it has over 12 digits, and a column's cells are padded
 * to line up. A moment names its zone, and a `Date` at midnight is shown as its day.
 *
 * @example
 * const dollars: ValueFormat = { style: 'currency', currency: 'USD' };
 * const invoice = z.object({ total: z.number().meta({ format: dollars }) });
 */
export type ValueFormat = 'plain' | Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

export function isValueFormat(value: unknown): value is ValueFormat {
  return value === 'plain' || (typeof value === 'object' && value !== null && !Array.isArray(value));
}
