/** A stretch of numbers, or of moments in milliseconds. */
export type Span = readonly [low: number, high: number];

export function spanOf(values: Iterable<number | undefined>): Span {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value === undefined) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return [low, high];
}

/** How far along a span a value is, from 0 to 100. A span of one value has it in the middle. */
export function along([low, high]: Span, value: number): number {
  return low === high ? 50 : ((value - low) / (high - low)) * 100;
}

export const rounded = (share: number): number => Math.round(share * 100) / 100;
export const percent = (share: number): string => `${rounded(share)}%`;

/** A bar from zero to a value. One that is not zero stays long enough to see. */
export function fromZero(span: Span, value: number, least: number): { start: number; length: number } {
  const zero = along(span, 0);
  const length = value === 0 ? 0 : Math.max(least, Math.abs(along(span, value) - zero));
  return { start: value < 0 ? zero - length : zero, length };
}
