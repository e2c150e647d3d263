// Any SQLite column can hold any value, so each value is read by what it is, not by the column's type.
import { sql } from 'kysely';
import { numberIn, TRUTH_WORDS } from '../../../tables/sources/stored-text.js';
import {
  asItStands,
  bytesOf,
  HEX_BYTES,
  SIZE_MARK,
  type Pair,
  type Pairing,
  type Parts,
  type Value,
} from '../../columns/pairing.js';
import { spelt } from '../../columns/spelling.js';
import { allOf, isIn, lit, type Sql } from '../sql.js';
import { momentParts } from './moments.js';

const INTEGER_LIMIT = 2n ** 63n;

function bound(value: Value): Sql {
  const isTooLong = typeof value === 'bigint' && (value >= INTEGER_LIMIT || value < -INTEGER_LIMIT);
  return sql`${typeof value === 'boolean' || isTooLong ? Number(value) : value}`;
}

const isBlob = (column: Sql): Sql => sql`typeof(${column}) = 'blob'`;
const sizeOf = (column: Sql): Sql => sql`${lit(SIZE_MARK)} || length(${column})`;

function textParts({ column, type, examples }: Pair): Parts {
  const cast = sql`cast(${column} as text)`;
  const hex = sql`case when length(${column}) <= ${HEX_BYTES} then lower(hex(${column})) else ${sizeOf(column)} end`;
  const shown = sql`case when ${isBlob(column)} then ${hex} else ${cast} end`;
  if (type.family === 'text') {
    // The first test can use the index of a column that ignores case, and the second is exact.
    const exactly = sql`${column} collate binary`;
    const equals = (values: readonly Value[]): Sql =>
      allOf([isIn(column, values), type.collation !== 'binary' && isIn(exactly, values)]);
    return { shown, value: sql`nullif(${exactly}, '')`, equals, grouped: exactly };
  }
  const value = sql`nullif(${shown}, '')`;
  const holdsBytes = /blob|binary/i.test(type.name) && !examples.some((each) => typeof each === 'string');
  return {
    shown,
    value,
    text: sql`case when not ${isBlob(column)} then ${cast} end`,
    equals(values) {
      const texts = values.map(String);
      // A fraction's text has fewer digits than the fraction has.
      if (texts.some((text) => numberIn(text) !== undefined && /[.e]/i.test(text))) return isIn(value, texts);
      const numbers = texts.filter((text) => /^-?\d+$/.test(text)).map((text) => bound(BigInt(text)));
      return allOf([
        isIn(column, [...texts, ...numbers, ...texts.flatMap((text) => bytesOf(text) ?? [])]),
        isIn(value, texts),
      ]);
    },
    written: (text) => sql`${(holdsBytes ? bytesOf(text) : undefined) ?? text}`,
  };
}

function numberParts({ column, type, kind }: Pair): Parts {
  const exact = (value: Sql): Sql => (kind === 'bigint' ? sql`cast(${value} as text)` : value);
  const shown = exact(column);
  if (type.family === 'integer') return { ...asItStands(column), shown, exact };
  if (type.family === 'decimal') {
    // Every number is less than any text.
    const bare = {
      present: sql`${column} < ''`,
      blank: sql`(${column} is null or ${column} >= '')`,
      isValue: true,
    };
    return { shown, exact, value: sql`case when ${bare.present} then ${column} end`, bare, grouped: column };
  }
  // The comparison turns the column's text into a number only if all of it is one.
  const number = sql`cast(${column} as numeric)`;
  const value = sql`case when ${number} = ${column} then ${number} end`;
  const equals = (values: readonly Value[]): Sql => isIn(value, values.map(bound));
  return { shown, exact, value, equals };
}

function booleanParts({ column }: Pair): Parts {
  const is = (truth: Value): Sql =>
    isIn(column, [lit(Number(truth)), ...TRUTH_WORDS.map((words) => lit(words[truth ? 0 : 1]))]);
  return {
    value: sql`case when ${is(true)} then 1 when ${is(false)} then 0 end`,
    equals: (values) => sql`(${sql.join([...values.map(is), sql`0`], sql` or `)})`,
    grouped: column,
  };
}

function timeParts({ column }: Pair): Parts {
  const isTime = sql`${column} glob '[0-2][0-9]:[0-5][0-9]*' and ${column} < '24:' and ${column} not glob '*[^0-9:.]*'`;
  return {
    shown: sql`cast(${column} as text)`,
    value: sql`case when ${isTime} then strftime('%H:%M:%f', ${column}) end`,
    bound: (time) => sql`strftime('%H:%M:%f', ${time})`,
  };
}

function otherParts({ column }: Pair): Parts {
  const shown = sql`case when ${isBlob(column)} then ${sizeOf(column)} else ${column} end`;
  return {
    shown,
    value: sql`nullif(${shown}, '')`,
    text: sql`case when not ${isBlob(column)} then ${column} end`,
  };
}

const PARTS = {
  text: textParts,
  number: numberParts,
  bigint: numberParts,
  boolean: booleanParts,
  date: momentParts,
  datetime: momentParts,
  instant: momentParts,
  time: timeParts,
  unsupported: otherParts,
};

export function pairing(pair: Pair): Pairing {
  return {
    shown: pair.column,
    exact: (value) => value,
    bound,
    text: pair.column,
    written: (value) => sql`${spelt(value, pair)}`,
    ...PARTS[pair.kind](pair),
  };
}
