/** SQLite nests a chain of `or` at most 1,000 deep, and no database binds more than 32,766 values. */
const TUPLES_AT_ONCE = 500;

export function* inBatches<Item>(items: readonly Item[], size = TUPLES_AT_ONCE): Generator<readonly Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
