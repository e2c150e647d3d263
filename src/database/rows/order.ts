import { sql } from 'kysely';
import { keysOf, type RowQuery } from '../../tables/sources/row-source.js';
import { isComparable } from '../../tables/sources/row-values.js';
import type { StoredField } from '../columns/stored-query.js';
import type { Dialect } from '../dialects/dialect.js';
import { allOf, anyOf, type Sql } from '../dialects/sql.js';
import { sortIndexName } from '../indexes/index-names.js';
import type { Matching } from './matching.js';

export interface Term {
  readonly value: Sql;
  readonly descending: boolean;
  /** Undefined if it is never null. An index cannot serve both ends, so this is left out where it can do nothing. */
  readonly nulls?: 'first' | 'last' | undefined;
  /** Set if it has to be worked out for each row, since no index holds it. */
  readonly isCostly?: boolean;
}

/** An order that is the same for every page. */
export interface Order {
  /** The sort and then the key, which together give a row its place. */
  readonly terms: readonly Term[];
  /** The other fields, in case the key is not unique. Rows that still tie cannot be told apart. */
  readonly rest: readonly Term[];
}

/** A row's values of an order's terms, with null for null. */
export type Place = readonly (Sql | null)[];

export function sortValue(dialect: Dialect, { field, pairing }: Pick<StoredField, 'field' | 'pairing'>): Sql {
  return field.kind === 'text' ? dialect.naturalKey(pairing.value) : pairing.value;
}

export function tieOf({ pairing, ref, isWhole }: StoredField): Sql {
  return isWhole ? (pairing.tie ?? ref) : pairing.value;
}

/** Whether the database itself keeps a query's keys apart. */
export function hasUniqueKeys({ stored, of }: Matching, query: RowQuery): boolean {
  const keys = keysOf(query)
    .map(of)
    .filter(({ isWhole, column }) => isWhole && !column.isNullable);
  return stored.relation.uniques.some((names) =>
    names.every((name) => keys.some(({ column }) => column.name === name)),
  );
}

export function orderOf(matching: Matching, query: RowQuery, collation: string | undefined): Order {
  const { stored, of } = matching;
  const sort = query.sort.map(({ field, descending }): Term => {
    const each = of(field);
    const { column, ref, pairing, isWhole } = each;
    const isCollated = field.kind === 'text' && collation !== undefined;
    const value = isCollated
      ? sql`${isWhole ? ref : pairing.text} collate ${sql.id(collation)}`
      : sortValue(stored.dialect, each);
    const isBare = isWhole && (isCollated || value === ref);
    const mayBeNull =
      !isBare || (column.isNullable && (field.isOptional || (column.origin !== undefined && !isCollated)));
    const isCostly = !isBare && !column.origin?.table.objects.includes(sortIndexName(column.origin, field));
    return { value, descending, nulls: mayBeNull ? 'last' : undefined, isCostly };
  });
  const keys = keysOf(query);
  const keyTerms = keys.map(of).map((each): Term => ({
    value: tieOf(each),
    descending: false,
    nulls: each.field.isOptional && each.column.isNullable ? 'last' : undefined,
  }));
  const others = hasUniqueKeys(matching, query)
    ? []
    : query.fields.filter((field) => isComparable(field) && !keys.includes(field));
  return {
    terms: [...sort, ...keyTerms],
    rest: others.map((field) => ({ value: tieOf(of(field)), descending: false })),
  };
}

export function reversed({ terms, rest }: Order): Order {
  const turn = ({ descending, nulls, ...term }: Term): Term => ({
    ...term,
    descending: !descending,
    nulls: nulls && (nulls === 'last' ? 'first' : 'last'),
  });
  return { terms: terms.map(turn), rest: rest.map(turn) };
}

export const wayOf = (descending: boolean): Sql => sql.raw(descending ? 'desc' : 'asc');
export const beyond = (descending: boolean): Sql => sql.raw(descending ? '<' : '>');

export function orderBy(dialect: Dialect, terms: readonly Term[]): Sql {
  const parts = terms.map(({ value, descending, nulls }) =>
    nulls ? dialect.withNulls(value, wayOf(descending), nulls) : sql`${value} ${wayOf(descending)}`,
  );
  return parts.length > 0 ? sql`order by ${sql.join(parts)}` : sql``;
}

/** Whether a row comes after a place. */
export function isAfter([term, ...terms]: readonly Term[], [own, ...place]: Place): Sql {
  if (term === undefined) return anyOf([]);
  const { value, descending, nulls, isCostly } = term;
  const later = terms.length > 0 && isAfter(terms, place);
  if (!own)
    return anyOf([
      nulls === 'first' && sql`${value} is not null`,
      later && allOf([sql`${value} is null`, later]),
    ]);
  const past = sql`${value} ${beyond(descending)} ${own}`;
  const reached = sql`${value} ${beyond(descending)}= ${own}`;
  if (isCostly) {
    const once = later ? sql`case when ${later} then ${reached} else ${past} end` : past;
    return nulls === 'last' ? sql`coalesce(${once}, 1 = 1)` : once;
  }
  // Written with a bound on the first term alone, which an index can start from.
  const present = later ? allOf([reached, anyOf([past, later])]) : past;
  return anyOf([present, nulls === 'last' && sql`${value} is null`]);
}
