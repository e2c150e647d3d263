import { comparer, sortRows } from './sort-rows.js';
import type { RangeFilter, RowFilter, RowSource, Summary, Total } from './row-source.js';
import { searchText } from './search-text.js';
import {
  groupRows,
  instantOf,
  isBlankValue,
  isMoment,
  plainText,
  scalarOf,
  scalarsOf,
  valueAt,
  type AnyRow,
} from './row-values.js';

const BATCH_SIZE = 1000;

function isInRange(row: AnyRow, { field, min, max }: RangeFilter): boolean {
  let value = scalarOf(valueAt(row, field.path));
  if (value !== null && isMoment(field)) {
    value = plainText(new Date(instantOf(String(value)))).slice(0, 10) || null;
  }
  if (value === null) return false;
  return value >= (min ?? value) && value <= (max ?? value);
}

function testFor(filter: RowFilter): (row: AnyRow) => boolean {
  if (filter.type === 'range') return (row) => isInRange(row, filter);
  if (filter.type === 'oneOf') {
    const values = new Set(filter.values);
    return (row) => scalarsOf(row, filter.field).some((value) => values.has(value));
  }
  return (row) => {
    const texts = filter.fields.map(({ path }) => searchText(plainText(valueAt(row, path))));
    return filter.words.every((word) => texts.some((text) => text.includes(word)));
  };
}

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

/** One total of some numbers; null if there are none. */
function totalOf(type: Total['type'], values: readonly (number | bigint)[]): number | bigint | null {
  if (values.length === 0) return null;
  if (type === 'min') return values.reduce((least, value) => (value < least ? value : least));
  if (type === 'max') return values.reduce((most, value) => (value > most ? value : most));
  const total = values.every((value) => typeof value === 'bigint')
    ? values.reduce((a, b) => a + b)
    : sum(values.map(Number));
  return type === 'sum' ? total : Number(total) / values.length;
}

function summaryOf(rows: readonly AnyRow[], totals: readonly Total[]): Summary {
  return {
    count: rows.length,
    totals: totals.map(({ field, type }) => {
      const values = rows.map((row) => valueAt(row, field.path)).filter((value) => !isBlankValue(value));
      return totalOf(type, values as (number | bigint)[]);
    }),
  };
}

/** An array as a source for one request. It remembers each filter's verdicts, which every facet needs. */
export function arraySource(all: readonly AnyRow[]): Required<Omit<RowSource<AnyRow>, 'countEach'>> {
  const verdicts = new Map<RowFilter, boolean[]>();
  function matching(filters: readonly RowFilter[]): AnyRow[] {
    for (const filter of filters) if (!verdicts.has(filter)) verdicts.set(filter, all.map(testFor(filter)));
    const lists = filters.map((filter) => verdicts.get(filter) as boolean[]);
    return all.filter((_, index) => lists.every((list) => list[index]));
  }

  return {
    rows: ({ filters, sort, locale }, { offset, limit }) =>
      sortRows(matching(filters), sort, locale).slice(offset, offset + limit),

    summarize({ filters, totals, by }) {
      if (by === undefined) return [summaryOf(matching(filters), totals)];
      const compare = comparer({ field: by.field, descending: false }, 'en');
      return [...groupRows(matching(filters), by.field)]
        .sort(([a, aRows], [b, bRows]) => bRows.length - aRows.length || compare(a, b))
        .slice(0, by.limit)
        .map(([value, rows]) => ({ value, ...summaryOf(rows, totals) }));
    },

    *batches({ filters, sort, locale }) {
      const rows = sortRows(matching(filters), sort, locale);
      for (let start = 0; start < rows.length; start += BATCH_SIZE)
        yield rows.slice(start, start + BATCH_SIZE);
    },
  };
}
