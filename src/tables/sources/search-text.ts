import { fold } from '../../locale/typed-text.js';

export const MAX_SEARCH_LENGTH = 200;
const MAX_WORDS = 12;

/** Letters that readers take for accented or variant forms, though Unicode does not decompose them. */
export const VARIANT_LETTERS = 'øłđħıς';
export const PLAIN_LETTERS = 'oldhiσ';
const VARIANT = new RegExp(`[${VARIANT_LETTERS}]`, 'g');

/** Letters that people type as two, and marks that a phone or a typesetter puts in place of a keyboard's. */
export const RESPELLINGS: ReadonlyMap<string, string> = new Map([
  ['ß', 'ss'],
  ['æ', 'ae'],
  ['œ', 'oe'],
  ...Array.from('‘’ʼ', (mark) => [mark, "'"] as const),
  ...Array.from('“”„', (mark) => [mark, '"'] as const),
  ...Array.from('‐–—−', (mark) => [mark, '-'] as const),
]);
const RESPELT = new RegExp(`[${[...RESPELLINGS.keys()].join('')}]`, 'g');

/** Text without case or accents. It is composed again, since Korean and Japanese are stored that way. */
export function plainLetters(text: string): string {
  return fold(text)
    .replace(VARIANT, (letter) => PLAIN_LETTERS.charAt(VARIANT_LETTERS.indexOf(letter)))
    .normalize('NFC');
}

/** Text as a search compares it. */
export function searchText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return plainLetters(text).replace(RESPELT, (character) => RESPELLINGS.get(character) ?? character);
}

/** The words to look for. Words in double quotes stay together. */
export function searchWords(typed: string): string[] {
  // Folding can lengthen text, and SQLite limits the length of a pattern.
  const text = searchText(typed).slice(0, MAX_SEARCH_LENGTH);
  const words = [...text.matchAll(/"([^"]+)"|\S+/g)].map(([word, phrase]) => phrase ?? word);
  return [...new Set(words)].slice(0, MAX_WORDS);
}
