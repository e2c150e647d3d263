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

/** Whether text holds `word`, with `%` and `_` as plain characters. */
export function holds(text: Sql, word: string): Sql {
  if (!/[%_\\]/.test(word)) return sql`${text} like ${`%${word}%`}`;
  return sql`${text} like ${`%${word.replace(/[%_!]/g, '!$&')}%`} escape '!'`;
}
