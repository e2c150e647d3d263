import type { Total } from './row-source.js';

/** Neumaier's summation, which keeps the low digits that adding a long column would lose. */
function sum(values: readonly number[]): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

/**
 * A sum without the digits that come from holding decimals in binary. `fractions` is the sum of the sizes of
 * those terms that are not whole, of which fifteen digits can be trusted.
 */
export function withoutNoise(total: number, fractions: number): number {
  if (!(fractions > 0) || !Number.isFinite(total)) return total;
  const decimals = 14 - Math.floor(Math.log10(fractions));
  return (decimals > 100 ? total : Number(total.toFixed(Math.max(0, decimals)))) || 0;
}

export function meanOf(total: number | bigint, count: number): number {
  const mean = Number(total) / count;
  return Number.isInteger(mean) ? mean : Number(mean.toPrecision(15));
}

/** One total of some numbers; null if there are none. */
export function totalOf(type: Total['type'], values: readonly (number | bigint)[]): number | bigint | null {
  if (values.length === 0) return null;
  if (type === 'min') return values.reduce((least, value) => (value < least ? value : least));
  if (type === 'max') return values.reduce((most, value) => (value > most ? value : most));
  const numbers = values.map(Number);
  const total = values.every((value) => typeof value === 'bigint')
    ? values.reduce((a, b) => a + b)
    : withoutNoise(sum(numbers), sum(numbers.filter((value) => !Number.isInteger(value)).map(Math.abs)));
  return type === 'sum' ? total : meanOf(total, values.length);
}
