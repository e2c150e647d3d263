import type { SelectQueryBuilder } from 'kysely';
import { checkKeys, describe } from '../../schema/check-options.js';
import type { RowSource } from '../../tables/sources/row-source.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import { batches } from './batches.js';
import { Clauses } from './clauses.js';
import { ordered, summary, withFields } from './statements.js';
import { dialectOf, onConnectionOf, type Select } from './subquery.js';

/**
 * A query's rows as a table's source. Sorting, filters, counts, totals and paging run in the database,
 * which is SQLite or PostgreSQL. The query must select a column for each of the schema's fields.
 *
 * @example
 * await parts.view(kyselySource(db.selectFrom('parts').selectAll().where('retired', '=', 0)), url);
 */
export function kyselySource<Database, Table extends keyof Database, Row>(
  query: SelectQueryBuilder<Database, Table, Row>,
  options: {
    /**
     * One of the database's collations to sort text by, such as `'nocase'` or `'de-x-icu'`, which an index
     * can serve. Default: none; text is sorted without regard to case or accents, and numbers as numbers.
     */
    readonly collation?: string | undefined;
  } = {},
): RowSource<Row> {
  checkKeys('kyselySource', options, ['collation']);
  if ((query as { isSelectQueryBuilder?: boolean } | undefined)?.isSelectQueryBuilder !== true) {
    throw new TypeError(
      `kyselySource cannot take ${describe(query)}. Pass a query that has not been run, such as db.selectFrom('parts').selectAll().`,
    );
  }
  const base = query as unknown as Select;
  const clauses = new Clauses(dialectOf(base), options.collation);
  const source: RowSource<AnyRow> = {
    rows(wanted, { offset, limit }) {
      const rows = withFields(ordered(base, clauses, wanted), clauses, wanted.fields);
      return onConnectionOf(base, rows.limit(limit).offset(offset)).execute();
    },
    async summarize(wanted) {
      const rows = await onConnectionOf(base, summary(base, clauses, wanted)).execute();
      return rows.map((row) => ({
        value: row.value,
        count: Number(row.count),
        totals: wanted.totals.map((_, index) => row[`total${index}`]),
      }));
    },
    batches: (wanted) => batches(source, base, clauses, wanted),
  };
  return source as RowSource<Row>;
}
