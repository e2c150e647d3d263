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
import { MOMENTS, NUMBERS, TEXTS } from '../../columns/stored-table.js';
import { allOf, isIn, lit, type Sql } from '../sql.js';
import { nativeMomentParts, nativeTimeParts, textMomentParts } from './moments.js';
import { asText } from './text.js';

const sizeOf = (column: Sql): Sql => sql`concat(${lit(SIZE_MARK)}, length(${column}))`;
/** Even a binary collation ignores spaces at the end. */
const asBytes = (text: Sql): Sql => sql`cast(${text} as binary)`;

/** JSON as the text of its value, with SQL's null for JSON's. */
export const unquoted = (json: Sql): Sql => sql`if(json_type(${json}) = 'NULL', null, json_unquote(${json}))`;

function textOf({ column, type: { family } }: Pair): Sql {
  if (family === 'blob')
    return asText(sql`if(length(${column}) <= ${HEX_BYTES}, lower(hex(${column})), ${sizeOf(column)})`);
  return asText(family === 'json' ? unquoted(column) : family === 'bit' ? sql`${column} + 0` : column);
}

/** Those of some texts that can be compared with the bare column, for its index to find. */
function ownValues({ type: { family, collation } }: Pair, texts: readonly string[]): unknown[] | undefined {
  if (family === 'blob') return texts.flatMap((text) => bytesOf(text) ?? []);
  if (family === 'integer') return texts.filter((text) => /^-?\d+$/.test(text)).map(BigInt);
  if (family === 'uuid') return texts.filter((text) => /^[\da-f-]{36}$/.test(text));
  if (family !== 'text' || collation === undefined) return undefined;
  const characterSet = sql.id(collation.split('_')[0] ?? '');
  return texts.map((text) => sql`convert(${text} using ${characterSet}) collate ${sql.id(collation)}`);
}

function textParts(pair: Pair): Parts {
  const { column } = pair;
  const bytes = asBytes(textOf(pair));
  return {
    value: sql`nullif(${bytes}, '')`,
    equals(values) {
      const texts = values.map(String);
      const own = ownValues(pair, texts);
      return allOf([
        own && isIn(column, own),
        isIn(
          bytes,
          texts.map((text) => Buffer.from(text)),
        ),
      ]);
    },
  };
}

function numberParts(pair: Pair): Parts | undefined {
  const { column, type, kind } = pair;
  const text = textOf(pair);
  if (type.family === 'bit') return { value: sql`(${column} + 0)` };
  // Widened directly, the 0.1 that is shown would be 0.10000000149.
  if (type.family === 'real') return { value: sql`(${text} + 0e0)` };
  if (/^year/.test(type.name)) return { value: sql`(${column} + 0)` };
  if (NUMBERS.includes(type.family)) return asItStands(column);
  if (type.family === 'time')
    return {
      value: sql`time_to_sec(${column})`,
      shown: asText(sql`time_to_sec(${column})`),
      written: (value) => sql`sec_to_time(${value})`,
    };
  if (!TEXTS.includes(type.family)) return undefined;
  const number = kind === 'bigint' ? sql`cast(trim(${text}) as decimal(65, 10))` : sql`trim(${text}) + 0e0`;
  return { value: sql`if(${text} regexp ${NUMBER_PATTERN}, ${number}, null)` };
}

function booleanParts(pair: Pair): Parts | undefined {
  const { column, type } = pair;
  const bound = (truth: Value): Sql => lit(Number(truth));
  if (NUMBERS.includes(type.family) || type.family === 'bit') {
    const present = sql`${column} between 0 and 1`;
    const bare = { present, blank: sql`(${present}) is not true`, isValue: true };
    return {
      value: sql`if(${present}, ${column} + 0, null)`,
      bound,
      ...(type.family !== 'bit' && { bare, grouped: column }),
    };
  }
  if (!TEXTS.includes(type.family)) return undefined;
  const is = (side: 0 | 1): Sql =>
    isIn(
      asBytes(textOf(pair)),
      TRUTH_WORDS.map((words) => lit(words[side])),
    );
  return { value: sql`case when ${is(0)} then 1 when ${is(1)} then 0 end`, bound };
}

function momentParts(pair: Pair): Parts | undefined {
  const { type, kind } = pair;
  if (TEXTS.includes(type.family)) return textMomentParts(textOf(pair), kind);
  if (kind === 'time') return type.family === 'time' ? nativeTimeParts(pair) : undefined;
  if (NUMBERS.includes(type.family)) return epochPairing(pair, asText);
  return MOMENTS.includes(type.family) ? nativeMomentParts(pair) : undefined;
}

/** The schema does not say what it is, so the driver's own reading stands where that can be shown. */
function otherParts(pair: Pair): Parts {
  const { column, type } = pair;
  const isText = type.family === 'bit' || MOMENTS.includes(type.family);
  return {
    shown: type.family === 'blob' ? sizeOf(column) : isText ? textOf(pair) : column,
    value: sql`nullif(${asBytes(textOf(pair))}, '')`,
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

/** A number with more digits than a decimal has is beyond every stored one. */
function bound(value: Value): Sql {
  const isHuge =
    typeof value === 'bigint' ? String(value).length > 65 : value === Infinity || value === -Infinity;
  return sql`${isHuge ? Math.sign(Number(value)) * 1e300 : value}`;
}

export function pairing(pair: Pair): Pairing | undefined {
  const parts = PARTS[pair.kind](pair);
  const text = textOf(pair);
  // An enum is sorted by its place in the list, but compared as text.
  const isAwkward =
    ['enum', 'json', 'bit', 'real'].includes(pair.type.family) || pair.type.name.startsWith('set');
  return (
    parts && {
      shown: text,
      exact: asText,
      bound,
      text,
      written: (value) => sql`${spelt(value, pair)}`,
      ...(isAwkward && { tie: parts.value }),
      ...parts,
    }
  );
}
