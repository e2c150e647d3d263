import { sql } from 'kysely';
import type { Total } from '../../tables/sources/row-source.js';
import { revive } from '../../tables/sources/schema-value.js';
import { meanOf, withoutNoise } from '../../tables/sources/totals.js';
import type { StoredField } from '../columns/stored-query.js';
import { UNKNOWN } from '../columns/stored-table.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Sql } from '../dialects/sql.js';

/** The aggregates that a total is made from, and how. */
export interface Totalling {
  readonly aggregates: readonly Sql[];
  read(results: readonly unknown[]): unknown;
}

export function totalling(dialect: Dialect, stored: StoredField, type: Total['type'], value: Sql): Totalling {
  const { field, pairing, column, isWhole } = stored;
  if (type === 'min' || type === 'max')
    return {
      aggregates: [pairing.exact(sql`${sql.raw(type)}(${value})`)],
      read: ([result]) => revive(field.kind, result),
    };
  const addends = dialect.addends(value, isWhole ? column.type : UNKNOWN, field);
  // In SQLite, a column that is declared decimal holds floats.
  const { family } = column.type;
  const isExact =
    family === 'integer' || (dialect.name !== 'sqlite' && ['decimal', 'money'].includes(family));
  const fractions = isExact
    ? sql`max(0)`
    : sql`sum(case when ${value} between -1e15 and 1e15 and ${value} <> round(${value}) then abs(${value}) end)`;
  return {
    aggregates: [sql`count(${value})`, fractions, ...addends.map(([aggregate]) => aggregate)],
    read([count, sizes, ...results]) {
      if (Number(count) === 0) return null;
      const parts = results.map((result, place) => ({
        part: revive(field.kind, result ?? 0),
        scale: addends[place]?.[1] ?? 1n,
      }));
      const sum = parts.every(({ part }) => typeof part === 'bigint')
        ? parts.reduce((total, { part, scale }) => total + (part as bigint) * scale, 0n)
        : withoutNoise(
            parts.reduce((total, { part, scale }) => total + Number(part) * Number(scale), 0),
            Number(sizes),
          );
      return type === 'sum' ? sum : meanOf(sum, Number(count));
    },
  };
}
