import { sql } from 'kysely';
import { plainLetters, RESPELLINGS } from '../../tables/sources/search-text.js';
import type { Sql } from './dialect.js';

/** Latin, Greek and Cyrillic, with their extensions. */
const BLOCKS = [
  [0x41, 0x52f],
  [0x1e00, 0x1fff],
] as const;

let table: Map<string, string> | undefined;

/** Each letter that a search takes for another, with that other: `É` and `e`. */
export function foldedLetters(): ReadonlyMap<string, string> {
  if (table) return table;
  table = new Map();
  for (const [first, last] of BLOCKS) {
    for (let point: number = first; point <= last; point++) {
      const letter = String.fromCodePoint(point);
      const folded = plainLetters(letter);
      if (folded !== letter && /^\p{L}{2}$/u.test(letter + folded)) table.set(letter, folded);
    }
  }
  return table;
}

/**
 * A pattern with a class of every form for each letter, as in `[eEèé…]`. Neither database can drop accents
 * from text without an extension, but both can match this.
 */
export function patternFor(word: string, literal: (character: string) => string): string[] {
  const letters = [...foldedLetters(), ...RESPELLINGS];
  return Array.from(word, (character) => {
    const forms = new Set([character, ...letters.filter(([, to]) => to === character).map(([from]) => from)]);
    const upper = character.toUpperCase();
    if (plainLetters(upper) === character && upper.length === character.length) forms.add(upper);
    return forms.size > 1 ? `[${[...forms].join('')}]` : literal(character);
  });
}

/** Text with `ß` written as `ss` and so on, which no class can match, where that matters for finding `word`. */
export function respeltFor(word: string, text: Sql): Sql {
  let respelt = text;
  for (const [letter, pair] of RESPELLINGS) {
    const overlaps = word.includes(pair) || word.endsWith(pair.charAt(0)) || word.startsWith(pair.charAt(1));
    if (pair.length !== 2 || !overlaps) continue;
    for (const form of [letter, letter === 'ß' ? 'ẞ' : letter.toUpperCase()])
      respelt = sql`replace(${respelt}, ${sql.lit(form)}, ${sql.lit(pair)})`;
  }
  return respelt;
}
