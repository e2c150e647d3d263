import { sql } from 'kysely';
import { ByteCount } from '../../tables/sources/byte-count.js';
import type { RowField } from '../../tables/sources/row-source.js';
import type { Sql } from '../dialects/sql.js';
import { BorrowedConnection, type Select } from '../rows/borrowed-connection.js';
import { isOneOf } from '../rows/conditions.js';
import { jsonText } from './json-text.js';
import { utcText } from './spelling.js';
import { StoredQuery, type StoredField } from './stored-query.js';
import type { StoredType } from './stored-table.js';

/** A table's column in an insert, an update or a delete, where its name needs no table before it. */
export interface WrittenColumn {
  readonly type: StoredType;
  /** What it is compared by. */
  readonly value: Sql;
  /** A schema's value as the column stores it. For a nested field, pass the whole of its column's object. */
  bind(value: unknown): Sql;
  /** Whether the column has one of some schema values, in a form that an index can serve. Null is a blank. */
  isOneOf(values: readonly unknown[]): Sql;
}

/** An array or an object, which is JSON unless the column is an array or a set of its own. */
function structured(value: unknown, { family, name }: StoredType): unknown {
  if (!Array.isArray(value)) return jsonText(value);
  if (family === 'array') return value.map((item: unknown) => (item instanceof Date ? utcText(item) : item));
  return name.startsWith('set(') ? value.join() : jsonText(value);
}

function writtenColumn({ field, column, isWhole, at }: StoredField): WrittenColumn {
  const ref = sql.id(field.path[0] ?? '');
  const pairing = at(ref);
  return {
    type: column.type,
    value: pairing.value,
    bind(value) {
      if (value instanceof ByteCount)
        throw new TypeError(
          `The column "${field.name}" cannot be set to the size of its data. Leave it out.`,
        );
      if (value === null || value === undefined) return sql`null`;
      return isWhole ? pairing.written(value) : sql`${structured(value, column.type)}`;
    },
    isOneOf: (values) => isOneOf({ field, ref, pairing }, values),
  };
}

/** The columns of `db.selectFrom(table).selectAll()` that hold some fields. */
export async function writtenColumns(
  table: Select,
  fields: readonly RowField[],
): Promise<(field: RowField) => WrittenColumn> {
  const stored = await StoredQuery.of(new BorrowedConnection(table));
  const of = await stored.paired(fields, 'writing');
  const columns = new Map(fields.map((field) => [field, writtenColumn(of(field))]));
  return (field) => columns.get(field) as WrittenColumn;
}
