import { isContextKey, PREFIX, type Context } from '../../context/variables.js';
import type { Locale } from '../../locale/locale.js';
import { mayBeAbsent } from '../fields/control-attributes.js';
import { isObject, valueIn } from '../fields/field-tree.js';
import type { FormField } from '../fields/form-field.js';
import type { FormGroup, FormList, FormNode, FormRow } from '../fields/form-tree.js';
import { areBlank, lackAnswer } from './blanks.js';
import { Draft } from './draft.js';
import { exactJson } from './exact-value.js';
import { digest, digestOf } from './signature.js';
import { valueEntry } from './value-entry.js';

export interface Filling {
  readonly locale: Locale;
  readonly context?: Context | undefined;
  /** Whether the values are a stored record's, which is shown as it is, with no defaults. */
  readonly isStored: boolean;
  /** Whether that record is at hand to compare a submission with, so that no exact value need travel. */
  readonly isCompared?: boolean;
}

function digestOfParts(parts: readonly (FormField | FormList)[], draft: Draft, idOf: typeof rowId): string {
  const digests = parts.map((part) =>
    part.kind === 'list'
      ? draft
          .list(part)
          .drafts.map((each) => idOf(part.row, each))
          .join('+')
      : digestOf(part, draft.entry(part)),
  );
  return digest(digests.join());
}

/** A digest of all that a row holds. */
const rowVersion = (row: FormRow, draft: Draft): string =>
  digestOfParts(draft.parts(row.children), draft, rowVersion);

/** A digest of a row's key, or without one, of what it holds. */
export function rowId(row: FormRow, draft: Draft): string {
  const keys = row.fields.filter(({ isKey }) => isKey);
  return digestOfParts(keys.length > 0 ? keys : draft.parts(row.children), draft, rowId);
}

/** A row as Add makes it. */
export function newRow({ row }: FormList, locale: Locale): Draft {
  return valueDraft(row, undefined, { locale, isStored: false });
}

/** Adds new rows until a list has `count`. */
export function padRows(list: FormList, draft: Draft, count: number, locale: Locale): void {
  const { drafts } = draft.list(list);
  while (list.buttons.add && drafts.length < Math.min(count, list.maxItems))
    drafts.push(newRow(list, locale));
}

/** Whether an object has values, and yet would come back as one that was left out. */
function looksLeftOut(nodes: readonly FormNode[], draft: Draft, value: unknown): boolean {
  if (!isObject(value) || !areBlank(nodes, draft) || lackAnswer(nodes, draft)) return false;
  return Object.values(value).some((each) => each !== undefined);
}

function fillField(field: FormField, draft: Draft, value: unknown, filling: Filling): void {
  const { locale, isStored } = filling;
  const entry = valueEntry(field, value, locale);
  const exact = filling.isCompared ? undefined : exactJson(field, value, entry, locale);
  const { texts, typed } = entry;
  if (isStored) draft.set(field, { texts, typed, exact, shown: digestOf(field, entry), kept: { value } });
  else draft.set(field, exact === undefined ? entry : { texts, typed, exact });
}

function fillList(
  list: FormList,
  draft: Draft,
  value: unknown,
  filling: Filling,
  hasDefaults: boolean,
): void {
  const rows = draft.list(list);
  rows.drafts = (Array.isArray(value) ? value : []).map((item: unknown) => {
    const row = valueDraft(list.row, item, filling);
    if (filling.isStored) row.id = rowId(list.row, row);
    else if (looksLeftOut(list.row.children, row, item)) row.given = [...row.given, ''];
    return row;
  });
  if (filling.isStored) {
    const hasKey = list.row.fields.some(({ isKey }) => isKey);
    const versions = hasKey ? rows.drafts.map((row) => rowVersion(list.row, row)) : undefined;
    Object.assign(rows, { shown: rows.drafts.map(({ id }) => id), versions, isKept: true });
  } else if (value === null && list.isNullable) draft.given = [...draft.given, list.sent];
  else if (hasDefaults)
    padRows(list, draft, Math.max(list.minItems, value === undefined ? 1 : 0), filling.locale);
}

function fillGroup(
  group: FormGroup,
  draft: Draft,
  value: unknown,
  filling: Filling,
  hasDefaults: boolean,
): void {
  const isOptional = mayBeAbsent(group);
  // Defaults would make an optional object look filled in.
  fill(group.children, draft, value, filling, hasDefaults && (isObject(value) || !isOptional));
  if (isOptional && !filling.isStored && looksLeftOut(group.children, draft, value))
    draft.given = [...draft.given, group.sent];
}

function fill(
  nodes: readonly FormNode[],
  draft: Draft,
  holder: unknown,
  filling: Filling,
  hasDefaults: boolean,
): void {
  for (const node of nodes) {
    if (node.kind === 'alternatives') {
      fill([node.tag], draft, holder, filling, hasDefaults);
      const chosen = draft.branch(node);
      for (const branch of node.branches)
        fill(
          branch.children,
          draft,
          branch === chosen ? holder : undefined,
          filling,
          hasDefaults || branch !== chosen,
        );
      continue;
    }
    let value = valueIn(holder, node);
    if (value === undefined && hasDefaults) {
      const carried = isContextKey(node.name) ? filling.context?.[node.name.slice(PREFIX.length)] : undefined;
      value = carried ?? node.getDefault?.();
    }
    if (node.kind === 'list') fillList(node, draft, value, filling, hasDefaults);
    else if (node.kind === 'group') fillGroup(node, draft, value, filling, hasDefaults);
    else fillField(node, draft, value, filling);
  }
}

/** A record as it stands in a form's controls. */
export function valueDraft(row: FormRow, record: unknown, filling: Filling): Draft {
  const draft = new Draft();
  if (filling.isStored) draft.stored = record;
  fill(row.children, draft, record, filling, !filling.isStored);
  return draft;
}
