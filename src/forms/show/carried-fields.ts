import type { Pair } from '../../context/variables.js';
import { placesIn, type Place } from '../draft/draft.js';
import { about, aboutRow, KIT } from '../fields/sent-names.js';

/** The hidden fields that hold what the controls do not. `sentDraft` reads them back. */
export function carriedFields(top: Place): Pair[] {
  const pairs: Pair[] = [];
  for (const { row, draft, sent } of placesIn(top)) {
    let isStored = draft.id !== undefined;
    for (const field of row.fields) {
      const { exact, shown } = draft.entry(field);
      if (exact !== undefined) pairs.push([about(KIT.exact, sent + field.sent), exact]);
      if (shown !== undefined) isStored = true;
    }
    if (isStored) {
      const digests = row.fields.map((field) => draft.entry(field).shown);
      pairs.push([aboutRow(KIT.shown, sent), [draft.id, ...digests].join('.')]);
    }
    for (const name of draft.given) pairs.push([aboutRow(KIT.given, sent), name]);
    for (const list of row.lists) {
      const { drafts, shown, versions = [] } = draft.list(list);
      pairs.push([about(KIT.rows, sent + list.sent), String(drafts.length)]);
      if (shown) pairs.push([about(KIT.shown, sent + list.sent), `${shown.join('.')}:${versions.join('.')}`]);
    }
  }
  return pairs;
}
