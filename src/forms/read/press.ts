import type { Locale } from '../../locale/locale.js';
import type { Draft, Rows } from '../draft/draft.js';
import type { Entry } from '../draft/entry.js';
import { newRow } from '../draft/value-draft.js';
import { withMatches } from './searches.js';
import type { Target } from './sent-draft.js';

/** Does what a button asks for, if the form offers it. It gives what should then have the focus. */
export async function press(
  verb: string,
  target: Target | undefined,
  locale: Locale,
): Promise<Draft | Rows | Entry | undefined> {
  if (target === undefined) return undefined;
  if ('field' in target) {
    const { field, draft } = target;
    draft.set(field, await withMatches(field, draft.entry(field), locale));
    return draft.entry(field);
  }
  const { list, rows, row } = target;
  const { drafts } = rows;
  if (row === undefined) {
    if (verb === 'add' && list.buttons.add && drafts.length < list.maxItems)
      drafts.push(newRow(list, locale));
    return drafts.at(-1);
  }
  const at = drafts.indexOf(row);
  if (verb === 'remove' && list.buttons.remove) {
    drafts.splice(at, 1);
    return drafts[at] ?? drafts.at(-1) ?? rows;
  }
  if ((verb === 'up' || verb === 'down') && list.buttons.move) {
    drafts.splice(at, 1);
    drafts.splice(verb === 'up' ? Math.max(at - 1, 0) : at + 1, 0, row);
  }
  return row;
}
