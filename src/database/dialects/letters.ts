import { plainLetters, RESPELLINGS } from '../../tables/sources/search-text.js';

/** Latin, Greek and Cyrillic, with their extensions. */
export const BLOCKS = [
  [0x41, 0x52f],
  [0x1e00, 0x1fff],
] as const;

/** What a search passes over, as the inside of a class: accents that stand alone, and invisible marks. */
export const MARKS = '\u0300-\u036f\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u206f\ufeff';
export const SPACES = '\t\n\r\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000';

/** Letters that are typed as two, in both cases. */
export const DOUBLE_LETTERS = [...RESPELLINGS]
  .filter(([, pair]) => pair.length === 2)
  .flatMap(([letter, pair]) =>
    [letter, letter === 'ß' ? 'ẞ' : letter.toUpperCase()].map((form) => [form, pair] as const),
  );

let table: Map<string, string> | undefined;
let forms: Map<string, string[]> | undefined;

/** Each character that a search takes for one other, with that other: `É` and `e`. */
export function foldedLetters(): ReadonlyMap<string, string> {
  if (table) return table;
  table = new Map([...RESPELLINGS].filter(([, to]) => to.length === 1));
  for (const [first, last] of BLOCKS) {
    for (let point: number = first; point <= last; point++) {
      const letter = String.fromCodePoint(point);
      const folded = plainLetters(letter);
      if (folded !== letter && !RESPELLINGS.has(folded) && /^\p{L}{2}$/u.test(letter + folded))
        table.set(letter, folded);
    }
  }
  return table;
}

/** Every character that a search takes for this one, itself first. */
export function formsOf(character: string): string[] {
  if (!forms) {
    forms = new Map();
    for (const [from, to] of foldedLetters()) if (!forms.get(to)?.push(from)) forms.set(to, [from]);
  }
  const upper = character.toUpperCase();
  const isUpperForm = upper.length === character.length && plainLetters(upper) === character;
  return [...new Set([character, ...(isUpperForm ? [upper] : []), ...(forms.get(character) ?? [])])];
}

/** Those of the letters that are typed as two which could be part of a match for `word`. */
export function doublesIn(word: string): (readonly [letter: string, pair: string])[] {
  return DOUBLE_LETTERS.filter(
    ([, pair]) => word.includes(pair) || word.endsWith(pair.charAt(0)) || word.startsWith(pair.charAt(1)),
  );
}

export const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);
