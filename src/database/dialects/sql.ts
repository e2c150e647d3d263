import { sql, type RawBuilder } from 'kysely';

export type Sql = RawBuilder<unknown>;

/** A test, or nothing to add. */
export type Test = Sql | false | undefined;

function joined(tests: readonly Test[], word: string, none: Sql): Sql {
  const given = tests.filter((test) => test !== false && test !== undefined);
  return given.length > 1 ? sql`(${sql.join(given, sql.raw(word))})` : (given[0] ?? none);
}

export const allOf = (tests: readonly Test[]): Sql => joined(tests, ' and ', sql`1 = 1`);
export const anyOf = (tests: readonly Test[]): Sql => joined(tests, ' or ', sql`1 = 0`);

export function isIn(value: Sql, list: readonly unknown[]): Sql {
  return list.length > 0 ? sql`${value} in (${sql.join(list)})` : sql`1 = 0`;
}

/** A constant of the kit's own. An index on an expression is used only if both spell their constants out. */
export const lit = (value: string | number): Sql => sql.lit(value);

/** Each value as a further column of a selection, named by its place. */
export function andAs(prefix: string, values: readonly Sql[]): Sql {
  return sql.join(
    values.map((value, place) => sql`, ${value} as ${sql.id(`${prefix}${place}`)}`),
    sql``,
  );
}

/** What follows a text to ask whether it holds some parts in turn, with `%` and `_` as plain characters. */
export function likeFor(parts: readonly string[]): Sql {
  if (!/[%_\\]/.test(parts.join(''))) return sql`like ${`%${parts.join('%')}%`}`;
  return sql`like ${`%${parts.map((part) => part.replace(/[%_!]/g, '!$&')).join('%')}%`} escape '!'`;
}

export const holds = (text: Sql, word: string): Sql => sql`${text} ${likeFor([word])}`;
