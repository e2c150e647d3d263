// A word as a pattern that finds it in text as it is stored. That is far quicker than folding each row's text.
import { sql } from 'kysely';
import { doublesIn, formsOf, isAscii, MARKS, SPACES } from './letters.js';
import type { Sql } from './sql.js';

const pointOf = (character: string): number => character.codePointAt(0) ?? 0;

/** Those of some characters that are not ASCII, as the ranges of a class. Gaps shorter than `bridge` are filled. */
export function rangesOf(characters: Iterable<string>, bridge = 1): string {
  const ranges: [first: number, last: number][] = [];
  for (const point of Array.from(characters, pointOf).sort((a, b) => a - b)) {
    const range = ranges.at(-1);
    if (range && point - range[1] <= bridge) range[1] = point;
    else if (point > 0x7f) ranges.push([point, point]);
  }
  return ranges.map((ends) => [...new Set(ends)].map((end) => String.fromCodePoint(end)).join('-')).join('');
}

/** Every stored character that can stand for one of a word's. */
export const storedAs = (character: string): string[] =>
  character === ' ' ? [' ', ...Array.from(SPACES)] : formsOf(character);

/** The same for each character of a word. At either end, half of a letter such as `ß` will do. */
export function lettersOf(word: string): string[][] {
  const doubles = doublesIn(word);
  return Array.from(word).map((character, place, { length }) => [
    ...storedAs(character),
    ...doubles
      .filter(
        ([, pair]) =>
          (place === 0 && pair[1] === character) || (place === length - 1 && pair[0] === character),
      )
      .map(([letter]) => letter),
  ]);
}

export const asciiAmong = (characters: Iterable<string>): string[] =>
  [...characters].filter((character) => pointOf(character) <= 0x7f);

/** A regular expression for a word in `respelt` text, which PostgreSQL, MySQL and MariaDB read alike. */
export function regexFor(word: string): string {
  const classes = lettersOf(word).map((forms) => {
    const ascii = asciiAmong(forms).map((form) => (isAscii(form) ? form.replace(/\W/, '\\$&') : form));
    const inside = ascii.join('') + rangesOf(forms);
    return forms[0] === ' ' ? `[${inside}][${inside}${MARKS}]*` : `[${inside}]`;
  });
  return classes.join(`[${MARKS}]*`);
}

/** Text in which each letter that stands for two of the word's is written as those two. */
export function respelt(text: Sql, word: string): Sql {
  return doublesIn(word)
    .filter(([, pair]) => word.includes(pair))
    .reduce((each, [letter, pair]) => sql`replace(${each}, ${letter}, ${pair})`, text);
}
