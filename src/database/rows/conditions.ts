// Filters as SQL. Names come from the schema, and a visitor's values are bound.
import { sql } from 'kysely';
import { DAY } from '../../locale/time-zone.js';
import { spanOf } from '../../tables/sources/range-ends.js';
import type { RangeFilter, RowField } from '../../tables/sources/row-source.js';
import { isMoment } from '../../tables/sources/row-values.js';
import { comparable } from '../../tables/sources/schema-value.js';
import { FIRST_INSTANT, isoOf, LAST_INSTANT, type Pairing, type Value } from '../columns/pairing.js';
import { utcText } from '../columns/spelling.js';
import type { StoredField } from '../columns/stored-query.js';
import { UNKNOWN } from '../columns/stored-table.js';
import type { Dialect } from '../dialects/dialect.js';
import { allOf, anyOf, isIn, type Sql, type Test } from '../dialects/sql.js';

export const ITEMS = sql.id('lzitems');
/** Up to this many values are each given a range of their own. */
const FEW_VALUES = 50;

type Compared = Pick<StoredField, 'field' | 'ref' | 'pairing'>;

/** A test of the value, put to the bare column if that is the same, since an index can then serve it. */
function testing({ ref, pairing: { bare, value } }: Compared, test: (value: Sql) => Sql): Sql {
  return bare?.isValue ? allOf([test(ref), bare.present]) : test(value);
}

export const blankIn = ({ bare, value }: Pairing): Sql => bare?.blank ?? sql`${value} is null`;

function inSpan(stored: Compared, [from, until]: readonly [number, number]): Sql {
  const { pairing } = stored;
  return testing(stored, (value) =>
    allOf([
      from > FIRST_INSTANT ? sql`${value} >= ${pairing.bound(isoOf(from))}` : sql`${value} is not null`,
      until <= LAST_INSTANT && sql`${value} < ${pairing.bound(isoOf(until))}`,
    ]),
  );
}

export function nearTo({ pairing }: Compared, from: number, until: number): Test {
  return pairing.near && anyOf(pairing.near(from, until));
}

export function inRange(stored: Compared, filter: RangeFilter): Sql {
  const { field, pairing } = stored;
  if (isMoment(field)) {
    const { isWallClock = false } = pairing;
    const [zoned, wall] = [spanOf(filter, filter.timeZone), spanOf(filter)];
    const near = nearTo(stored, Math.min(zoned[0], wall[0]), Math.max(zoned[1], wall[1]));
    if (typeof isWallClock === 'boolean' || String(zoned) === String(wall))
      return allOf([near, inSpan(stored, isWallClock ? wall : zoned)]);
    return allOf([
      near,
      sql`case when ${isWallClock} then ${inSpan(stored, wall)} else ${inSpan(stored, zoned)} end`,
    ]);
  }
  const [min, max] = [comparable(field, filter.min), comparable(field, filter.below ?? filter.max)];
  const ends = (value: Sql): Sql =>
    allOf([
      min === null ? sql`${value} is not null` : sql`${value} >= ${pairing.bound(min)}`,
      max !== null && sql`${value} ${sql.raw(filter.below === undefined ? '<=' : '<')} ${pairing.bound(max)}`,
    ]);
  return allOf([field.kind === 'date' && nearTo(stored, ...spanOf(filter)), testing(stored, ends)]);
}

function equalsAny(stored: Compared, values: readonly Value[]): Sql {
  const { field, pairing } = stored;
  if (pairing.equals) return pairing.equals(values);
  const exactly = (some: readonly Value[]): Sql =>
    testing(stored, (value) =>
      isIn(
        value,
        some.map((each) => pairing.bound(each)),
      ),
    );
  if (!(isMoment(field) || field.kind === 'date') || values.length > FEW_VALUES) return exactly(values);
  return anyOf(
    values.map((value) => {
      const instant = Date.parse(String(value));
      // A `Date` has lost the microseconds that the column may hold.
      const test = field.kind === 'instant' ? inSpan(stored, [instant, instant + 1]) : exactly([value]);
      return allOf([nearTo(stored, instant, instant + DAY), test]);
    }),
  );
}

/** Whether a field that is not an array has one of some schema values, where null stands for a blank. */
export function isOneOf(stored: Compared, values: readonly unknown[]): Sql {
  const { field, pairing } = stored;
  const given = values
    .flatMap((value) => (field.kind === 'datetime' ? utcText(value) : comparable(field, value)) ?? [])
    // No database can hold or compare a NUL character.
    .filter((value) => typeof value !== 'string' || !value.includes('\0'));
  return anyOf([given.length > 0 && equalsAny(stored, given), values.includes(null) && blankIn(pairing)]);
}

/** One item of an array, in a statement that has joined its `ITEMS`. */
export function itemOf(dialect: Dialect, field: RowField): Compared {
  const ref = sql`${ITEMS}.value`;
  return {
    field,
    ref,
    pairing: dialect.pairing({ column: ref, type: UNKNOWN, kind: field.kind, examples: [] }) as Pairing,
  };
}

export function hasOneOf(dialect: Dialect, { field, pairing }: StoredField, values: readonly unknown[]): Sql {
  // The outer join gives an empty array one null item. MySQL gets `exists` wrong over a table function.
  return sql`(select count(*) from (select 1) as lzone left join ${dialect.items(pairing.shown)} as ${ITEMS} on true
    where ${isOneOf(itemOf(dialect, field), values)}) > 0`;
}
