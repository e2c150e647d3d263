import type { RowField } from './row-source.js';
import { instantOf, type AnyRow } from './row-values.js';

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

/** A stored value as the kind that the schema names. */
export function revive(kind: RowField['kind'], value: unknown): unknown {
  if (kind === 'text' && typeof value === 'number') return String(value);
  if (value === null || value === undefined || kind === 'text' || kind === 'unsupported') return value;
  if (value === '') return null;
  if (value instanceof Date) {
    if (kind === 'date') return value.toISOString().slice(0, 10);
    return kind === 'datetime' ? value.toISOString() : value;
  }
  const stored = value as string | number | bigint | boolean;
  if (kind === 'boolean') return stored === 'true' || Number(stored) === 1;
  if (kind === 'number') return Number(stored);
  if (kind === 'bigint') return /^-?\d+$/.test(String(stored)) ? BigInt(stored) : Number(stored);
  if (kind === 'instant') return new Date(typeof stored === 'string' ? instantOf(stored) : Number(stored));
  return value;
}

function fromJson(value: unknown): unknown {
  return typeof value === 'string' && /^\s*[[{]|^null$/.test(value) ? JSON.parse(value) : value;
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
    holder[key] = value === null ? null : { ...value };
    if (value !== null) reviveAt(holder[key] as Record<string, unknown>, field, depth + 1);
  }
}

/** A copy of a stored row with the types that the schema names, which a column's functions expect. */
export function reviveRow(fields: readonly RowField[], stored: unknown): AnyRow {
  const row = { ...(stored as AnyRow) };
  for (const field of fields) reviveAt(row, field, 0);
  return row;
}
