import { sql } from 'kysely';
import { fromJson } from '../../tables/sources/revive-rows.js';
import type { RowField, RowQuery } from '../../tables/sources/row-source.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import { exactJson, withNumbers } from '../columns/json-text.js';
import { readShown } from '../columns/pairing.js';
import type { Sql } from '../dialects/sql.js';
import type { Matching } from './matching.js';

type Holder = Record<string, unknown>;

const leafName = (place: number): string => `lzleaf${place}`;

/** Selects the schema's fields, and nothing else that the query may have. A nested one comes beside its column. */
export function selection({ of }: Matching, { fields, binary = [] }: RowQuery): Sql {
  const columns = new Map<string, Sql>();
  for (const [place, field] of fields.entries()) {
    const { column, ref, pairing, isWhole } = of(field);
    const isNested = field.path.length > 1;
    const isRaw = isNested || (isWhole && field.kind === 'unsupported' && binary.includes(field));
    columns.set(column.name, isRaw ? ref : pairing.shown);
    if (isNested && field.kind !== 'unsupported') columns.set(leafName(place), pairing.shown);
  }
  return sql.join(Array.from(columns, ([name, value]) => sql`${value} as ${sql.id(name)}`));
}

function valueOf({ kind, isArray }: RowField, shown: unknown): unknown {
  if (!isArray) return readShown(kind, shown);
  // Parsed as they stand, numbers would lose their digits past 2^53.
  const isExact = (kind === 'bigint' || kind === 'text') && typeof shown === 'string' && /\d{16}/.test(shown);
  const items = fromJson(isExact ? withNumbers(shown, (number) => `"${number}"`) : shown);
  return Array.isArray(items)
    ? items.map((item) => readShown(kind, item))
    : shown === '' || items === null
      ? null
      : shown;
}

function placeIn(row: Holder, path: readonly string[], value: unknown): void {
  let holder = row;
  for (const key of path.slice(0, -1)) {
    const inner = fromJson(holder[key]);
    const isObject = typeof inner === 'object' && inner !== null;
    if (!isObject && value === null) {
      if (inner !== undefined) holder[key] = null;
      return;
    }
    holder[key] = isObject ? inner : {};
    holder = holder[key] as Holder;
  }
  const key = path.at(-1) as string;
  if (value !== null || key in holder) holder[key] = value;
}

/** A row that `selection` brought back, with the schema's types. */
export function readRow(fields: readonly RowField[], selected: AnyRow): AnyRow {
  const row: Holder = {};
  for (let place = 0; place < fields.length; place++) {
    const field = fields[place] as RowField;
    const root = field.path[0] as string;
    if (field.path.length === 1) row[root] = valueOf(field, selected[root]);
    else {
      row[root] ??= fromJson(selected[root], exactJson);
      if (field.kind !== 'unsupported') placeIn(row, field.path, valueOf(field, selected[leafName(place)]));
    }
  }
  return row;
}
