// Moments that are stored as numbers. Their size tells their unit, except near 1970, where the column's other values do.
import { sql } from 'kysely';
import { DAY } from '../../locale/time-zone.js';
import { lit, type Sql } from '../dialects/sql.js';
import { FIRST_INSTANT, INSTANT_MARK, LAST_INSTANT, type Pair, type Pairing } from './pairing.js';
import { spelt } from './spelling.js';
import { JULIAN_1970, JULIAN_DAYS, LEAST_MILLISECONDS, LEAST_SECONDS, unitOf, type Unit } from './units.js';

/** A stored number in milliseconds since 1970, or null if it cannot be a moment. */
export function millisecondsOf(number: Sql, unit: Unit | undefined): Sql {
  const isInYears = sql`${number} between ${lit(FIRST_INSTANT)} and ${lit(LAST_INSTANT)}`;
  const isUnder = (size: number): Sql => sql`${number} between ${lit(-size)} and ${lit(size)}`;
  if (unit === 'milliseconds') return sql`case when ${isInYears} then round(${number}) end`;
  const small = sql`when ${number} between ${lit(JULIAN_DAYS[0])} and ${lit(JULIAN_DAYS[1])}
    then round((${number} - ${lit(JULIAN_1970)}) * ${lit(DAY)})
    when ${number} <> 0 and ${isUnder(LEAST_SECONDS)} then null`;
  return sql`case ${unit === 'seconds' ? sql`` : small}
    when ${number} between ${lit(FIRST_INSTANT / 1000)} and ${lit(unit === 'seconds' ? Math.floor(LAST_INSTANT / 1000) : LEAST_MILLISECONDS)} then round(${number} * 1000.0)
    when ${isInYears} then round(${number}) end`;
}

/** For each unit, the numbers that stand for a span of milliseconds. The column's own unit is first. */
export function numbersNear(column: Sql, unit: Unit | undefined, from: number, until: number): Sql[] {
  const [first, last] = [Math.max(from, FIRST_INSTANT) - 1, Math.min(until, LAST_INSTANT) + 1];
  const ranges = {
    milliseconds: [first, last],
    seconds: [first / 1000, last / 1000],
    days: [first / DAY + JULIAN_1970, last / DAY + JULIAN_1970],
  } as const;
  const units = new Set<Unit>(
    unit === 'milliseconds' ? [unit] : [unit ?? 'seconds', 'seconds', 'milliseconds', 'days'],
  );
  return [...units].map(
    (each) =>
      sql`${column} between ${lit(Math.floor(ranges[each][0]))} and ${lit(Math.ceil(ranges[each][1]))}`,
  );
}

/** A date or a moment in a column of numbers, in a database that holds a column to its type. */
export function epochPairing(pair: Pair, text: (value: Sql) => Sql): Pairing {
  const { column, kind, examples } = pair;
  const unit = unitOf(examples);
  const instant = millisecondsOf(column, unit);
  // MySQL would round a quotient of decimals to four places.
  const value = kind === 'date' ? sql`floor(${instant} / ${lit(DAY)}e0) * ${lit(DAY)}` : instant;
  const exact = (each: Sql): Sql =>
    sql`nullif(concat(${lit(INSTANT_MARK)}, ${text(each)}), ${lit(INSTANT_MARK)})`;
  return {
    shown: sql`coalesce(${exact(value)}, ${text(column)})`,
    value,
    exact,
    bound: (moment) => lit(Date.parse(String(moment))),
    text: text(column),
    written: (moment) => sql`${spelt(moment, pair)}`,
    near: (from, until) => numbersNear(column, unit, from, until),
  };
}
