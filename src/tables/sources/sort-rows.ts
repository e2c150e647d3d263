import { localeFor } from '../../locale/locale.js';
import type { Scalar, SortKey } from './row-source.js';
import { valueAt } from './row-values.js';
import { comparable } from './schema-value.js';

type Compare = (a: Scalar, b: Scalar) => number;

function compareRaw(a: Scalar, b: Scalar): number {
  return Number((a as number) > (b as number)) - Number((a as number) < (b as number));
}

/** Orders a field's values, with blanks last in either direction. */
export function comparer({ field, descending }: SortKey, locale: string): Compare {
  const { collator } = localeFor(locale);
  const sign = descending ? -1 : 1;
  return (a, b) => {
    if (a === b) return 0;
    if (a === null || b === null) return a === null ? 1 : -1;
    // The collator takes "01" and "1" for equal, yet each must stay with its own group.
    const byLocale = field.kind === 'text' ? collator.compare(String(a), String(b)) : 0;
    return sign * (byLocale || compareRaw(a, b));
  };
}

/** A sorted copy. Rows that tie keep their order. */
export function sortRows<Row>(
  rows: readonly Row[],
  sort: readonly SortKey[],
  locale: string,
): readonly Row[] {
  if (sort.length === 0) return rows;
  const keys = sort.map((key) => ({
    compare: comparer(key, locale),
    values: rows.map((row) => comparable(key.field, valueAt(row, key.field.path))),
  }));
  const places = [...rows.keys()].sort((a, b) => {
    for (const { compare, values } of keys) {
      const order = compare(values[a] as Scalar, values[b] as Scalar);
      if (order !== 0) return order;
    }
    return 0;
  });
  return places.map((place) => rows[place] as Row);
}
