import type { Locale } from '../../locale/locale.js';

/** What the place in which a value stands asks of its digits. */
export interface Precision {
  /** Pads a number that has no format to this many decimals, so that a column lines up. Default: 0. */
  readonly decimals?: number | undefined;
  /** Rounds it to them too, as suits a mean. Default: `false`. */
  readonly isRounded?: boolean | undefined;
  /** Adds whatever the format would leave out, since a filter's value must not pass for another. Default: `false`. */
  readonly isExact?: boolean | undefined;
}

const MAX_DECIMALS = 6;
/** The most that `Intl` writes in Node 20. */
const INTL_DECIMALS = 20;
/** A fraction with more digits than this comes from arithmetic, not from a person, and is rounded. */
const TYPED_DIGITS = 12;

/** A fraction to fifteen digits, which leave out the noise in 0.1 + 0.2; about how many it needs; and its decimals. */
function digitsOf(value: number): { tidy: number; count: number; decimals: number } {
  // Most are short, and need no tidying.
  const text = String(value);
  if (text.length <= TYPED_DIGITS && !text.includes('e'))
    return { tidy: value, count: text.length, decimals: text.length - 1 - text.indexOf('.') };
  const tidy = Number(value.toPrecision(15));
  const [digits = '', exponent] = tidy.toExponential().split('e');
  const count = digits.replace(/\D/g, '').length;
  return { tidy, count, decimals: count - 1 - Number(exponent) };
}

const isFraction = (value: unknown): value is number => Number.isFinite(value) && !Number.isInteger(value);

/** The decimals that line up a column's numbers. */
export function decimalsFor(values: readonly unknown[]): number {
  let most = 0;
  for (const value of values) if (isFraction(value)) most = Math.max(most, digitsOf(value).decimals);
  return Math.min(most, MAX_DECIMALS);
}

function unrounded(locale: Locale, format: Intl.NumberFormatOptions): Intl.NumberFormatOptions {
  const kept = Object.entries(format).filter(
    ([key]) => !/^(maximum|rounding|notation)|Significant/.test(key),
  );
  const { minimumFractionDigits = 0 } = locale.numbers(format).resolvedOptions();
  return { ...Object.fromEntries(kept), minimumFractionDigits, maximumFractionDigits: INTL_DECIMALS };
}

export function numberWriter(
  locale: Locale,
  format: Intl.NumberFormatOptions | undefined,
  { decimals = 0, isRounded, isExact }: Precision,
): (value: number | bigint) => string {
  /** Made on first use, since most columns hold no number. What rounds to zero has no minus sign. */
  function using(options: () => Intl.NumberFormatOptions): (value: number | bigint) => string {
    let made: Intl.NumberFormat | undefined;
    return (value) => (made ??= locale.numbers({ signDisplay: 'negative', ...options() })).format(value);
  }
  if (format) return using(() => (isExact ? unrounded(locale, format) : format));

  const places = isRounded ? decimals : MAX_DECIMALS;
  const whole = using(() => ({ minimumFractionDigits: decimals, maximumFractionDigits: INTL_DECIMALS }));
  const rounded = using(() => ({ minimumFractionDigits: places, maximumFractionDigits: places }));
  const small = using(() => ({ maximumSignificantDigits: 3 }));
  const tiny = using(() => ({ notation: 'scientific', maximumSignificantDigits: isExact ? 17 : 3 }));
  return (value) => {
    if (!isFraction(value)) return whole(value);
    const [size, digits] = [Math.abs(value), digitsOf(value)];
    if (size < 10 ** -MAX_DECIMALS && digits.decimals > INTL_DECIMALS) return tiny(value);
    if (isExact) return whole(value);
    if (!isRounded && digits.count <= TYPED_DIGITS) return whole(digits.tidy);
    return (size < 10 ** -places ? small : rounded)(digits.tidy);
  };
}
