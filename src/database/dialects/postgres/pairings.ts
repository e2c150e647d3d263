import { sql } from 'kysely';
import { NUMBER_PATTERN, TRUTH_WORDS } from '../../../tables/sources/stored-text.js';
import { epochPairing } from '../../columns/epochs.js';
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
import { MOMENTS, NUMBERS, TEXTS, type Family } from '../../columns/stored-table.js';
import { isAscii } from '../letters.js';
import { allOf, isIn, lit, type Sql } from '../sql.js';
import { isoText, nativeMomentParts, textMomentParts, typed } from './moments.js';
import type { Server } from './text.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

export const asText = (value: Sql): Sql => sql`cast(${value} as text)`;
const sizeOf = (column: Sql): Sql => sql`${lit(SIZE_MARK)} || cast(octet_length(${column}) as text)`;

function textOf({ column, type: { family, name } }: Pair): Sql {
  // A cast would add `/32` to a host's address.
  if (name === 'inet') return sql`abbrev(${column})`;
  if (family === 'blob')
    return sql`case when octet_length(${column}) <= ${HEX_BYTES} then encode(${column}, 'hex') else ${sizeOf(column)} end`;
  if (family === 'timestamptz') return sql`(${isoText(sql`${column} at time zone 'UTC'`)} || 'Z')`;
  if (family === 'json' || MOMENTS.includes(family)) return isoText(column);
  return family === 'other' ? sql`(${asText(column)} collate "default")` : asText(column);
}

/** Left to be inferred, 1.5 would be an error for an integer column. Only a bigint can use that column's index. */
function boundNumber(value: Value): Sql {
  const isSmall =
    typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value);
  return typed(value, isSmall ? 'bigint' : 'numeric');
}

/** Those of some texts that the column's own type can take, for its index to find. Undefined if that is not known. */
function ownValues({ type }: Pair, texts: readonly string[]): unknown[] | undefined {
  if (type.family === 'text' || ['bpchar', 'citext', 'text', 'varchar'].includes(type.name))
    return [...texts];
  if (type.family === 'uuid') return texts.filter((text) => UUID.test(text));
  if (type.family === 'blob') return texts.flatMap((text) => bytesOf(text) ?? []);
  if (type.family !== 'integer' && type.family !== 'decimal')
    return type.labels?.filter((label) => texts.includes(label));
  return texts
    .filter((text) => /^-?\d+(\.\d+)?$/.test(text))
    .map((text) => boundNumber(text.includes('.') ? text : BigInt(text)));
}

function textParts(pair: Pair, server: Server): Parts {
  const { column, type } = pair;
  const text = textOf(pair);
  return {
    value: sql`nullif(${text}, '')`,
    equals(values) {
      const texts = values.map(String);
      if (!server.isUnicode && !texts.every(isAscii))
        return isIn(
          sql`convert_to(${text}, 'UTF8')`,
          texts.map((each) => Buffer.from(each)),
        );
      const own = ownValues(pair, texts);
      const isSettled = ['text', 'uuid', 'enum'].includes(type.family);
      return allOf([own && isIn(column, own), !isSettled && isIn(text, texts)]);
    },
    ...(['text', 'enum', 'integer'].includes(type.family) && { grouped: column }),
  };
}

