import type { RawBuilder } from 'kysely';
import type { RowField, Scalar } from '../../tables/sources/row-source.js';

export type Sql = RawBuilder<unknown>;

/** What SQLite and PostgreSQL say differently. */
export interface Dialect {
  /** A field inside a JSON column. */
  nested(column: Sql, field: RowField): Sql;
  /** A table with a `value` for each item of an array. */
  items(array: Sql): Sql;
  /** A value that can be compared with whatever a visitor typed, even if it is a uuid or an enum. */
  text(value: Sql): Sql;
  /** A value in a form that no driver rounds, or moves to the machine's time zone. */
  exact(value: Sql, field: RowField): Sql;
  /** A visitor's value, bound so that comparing it with the field cannot fail. */
  bound(value: NonNullable<Scalar>, field: RowField): Sql;
  /** The moment at which a day in UTC starts or ends, to compare with `value`. */
  midnight(value: Sql, day: string, edge: 'start' | 'end'): Sql;
  /** Whether text holds a word, in any case and with any accents. */
  contains(text: Sql, word: string): Sql;
  /** What to sort text by, so that case and accents count for nothing and numbers are read as numbers. */
  naturalKey(text: Sql): Sql;
  /** An aggregate that gives its values as the text of a JSON array. */
  jsonArray(value: Sql): Sql;
  /** Whether rows that tie come in the same order, whatever the limit and offset. */
  readonly sortsStably: boolean;
}
