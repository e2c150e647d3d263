import type { Locale } from './locale.js';
import type { Phrase } from './messages.js';
import { tidy } from './typed-text.js';

/** `plain` is the number in JavaScript's notation, with every digit that was typed. Blank gives undefined. */
export type NumberReading =
  | { readonly success: true; readonly data: number | undefined; readonly plain: string }
  | { readonly success: false; readonly problem: Phrase };

/** In threes, or the Indian way. A group mark never follows a lone zero. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d{2})+_\d{3}$/;
/** What sets two cells or lines apart, and never the thousands of one number. */
const SEPARATOR = /[\t-\r\u2028\u2029]|\s\s/;
/** Below this, a number keeps six decimals or more, so that to drop further ones is only to round. */
const ROUNDS_BELOW = 1e9;

function inPlainNotation(text: string, group: string, decimal: string): string | undefined {
  const [, sign = '', digits = '', exponent = ''] =
    /^(?:\+|(-))? ?([\d.,' ]+)(e[+-]?\d+)?$/i.exec(text) ?? [];
  const [whole = '', fraction = '', extra] = digits.split(decimal);
  const marked = whole.replaceAll(group, '_').replace(/[' ]/g, '_');
  const isNumber =
    extra === undefined &&
    whole + fraction !== '' &&
    /^\d*$/.test(fraction) &&
    (/^\d*$/.test(marked) || GROUPED.test(marked));
  if (!isNumber) return undefined;
  return `${sign}${marked.replaceAll('_', '') || '0'}${fraction && '.'}${fraction}${exponent}`;
}

/** Reads a number as people in a locale type it. Its problem takes a `label`. */
export function readNumber(typed: string, locale: Locale): NumberReading {
  const { group, decimal } = locale.marks;
  const text = tidy(typed).replaceAll('٫', decimal).replace(/[٬’]/g, "'");
  if (text === '') return { success: true, data: undefined, plain: '' };
  if (SEPARATOR.test(typed.trim())) return { success: false, problem: { key: 'numberUnreadable' } };

  const mark = decimal === '.' ? ',' : '.';
  const foreign = inPlainNotation(text, decimal, mark);
  // Where thousands are set off by spaces, 1.5 can mean one thing only; 1.500 still could mean two.
  const isClear = mark !== group && mark === '.' && !/\.\d{3}$/.test(text) && !text.includes(decimal);
  const plain = inPlainNotation(text, group, decimal) ?? (isClear ? foreign : undefined);
  if (plain !== undefined && Number.isFinite(Number(plain)))
    return { success: true, data: Number(plain) + 0, plain };
  if (plain !== undefined || foreign === undefined)
    return { success: false, problem: { key: 'numberUnreadable' } };
  return { success: false, problem: { key: 'numberAmbiguous', values: { mark, example: `1${decimal}5` } } };
}

/** Whether JavaScript's nearest number would be another than the one that was typed. */
export function losesDigits(plain: string): boolean {
  const number = Number(plain);
  const digitsOf = (text: string): string => /[1-9](\d*[1-9])?/.exec(text.replace(/e.*|\D/gi, ''))?.[0] ?? '';
  return (number === 0 || Math.abs(number) >= ROUNDS_BELOW) && digitsOf(plain) !== digitsOf(String(number));
}

/** A number for an input, in a form that `readNumber` gives back exactly. */
export function writeNumber(value: number | bigint | string, locale: Locale): string {
  return String(value).replace('.', locale.marks.decimal);
}
