import { sql } from 'kysely';
import { DAY } from '../../../locale/time-zone.js';
import { millisecondsOf, numbersNear } from '../../columns/epochs.js';
import { isoOf, type Pair, type Parts } from '../../columns/pairing.js';
import { asNumber, JULIAN_1970, unitOf } from '../../columns/units.js';
import { lit, type Sql } from '../sql.js';

/** SQLite reads an offset only if it has minutes and a colon, and would round the microseconds that a `Date` drops. */
function julianDay(text: Sql): Sql {
  const cut = sql`case when substr(${text}, 20, 5) glob '.[0-9][0-9][0-9][5-9]'
    then substr(${text}, 1, 23) || ltrim(substr(${text}, 24), '0123456789') else ${text} end`;
  return sql`coalesce(julianday(${cut}), julianday(case
    when ${text} glob '*:*[+-][0-9][0-9]' then ${text} || ':00'
    when ${text} glob '*:*[+-][0-9][0-9][0-9][0-9]' then substr(${text}, 1, length(${text}) - 2) || ':' || substr(${text}, -2)
    else replace(${text}, 'UTC', 'Z') end))`;
}

/** A date or a moment, stored as ISO text in any of its spellings, as Unix time or as a Julian day. */
export function momentParts({ column, type, kind, examples }: Pair): Parts {
  const unit = unitOf(examples);
  const hasDigits = unit !== undefined && examples.some((each) => typeof each === 'string' && asNumber(each));
  const isNumber = hasDigits
    ? sql`cast(${column} as numeric) = ${column}`
    : sql`typeof(${column}) in ('integer', 'real')`;
  const fromNumber = millisecondsOf(hasDigits ? sql`cast(${column} as numeric)` : column, unit);
  const day = sql`substr(${column}, 1, 10)`;
  // With a modifier, date() turns 31 February into 3 March, which gives it away.
  const read = (number: Sql, text: Sql): Sql => sql`case when ${isNumber} then ${number}
    when ${column} not glob '????-??-??*' then null
    when date(${day}, '+0 days') = ${day} and substr(${column}, 11, 1) in ('', ' ', 'T') then ${text} end`;

  function near(from: number, until: number): Sql[] {
    // A moment's text may name the day before or after its day in UTC.
    const slack = kind === 'date' ? 0 : DAY;
    const [first, last] = [from - slack, until + slack].map((instant) => isoOf(instant).slice(0, 10));
    const text = sql`${column} between ${first} and ${`${String(last)}~`}`;
    const numbers = type.family === 'text' ? [] : numbersNear(column, unit, from, until);
    return unit ? [...numbers, text] : [text, ...numbers];
  }
  const common = {
    shown: sql`coalesce(case when ${isNumber} then ${fromNumber} end, cast(${column} as text))`,
    ...(!hasDigits && { near }),
  };

  if (kind === 'date') {
    // The length keeps 'now' from date(), which an index would refuse.
    const isPlainDay = sql`length(${column}) = 10 and date(${column}, '+0 days') = ${column}`;
    const anyDay = read(sql`date(${fromNumber} / 1000.0, 'unixepoch')`, day);
    return {
      ...common,
      value: sql`case when ${isPlainDay} then ${column} else ${anyDay} end`,
      bound: (date) => sql`${date}`,
    };
  }
  const hasZone = sql`substr(${column}, 11) glob '*[Z+U-]*'`;
  return {
    ...common,
    value: read(fromNumber, sql`round((${julianDay(column)} - ${lit(JULIAN_1970)}) * ${lit(DAY)})`),
    bound: (moment) => sql`${Date.parse(String(moment))}`,
    isWallClock: kind === 'datetime' && sql`not (${isNumber} or ${hasZone})`,
  };
}