function numberParts(pair: Pair): Parts | undefined {
  const { column, type } = pair;
  const common = { shown: asText(column), bound: boundNumber };
  const bare = {
    present: sql`${column} < 'NaN'`,
    blank: sql`(${column} is null or ${column} = 'NaN')`,
    isValue: true,
  };
  const known = sql`nullif(${column}, 'NaN')`;
  const through = (value: Sql): Parts => ({ value, shown: asText(value), bound: boundNumber });
  const asDouble = (value: Value): Sql => typed(Number(value), 'float8');
  switch (type.family) {
    case 'integer':
      return { ...common, ...asItStands(column) };
    case 'decimal':
      return { ...common, value: known, bare, grouped: column };
    case 'double':
      return { ...common, value: known, bare, grouped: column, bound: asDouble };
    case 'real':
      // Widened directly, the 0.1 that is shown would be 0.10000000149.
      return {
        ...common,
        value: sql`cast(${asText(known)} as float8)`,
        bare: { ...bare, isValue: false },
        bound: asDouble,
      };
    case 'money': {
      const order = { present: sql`${column} is not null`, blank: sql`${column} is null`, isValue: false };
      const written = (value: unknown): Sql => sql`cast(${typed(value, 'numeric')} as money)`;
      return { ...through(sql`cast(${column} as numeric)`), bare: order, written };
    }
    case 'interval':
      return {
        ...through(sql`extract(epoch from ${column})`),
        written: (value) => sql`${typed(value, 'float8')} * interval '1 second'`,
      };
    case 'boolean':
      return through(sql`cast(${column} as integer)`);
  }
  if (!TEXTS.includes(type.family)) return undefined;
  const text = textOf(pair);
  return {
    value: sql`case when ${text} ~ ${lit(NUMBER_PATTERN)} then cast(${text} as numeric) end`,
    bound: boundNumber,
  };
}

function booleanParts(pair: Pair): Parts | undefined {
  const { column, type } = pair;
  const bound = (truth: Value): Sql => sql.lit(Boolean(truth));
  if (type.family === 'boolean') return { ...asItStands(column), bound, written: (truth) => sql`${truth}` };
  if (!TEXTS.includes(type.family) && !NUMBERS.includes(type.family)) return undefined;
  const is = (side: 0 | 1): Sql =>
    isIn(
      textOf(pair),
      TRUTH_WORDS.map((words) => lit(words[side])),
    );
  return { value: sql`case when ${is(0)} then true when ${is(1)} then false end`, bound };
}

function momentParts(pair: Pair): Parts | undefined {
  const { column, type, kind } = pair;
  if (TEXTS.includes(type.family)) return textMomentParts(textOf(pair), kind);
  if (kind === 'time')
    return type.family === 'time'
      ? { ...asItStands(column), bound: (time) => typed(time, 'time') }
      : undefined;
  if (NUMBERS.includes(type.family)) return epochPairing(pair, asText);
  return MOMENTS.includes(type.family) ? nativeMomentParts(pair) : undefined;
}

/** The schema does not say what it is, so the driver's own reading stands where that can be shown. */
function otherParts(pair: Pair): Parts {
  const { column, type } = pair;
  const asJson = sql`to_jsonb(${column})`;
  const shown: Partial<Record<Family, Sql>> = {
    blob: sizeOf(column),
    array: asJson,
    json: column,
    boolean: column,
    integer: column,
  };
  return {
    shown: shown[type.family] ?? (NUMBERS.includes(type.family) ? column : textOf(pair)),
    value: sql`nullif(${textOf(pair)}, '')`,
    ...(type.family === 'array' && { written: (value) => sql`${value}` }),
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
  time: momentParts,
  unsupported: otherParts,
};

export function pairing(pair: Pair, server: Server): Pairing | undefined {
  const { family, name } = pair.type;
  const parts = PARTS[pair.kind](pair, server);
  const text = textOf(pair);
  const hasOrder =
    !['json', 'array', 'blob', 'other'].includes(family) || ['bpchar', 'citext'].includes(name);
  const hasSteadyText = ['text', 'uuid', 'other', 'blob', 'boolean', ...NUMBERS].includes(family);
  return (
    parts && {
      shown: text,
      exact: asText,
      bound: (value) => sql`${value}`,
      text,
      written: (value) => sql`${spelt(value, pair)}`,
      ...(!hasOrder && { tie: text }),
      isUnsteady: !hasSteadyText && (pair.kind === 'text' || TEXTS.includes(family)),
      ...parts,
    }
  );
}
