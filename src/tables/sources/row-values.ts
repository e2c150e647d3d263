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

/** A field's value, or the items of its array. A blank is one null. */
export function scalarsOf(row: unknown, { path }: RowField): Scalar[] {
  const value = valueAt(row, path);
  return Array.isArray(value) && value.length > 0 ? value.map(scalarOf) : [scalarOf(value)];
}

/** Rows by a field's value, in the order in which the values first come. */
export function groupRows(rows: readonly AnyRow[], field: RowField): Map<Scalar, AnyRow[]> {
  const groups = new Map<Scalar, AnyRow[]>();
  for (const row of rows) {
    for (const value of scalarsOf(row, field)) {
      const group = groups.get(value);
      if (group) group.push(row);
      else groups.set(value, [row]);
    }
  }
  return groups;
}

/** A value as text that is the same in every locale. */
export function plainText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isBlankValue(value)) return '';
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.map(plainText).join(', ');
  if (typeof value !== 'object') return (value as number | bigint | boolean).toString();
  return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}

/** An ISO date and time in milliseconds. One without an offset is taken as UTC, not as the machine's time. */
export function instantOf(iso: string): number {
  return Date.parse(iso.replace(' ', 'T').replace(/T[\d:.]+$/, '$&Z'));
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
