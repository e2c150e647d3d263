import { wordingFor, type MessageKey } from '../../locale/messages.js';
import { sentLocale } from '../../locale/read-locale.js';
import { fromJson } from '../../schema/cell-text.js';
import type { TableField } from '../columns/table-field.js';
import { plainText, valueAt, type AnyRow } from '../sources/row-values.js';
import type { TableDefinition } from '../table-definition.js';
import { isAlteredByBrowser } from './exact-text.js';

interface Ticked<Key, Action> {
  readonly action: Action;
  readonly keys: Key[];
}

interface AllMatching<Action> {
  readonly action: Action;
  readonly all: true;
  /** How many rows the visitor was told of. If `rows` now counts another number, ask again. */
  readonly count: number;
  readonly keys?: undefined;
}

/**
 * What a table's buttons posted. It fails if none of them was pressed, or if it has no rows to act on.
 *
 * @example
 * const selection: TableSelection<number, 'retire'> = parts.parseSelection(body);
 */
export type TableSelection<Key, Action, All extends boolean = false> =
  | {
      readonly success: true;
      readonly data: true extends All
        ? (Ticked<Key, Action> & { readonly all?: undefined }) | AllMatching<Action>
        : Ticked<Key, Action>;
    }
  | {
      readonly success: false;
      readonly reason: 'no-action' | 'no-rows';
      /** A sentence for the visitor. */
      readonly errors: { readonly selected: string };
    };

/** The names of the posted fields. */
export function selectionNames({
  prefix,
}: TableDefinition): Record<'key' | 'json' | 'all' | 'action', string> {
  const key = `${prefix}selected`;
  return { key, json: `${key}.json`, all: `${key}.all`, action: `${key}.action` };
}

/** What a row's box posts; undefined if the row lacks its key. */
export function postedKey(table: TableDefinition, row: AnyRow): { name: string; value: string } | undefined {
  const texts = table.keys.map(({ path }) => plainText(valueAt(row, path)));
  const [text = ''] = texts;
  const names = selectionNames(table);
  if (texts.includes('')) return undefined;
  if (table.hasKeyList) return { name: names.key, value: JSON.stringify(texts) };
  return isAlteredByBrowser(text)
    ? { name: names.json, value: JSON.stringify(text) }
    : { name: names.key, value: text };
}

/** A posted key as the schema's type; undefined if no row could have it. */
function readPart({ kind, choices }: TableField, text: unknown): unknown {
  if (typeof text !== 'string' || text === '' || text.includes('\0')) return undefined;
  if (choices) return choices.find((choice) => String(choice) === text);
  if (kind === 'bigint') return /^-?\d{1,40}$/.test(text) ? BigInt(text) : undefined;
  if (kind === 'number') return Number.isFinite(+text) && String(+text) === text ? +text : undefined;
  if (kind === 'instant') return plainText(new Date(text)) === text ? new Date(text) : undefined;
  return text;
}

function readKey({ keys, hasKeyList }: TableDefinition, posted: unknown): unknown {
  const texts = hasKeyList ? fromJson(String(posted)) : [posted];
  if (!Array.isArray(texts) || texts.length !== keys.length) return undefined;
  const parts = keys.map((field, index) => readPart(field, texts[index]));
  return parts.includes(undefined) ? undefined : hasKeyList ? parts : parts[0];
}

export function readSelection(
  table: TableDefinition,
  body: FormData | URLSearchParams,
): TableSelection<unknown, string, true> {
  if (table.actions.length === 0)
    throw new TypeError(
      'This table has no buttons to read. Give it actions, such as { archive: "Archive" }.',
    );
  const most = table.limits.selectedRows;
  function failure(
    reason: 'no-action' | 'no-rows',
    key: MessageKey,
  ): TableSelection<never, never> & { success: false } {
    return {
      success: false,
      reason,
      errors: { selected: wordingFor(sentLocale(body))(key, { count: most }) },
    };
  }

  const names = selectionNames(table);
  const textsOf = (name: string): string[] =>
    [...new Set<unknown>(body.getAll(name))].filter((each) => typeof each === 'string');
  const action = table.actions.find(({ name }) => name === body.get(names.action))?.name;
  if (action === undefined) return failure('no-action', 'selectedNoAction');
  const [count = ''] = textsOf(names.all);
  if (table.offersAll && /^[1-9]\d{0,14}$/.test(count))
    return { success: true, data: { action, all: true, count: Number(count) } };

  const [plain, json] = [textsOf(names.key), textsOf(names.json)];
  if (plain.length + json.length > most) return failure('no-rows', 'selectedTooMany');
  const keys = [...plain, ...json.map(fromJson)]
    .map((each) => readKey(table, each))
    .filter((key) => key !== undefined);
  return keys.length > 0 ? { success: true, data: { action, keys } } : failure('no-rows', 'selectedNoRows');
}
