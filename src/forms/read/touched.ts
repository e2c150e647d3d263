import type { Draft, Rows } from '../draft/draft.js';
import type { Entry } from '../draft/entry.js';
import { digestOf } from '../draft/signature.js';
import type { FormField } from '../fields/form-field.js';
import type { FormList, FormNode } from '../fields/form-tree.js';
import { isSilentWhenBlank } from './sent-entry.js';

/** Whether an entry differs from what was shown, or if that is not known, from `stored`. */
export function isEdited(field: FormField, entry: Entry, stored?: Entry): boolean {
  const meansBlank =
    entry.shown !== undefined && isSilentWhenBlank(field) && !field.given.attributes?.disabled;
  if (entry.isUnsent && !meansBlank) return false;
  return digestOf(field, entry) !== (entry.shown ?? stored?.shown);
}

export function isListEdited({ row }: FormList, { drafts, shown = [] }: Rows): boolean {
  if (drafts.length !== shown.length) return true;
  return drafts.some((draft, index) => draft.id !== shown[index] || isTouched(row.children, draft));
}

/** Whether the visitor changed any of these. */
export function isTouched(nodes: readonly FormNode[], draft: Draft, stored?: Draft): boolean {
  return draft
    .parts(nodes)
    .some((part) =>
      part.kind === 'list'
        ? isListEdited(part, draft.list(part))
        : isEdited(part, draft.entry(part), stored?.entry(part)),
    );
}

/** Whether these are all as they are stored, once the drafts have been merged. */
export function areKept(nodes: readonly FormNode[], draft: Draft): boolean {
  return draft
    .parts(nodes)
    .every((part) => (part.kind === 'list' ? draft.list(part).isKept : draft.entry(part).kept));
}
