import { describe } from '../../schema/check-options.js';
import { arraySource } from './array-source.js';
import { inSlices, type RowSource } from './row-source.js';
import { largeSources } from './large-source.js';
import { reviveRow } from './revive-rows.js';
import { revive } from './schema-value.js';
import type { AnyRow } from './row-values.js';

const SLICE_SIZE = 1000;

/** A source whose values have the schema's types, and which can always give every row. */
export type OpenSource = RowSource<AnyRow> & Required<Pick<RowSource<AnyRow>, 'batches'>>;

function isSource(source: unknown): source is RowSource<unknown> {
  return typeof (source as Partial<RowSource<unknown>> | null | undefined)?.rows === 'function';
}

export function openSource(source: unknown): OpenSource {
  if (Array.isArray(source)) return arraySource(source as AnyRow[]);
  if (!isSource(source)) {
    throw new TypeError(
      `A table's source is ${describe(source)} with no rows() method. Pass an array of rows, kyselySource(query) or a RowSource.`,
    );
  }
  // A database's source knows how its values are stored, and has read them already.
  if (largeSources.has(source)) return source as OpenSource;
  const summarize = source.summarize?.bind(source);
  return {
    rows: async (query, slice) =>
      (await source.rows(query, slice)).map((row) => reviveRow(query.fields, row)),

    async *batches(query) {
      for await (const rows of source.batches?.(query) ?? inSlices(source, query, SLICE_SIZE)) {
        yield rows.map((row) => reviveRow(query.fields, row));
      }
    },

    ...(source.countEach && { countEach: source.countEach.bind(source) }),

    summarize:
      summarize &&
      (async (query) =>
        (await summarize(query)).map(({ value, count, totals }) => ({
          value: query.by && revive(query.by.field.kind, value),
          count,
          totals: query.totals.map(({ field, type }, index) =>
            revive(type === 'mean' ? 'number' : field.kind, totals[index]),
          ),
        }))),
  };
}
