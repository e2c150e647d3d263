import { sql } from 'kysely';
import { PLAIN_LETTERS, RESPELLINGS, VARIANT_LETTERS } from '../../../tables/sources/search-text.js';
import { DOUBLE_LETTERS, foldedLetters, formsOf, isAscii, MARKS } from '../letters.js';
import { allOf, anyOf, holds, lit, type Sql } from '../sql.js';

/** What a database's encoding and locale let it do with text. */
export interface Server {
  readonly isUnicode: boolean;
  /** Whether `lower` knows more than ASCII. */
  readonly lowersAll: boolean;
}

/** A key is cut, since an index refuses a long one, and with it the row. */
const SORTED_LENGTH = lit(200);

const asciiLower = (text: Sql): Sql => sql`lower(${text} collate "C")`;

/** Text as a search compares it. A trigram index is on this very expression. */
export function folded(text: Sql, { isUnicode, lowersAll }: Server): Sql {
  if (!isUnicode) return asciiLower(text);
  const singles = [
    ...Array.from(VARIANT_LETTERS, (letter, place) => [letter, PLAIN_LETTERS.charAt(place)]),
    ...[...RESPELLINGS].filter(([, to]) => to.length === 1),
    ...(lowersAll
      ? []
      : [...foldedLetters()].filter(([from]) => !isAscii(from) && from === from.normalize('NFKD'))),
  ];
  const [from, to] = [0, 1].map((side) => lit(singles.map((pair) => pair[side]).join('')));
  const bare = sql`regexp_replace(normalize(${text}, nfkd), ${lit(`[${MARKS}]`)}, '', 'g')`;
  let plain = sql`translate(lower(${bare} collate "default"), ${from}, ${to})`;
  for (const [letter, pair] of DOUBLE_LETTERS) plain = sql`replace(${plain}, ${lit(letter)}, ${lit(pair)})`;
  return sql`case when octet_length(${text}) = length(${text}) then ${asciiLower(text)}
    else normalize(${plain}, nfc) collate "C" end`;
}

/** In another encoding a statement cannot even name most letters, so they are matched as the hex of their UTF-8. */
function holdsInBytes(text: Sql, word: string): Sql {
  const letters = Array.from(word, (character) =>
    character === ' '
      ? '(20|09|0a|0d|c2a0)+'
      : `(${formsOf(character)
          .map((form) => Buffer.from(form).toString('hex'))
          .join('|')})`,
  );
  const closely = sql`encode(convert_to(${text}, 'UTF8'), 'hex') ~ ${`^(..)*${letters.join('')}`}`;
  if (!isAscii(word) || word.includes(' ')) return closely;
  return anyOf([holds(asciiLower(text), word), sql`(${text} ~ '[^ -~]' and ${closely})`]);
}

export function contains(texts: readonly Sql[], word: string, server: Server): Sql {
  function inOne(text: Sql): Sql {
    if (!server.isUnicode) return holdsInBytes(text, word);
    const plain = folded(text, server);
    if (!word.includes(' ')) return holds(plain, word);
    const longest = word.split(' ').reduce((a, b) => (b.length > a.length ? b : a));
    return allOf([
      holds(plain, longest),
      holds(sql`regexp_replace(${plain}, '[[:space:]]+', ' ', 'g')`, word),
    ]);
  }
  return anyOf(texts.map(inOne));
}

export function naturalKey(whole: Sql, server: Server): Sql {
  const text = sql`left(${whole}, ${SORTED_LENGTH})`;
  const zeros = sql`regexp_replace(${folded(text, server)}, '[0-9]+', ${sql.raw(`E'${'0'.repeat(20)}\\\\&'`)}, 'g')`;
  const key = sql`case when ${whole} !~ '[^ -/:-~]' then ${asciiLower(text)}
    else left(regexp_replace(${zeros}, '0*([0-9]{20,})', ${sql.raw(String.raw`E'\\1'`)}, 'g'), 400) end`;
  const rest = sql`case when length(${whole}) > ${SORTED_LENGTH} then md5(${whole}) else '' end`;
  return sql`(${key} || chr(1) || (${text} || ${rest}) collate "C")`;
}
