import type { SelectQueryNode } from 'kysely';
import type { RowField, RowFilter, SearchFilter } from '../../tables/sources/row-source.js';
import { StoredQuery, type StoredField } from '../columns/stored-query.js';
import { allOf, type Sql } from '../dialects/sql.js';
import type { BorrowedConnection } from './borrowed-connection.js';
import { hasOneOf, inRange, isOneOf } from './conditions.js';
import { steadyQuery } from './own-order.js';
import { searchCondition, type Search } from './search.js';

/** The rows that pass some filters, and all that a statement over them is written from. */
export interface Matching {
  readonly stored: StoredQuery;
  readonly steady: SelectQueryNode;
  /** What follows `from`. */
  readonly rows: Sql;
  /** What follows `where`, and its two parts. */
  readonly where: Sql;
  readonly searches: readonly Sql[];
  readonly others: readonly Sql[];
  /** Whether a search's index has named the few rows that may match. */
  readonly isListed: boolean;
  /** Whether neither a filter nor the query's own `where` leaves any row out. */
  readonly isWhole: boolean;
  readonly of: (field: RowField) => StoredField;
  readonly condition: (filter: RowFilter) => Promise<Sql>;
}

export type Matcher = (filters: readonly RowFilter[], fields: readonly RowField[]) => Promise<Matching>;

export function fieldsIn(filter: RowFilter): readonly RowField[] {
  return filter.type === 'search' ? [...filter.fields, ...(filter.numbers ?? [])] : [filter.field];
}

/** The statements of one page share what is learnt for it. `fields` are those that are needed beside the filters'. */
export function matcherFor(connection: BorrowedConnection): Matcher {
  const searches = new WeakMap<RowFilter, Promise<Search>>();
  let known: { readonly facts: object; readonly query: Promise<[StoredQuery, SelectQueryNode]> } | undefined;

  return async (filters, fields) => {
    const facts = connection.memory.current;
    if (known?.facts !== facts)
      known = {
        facts,
        query: StoredQuery.of(connection).then(async (stored) => [stored, await steadyQuery(stored)]),
      };
    const [stored, steady] = await known.query;
    const rows = stored.rows(steady);
    const of = await stored.paired([...fields, ...filters.flatMap(fieldsIn)]);

    function search(filter: SearchFilter): Promise<Search> {
      const isAlone = filters.length === 1 && !stored.node.where;
      if (!searches.has(filter)) searches.set(filter, searchCondition(stored, rows, of, filter, isAlone));
      return searches.get(filter) as Promise<Search>;
    }
    async function condition(filter: RowFilter): Promise<Sql> {
      if (filter.type === 'range') return inRange(of(filter.field), filter);
      if (filter.type === 'oneOf')
        return filter.field.isArray
          ? hasOneOf(stored.dialect, of(filter.field), filter.values)
          : isOneOf(of(filter.field), filter.values);
      return (await search(filter)).test;
    }
    const others = await Promise.all(filters.filter(({ type }) => type !== 'search').map(condition));
    const found = await Promise.all(filters.filter((filter) => filter.type === 'search').map(search));
    const tests = found.map(({ test }) => test);
    return {
      stored,
      steady,
      rows,
      where: allOf([...others, ...tests]),
      searches: tests,
      others,
      isListed: found.some(({ isListed }) => isListed),
      isWhole: filters.length === 0 && !stored.node.where,
      of,
      condition,
    };
  };
}
