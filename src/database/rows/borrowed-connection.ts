import {
  sql,
  type AliasNode,
  type RawNode,
  type RootOperationNode,
  type SelectQueryBuilder,
  type SelectQueryNode,
} from 'kysely';
import type { AnyRow } from '../../tables/sources/row-values.js';
import { memories, Memory } from '../connections/memory.js';
import type { Ask, Dialect } from '../dialects/dialect.js';
import { mysql } from '../dialects/mysql/index.js';
import { postgres } from '../dialects/postgres/index.js';
import type { Sql } from '../dialects/sql.js';
import { sqlite } from '../dialects/sqlite/index.js';

/** A query whose tables and columns are known only at run time. */
export type Select = SelectQueryBuilder<Record<string, AnyRow>, string, AnyRow>;

/**
 * `statement`, which begins with `select`, ready to run on the connection of `query`. A query does not give its
 * connection away, so a last plug-in puts the statement in its place.
 */
export function onConnectionOf(query: Select, statement: Sql): Select {
  const raw: RawNode = statement.toOperationNode();
  const [first = '', ...rest] = raw.sqlFragments;
  const rawModifier = { ...raw, sqlFragments: [first.replace(/^select\s+/, ''), ...rest] };
  const node = { kind: 'SelectQueryNode', frontModifiers: [{ kind: 'SelectModifierNode', rawModifier }] };
  return query.withPlugin({
    transformQuery: () => node as RootOperationNode,
    transformResult: ({ result }) => Promise.resolve(result),
  });
}

const PROBE = sql`select ${0} as ${sql.id('x')}`;

const MISSING_COLUMN =
  /^(?:no such column: |column |Unknown column ')lzrows\.(.*?)(?: does not exist|' in '.*)?$/;

/** Tells the databases apart by how they quote names and mark bound values. */
export function dialectOf(query: Select): Dialect['name'] {
  const { sql: text } = onConnectionOf(query, PROBE).compile();
  if (text.includes('$1 as "x"')) return 'postgres';
  if (/\?1? as "x"/.test(text)) return 'sqlite';
  if (text.includes('? as `x`')) return 'mysql';
  throw new TypeError(
    'kyselySource works with SQLite, PostgreSQL and MySQL. For another database, write a RowSource.',
  );
}

/** The connection that a query would run on, and what is known of its database. */
export class BorrowedConnection {
  readonly memory: Memory;
  private readonly name: Dialect['name'];
  private readonly names = new Map<string, string>();

  constructor(readonly query: Select) {
    this.name = dialectOf(query);
    this.memory = memories.get(onConnectionOf(query, PROBE).compile()) ?? new Memory();
  }

  readonly ask: Ask = async <Row>(statement: Sql) => {
    try {
      return (await onConnectionOf(this.query, statement).execute()) as Row[];
    } catch (error) {
      // The tables may no longer be as they are remembered.
      this.memory.forget();
      const [, name] = MISSING_COLUMN.exec((error as Error).message) ?? [];
      if (name === undefined) throw error;
      throw new TypeError(`The query has no column "${name}". Select one for each field of the schema.`, {
        cause: error,
      });
    }
  };

  async dialect(): Promise<Dialect> {
    const { name } = this;
    return name === 'sqlite'
      ? sqlite
      : this.memory.recall('dialect', () => ({ postgres, mysql })[name](this.ask));
  }

  /** What the query's plug-ins, such as `CamelCasePlugin`, make of a name. */
  storedName(name: string): string {
    if (!this.names.has(name)) {
      const node: SelectQueryNode = this.query
        .clearSelect()
        .select(sql`0`.as(name))
        .toOperationNode();
      const { alias } = node.selections?.[0]?.selection as AliasNode;
      this.names.set(name, (alias as { name?: string }).name ?? name);
    }
    return this.names.get(name) as string;
  }
}
