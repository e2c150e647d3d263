import { sql } from 'kysely';
import {
  DATE_PATTERN,
  MOMENT_PATTERN,
  TIME_PATTERN,
  ZONE_PATTERN,
} from '../../../tables/sources/stored-text.js';
import { nearIn, type Pair, type Pairing, type Parts } from '../../columns/pairing.js';
import { utcText } from '../../columns/spelling.js';
import { lit, type Sql } from '../sql.js';
import { asText } from './text.js';

const wallText = (moment: unknown): string | undefined =>
  utcText(moment)?.slice(0, -1).replace('T', ' ').slice(0, 26);
const asDatetime = (moment: unknown): Sql => sql`cast(${wallText(moment)} as datetime(6))`;
const asTime = (time: unknown): Sql => sql`cast(${time} as time(6))`;
const isoText = (value: Sql): Sql => sql`replace(${asText(value)}, ' ', 'T')`;

/** The bare column, but for values such as `0000-00-00` that stand for nothing. */
function where(column: Sql, present: Sql): Pick<Pairing, 'value' | 'bare' | 'grouped'> {
  const bare = { present, blank: sql`(${present}) is not true`, isValue: true };
  return { value: sql`if(${present}, ${column}, null)`, bare, grouped: column };
}

export function nativeTimeParts({ column }: Pair): Parts {
  return {
    ...where(column, sql`(${column} >= ${asTime('00:00')} and ${column} < ${asTime('24:00')})`),
    bound: asTime,
  };
}

/** A date or a moment in a column of type `date`, `datetime` or `timestamp`. The last is in the session's zone. */
export function nativeMomentParts({ column, type: { family }, kind }: Pair): Parts {
  const hasZone = family === 'timestamptz';
  const inUtc = (value: Sql): Sql =>
    hasZone ? sql`convert_tz(${value}, @@session.time_zone, '+00:00')` : value;
  const bound = (moment: unknown): Sql =>
    hasZone ? sql`convert_tz(${asDatetime(moment)}, '+00:00', @@session.time_zone)` : asDatetime(moment);
  const parts = where(column, sql`(dayofmonth(${column}) > 0 and month(${column}) > 0)`);
  const shownAs = (text: Sql): Sql =>
    sql`if(year(${column}) = 0, null, coalesce(${text}, ${asText(column)}))`;
  function written(moment: unknown): Sql {
    const text = wallText(moment);
    if (text === undefined) return sql`${moment}`;
    return hasZone ? bound(moment) : sql`${family === 'date' ? text.slice(0, 10) : text}`;
  }
  if (kind === 'date' && family !== 'date') {
    const value = sql`date(${inUtc(parts.value)})`;
    return {
      shown: shownAs(asText(value)),
      value,
      bound: (date) => sql`cast(${date} as date)`,
      written,
      near: nearIn(column, bound),
      isUnsteady: hasZone,
    };
  }
  const suffix = hasZone ? 'Z' : family === 'date' && kind !== 'date' ? 'T00:00:00' : '';
  const exact = (value: Sql): Sql => sql`concat(${isoText(inUtc(value))}, ${lit(suffix)})`;
  return {
    ...parts,
    shown: shownAs(exact(parts.value)),
    exact,
    bound,
    written,
    isWallClock: kind === 'datetime' && !hasZone,
  };
}

/** A date, a moment or a time that is stored as text. */
export function textMomentParts(text: Sql, kind: Pair['kind']): Parts {
  const when = (pattern: string, value: Sql): Sql => sql`if(${text} regexp ${pattern}, ${value}, null)`;
  if (kind === 'date') return { value: when(DATE_PATTERN, sql`left(${text}, 10)`) };
  if (kind === 'time') return { value: when(TIME_PATTERN, asTime(text)), bound: asTime };
  const wall = sql`cast(regexp_substr(${text}, ${'^.{10}(.[0-9:.]{5,15})?'}) as datetime(6))`;
  const offset = sql`rpad(replace(coalesce(regexp_substr(substr(${text}, 11), '[+-][0-9:]+$'), ''), ':', ''), 5, '0')`;
  const minutes = sql`(substr(${offset}, 2, 2) * 60 + substr(${offset}, 4, 2)) * if(left(${offset}, 1) = '-', -1, 1)`;
  return {
    value: when(MOMENT_PATTERN, sql`${wall} - interval (${minutes}) minute`),
    exact: isoText,
    bound: asDatetime,
    isWallClock: kind === 'datetime' && sql`${text} not regexp ${ZONE_PATTERN}`,
  };
}
