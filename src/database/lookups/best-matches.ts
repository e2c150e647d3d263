import type { Locale } from '../../locale/locale.js';
import { searchText } from '../../tables/sources/search-text.js';

export interface Match {
  readonly value: string | number | bigint;
  readonly label: string;
}

/** The usual ways to capitalise a name. */
export function spellingsOf(text: string): string[] {
  const lower = text.toLowerCase();
  const capitalised = [/^./u, /(?<=^| )./gu].map((start) =>
    lower.replace(start, (letter) => letter.toUpperCase()),
  );
  return [...new Set([text, lower, text.toUpperCase(), ...capitalised])];
}

/** Those that are the text come first, then those that start with it, then those with a word that does. */
export function bestFirst(matches: readonly Match[], text: string, locale: Locale): Match[] {
  const wanted = searchText(text);
  const rankOf = ({ value, label }: Match): number => {
    const own = searchText(label).replace(/\s+/g, ' ').trim();
    const tests = [
      own === wanted,
      String(value) === text,
      own.startsWith(wanted),
      own.includes(` ${wanted}`),
      true,
    ];
    return text === '' ? 0 : tests.indexOf(true);
  };
  const unique = new Map(matches.map((match) => [String(match.value), { match, rank: rankOf(match) }]));
  return [...unique.values()]
    .sort((a, b) => a.rank - b.rank || locale.collator.compare(a.match.label, b.match.label))
    .map(({ match }) => match);
}
