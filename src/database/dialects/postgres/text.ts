import { sql } from 'kysely';
import {
  PLAIN_LETTERS,
  RESPELLINGS,
  searchText,
  VARIANT_LETTERS,
} from '../../../tables/sources/search-text.js';
import type { Searched } from '../dialect.js';
import { BLOCKS, DOUBLE_LETTERS, foldedLetters, formsOf, isAscii, MARKS, SPACES } from '../letters.js';
import { rangesOf, regexFor, respelt } from '../patterns.js';
import { allOf, anyOf, holds, likeFor, lit, type Sql } from '../sql.js';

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

/** Hebrew and Arabic letters, kana, Chinese characters and Hangul, which have no other form. */
const UNCHANGING = '\u05d0-\u05ea\u0621-\u064a\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fff\uac00-\ud7a3';
const GAP = '\u0001';
let beyondPatterns: string | undefined;

/** A class of the characters that a word's pattern knows nothing of, such as `ﬁ`. Text with one has to be folded. */
function unknownClass(): string {
  const known = [...RESPELLINGS.keys(), ...DOUBLE_LETTERS.map(([letter]) => letter), ...Array.from(SPACES)];
  for (const [first, last] of BLOCKS) {
    for (let point: number = first; point <= last; point++) {
      const letter = String.fromCodePoint(point);
      if (searchText(letter) === (foldedLetters().get(letter) ?? letter)) known.push(letter);
    }
  }
  return `[^${GAP}\t\n\r -~${rangesOf(known)}${MARKS}${UNCHANGING}]`;
}

const together = (texts: readonly Sql[]): Sql =>
  sql`concat_ws(${lit(GAP)}, ${sql.join(texts.map((text) => sql`${text} collate "C"`))})`;
const areAscii = (texts: readonly Sql[]): Sql =>
  allOf(texts.map((text) => sql`(octet_length(${text}) = length(${text})) is not false`));

/** The planner would also take several separate tests for rare, and try every row rather than stop at a full page. */
export function containsAll({ texts }: Searched, words: readonly string[], slowly: Sql): Sql {
  if (words.some((word) => word.includes(GAP))) return slowly;
  const patterns = words.map((word) => `%${word.replace(/[%_\\]/g, '\\$&')}%`);
  return sql`case when ${areAscii(texts)} then lower(${together(texts)}) like all (array[${sql.join(patterns)}]) else ${slowly} end`;
}

export function contains({ texts, isIndexed }: Searched, word: string, server: Server): Sql {
  if (!server.isUnicode) return anyOf(texts.map((text) => holdsInBytes(text, word)));
  const parts = word.split(' ');
  const surely = anyOf(
    texts.map((text) => {
      const plain = folded(text, server);
      return allOf([
        sql`${plain} ${likeFor(parts)}`,
        parts.length > 1 && holds(sql`regexp_replace(${plain}, '[[:space:]]+', ' ', 'g')`, word),
      ]);
    }),
  );
  if (word.includes(GAP)) return surely;

  const unknown = (beyondPatterns ??= unknownClass());
  const all = together(texts);
  const fits = sql`${respelt(all, word)} ~ ${`${regexFor(word)}|${unknown}`}`;
  const plainly = anyOf(texts.map((text) => holds(asciiLower(text), word)));
  const mayHold =
    parts.length > 1 ? fits : sql`case when ${areAscii(texts)} then ${plainly} else ${fits} end`;
  // An index is used only for a test that every matching row must pass.
  return allOf([mayHold, isIndexed ? surely : anyOf([sql`${all} !~ ${unknown}`, surely])]);
}

export function naturalKey(whole: Sql, server: Server): Sql {
  const text = sql`left(${whole}, ${SORTED_LENGTH})`;
  const zeros = sql`regexp_replace(${folded(text, server)}, '[0-9]+', ${sql.raw(`E'${'0'.repeat(20)}\\\\&'`)}, 'g')`;
  const key = sql`case when ${whole} !~ '[^ -/:-~]' then ${asciiLower(text)}
    else left(regexp_replace(${zeros}, '0*([0-9]{20,})', ${sql.raw(String.raw`E'\\1'`)}, 'g'), 400) end`;
  const rest = sql`case when length(${whole}) > ${SORTED_LENGTH} then md5(${whole}) else '' end`;
  return sql`(${key} || chr(1) || (${text} || ${rest}) collate "C")`;
}
