import type { Locale } from '../../locale/locale.js';
import { areBlank, lackAnswer } from '../draft/blanks.js';
import type { Draft } from '../draft/draft.js';
import { signature } from '../draft/signature.js';
import { newRow } from '../draft/value-draft.js';
import type { FormRow } from '../fields/form-tree.js';
import { isTouched } from './touched.js';

/** Whether a row holds nothing, or nothing but the defaults of a `fresh` one, with which it could not be saved. */
function isUnfilled({ children }: FormRow, draft: Draft, fresh: Draft): boolean {
  if (areBlank(children, draft)) return true;
  const isAsAdded = draft
    .parts(children)
    .every(
      (part) =>
        areBlank([part], draft) ||
        (part.kind !== 'list' && signature(part, draft.entry(part)) === signature(part, fresh.entry(part))),
    );
  return isAsAdded && lackAnswer(children, draft);
}

/** Takes out the rows that the visitor left blank or made blank. One that was given blank stays. */
export function dropBlankRows(row: FormRow, draft: Draft, locale: Locale): void {
  for (const list of row.lists) {
    const rows = draft.list(list);
    if (rows.drafts.length === 0) continue;
    const fresh = newRow(list, locale);
    rows.drafts = rows.drafts.filter((each) => {
      dropBlankRows(list.row, each, locale);
      if (each.given.includes('') || !isUnfilled(list.row, each, fresh)) return true;
      return each.id !== undefined && !(list.buttons.remove && isTouched(list.row.children, each));
    });
  }
}
