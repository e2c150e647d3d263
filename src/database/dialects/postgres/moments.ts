import { sql } from 'kysely';
import {
  DATE_PATTERN,
  MOMENT_PATTERN,
  TIME_PATTERN,
  ZONE_PATTERN,
} from '../../../tables/sources/stored-text.js';
import { asItStands, nearIn, type Pair, type Parts } from '../../columns/pairing.js';
import { utcText } from '../../columns/spelling.js';
import { lit, type Sql } from '../sql.js';

/** A value that is bound as text, so that no driver has a say in how it is read. */
export const typed = (text: unknown, type: string): Sql =>
  // A bound moment would be parsed again for each row, so one that is only digits and their marks is written in.
  /^(time|date)/.test(type) && /^[\d:.TZ+-]+$/.test(String(text))
    ? sql`cast(${lit(String(text))} as ${sql.raw(type)})`
    : sql`cast(cast(${String(text)} as text) as ${sql.raw(type)})`;

/** Unlike a cast, JSON writes dates in ISO form whatever DateStyle says. */
export const isoText = (value: Sql): Sql => sql`(to_jsonb(${value}) #>> '{}')`;
const inUtc = (value: Sql): Sql => sql`(${value} at time zone 'UTC')`;
const utcIsoText = (value: Sql): Sql => sql`regexp_replace(${isoText(inUtc(value))}, '(?<=[0-9])$', 'Z')`;

/** A date or a moment in a column of type `date`, `timestamp` or `timestamptz`. */
export function nativeMomentParts({ column, type: { family }, kind }: Pair): Parts {
  const written = (moment: unknown): Sql => typed(utcText(moment) ?? moment, family);
  // A date compares with a timestamp, and can still use its index.
  const bound = (moment: unknown): Sql => typed(utcText(moment), family === 'date' ? 'timestamp' : family);
  if (kind === 'date' && family !== 'date') {
    const value = sql`cast(${family === 'timestamp' ? column : inUtc(column)} as date)`;
    return {
      shown: isoText(value),
      value,
      exact: isoText,
      bound: (date) => typed(date, 'date'),
      written,
      near: nearIn(column, bound),
    };
  }
  const exact = (value: Sql): Sql =>
    family === 'timestamptz'
      ? utcIsoText(value)
      : isoText(kind === 'date' ? value : sql`cast(${value} as timestamp)`);
  const isWallClock = kind === 'datetime' && family !== 'timestamptz';
  return { ...asItStands(column), shown: exact(column), exact, bound, written, isWallClock };
}

/** A date, a moment or a time that is stored as text. */
export function textMomentParts(text: Sql, kind: Pair['kind']): Parts {
  const when = (pattern: string, value: Sql): Sql =>
    sql`case when ${text} ~ ${lit(pattern)} then ${value} end`;
  if (kind === 'date') return { value: when(DATE_PATTERN, sql`left(${text}, 10) collate "C"`) };
  if (kind === 'time')
    return {
      value: when(TIME_PATTERN, sql`cast(${text} as time)`),
      bound: (time) => typed(time, 'time'),
      isUnsteady: true,
    };
  const hasZone = sql`${text} ~ ${lit(ZONE_PATTERN)}`;
  const moment = sql`case when ${hasZone} then cast(${text} as timestamptz) else ${inUtc(sql`cast(${text} as timestamp)`)} end`;
  return {
    value: when(MOMENT_PATTERN, moment),
    exact: utcIsoText,
    bound: (each) => typed(each, 'timestamptz'),
    isWallClock: kind === 'datetime' && sql`not ${hasZone}`,
    isUnsteady: true,
  };
}
