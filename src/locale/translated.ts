import { languageOf } from './locale.js';

type Letter = 'a'|'b'|'c'|'d'|'e'|'f'|'g'|'h'|'i'|'j'|'k'|'l'|'m'|'n'|'o'|'p'|'q'|'r'|'s'|'t'|'u'|'v'|'w'|'x'|'y'|'z'; // prettier-ignore

/** Text by BCP 47 tag. A language of three letters needs a region or a script after it, as in `fil-PH`. */
export type Translated = { readonly [Tag in `${Letter}${Letter}`]?: string } & {
  readonly [tag: `${string}-${string}`]: string;
};

/**
 * Your own words: text, or text by language. A visitor gets their own tag, or else their language, or else
 * another region of it, or else the first that is listed.
 *
 * @example
 * const name: Label = { en: 'Name', fr: 'Nom', 'pt-BR': 'Nome' };
 */
export type Label = string | Translated;

const TAG = /^([a-z]{2}|[a-z]{2,3}(-[A-Za-z\d]{2,8})+)$/;

export function isTranslated(value: unknown): value is Translated {
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype)
    return false;
  const entries = Object.entries(value);
  return entries.length > 0 && entries.every(([tag, text]) => TAG.test(tag) && typeof text === 'string');
}

export function isLabel(value: unknown): value is Label {
  return typeof value === 'string' || isTranslated(value);
}

/** A label in the language of a BCP 47 tag. */
export function inLanguage(label: Label, tag: string): string {
  if (typeof label === 'string') return label;
  const entries = Object.entries<string>(label);
  const language = languageOf(tag);
  const [, text = ''] =
    entries.find(([own]) => own.toLowerCase() === tag.toLowerCase()) ??
    entries.find(([own]) => own === language) ??
    entries.find(([own]) => languageOf(own) === language) ??
    entries[0] ??
    [];
  return text;
}
