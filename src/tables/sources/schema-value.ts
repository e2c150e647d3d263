import type { RowField, Scalar } from './row-source.js';
import { scalarOf, valueAt, type AnyRow } from './row-values.js';
import { dayIn, instantOf, numberIn, timeIn, truthIn } from './stored-text.js';

type Kind = RowField['kind'];

function fromText(kind: Kind, text: string): unknown {
  if (kind === 'boolean') return truthIn(text);
  if (kind === 'bigint' && /^ *[+-]?\d+(\.0*)? *$/.test(text)) return BigInt(text.replace(/\..*/, ''));
  if (kind === 'number' || kind === 'bigint') return numberIn(text);
  if (kind === 'date') return dayIn(text);
  const instant = kind === 'instant' ? instantOf(text) : NaN;
  return Number.isNaN(instant) ? undefined : new Date(instant);
}

function fromDate(kind: Kind, date: Date): unknown {
  if (Number.isNaN(date.getTime()) || (kind !== 'date' && kind !== 'datetime')) return date;
  return date.toISOString().slice(0, kind === 'date' ? 10 : undefined);
}

function fromNumber(kind: Kind, number: number | bigint | boolean): unknown {
  if (kind === 'number') return Number(number);
  if (kind === 'bigint')
    return typeof number === 'bigint' || Number.isInteger(number) ? BigInt(number) : Number(number);
  if (kind === 'boolean') return truthIn(String(number)) ?? String(number);
  return kind === 'text' || kind === 'time' ? String(number) : fromDate(kind, new Date(Number(number)));
}

/** A stored value as the kind that the schema names. One that cannot be read as such stays as it is stored. */
export function revive(kind: Kind, value: unknown): unknown {
  if (kind === 'unsupported') return value;
  if (typeof value === 'string')
    return kind === 'text' ? value : value === '' ? null : (fromText(kind, value) ?? value);
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean')
    return fromNumber(kind, value);
  return value instanceof Date ? fromDate(kind, value) : value;
}

/** What a value is filtered, sorted and grouped by. It is null for a blank, and for what cannot be read. */
export function comparable({ kind }: Pick<RowField, 'kind'>, stored: unknown): Scalar {
  const value = revive(kind, stored);
  if (typeof value !== 'string' || kind === 'text' || kind === 'unsupported') return scalarOf(value);
  if (kind === 'date') return dayIn(value) ?? null;
  if (kind === 'time') return timeIn(value) ?? null;
  return kind === 'datetime' ? scalarOf(new Date(instantOf(value))) : null;
}

/** A field's value, or the items of its array, each once. A blank is one null. */
export function comparablesOf(row: unknown, field: RowField): Scalar[] {
  const value = valueAt(row, field.path);
  if (!Array.isArray(value) || value.length === 0) return [comparable(field, value)];
  return [...new Set(value.map((item) => comparable(field, item)))];
}

/** Rows by a field's value, in the order in which the values first come. */
export function groupRows(rows: readonly AnyRow[], field: RowField): Map<Scalar, AnyRow[]> {
  const groups = new Map<Scalar, AnyRow[]>();
  for (const row of rows) {
    for (const value of comparablesOf(row, field)) {
      const group = groups.get(value);
      if (group) group.push(row);
      else groups.set(value, [row]);
    }
  }
  return groups;
}
