import { sql } from 'kysely';
import type { Searched } from '../dialect.js';
import { isAscii } from '../letters.js';
import { regexFor, respelt } from '../patterns.js';
import { anyOf, holds, lit, type Sql } from '../sql.js';

/** Any value as Unicode text whose comparisons are exact, whatever the column's character set and collation. */
export const asText = (value: Sql): Sql => sql`(convert(${value} using utf8mb4) collate utf8mb4_bin)`;

/** A sort looks only at the first 1,024 bytes of a key. */
const SORTED_LENGTH = lit(100);

/** No collation takes just the same letters for equal as a search does, so text that is not ASCII meets a pattern. */
export function contains({ texts }: Searched, word: string): Sql {
  const text = sql`concat_ws(${lit('\u0001')}, ${sql.join(texts.map(asText))})`;
  const closely = sql`${respelt(text, word)} regexp ${regexFor(word)}`;
  if (word.includes(' ')) return closely;
  const plainly = isAscii(word) ? holds(sql`lower(${text})`, word) : sql`0`;
  const isAccented = anyOf(texts.map(asText).map((each) => sql`length(${each}) <> char_length(${each})`));
  return sql`if(${isAccented}, ${closely}, ${plainly})`;
}

export function naturalKey(value: Sql, isMaria: boolean): Sql {
  const text = sql`left(${asText(value)}, ${SORTED_LENGTH})`;
  const found = isMaria ? sql`${'\\1'}` : sql`'$1'`;
  const zeros = sql`regexp_replace(${text}, '([0-9]+)', concat(${lit('0'.repeat(20))}, ${found}))`;
  const padded = sql`if(${text} regexp '[0-9]', left(regexp_replace(${zeros}, '0*([0-9]{20,})', ${found}), 280), ${text})`;
  const weights = sql`left(weight_string(${padded} collate utf8mb4_unicode_520_ci), 400)`;
  // A key of more than 512 bytes is a blob, which cannot be indexed.
  return sql`left(concat(${weights}, x'0000', left(cast(${text} as binary), 100), x'00',
    unhex(lpad(hex(crc32(${value})), 8, '0'))), 512)`;
}
