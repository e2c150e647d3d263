import { sql } from 'kysely';
import type { RowField, Scalar } from '../../tables/sources/row-source.js';
import { ByteCount } from '../../tables/sources/byte-count.js';
import { revive } from '../../tables/sources/schema-value.js';
import { allOf, lit, type Sql } from '../dialects/sql.js';
import type { StoredType } from './stored-table.js';

export type Value = NonNullable<Scalar>;

/** What a pairing is made from. */
export interface Pair {
  readonly column: Sql;
  readonly type: StoredType;
  readonly kind: RowField['kind'];
  /** Some of the column's values, where their spelling matters and its type does not settle it. */
  readonly examples: readonly unknown[];
}

/** How a column of one stored type is shown, compared and written as one type of the schema. */
export interface Pairing {
  /** What a row selects, in a form that no driver rounds or moves to the machine's zone. */
  readonly shown: Sql;
  /** What is filtered, sorted, grouped and totalled. It is null for a blank, and for what cannot be read. */
  readonly value: Sql;
  /** `value`, or its least or greatest, in a form like that of `shown`. */
  exact(value: Sql): Sql;
  /** A schema's value, to compare with `value`. A moment is ISO text in UTC. The comparison cannot fail. */
  bound(value: Value): Sql;
  /** What a search looks in. */
  readonly text: Sql;
  /** A schema's value, not null, as the column stores it. */
  written(value: unknown): Sql;

  /** What breaks ties, in any steady order. Default: the column. */
  readonly tie?: Sql;
  /** A test that an index can serve, for `value` being one of some. */
  equals?(values: readonly Value[]): Sql;
  /** Set if the bare column has the order of `value` wherever it is `present`. */
  readonly bare?: { readonly present: Sql; readonly blank: Sql; readonly isValue: boolean };
  /** Ranges of the bare column that hold at least every value in a span of milliseconds, the likeliest first. */
  near?(from: number, until: number): Sql[];
  /** What to group by before `value` is worked out, if an index can serve that. */
  readonly grouped?: Sql;
  /** Whether a moment names no zone, and so has the same day in all. Default: `false`. */
  readonly isWallClock?: boolean | Sql;
  /** Set if the database refuses `value` in an index, since a session's settings could change it. */
  readonly isUnsteady?: boolean;
}

/** What one kind of field adds to a dialect's usual pairing. */
export type Parts = Pick<Pairing, 'value'> & Partial<Pairing>;

/** The parts of a pairing whose value is the column as it stands. */
export function asItStands(column: Sql): Pick<Pairing, 'value' | 'bare' | 'grouped'> {
  const bare = { present: sql`${column} is not null`, blank: sql`${column} is null`, isValue: true };
  return { value: column, bare, grouped: column };
}

/** Begins a shown value that is the size of some binary data. */
export const SIZE_MARK = '\u0001size ';
/** Begins one that is an instant in milliseconds. */
export const INSTANT_MARK = '\u0001time ';
/** Binary data up to this size may well be a key or a hash, and is shown as text in hexadecimal. */
export const HEX_BYTES = lit(32);

export const FIRST_INSTANT = Date.parse('0001-01-01T00:00:00Z');
export const LAST_INSTANT = Date.parse('9999-12-31T23:59:59.999Z');

/** An instant as ISO text, moved into the years that every database has. */
export function isoOf(instant: number): string {
  return new Date(Math.min(Math.max(instant, FIRST_INSTANT), LAST_INSTANT)).toISOString();
}

/** `near`, for a column of the database's own type for moments. */
export function nearIn(column: Sql, bound: (moment: string) => Sql): NonNullable<Pairing['near']> {
  return (from, until) => [
    allOf([
      from > FIRST_INSTANT && sql`${column} >= ${bound(isoOf(from))}`,
      until < LAST_INSTANT && sql`${column} <= ${bound(isoOf(until))}`,
    ]),
  ];
}

export function bytesOf(hex: unknown): Buffer | undefined {
  return typeof hex === 'string' && /^([\da-f]{2})*$/.test(hex) ? Buffer.from(hex, 'hex') : undefined;
}

/** What `shown` or `exact` brought back, as the schema's type. */
export function readShown(kind: RowField['kind'], shown: unknown): unknown {
  if (typeof shown === 'string' && shown.charCodeAt(0) === 1) {
    if (shown.startsWith(SIZE_MARK)) return new ByteCount(Number(shown.slice(SIZE_MARK.length)));
    if (shown.startsWith(INSTANT_MARK)) return revive(kind, Number(shown.slice(INSTANT_MARK.length)));
  }
  return revive(kind, shown);
}
