import { sql } from 'kysely';
import { uniquesOf, type Family, type StoredTable } from '../../columns/stored-table.js';
import { isKeptUp, SEARCHED_PREFIX, searchTableName } from '../../indexes/index-names.js';
import type { Ask } from '../dialect.js';

interface Entry {
  readonly entry: 'column' | 'index' | 'object' | 'searched';
  readonly name: string | null;
  /** A column's declared type, the name of a column's index, or an object's type. */
  readonly detail: string;
  /** Whether a column is `not null`, an index is unique, or a table is virtual. */
  readonly a: number | bigint;
  /** Whether a column is in the key, an index starts with it, or a table names a collation. */
  readonly b: number | bigint;
}

/** A column's affinity, by SQLite's own rules. `integer` is kept for a column that can hold nothing else. */
function familyOf(declared: string): Family {
  if (/int/i.test(declared)) return 'decimal';
  if (/char|clob|text/i.test(declared)) return 'text';
  return /blob|^(any)?$/i.test(declared) ? 'other' : 'decimal';
}

export async function readTable(ask: Ask, path: readonly string[]): Promise<StoredTable> {
  const [name = '', schema] = path.toReversed();
  const table = { path, isOrdinary: true, columns: [], uniques: [], objects: [] };
  const within = schema === undefined ? sql`` : sql`, ${schema}`;
  const entries = await ask<Entry>(sql`select 'column' as entry, name, type as detail, "notnull" as a, pk as b
      from pragma_table_xinfo(${name}${within}) where hidden <> 1
    union all select 'index', part.name, list.name, list."unique", part.seqno = 0 and upper(part.coll) = 'BINARY'
      from pragma_index_list(${name}${within}) as list, pragma_index_xinfo(list.name${within}) as part
      where part.key and not list.partial
    union all select 'object', name, type, sql like 'create virtual%', sql like '%collate%'
      from ${sql.id(...path.slice(0, -1), 'sqlite_master')} where tbl_name = ${name} collate nocase
    union all select 'searched', name, '', 0, 0 from pragma_table_info(${searchTableName(table)}${within})`);
  const all = (entry: Entry['entry']): Entry[] => entries.filter((each) => each.entry === entry);
  const [columns, indexes, objects] = [all('column'), all('index'), all('object')];

  // A view's or a virtual table's declared types bind nothing.
  const isOrdinary = objects.some(({ detail, a }) => detail === 'table' && !Number(a));
  const hasCollations = objects.some(({ detail, b }) => detail === 'table' && Number(b));
  const [key, ...moreKeys] = columns.filter(({ b }) => Number(b));
  const hasKeyIndex = indexes.some(
    ({ name, detail }) => name === key?.name && detail.startsWith('sqlite_autoindex'),
  );
  const isRowid = isOrdinary && moreKeys.length === 0 && !hasKeyIndex && /^integer$/i.test(key?.detail ?? '');
  const rowid = isRowid ? String(key?.name) : undefined;
  const found = {
    path,
    isOrdinary,
    rowid,
    columns: columns.map(({ name, detail, a }) => ({
      name: String(name),
      type: {
        name: detail,
        family: name === rowid ? 'integer' : isOrdinary ? familyOf(detail) : 'other',
        collation: hasCollations ? undefined : 'binary',
      } as const,
      isNullable: !Number(a) && name !== rowid,
      isIndexed: name === rowid || indexes.some((index) => index.name === name && Number(index.b)),
    })),
    uniques: [
      ...(rowid === undefined ? [] : [[rowid]]),
      ...uniquesOf(indexes.filter(({ a }) => Number(a)).map(({ detail, name }) => [detail, name])),
    ],
    objects: objects.map(({ name }) => String(name)),
  };
  const searched = all('searched').map(({ name }) => String(name).slice(SEARCHED_PREFIX.length));
  return { ...found, searched: isKeptUp(found, searchTableName(found)) ? searched : undefined };
}
