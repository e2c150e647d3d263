import { withSchemaTypes } from './revive-rows.js';
import type { RowFilter, RowSource, Summary, Total } from './row-source.js';
import { testFor } from './row-tests.js';
import { valueAt, type AnyRow } from './row-values.js';
import { comparable, groupRows } from './schema-value.js';
import { comparer, sortRows } from './sort-rows.js';
import { totalOf } from './totals.js';

const BATCH_SIZE = 1000;

function summaryOf(rows: readonly AnyRow[], totals: readonly Total[]): Summary {
  return {
    count: rows.length,
    totals: totals.map(({ field, type }) => {
      const values = rows.map((row) => comparable(field, valueAt(row, field.path)));
      return totalOf(
        type,
        values.filter((value) => typeof value === 'number' || typeof value === 'bigint'),
      );
    }),
  };
}

/** An array as a source for one request. It remembers each filter's verdicts, which every facet needs. */
export function arraySource(all: readonly AnyRow[]): Required<RowSource<AnyRow>> {
  const verdicts = new Map<RowFilter, boolean[]>();
  function matching(filters: readonly RowFilter[]): readonly AnyRow[] {
    if (filters.length === 0) return all;
    for (const filter of filters) if (!verdicts.has(filter)) verdicts.set(filter, all.map(testFor(filter)));
    const lists = filters.map((filter) => verdicts.get(filter) as boolean[]);
    return all.filter((_, index) => lists.every((list) => list[index]));
  }

  return {
    rows: ({ fields, filters, sort, locale }, { offset, limit }) =>
      withSchemaTypes(fields, sortRows(matching(filters), sort, locale).slice(offset, offset + limit)),

    summarize({ filters, totals, by }) {
      if (by === undefined) return [summaryOf(matching(filters), totals)];
      const compare = comparer({ field: by.field, descending: false }, 'en');
      return [...groupRows(matching(filters), by.field)]
        .sort(([a, aRows], [b, bRows]) => bRows.length - aRows.length || compare(a, b))
        .slice(0, by.limit)
        .map(([value, rows]) => ({ value, ...summaryOf(rows, totals) }));
    },

    countEach(filters, tests) {
      const rows = matching(filters);
      return tests.map((test) => rows.filter(testFor(test)).length);
    },

    *batches({ fields, filters, sort, locale }) {
      // The script may change its array while a download is under way.
      const rows = sortRows(matching(filters), sort, locale).slice();
      for (let start = 0; start < rows.length; start += BATCH_SIZE)
        yield withSchemaTypes(fields, rows.slice(start, start + BATCH_SIZE));
    },
  };
}
