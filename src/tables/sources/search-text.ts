import { fold } from '../../locale/typed-text.js';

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
  ...Array.from('“”„«»「」', (mark) => [mark, '"'] as const),
  ...Array.from('‐‑–—−', (mark) => [mark, '-'] as const),
]);
const RESPELT = new RegExp(`[${[...RESPELLINGS.keys()].join('')}]`, 'g');

/** Text without case or accents. It is composed again, since Korean and Japanese are stored that way. */
export function plainLetters(text: string): string {
  return fold(text)
    .replace(VARIANT, (letter) => PLAIN_LETTERS.charAt(VARIANT_LETTERS.indexOf(letter)))
    .normalize('NFC');
}

/** Text as a search compares it, with single spaces and no invisible marks. */
export function searchText(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text.toLowerCase();
  return plainLetters(text.replace(/\p{Cf}/gu, ''))
    .replace(RESPELT, (character) => RESPELLINGS.get(character) ?? character)
    .replace(/\s+/g, ' ');
}

/** The words to look for. Words in quotes stay together. A stray quote is dropped, unless it means inches. */
export function searchWords(typed: string): string[] {
  const words = Array.from(searchText(typed).matchAll(/"([^"]*)"|\S+/g), ([word, phrase]) =>
    (phrase ?? word.replace(/^"+|(?<![\d"])"+$/g, '')).trim(),
  );
  const found = [...new Set(words.filter(Boolean))];
  return found.length === 0 && words.length > 0 ? ['"'] : found;
}

/** The number that a word is, if it is a whole one. */
export function wholeNumberIn(word: string): bigint | undefined {
  return /^-?\d{1,20}$/.test(word) ? BigInt(word) : undefined;
}
