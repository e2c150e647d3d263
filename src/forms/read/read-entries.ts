import type { Locale } from '../../locale/locale.js';
import { found, type Read } from '../../schema/read-value.js';
import type { Spot } from '../draft/draft.js';
import { exactValue } from '../draft/exact-value.js';
import { lookupValues } from '../draft/lookup-values.js';
import { itemsOf, readEntry } from '../draft/read-entry.js';
import { isChosen, type FormField } from '../fields/form-field.js';
import type { Limits } from '../fields/limits.js';
import { searchPhrase } from './searches.js';

/** What was read from each field, by the name under which it was sent. `spelled` is how a moment was stored. */
export type Reads = Map<string, Read & { readonly spelled?: unknown }>;

type Spots = readonly Spot<FormField>[];

/** Refuses the values that a lookup does not offer. It is asked once, however many rows there are. */
async function checkOffered(field: FormField, spots: Spots, reads: Reads): Promise<void> {
  const posted = spots.flatMap(({ node, place, sent }) => {
    const read = reads.get(sent);
    const { kept, stored } = place.draft.entry(node);
    if (node !== field || kept || !read?.success) return [];
    // One of several values may have stayed while the others changed.
    const own = new Set(stored?.texts);
    return {
      sent,
      texts: [read.data ?? []]
        .flat()
        .map(String)
        .filter((text) => !own.has(text)),
    };
  });
  const values = lookupValues(
    field,
    posted.flatMap(({ texts }) => texts),
  );
  const matches = values.length > 0 ? await field.lookup?.offered(values) : [];
  const offered = new Set(matches?.map(({ value }) => String(value)));
  for (const { sent, texts } of posted) {
    if (!texts.every((text) => offered.has(text)))
      reads.set(sent, { success: false, problem: { key: 'choiceInvalid' } });
  }
}

/** Refuses the arrays that take a submission past its limit, before any of their items is read. */
function refuseLongArrays(spots: Spots, limit: number): Reads {
  const reads: Reads = new Map();
  let left = Math.min(limit, 2 ** 31);
  for (const { node, place, sent } of spots) {
    const count = node.isArray ? itemsOf(node, place.draft.entry(node), left + 1).length : 0;
    if (count <= left) left -= count;
    else reads.set(sent, { success: false, problem: { key: 'itemsPastLimit', values: { count: limit } } });
  }
  return reads;
}

export async function readEntries(spots: Spots, locale: Locale, limits: Limits): Promise<Reads> {
  const changed = spots.filter(({ node, place }) => !(node.isArray && place.draft.entry(node).kept));
  const reads = refuseLongArrays(changed, limits.items);
  const within = spots.filter(({ sent }) => !reads.has(sent));
  for (const { node, place, sent } of within) {
    const entry = place.draft.entry(node);
    const problem = entry.search && searchPhrase(entry.search, limits.searches);
    reads.set(sent, problem ? { success: false, problem } : readEntry(node, entry, locale));
  }
  for (const field of new Set(spots.map(({ node }) => node)))
    if (field.lookup) await checkOffered(field, spots, reads);
  for (const { node, place, sent } of within) {
    const entry = place.draft.entry(node);
    if (entry.exact === undefined || (isChosen(node) && !reads.get(sent)?.success)) continue;
    const exact = await exactValue(node, entry, locale, limits.items);
    if (exact)
      reads.set(sent, {
        ...found(exact.input),
        spelled: exact.input === exact.value ? undefined : exact.value,
      });
  }
  return reads;
}
