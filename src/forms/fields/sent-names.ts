import { LOCALE_KEY } from '../../locale/read-locale.js';

/** The form's own parameters. Those that are about one field, list or row have a dot and its name after them. */
export const KIT = {
  /** Which of Add, Remove, Move and Find was pressed. */
  press: 'lz-do',
  /** How many rows a list had, since a row of unticked boxes sends nothing. */
  rows: 'lz-rows',
  /** A value that its control cannot hold exactly. */
  exact: 'lz-was',
  /** The objects that look blank but are there, and the lists that look empty but are null. */
  given: 'lz-given',
  /** Digests of what a stored record's controls showed. */
  shown: 'lz-shown',
  /** A lookup's text box. */
  find: 'lz-find',
  /** The text to which a lookup's chosen values are the answer. */
  found: 'lz-found',
} as const;

export const RESERVED: readonly string[] = [LOCALE_KEY, ...Object.values(KIT)];

/** Browsers escape some of these in a multipart name, in a way that cannot be undone, and replace the others. */
const UNSENDABLE = /["\p{Cc}\p{Cs}]|\\(?=\\|$)|^_(?=charset_$)/giu;

/** A field's name, in a form that comes back from a browser as it is. */
export function sendable(name: string): string {
  return name.replace(UNSENDABLE, (character) => `~${character.charCodeAt(0).toString(16)}`) || '~';
}

/** Takes `name`, or else the first free one of `name~2`, `name~3` and so on, along with `NAME-part` for each part. */
export function takeName(taken: Set<string>, name: string, parts: readonly string[] = []): string {
  for (let count = 1; ; count++) {
    const own = count === 1 ? name : `${name}~${count}`;
    const all = [own, ...parts.map((part) => `${own}-${part}`)];
    if (all.some((each) => taken.has(each))) continue;
    for (const each of all) taken.add(each);
    return own;
  }
}

/** One of the form's own parameters, for a name or for a row's prefix, which ends in a dot. */
export const about = (key: string, name: string): string => `${key}.${name}`;
export const aboutRow = (key: string, prefix: string): string => `${key}.${prefix}`.slice(0, -1);
