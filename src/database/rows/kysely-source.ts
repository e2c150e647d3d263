import type { SelectQueryBuilder } from 'kysely';
import { checkKeys, describe } from '../../schema/check-options.js';
import { largeSources } from '../../tables/sources/large-source.js';
import { keysOf, type RowQuery, type RowSource } from '../../tables/sources/row-source.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import { batches } from './batches.js';
import { BorrowedConnection, type Select } from './borrowed-connection.js';
import { matcherFor } from './matching.js';
import { overview } from './overview.js';
import { Pages } from './pages.js';
import { countEach, summarize } from './summaries.js';
import { tokenOf } from './tokens.js';

/**
 * What `kyselySource` takes.
 *
 * @example
 * const options: SourceOptions = { collation: 'nocase' };
 */
export interface SourceOptions {
  /**
   * One of the database's collations to sort text by, such as `'nocase'` or `'de-x-icu'`. Default: none; text is
   * sorted without regard to case or accents, and numbers as numbers.
   */
  readonly collation?: string | undefined;
}

/**
 * A query's rows as a table's source. Sorting, filters, counts, totals and paging run in the database,
 * which is SQLite, PostgreSQL, MySQL or MariaDB. The query must select a column for each of the schema's fields.
 *
 * @example
 * await parts.view(kyselySource(db.selectFrom('parts').selectAll().where('retired', '=', 0)), url);
 */
export function kyselySource<Database, Table extends keyof Database, Row>(
  query: SelectQueryBuilder<Database, Table, Row>,
  options: SourceOptions = {},
): RowSource<Row> {
  checkKeys('kyselySource', options, ['collation']);
  if ((query as { isSelectQueryBuilder?: boolean } | undefined)?.isSelectQueryBuilder !== true) {
    throw new TypeError(
      `kyselySource cannot take ${describe(query)}. Pass a query that has not been run, such as db.selectFrom('parts').selectAll().`,
    );
  }
  const match = matcherFor(new BorrowedConnection(query as unknown as Select));
  async function pagesOf(wanted: RowQuery): Promise<Pages> {
    const fields = [...wanted.fields, ...keysOf(wanted), ...wanted.sort.map(({ field }) => field)];
    return new Pages(await match(wanted.filters, fields), wanted, options.collation);
  }
  const source: Required<RowSource<AnyRow>> = {
    rows: async (wanted, slice) => (await pagesOf(wanted)).slice(slice),
    summarize: (wanted) => summarize(match, wanted),
    countEach: (filters, tests) => countEach(match, filters, tests),
    async *batches(wanted) {
      yield* batches(await pagesOf(wanted));
    },
  };
  largeSources.set(source, {
    overview: (wanted) => overview(match, wanted),
    tokenFor: async (wanted, row, isSecret) =>
      (await pagesOf(wanted)).hasOwnOrder ? undefined : tokenOf(wanted, row, isSecret),
    rowsBeside: async (wanted, cursor, limit, isSecret) =>
      (await pagesOf(wanted)).beside(cursor, limit, isSecret),
  });
  return source as RowSource<Row>;
}
