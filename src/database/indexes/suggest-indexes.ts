import { sql, type Kysely } from 'kysely';
import { describe } from '../../schema/check-options.js';
import { hasField } from '../../tables/columns/resolve-columns.js';
import { definitionOf } from '../../tables/define-table.js';
import type { RowField } from '../../tables/sources/row-source.js';
import { StoredQuery, type StoredField } from '../columns/stored-query.js';
import type { Origin, StoredTable } from '../columns/stored-table.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Sql } from '../dialects/sql.js';
import { orderTable, searchTable } from '../dialects/sqlite/side-tables.js';
import { BorrowedConnection } from '../rows/borrowed-connection.js';
import { sortValue } from '../rows/order.js';
import { isKeptUp, objectName, orderTableName, searchIndexName, sortIndexName } from './index-names.js';

/** A field in a statement about its table, where a column's name stands alone. */
type Own = StoredField & { readonly origin: Origin };

interface Target {
  readonly dialect: Dialect;
  readonly table: StoredTable;
  /** What follows each sort in its index. InnoDB and a rowid table add the key themselves. */
  readonly keys: readonly Sql[];
}

function index({ dialect, table }: Target, name: string, terms: readonly Sql[], method = sql``): Sql[] {
  if (table.objects.includes(name)) return [];
  const [own, on] =
    dialect.name === 'sqlite'
      ? [[...table.path.slice(0, -1), name], table.path.slice(-1)]
      : [[name], table.path];
  return [sql`create index ${sql.id(...own)} on ${sql.id(...on)}${method} (${sql.join(terms)})`];
}

function plainIndex(target: Target, { origin, ref, pairing }: Own): Sql[] {
  const name = objectName(target.table, 'by', origin.column.name);
  return origin.column.isIndexed
    ? []
    : index(target, name, [pairing.grouped ?? ref, ...target.keys.filter((key) => key !== ref)]);
}

function forSort(target: Target, own: Own): Sql[] {
  const { dialect, table, keys } = target;
  const { field, origin, pairing, isWhole, at } = own;
  if (dialect.name === 'sqlite' && field.kind === 'text') {
    const name = orderTableName(origin, field);
    const parts = (ref: Sql): { value: Sql; level: Sql } => ({
      value: at(ref).value,
      level: at(ref).grouped ?? at(ref).value,
    });
    return [
      ...(pairing.grouped ? plainIndex(target, own) : index(target, `${name}_by`, [pairing.value, ...keys])),
      ...(isKeptUp(table, name) ? [] : orderTable(table, name, origin.column.name, parts)),
    ];
  }
  if (pairing.bare) return plainIndex(target, own);
  const isAllowed = dialect.name !== 'mysql' || (!dialect.isMaria && isWhole && field.kind === 'text');
  if (isAllowed && !pairing.isUnsteady)
    return index(target, sortIndexName(origin, field), [sql`(${sortValue(dialect, own)})`, ...keys]);
  return pairing.near ? plainIndex(target, own) : [];
}

function forSearch(target: Target, fields: readonly Own[]): Sql[] {
  const { dialect, table } = target;
  if (dialect.name === 'sqlite') {
    const columns = fields.filter(({ isWhole }) => isWhole).map(({ origin }) => origin.column.name);
    if (table.rowid === undefined || columns.every((column) => table.searched?.includes(column))) return [];
    // Another data table over the same rows may search other columns.
    const kept = table.searched?.filter((name) => table.columns.some((column) => column.name === name)) ?? [];
    return searchTable(table, table.rowid, [...new Set([...kept, ...columns])]);
  }
  const indexes = fields.flatMap((own) => {
    const { field, origin, pairing, column } = own;
    if (column.type.labels && own.isWhole) return plainIndex(target, own);
    const text =
      !pairing.isUnsteady &&
      !field.isArray &&
      column.type.family !== 'blob' &&
      dialect.searched?.(pairing.text);
    const name = searchIndexName(origin, field);
    return text ? index(target, name, [sql`(${text}) gin_trgm_ops`], sql` using gin`) : [];
  });
  return indexes.length > 0 ? [sql`create extension if not exists pg_trgm`, ...indexes] : [];
}

/**
 * The statements that let a data table's sorts, choices and search come from indexes on a table of the database,
 * leaving out what is there already. It runs none of them. `kyselySource` finds the indexes by itself.
 *
 * @example
 * for (const statement of await suggestIndexes(parts, db, 'parts')) await sql.raw(statement).execute(db);
 */
export async function suggestIndexes<Database>(
  dataTable: object,
  db: Kysely<Database>,
  tableName: string,
): Promise<string[]> {
  const definition = definitionOf(dataTable);
  const anyDb = db as unknown as Kysely<Record<string, object>>;
  const connection = new BorrowedConnection(anyDb.selectFrom(tableName).selectAll());
  connection.memory.forget();
  const stored = await StoredQuery.of(connection);
  const table = stored.relation.columns[0]?.origin?.table;
  if (!table?.isOrdinary)
    throw new TypeError(
      `suggestIndexes found no table named ${describe(tableName)}. Pass a table's name, not a view's.`,
    );

  // A field that a join or an expression supplies has no column here.
  const fields = definition.fields.filter(
    ({ path }) => stored.column(connection.storedName(path[0] ?? '')).origin,
  );
  const of = await stored.paired(fields);
  const owns = new Map<RowField, Own>(
    fields.map((field) => {
      const origin = of(field).column.origin as Origin;
      const ref = sql.id(origin.column.name);
      return [field, { ...of(field), origin, ref, pairing: of(field).at(ref) }];
    }),
  );
  const among = (wanted: readonly RowField[]): Own[] =>
    [...new Set(wanted)].flatMap((field) => owns.get(field) ?? []);
  const { dialect } = stored;
  const keys = among(definition.keys).filter(({ isWhole, pairing }) => isWhole && !pairing.tie);
  const isImplied =
    dialect.name === 'mysql' || (keys.length === 1 && keys[0]?.origin.column.name === table.rowid);
  const target = { dialect, table, keys: isImplied ? [] : keys.map(({ ref }) => ref) };

  const columns = definition.columns.filter(hasField);
  const sorted = [...columns.filter(({ canSort }) => canSort), ...definition.sort].map(({ field }) => field);
  // An index refuses a very long text, and with it the row, so only listed texts and other types get a plain one.
  const chosen = among(columns.filter(({ control }) => control === 'choices').map(({ field }) => field));
  const isShort = ({ field, column }: Own): boolean =>
    column.type.family !== 'text' || ('choices' in field && field.choices !== undefined);
  const statements = [
    ...among([...sorted, ...(definition.groupBy ? [definition.groupBy] : [])]).flatMap((own) =>
      forSort(target, own),
    ),
    ...[...keys.slice(0, 1), ...chosen.filter(isShort)]
      .filter(({ pairing }) => pairing.grouped)
      .flatMap((own) => plainIndex(target, own)),
    ...forSearch(target, among(columns.filter(({ canSearch }) => canSearch).map(({ field }) => field))),
  ];
  if (statements.length > 0)
    statements.push(
      sql`analyze ${sql.raw(dialect.name === 'mysql' ? 'table ' : '')}${sql.id(...table.path)}`,
    );
  return [...new Set(statements.map((statement) => statement.compile(db.withoutPlugins()).sql))];
}
