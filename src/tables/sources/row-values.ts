import { ByteCount } from './byte-count.js';
import type { RowField, Scalar } from './row-source.js';

/** A row, once its type has been checked at the door. */
export type AnyRow = Readonly<Record<string, unknown>>;

export function isBlankValue(value: unknown): boolean {
  if (value instanceof Date) return Number.isNaN(value.getTime());
  if (Array.isArray(value)) return value.length === 0;
  return value === null || value === undefined || value === '' || Number.isNaN(value);
}

export function valueAt(row: unknown, path: readonly string[]): unknown {
  let value = row;
  for (const key of path) value = (value as AnyRow | null | undefined)?.[key];
  return value;
}

/** A value in a form that `===` and a `Map` can compare. */
export function scalarOf(value: unknown): Scalar {
  if (isBlankValue(value)) return null;
  return typeof value === 'object' ? plainText(value) : (value as Scalar);
}

/** A value as text that is the same in every locale. */
export function plainText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isBlankValue(value)) return '';
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return new ByteCount(value.length).toString();
  if (value instanceof ByteCount) return value.toString();
  if (Array.isArray(value)) return value.map(plainText).join(', ');
  if (typeof value !== 'object') return (value as number | bigint | boolean).toString();
  return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}

export function isNumeric({ kind }: RowField): boolean {
  return kind === 'number' || kind === 'bigint';
}

export function isMoment({ kind }: RowField): boolean {
  return kind === 'datetime' || kind === 'instant';
}

/** Whether a field holds one value of a known kind, and so can be sorted and filtered. */
export function isComparable({ kind, isArray }: RowField): boolean {
  return !isArray && kind !== 'unsupported';
}
