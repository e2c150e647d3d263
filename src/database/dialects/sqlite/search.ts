// LIKE settles a row of ASCII. Any other meets ever closer tests, each tried only if the one before leaves it open.
import { sql } from 'kysely';
import type { Searched } from '../dialect.js';
import { doublesIn, isAscii, MARKS } from '../letters.js';
import { asciiAmong, lettersOf, rangesOf, storedAs } from '../patterns.js';
import { allOf, anyOf, holds, likeFor, type Sql } from '../sql.js';
import { folded } from './text.js';

/** SQLite refuses a pattern of more than 50,000 bytes. */
const LONGEST_GLOB = 300;
const LONGEST_SKETCH = 12;

export const isAccented = (text: Sql): Sql => sql`length(${text}) <> length(cast(${text} as blob))`;

/** GLOB has no escapes: `]` must come first in a class, `^` not first, and `-` last. */
function classOf(characters: Iterable<string>, ranges = rangesOf(characters)): string {
  const ascii = [...new Set(asciiAmong(characters))];
  if (ascii.length === 1 && ranges === '') return ascii.join('').replace(/[*?[]/, '[$&]');
  const among = (pattern: RegExp): string => ascii.filter((each) => pattern.test(each)).join('');
  return `[${among(/]/)}${among(/[^\]^-]/)}${ranges}${among(/\^/)}${among(/-/)}]`;
}

/**
 * A pattern that all text which holds the word fits, and little else. A mark or a second space puts the later
 * letters back by a place and `ß` brings them forward, so each place takes every letter that could have reached it.
 */
function sketchOf(word: string): string {
  const characters = Array.from(word);
  const letters = lettersOf(word);
  const doubles = doublesIn(word);
  const first = [
    ...(letters[0] ?? []),
    ...doubles.flatMap(([letter, pair]) => (word.startsWith(pair) ? letter : [])),
  ];
  // The first class is tried at every character of the text, so it is kept short.
  const classes = [classOf(first, rangesOf(first, 0x400))];
  const later = new Set<string>();
  let [taken, furthest] = [1, doubles.some(([, pair]) => word.startsWith(pair)) ? 2 : 1];
  while (furthest < letters.length && classes.length < LONGEST_SKETCH) {
    let reach = furthest + 1;
    for (; taken <= furthest; taken++) {
      const fitting = doubles.filter(([, pair]) => pair === characters.slice(taken, taken + 2).join(''));
      for (const form of [...(letters[taken] ?? []), ...fitting.map(([letter]) => letter)]) later.add(form);
      if (fitting.length > 0) reach = Math.max(reach, taken + 2);
    }
    classes.push(classOf(later, rangesOf(later) + MARKS));
    furthest = reach;
  }
  return `*${classes.join('')}*`;
}

function together(texts: readonly Sql[]): Sql {
  return sql`(${sql.join(
    texts.map((text) => sql`coalesce(${text}, '')`),
    sql` || '~|~' || `,
  )})`;
}

/** Whether text holds a word, in any of the ways in which it may be stored. */
function surely(text: Sql, word: string): Sql {
  const isPhrase = word.includes(' ');
  const plain = isPhrase
    ? sql`replace(replace(replace(${folded(text)}, ' ', char(2, 3)), char(3, 2), ''), char(2, 3), ' ')`
    : folded(text);
  const letters = lettersOf(word);
  if (letters.length > LONGEST_GLOB) return holds(plain, word);
  const doubles = doublesIn(word).flatMap(([letter, pair]) => (word.includes(pair) ? letter : []));
  const space = classOf(storedAs(' '));
  const isUneven = anyOf([
    sql`${text} glob ${`*[${MARKS}${doubles.join('')}]*`}`,
    isPhrase && sql`${text} glob ${`*${space}${space}*`}`,
  ]);
  return anyOf([
    sql`${text} glob ${`*${letters.map((forms) => classOf(forms)).join('')}*`}`,
    allOf([isUneven, holds(plain, word)]),
  ]);
}

/** In UTF-8, the letters of Western Europe, and no other characters, begin with the byte C3. */
const isBeyondLatin1 = (text: Sql): Sql =>
  sql`length(${text}) <> length(cast(replace(${text}, x'c3', '') as blob))`;

/** A pattern for LIKE, which is several times as quick as GLOB, that all Latin-1 text which holds the word fits. */
function outlineOf(word: string): string {
  const outline = lettersOf(word).map((forms, place) => {
    const [own = ''] = forms;
    if (own === ' ' || /^(ss|ae)/.test(word.slice(place))) return '%';
    if (/(ss|ae)$/.test(word.slice(0, place + 1))) return '_';
    return /[\u00c0-\u00ff]/.test(forms.join('')) ? '_' : own;
  });
  return `%${outline.join('')}%`;
}

export function contains({ texts, accented }: Searched, word: string): Sql {
  const parts = word.split(' ');
  // Even in ASCII, the words of a phrase may stand apart by more than one space.
  const open = parts.length > 1 ? texts : accented;
  const plainly = texts.map((text) => holds(text, word));
  if (open.length === 0) return anyOf(plainly);
  const [sketch, outline] = [sketchOf(word), isAscii(word) ? outlineOf(word) : undefined];
  function mayHold(text: Sql): Sql {
    const withAccents = allOf([
      isAccented(text),
      outline !== undefined && anyOf([sql`${text} like ${outline}`, isBeyondLatin1(text)]),
    ]);
    return allOf([
      anyOf([accented.includes(text) && withAccents, parts.length > 1 && sql`${text} ${likeFor(parts)}`]),
      sql`${text} glob ${sketch}`,
    ]);
  }
  // A word that could match across the gap between two texts is looked for in each.
  const closer = /[~|]/.test(word) ? open : [together(open)];
  return anyOf([
    ...plainly,
    allOf([anyOf(open.map(mayHold)), anyOf(closer.map((text) => surely(text, word)))]),
  ]);
}
