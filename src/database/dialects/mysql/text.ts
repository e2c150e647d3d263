import { sql } from 'kysely';
import { doublesIn, formsOf, isAscii, MARKS, SPACES } from '../letters.js';
import { holds, lit, type Sql } from '../sql.js';

/** Any value as Unicode text whose comparisons are exact, whatever the column's character set and collation. */
export const asText = (value: Sql): Sql => sql`(convert(${value} using utf8mb4) collate utf8mb4_bin)`;

/** A sort looks only at the first 1,024 bytes of a key. */
const SORTED_LENGTH = lit(100);

function patternFor(word: string): string {
  const classes = Array.from(word, (character) => {
    if (character === ' ') return `[ ${SPACES}][ ${SPACES}${MARKS}]*`;
    const forms = formsOf(character).map((form) => form.replace(/[^\w\P{ASCII}]/u, '\\$&'));
    return `[${forms.join('')}]`;
  });
  return classes.join(`[${MARKS}]*`);
}

/** No collation takes just the same letters for equal as a search does, so text that is not ASCII meets a pattern. */
export function contains(texts: readonly Sql[], word: string): Sql {
  const text = sql`concat_ws(${lit('\u0001')}, ${sql.join(texts.map(asText))})`;
  const respelt = doublesIn(word).reduce(
    (each, [letter, pair]) => sql`replace(${each}, ${letter}, ${pair})`,
    text,
  );
  const closely = sql`${respelt} regexp ${patternFor(word)}`;
  if (word.includes(' ')) return closely;
  const plainly = isAscii(word) ? holds(sql`lower(${text})`, word) : sql`0`;
  return sql`if(length(${text}) = char_length(${text}), ${plainly}, ${closely})`;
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
