import type { RowField } from '../../tables/sources/row-source.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import type { Pair, Pairing } from '../columns/pairing.js';
import type { Origin, StoredTable, StoredType } from '../columns/stored-table.js';
import type { Sql } from './sql.js';

export type { Sql };

/** Runs a statement that begins with `select`. */
export type Ask = <Row = AnyRow>(statement: Sql) => Promise<Row[]>;

/** A part of a sum, and what to multiply it by. */
export type Addend = readonly [aggregate: Sql, scale?: bigint];

/** What a search looks in. */
export interface Searched {
  readonly texts: readonly Sql[];
  /** Those of them that may hold more than ASCII. */
  readonly accented: readonly Sql[];
  /** Whether there is an index on what `searched` gives for them. */
  readonly isIndexed: boolean;
}

/** What SQLite, PostgreSQL and MySQL say differently. */
export interface Dialect {
  readonly name: 'sqlite' | 'postgres' | 'mysql';
  /** What the catalog says of a table or a view. It has no columns if there is no such thing. */
  readTable(ask: Ask, path: readonly string[]): Promise<StoredTable>;
  /** The types of a query's columns, if the database can tell them of expressions. */
  readTypes?(ask: Ask, rows: Sql, columns: readonly Sql[]): Promise<StoredType[]>;

  /** Undefined if nothing right can be shown. */
  pairing(pair: Pair): Pairing | undefined;
  /** What stands at a path in a JSON column, as text or, in SQLite, as a plain value. */
  nested(column: Sql, type: StoredType, path: readonly string[]): Sql;
  /** An array, native or not, as the text of a JSON array. */
  arrayText(column: Sql, type: StoredType): Sql;
  /** A table with a `value` for each item of such text. */
  items(arrayText: Sql): Sql;

  /** Whether one of some texts holds a word, in any case and with any accents. */
  contains(searched: Searched, word: string): Sql;
  /** The same for all of some single words, from one look at a row that is ASCII. `slowly` is the test for other rows. */
  containsAll?(searched: Searched, words: readonly string[], slowly: Sql): Sql;
  /** What to put a trigram index on, for `contains` to use it by itself. */
  searched?(text: Sql): Sql;
  /** What to sort text by, so that case and accents count for nothing and numbers are read as numbers. */
  naturalKey(text: Sql): Sql;
  /** A term of `order by`, with nulls at one end. */
  withNulls(term: Sql, way: Sql, end: 'first' | 'last'): Sql;
  /** Parts that add up to a column's exact sum. */
  addends(value: Sql, type: StoredType, field: RowField): Addend[];

  /** Any value as text, from which `carry` makes exactly that value again. */
  carried(value: Sql): Sql;
  carry(text: string): Sql;
  /** An aggregate that gives its values, in order, as the text of a JSON array. */
  jsonArray?(value: Sql): Sql;
  /** A table with each `value` of an indexed text column, found by skipping along the index. */
  distinct?(origin: Origin): Sql;
  /** Whether rows that tie come in the same order, whatever the limit and offset. */
  readonly sortsStably: boolean;
  /** Set for MariaDB, which cannot index an expression and drops the order of a subquery that has no limit. */
  readonly isMaria?: boolean;
}
