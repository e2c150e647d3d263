import { Draft, type Rows } from '../draft/draft.js';
import type { FormField } from '../fields/form-field.js';
import type { FormList, FormRow } from '../fields/form-tree.js';
import { about, aboutRow, KIT } from '../fields/sent-names.js';
import { sentEntry, type Sent } from './sent-entry.js';

/** What a button was about: a lookup, a list, or one of a list's rows. */
export type Target =
  | { readonly field: FormField; readonly draft: Draft }
  | { readonly list: FormList; readonly rows: Rows; readonly row?: Draft };

export interface Submitted {
  readonly draft: Draft;
  readonly rowCount: number;
  /** Undefined unless one of the form's own buttons was pressed. */
  readonly press: { readonly verb: string; readonly target: Target | undefined } | undefined;
}

const INDEX = /^(0|[1-9]\d{0,14})\./;

/** The names that start with `prefix` and a row's number, by that number. */
function namesByRow(names: Iterable<string>, prefix: string): Map<number, string[]> {
  const rows = new Map<number, string[]>();
  for (const name of names) {
    const [, digits] = (name.startsWith(prefix) && INDEX.exec(name.slice(prefix.length))) || [];
    if (digits === undefined) continue;
    const own = rows.get(Number(digits));
    if (own) own.push(name);
    else rows.set(Number(digits), [name]);
  }
  return rows;
}

/** A submission as a draft, with its rows in the order of their numbers. Undefined if it has over `maxRows`. */
export function sentDraft(root: FormRow, sent: Sent, maxRows: number): Submitted | undefined {
  const [, verb, pressed] = /^(\w*):?([^]*)/.exec(sent.text(KIT.press) ?? '') ?? [];
  let target: Target | undefined;
  let rowCount = 0;

  function readList(list: FormList, rows: Rows, name: string, names: readonly string[]): void {
    const byRow = namesByRow(names, `${name}.`);
    const count = sent.text(about(KIT.rows, name));
    const end = Math.min(Number(count), maxRows + 1 - rowCount, 1e6);
    for (let index = 0; index < end; index++) if (!byRow.has(index)) byRow.set(index, []);
    rowCount += byRow.size;
    rows.isUnsent = count === undefined && byRow.size === 0;
    const shown = sent.text(about(KIT.shown, name))?.split(':', 2) ?? [];
    [rows.shown, rows.versions] = shown.map((digests) => digests.split('.').filter(Boolean));
    if (name === pressed) target = { list, rows };
    for (const [index, own] of [...byRow].sort(([a], [b]) => a - b)) {
      if (rowCount > maxRows) return;
      const row = readRow(list.row, `${name}.${index}.`, own);
      rows.drafts.push(row);
      if (`${name}.${index}` === pressed) target = { list, rows, row };
    }
  }

  function readRow(row: FormRow, prefix: string, names: readonly string[]): Draft {
    const draft = new Draft();
    const [id, ...digests] = sent.text(aboutRow(KIT.shown, prefix))?.split('.', row.fields.length + 1) ?? [];
    draft.id = id || undefined;
    draft.given = (sent.get(aboutRow(KIT.given, prefix)) ?? []).filter((name) => typeof name === 'string');
    for (const [index, field] of row.fields.entries()) {
      const entry = sentEntry(field, prefix, sent);
      draft.set(field, id === undefined ? entry : { ...entry, shown: digests[index] ?? '' });
      if (prefix + field.sent === pressed) target = { field, draft };
    }
    for (const list of row.lists) readList(list, draft.list(list), prefix + list.sent, names);
    return draft;
  }

  const draft = readRow(root, '', root.lists.length > 0 ? [...sent.keys()] : []);
  return rowCount > maxRows ? undefined : { draft, rowCount, press: verb ? { verb, target } : undefined };
}
