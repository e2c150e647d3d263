// The three-way merge of what was shown, what the visitor sent (`mine`) and what is stored now (`theirs`). It
// leaves `mine` as a form that was opened on `theirs` and then edited, so that saving it again goes through.
import type { Locale } from '../../locale/locale.js';
import type { Draft, Rows } from '../draft/draft.js';
import { EMPTY, type Entry } from '../draft/entry.js';
import { readEntry } from '../draft/read-entry.js';
import { digestOf, isSameValue } from '../draft/signature.js';
import { rowId } from '../draft/value-draft.js';
import type { FormField } from '../fields/form-field.js';
import type { FormAlternatives, FormList, FormNode, FormRow } from '../fields/form-tree.js';
import { areKept, isEdited, isListEdited, isTouched } from './touched.js';

const isMadeKey = (field: FormField): boolean => field.isKey && field.control === 'hidden';

function mergeEntry(field: FormField, mine: Entry, theirs: Entry, locale: Locale, isMeant = false): Entry {
  if (isMadeKey(field) || !(isMeant || isEdited(field, mine, theirs))) return theirs;
  if (digestOf(field, mine) === theirs.shown) return theirs;
  const read = field.isArray || mine.search ? undefined : readEntry(field, mine, locale);
  if (read?.success && read.data !== undefined && isSameValue(read.data, theirs.kept?.value)) return theirs;
  const isContested = mine.shown !== undefined && mine.shown !== theirs.shown;
  return { ...mine, exact: undefined, shown: theirs.shown, stored: theirs, isContested };
}

/** Makes the rows of these lists new ones, which have no key yet. */
function renewLists(lists: readonly FormList[], draft: Draft): void {
  for (const list of lists) {
    const rows = draft.list(list);
    rows.shown = rows.versions = [];
    for (const row of rows.drafts) renew(list.row, row);
  }
}

function renew({ fields, lists }: FormRow, draft: Draft): void {
  draft.id = undefined;
  for (const field of fields)
    draft.set(field, isMadeKey(field) ? EMPTY : { ...draft.entry(field), shown: undefined });
  renewLists(lists, draft);
}

function mergeAlternatives(node: FormAlternatives, mine: Draft, theirs: Draft, locale: Locale): void {
  const { tag } = node;
  // To edit a branch is to mean that branch, whichever someone else has chosen.
  const isMeant =
    isTouched(mine.branch(node)?.children ?? [], mine, theirs) && mine.branch(node) !== theirs.branch(node);
  mine.set(tag, mergeEntry(tag, mine.entry(tag), theirs.entry(tag), locale, isMeant));
  const { children = [] } = mine.branch(node) ?? {};
  if (mine.branch(node) === theirs.branch(node)) merge(children, mine, theirs, locale);
  else
    renewLists(
      mine.parts(children).filter((part) => part.kind === 'list'),
      mine,
    );
}

/** Takes items out by id, the first first. Rows that are alike in a list with no key share one. */
function takerOf<T>(
  items: readonly T[],
  idOf: (item: T) => string | undefined,
): (id: string | undefined) => T | undefined {
  const byId = new Map<string | undefined, T[]>();
  for (const item of items.toReversed()) {
    const own = byId.get(idOf(item));
    if (own) own.push(item);
    else byId.set(idOf(item), [item]);
  }
  return (id) => byId.get(id)?.pop();
}

/** Whether the rows that were shown are still in their order, with any new ones after them. */
function isInOrder(drafts: readonly Draft[], shown: readonly string[]): boolean {
  let at = 0;
  return drafts.every(({ id }) => {
    at = id === undefined ? Infinity : shown.indexOf(id, at) + 1;
    return at > 0;
  });
}

function mergeRows(list: FormList, mine: Rows, theirs: Rows, locale: Locale): Rows {
  if (mine.isUnsent) return theirs;
  const { row } = list;
  const { shown: stored = [] } = theirs;
  const { shown = stored } = mine;
  if (mine.shown === undefined) for (const draft of mine.drafts) draft.id = rowId(row, draft);
  const hasKey = row.fields.some(({ isKey }) => isKey);
  const isContested = !hasKey && shown.join() !== stored.join() && isListEdited(list, mine);
  const takeStored = takerOf(theirs.drafts, ({ id }) => id);
  const takeShown = takerOf(shown, (id) => id);
  const twins = new Map<Draft, Draft>();
  const own = mine.drafts.filter((draft) => {
    const wasShown = takeShown(draft.id) !== undefined;
    const twin = wasShown ? takeStored(draft.id) : undefined;
    if (twin) {
      twins.set(twin, draft);
      draft.stored = twin.stored;
      merge(row.children, draft, twin, locale);
      return true;
    }
    if (wasShown && !isTouched(row.children, draft)) return false;
    draft.isContested = wasShown;
    renew(row, draft);
    return true;
  });
  // Of the stored rows that were not sent, those that were shown have been removed, and the others are new.
  const seen = new Set(mine.versions);
  const left = theirs.drafts.filter((draft, index) => {
    if (twins.has(draft) || takeShown(draft.id) === undefined) return true;
    // A removed row comes back if someone else has changed it.
    return (draft.isContested = seen.size > 0 && !seen.has(theirs.versions?.[index] ?? ''));
  });
  const drafts = isInOrder(own, shown)
    ? [...left.map((draft) => twins.get(draft) ?? draft), ...own.filter(({ id }) => id === undefined)]
    : [...own, ...left.filter((draft) => !twins.has(draft))];
  const isKept =
    drafts.length === stored.length &&
    drafts.every((draft, index) => draft.id === stored[index] && areKept(row.children, draft));
  return { drafts, shown: stored, versions: theirs.versions, isKept, isContested: isContested && !isKept };
}

export function merge(nodes: readonly FormNode[], mine: Draft, theirs: Draft, locale: Locale): void {
  for (const node of nodes) {
    if (node.kind === 'alternatives') mergeAlternatives(node, mine, theirs, locale);
    else if (node.kind === 'group') merge(node.children, mine, theirs, locale);
    else if (node.kind === 'list') {
      const rows = mergeRows(node, mine.list(node), theirs.list(node), locale);
      mine.lists?.set(node.sent, rows);
    } else mine.set(node, mergeEntry(node, mine.entry(node), theirs.entry(node), locale));
  }
}
