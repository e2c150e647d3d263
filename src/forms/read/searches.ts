// The text in a lookup's box, turned into a value or into matches to choose from.
import type { Locale } from '../../locale/locale.js';
import type { Phrase } from '../../locale/messages.js';
import { inLanguage } from '../../locale/translated.js';
import { fold } from '../../locale/typed-text.js';
import type { Spot } from '../draft/draft.js';
import { oneLine, type Entry, type Search } from '../draft/entry.js';
import { searchFor } from '../draft/lookup-values.js';
import type { FormField } from '../fields/form-field.js';
import { MATCHES_SHOWN, type Matches } from '../fields/lookup.js';

const LONGEST_SEARCH = 500;

async function search(field: FormField, text: string, locale: Locale): Promise<Matches> {
  if (text.length > LONGEST_SEARCH) return [];
  // One more than is shown tells that there are more.
  return searchFor(field, text, MATCHES_SHOWN + 1, locale);
}

/** The value of the only match with this label. Case and accents count only to tell several apart. */
function exactMatch(matches: Matches, text: string, locale: Locale): string | undefined {
  const labelled = (write: (text: string) => string): Matches =>
    matches.filter(({ label }) => write(oneLine(inLanguage(label, locale.tag))) === write(text));
  const [only] = [labelled(fold), labelled(String)].find(({ length }) => length === 1) ?? [];
  return only && String(only.value);
}

function choosing(field: FormField, entry: Entry, value: string | undefined): Entry {
  return value === undefined ? entry : { ...entry, texts: field.isArray ? [...entry.texts, value] : [value] };
}

const answered = ({ text }: Search, matches: Matches): Search => ({ text, answered: oneLine(text), matches });

/** An entry after its Find was pressed. A match that leaves no doubt is chosen already. */
export async function withMatches(field: FormField, entry: Entry, locale: Locale): Promise<Entry> {
  if (field.lookup === undefined || entry.search === undefined) return entry;
  const text = oneLine(entry.search.text);
  const matches = await search(field, text, locale);
  const sure = matches.length === 1 ? String(matches[0]?.value) : exactMatch(matches, text, locale);
  const hasChosen = !field.isArray && Boolean(entry.texts[0]);
  return { ...choosing(field, entry, hasChosen ? undefined : sure), search: answered(entry.search, matches) };
}

/** Settles each box whose text is exactly one choice's label, and gives the others their matches. */
export async function settleSearches(
  spots: readonly Spot<FormField>[],
  locale: Locale,
  limit: number,
): Promise<void> {
  const asked = new Map<string, Matches>();
  for (const { node: field, place } of spots) {
    const entry = place.draft.entry(field);
    if (field.lookup === undefined || entry.search === undefined) continue;
    const text = oneLine(entry.search.text);
    const key = `${field.name}\0${text}`;
    if (!asked.has(key) && asked.size < limit) asked.set(key, await search(field, text, locale));
    const matches = asked.get(key);
    if (matches === undefined) continue;
    const value = exactMatch(matches, text, locale);
    const open = value === undefined ? answered(entry.search, matches) : undefined;
    place.draft.set(field, { ...choosing(field, entry, value), search: open });
  }
}

/** Why a box's text is not a value yet. The phrase takes a `label`. */
export function searchPhrase({ text, matches }: Search, limit: number): Phrase {
  if (matches === undefined) return { key: 'searchesTooMany', values: { count: limit } };
  return {
    key: matches.length > 0 ? 'matchUnchosen' : 'matchMissing',
    values: { text: oneLine(text).slice(0, 80) },
  };
}
