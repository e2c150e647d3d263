import type { TableField } from '../columns/resolve-columns.js';
import type { Scalar } from '../sources/row-source.js';
import type { TableDefinition } from '../table-definition.js';

/** What a table's buttons posted. It fails if none of them was pressed, or if no row was ticked. */
export type Selection<Key, Action> =
  | { readonly success: true; readonly data: { readonly action: Action; readonly keys: Key[] } }
  | { readonly success: false; readonly reason: 'no-action' | 'no-rows' };

/** The names of the posted fields. */
export function selectionNames({ prefix }: TableDefinition): {
  readonly key: string;
  readonly action: string;
} {
  return { key: `${prefix}selected`, action: `${prefix}selected.action` };
}

/** A posted key as the schema's type; undefined if no row could have it. */
function readKey({ kind, choices }: TableField, text: string): Scalar | undefined {
  if (choices) return choices.find((choice) => String(choice) === text);
  if (kind === 'bigint') return /^-?\d{1,40}$/.test(text) ? BigInt(text) : undefined;
  if (kind === 'number') return Number.isFinite(+text) && String(+text) === text ? +text : undefined;
  return text === '' || text.includes('\0') ? undefined : text;
}

export function readSelection(
  table: TableDefinition,
  body: FormData | URLSearchParams,
): Selection<Scalar, string> {
  const { key: field, actions } = table;
  if (field === undefined || actions.length === 0)
    throw new TypeError(
      'This table has no buttons to read. Give it actions, such as { archive: "Archive" }.',
    );
  const names = selectionNames(table);
  const [action] = actions.find(([name]) => name === body.get(names.action)) ?? [];
  if (action === undefined) return { success: false, reason: 'no-action' };
  const keys = [...new Set<unknown>(body.getAll(names.key))]
    .map((text) => (typeof text === 'string' ? readKey(field, text) : undefined))
    .filter((key) => key !== undefined);
  return keys.length > 0 ? { success: true, data: { action, keys } } : { success: false, reason: 'no-rows' };
}
