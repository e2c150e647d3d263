import type { Kysely, RawBuilder } from 'kysely';

/** A database, or a transaction in one, whose tables are known only at run time. */
export type Database = Kysely<Record<string, Record<string, unknown>>>;

export interface CatalogColumn {
  readonly name: string;
  /** As declared, in lower case: `varchar(20)`, `numeric(10,2)`, `text[]`. */
  readonly type: string;
  readonly isNullable: boolean;
  /** The SQL of its default, if it has one other than null. */
  readonly defaultSql: string | undefined;
  /** Whether the database numbers it: a rowid, a serial, an identity or an auto-increment. */
  readonly isNumbered: boolean;
  /** Whether it is worked out from other columns, and so cannot be written. */
  readonly isComputed: boolean;
  /** An enum's values. */
  readonly choices: readonly string[] | undefined;
}

export interface ForeignKey {
  readonly name: string;
  readonly columns: readonly string[];
  readonly table: string;
  /** The columns of `table`, in the order of `columns`. */
  readonly targets: readonly string[];
  readonly onDelete: 'refuse' | 'cascade' | 'clear';
}

/** A unique index or a check. An error gives its name, and a message needs its columns. */
export interface Constraint {
  readonly name: string;
  readonly columns: readonly string[];
}

export interface CatalogTable {
  readonly name: string;
  readonly isView: boolean;
  /** Whether a write to it cannot be undone, as with MySQL's MyISAM. */
  readonly lacksTransactions?: boolean;
  readonly columns: readonly CatalogColumn[];
  readonly key: readonly string[];
  readonly foreignKeys: readonly ForeignKey[];
  readonly constraints: readonly Constraint[];
}

/** The rows of a statement about the catalog, whose names no plug-in must change. */
export async function ask<Row>(db: Database, statement: RawBuilder<Row>): Promise<Row[]> {
  return (await statement.execute(db.withoutPlugins())).rows;
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return groups;
}

export function deleteRule(rule: string): ForeignKey['onDelete'] {
  if (/^cascade$/i.test(rule)) return 'cascade';
  return /^set /i.test(rule) ? 'clear' : 'refuse';
}

/** The values in a list of SQL strings, such as `'a','it''s'`. */
export function quotedValues(list: string): string[] {
  return Array.from(list.matchAll(/'((?:[^']|'')*)'/g), ([, text = '']) => text.replaceAll("''", "'"));
}

/** The columns that some SQL names, in the order in which it does. */
export function columnsNamedIn(text: string, columns: readonly { readonly name: string }[]): string[] {
  const words = text.match(/'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|[\p{L}\p{N}_$]+/gu) ?? [];
  const byName = new Map(columns.map(({ name }) => [name.toLowerCase(), name]));
  const bare = words.map((word) =>
    /^["`[]/.test(word) ? word.slice(1, -1).replace(/(["`])\1/g, '$1') : word,
  );
  return [...new Set(bare.flatMap((word) => byName.get(word.toLowerCase()) ?? []))];
}
