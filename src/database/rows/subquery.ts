import {
  expressionBuilder,
  sql,
  type AliasNode,
  type KyselyPlugin,
  type SelectQueryBuilder,
  type SelectQueryNode,
} from 'kysely';
import type { AnyRow } from '../../tables/sources/row-values.js';
import type { Dialect } from '../dialects/dialect.js';
import { postgres } from '../dialects/postgres.js';
import { sqlite } from '../dialects/sqlite.js';

/** A query whose tables and columns are known only at run time. */
export type Select = SelectQueryBuilder<Record<string, AnyRow>, string, AnyRow>;

export const ROWS = 'lzrows';

/** The start of a statement over a query's result, which leaves its joins, groups and limits intact. */
export function selectFrom(query: Select): Select {
  return expressionBuilder().selectFrom(query.as(ROWS));
}

const unwrap: KyselyPlugin = {
  transformQuery({ node }) {
    const { selection } = (node as SelectQueryNode).selections?.[0] ?? {};
    return (selection as AliasNode).node as SelectQueryNode;
  },
  transformResult: ({ result }) => Promise.resolve(result),
};

/**
 * `statement`, ready to run on the connection of `query`. A query does not give its connection away, so the
 * statement rides in it as a selection, past the user's plugins, until a last plugin takes it out.
 */
export function onConnectionOf(query: Select, statement: Select): Select {
  return query.clearSelect().select(statement.as(ROWS)).withPlugin(unwrap);
}

/** Tells the databases apart by how they quote names and mark bound values. */
export function dialectOf(query: Select): Dialect {
  const probe = expressionBuilder().selectFrom([]) as unknown as Select;
  const { sql: text } = onConnectionOf(query, probe.select(sql`${0}`.as('x'))).compile();
  if (text.includes('$1 as "x"')) return postgres;
  if (/\?1? as "x"/.test(text)) return sqlite;
  throw new TypeError(
    'kyselySource works with SQLite and PostgreSQL. For another database, write a RowSource.',
  );
}
