import type { RowField } from './row-source.js';
import { valueAt, type AnyRow } from './row-values.js';
import { revive } from './schema-value.js';

type StoredValue<T> = T extends boolean
  ? boolean | number
  : T extends number | bigint
    ? number | bigint | string
    : T extends string
      ? string | Date
      : T extends Date
        ? Date | string | number
        : T extends object
          ? T | string
          : T;

/** A row as a database may hold it: 0 and 1 for booleans, text for large numbers and JSON, and so on. */
export type Stored<Row> = { readonly [Key in keyof Row]: StoredValue<Row[Key]> | null };

/** A stored object or array. Text that is not JSON stays as it is. */
export function fromJson(value: unknown, parse: (text: string) => unknown = JSON.parse): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]|^null$/.test(value)) return value;
  try {
    return parse(value);
  } catch {
    return value;
  }
}

function reviveAt(holder: Record<string, unknown>, field: RowField, depth: number): void {
  const key = field.path[depth] as string;
  const isLeaf = depth === field.path.length - 1;
  const value = isLeaf && !field.isArray ? holder[key] : fromJson(holder[key]);
  if (value === undefined) return;
  if (isLeaf) {
    holder[key] = Array.isArray(value)
      ? value.map((item) => revive(field.kind, item))
      : revive(field.kind, value);
  } else {
    holder[key] = value === null || typeof value !== 'object' ? null : { ...value };
    if (holder[key] !== null) reviveAt(holder[key] as Record<string, unknown>, field, depth + 1);
  }
}

/** A copy of a stored row with the types that the schema names, which a column's functions expect. */
export function reviveRow(fields: readonly RowField[], stored: unknown): AnyRow {
  const row = { ...(stored as AnyRow) };
  for (const field of fields) reviveAt(row, field, 0);
  return row;
}

/** An array's own rows, but with a copy of any plain one that holds, say, `'412'` where a number belongs. */
export function withSchemaTypes(fields: readonly RowField[], rows: readonly AnyRow[]): readonly AnyRow[] {
  const typed = fields.filter(({ kind }) => kind !== 'text' && kind !== 'unsupported');
  const isWrong = (row: AnyRow, { kind, path }: RowField): boolean => {
    const value = valueAt(row, path);
    // A schema may transform a date into anything, and the column's functions then expect that.
    if (
      typeof value === 'object' ||
      value === '' ||
      (kind === 'date' && (value as string | undefined)?.length === 10)
    )
      return false;
    return !Object.is(revive(kind, value), value);
  };
  return rows.map((row) => {
    if (!typed.some((field) => isWrong(row, field)) || Object.getPrototypeOf(row) !== Object.prototype)
      return row;
    return reviveRow(
      typed.filter((field) => isWrong(row, field)),
      row,
    );
  });
}
