import { sql } from 'kysely';
import {
  ask,
  columnsNamedIn,
  deleteRule,
  groupBy,
  quotedValues,
  type CatalogTable,
  type Constraint,
  type Database,
  type ForeignKey,
} from './catalog.js';

interface TableRow {
  name: string;
  type: string;
  sql: string;
  /** Whether its key has an index, and so is not the rowid. */
  hasKeyIndex: number;
}
interface ColumnRow {
  name: string;
  type: string;
  required: number;
  fallback: string | null;
  place: number;
  hidden: number;
}
interface KeyRow {
  id: number;
  target: string;
  own: string;
  other: string | null;
  rule: string;
}

const TOKEN = /--.*|\/\*[^]*?\*\/|'(?:[^']|'')*'|"(?:[^"]|"")*"|`[^`]*`|\[[^\]]*\]|\w+|\S/g;
/** `size in ('S', 'L')`, which is how SQLite says "enum". */
const ONE_OF = /^\s*(?:"[^"]+"|`[^`]+`|\[[^\]]+\]|\S+)\s+in\s*\(((?:\s*'(?:[^']|'')*'\s*,?)+)\)\s*$/i;

/** SQLite tells a table's checks only through the statement that made it. An unnamed one goes by its text. */
function checksIn(statement: string): { name: string; text: string }[] {
  const tokens = [...statement.matchAll(TOKEN)];
  return tokens.flatMap(([word], at) => {
    const open = tokens[at + 1];
    if (!/^check$/i.test(word) || open?.[0] !== '(') return [];
    let depth = 0;
    const close = tokens
      .slice(at + 1)
      .find(([mark]) => (depth += Number(mark === '(') - Number(mark === ')')) === 0);
    const text = statement.slice(open.index + 1, close?.index);
    const name = /^constraint$/i.test(tokens[at - 2]?.[0] ?? '') ? tokens[at - 1]?.[0] : undefined;
    return { name: name?.replace(/^["`[](.*).$/, '$1') ?? text.trim(), text };
  });
}

async function foreignKeysOf(db: Database, table: string): Promise<ForeignKey[]> {
  const rows = await ask(
    db,
    sql<KeyRow>`select id, "table" as target, "from" as own, "to" as other, on_delete as rule
    from pragma_foreign_key_list(${table}) order by id desc, seq`,
  );
  return [...groupBy(rows, ({ id }) => String(id))].map(([name, parts]) => ({
    name,
    columns: parts.map(({ own }) => own),
    table: (parts[0] as KeyRow).target,
    targets: parts.flatMap(({ other }) => other ?? []),
    onDelete: deleteRule((parts[0] as KeyRow).rule),
  }));
}

async function describe(db: Database, table: TableRow, indexes: readonly TableRow[]): Promise<CatalogTable> {
  const rows = await ask(
    db,
    sql<ColumnRow>`select name, lower(type) as type, "notnull" as required, dflt_value as fallback, pk as place, hidden
    from pragma_table_xinfo(${table.name}) where hidden <> 1 order by cid`,
  );
  const key = rows
    .filter(({ place }) => place > 0)
    .sort((a, b) => Number(a.place > b.place) - Number(a.place < b.place));
  const checks = checksIn(table.sql).map((check) => ({
    ...check,
    columns: columnsNamedIn(check.text, rows),
  }));
  const unique = indexes.map(({ name, sql: text }): Constraint => ({
    name,
    columns: columnsNamedIn(text.slice(text.indexOf('(')), rows),
  }));
  return {
    name: table.name,
    isView: table.type === 'view',
    columns: rows.map((row) => {
      const list = checks.find(({ text, columns }) => columns[0] === row.name && ONE_OF.test(text));
      return {
        name: row.name,
        type: row.type,
        isNullable: !row.required && !row.place,
        defaultSql: /^null$/i.test(row.fallback ?? 'null') ? undefined : String(row.fallback),
        isNumbered: key.length === 1 && key[0] === row && row.type === 'integer' && !table.hasKeyIndex,
        isComputed: row.hidden > 1,
        choices: list && quotedValues(ONE_OF.exec(list.text)?.[1] ?? ''),
      };
    }),
    key: key.map(({ name }) => name),
    foreignKeys: await foreignKeysOf(db, table.name),
    constraints: [...checks, ...unique],
  };
}

/** A foreign key may spell its target in any case, and may leave out the columns, which are then the key. */
function withTargets(table: CatalogTable, all: readonly CatalogTable[]): CatalogTable {
  const find = <Named extends { name: string }>(list: readonly Named[], wanted: string): Named | undefined =>
    list.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const foreignKeys = table.foreignKeys.flatMap((key) => {
    const target = find(all, key.table);
    if (target === undefined) return [];
    const named = key.targets.map((name) => find(target.columns, name)?.name ?? name);
    return { ...key, table: target.name, targets: named.length > 0 ? named : target.key };
  });
  // A foreign key needs no type of its own.
  const columns = table.columns.map((column) => {
    const key = foreignKeys.find(({ columns: own }) => column.type === '' && own.includes(column.name));
    const target =
      key && find(find(all, key.table)?.columns ?? [], key.targets[key.columns.indexOf(column.name)] ?? '');
    return target ? { ...column, type: target.type } : column;
  });
  return { ...table, columns, foreignKeys };
}

export async function sqliteCatalog(db: Database): Promise<CatalogTable[]> {
  // Virtual tables, their shadows and the tables that `suggestIndexes` keeps up are indexes, not records.
  const tables = await ask(
    db,
    sql<TableRow>`select list.name, list.type, made.sql, 
      exists (select 1 from pragma_index_list(list.name) where origin = 'pk') as "hasKeyIndex"
    from pragma_table_list as list join sqlite_master as made on made.name = list.name and made.type = list.type
    where list.schema = 'main' and list.name not glob 'sqlite_*'
      and not (list.name glob 'lz_*' and list.name || '_insert' in (select name from sqlite_master where type = 'trigger'))
    order by list.name`,
  );
  const indexes = await ask(
    db,
    sql<
      TableRow & { owner: string }
    >`select name, tbl_name as owner, sql from sqlite_master where sql like 'create unique index%'`,
  );
  const described: CatalogTable[] = [];
  for (const table of tables) {
    const own = indexes.filter(({ owner }) => owner === table.name);
    try {
      described.push(await describe(db, table, own));
    } catch (error) {
      // SQLite keeps a view whose tables have gone, and such a view has no columns to tell.
      if (table.type !== 'view') throw error;
    }
  }
  return described.map((table) => withTargets(table, described));
}
