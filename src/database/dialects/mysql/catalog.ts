import { sql } from 'kysely';
import { uniquesOf, type Family, type StoredTable, type StoredType } from '../../columns/stored-table.js';
import type { Ask } from '../dialect.js';

const FAMILIES: readonly (readonly [RegExp, Family])[] = [
  [/^((tiny|small|medium|big)?int|year)\b/, 'integer'],
  [/^decimal/, 'decimal'],
  [/^double/, 'double'],
  [/^float/, 'real'],
  [/^bit/, 'bit'],
  [/^(\w*char|\w*text)\b/, 'text'],
  [/^enum/, 'enum'],
  [/^json/, 'json'],
  [/^(\w*blob|\w*binary|geom|point|linestring|polygon|multi|vector)/, 'blob'],
  [/^datetime/, 'timestamp'],
  [/^timestamp/, 'timestamptz'],
  [/^date/, 'date'],
  [/^time/, 'time'],
  [/^uuid/, 'uuid'],
];

interface ColumnRow {
  readonly name: string;
  readonly type: string;
  readonly nullable: string;
  readonly collated: string | null;
}

interface IndexRow {
  readonly name: string;
  readonly part: string | null;
  readonly repeats: unknown;
  readonly leads: unknown;
}

function typeOf({ type, collated }: ColumnRow): StoredType {
  const family = FAMILIES.find(([pattern]) => pattern.test(type))?.[1] ?? 'other';
  return { name: type, family, collation: collated ?? undefined };
}

export async function readTable(ask: Ask, path: readonly string[]): Promise<StoredTable> {
  const [name, schema] = path.toReversed();
  const isOwn = sql`table_schema = ${schema ?? sql`database()`} and table_name = ${name}`;
  const [columns, indexes, tables] = await Promise.all([
    ask<ColumnRow>(sql`select column_name as name, cast(column_type as char) as type, is_nullable as nullable,
      collation_name as collated from information_schema.columns where ${isOwn} order by ordinal_position`),
    ask<IndexRow>(sql`select index_name as name, column_name as part, non_unique as repeats,
      seq_in_index = 1 and sub_part is null and index_type = 'BTREE' as leads
      from information_schema.statistics where ${isOwn} order by seq_in_index`),
    ask(sql`select 1 from information_schema.tables where ${isOwn} and table_type <> 'VIEW'`),
  ]);
  return {
    path,
    isOrdinary: tables.length > 0,
    columns: columns.map((column) => ({
      name: column.name,
      type: typeOf(column),
      isNullable: column.nullable === 'YES',
      isIndexed: indexes.some(({ part, leads }) => part === column.name && Number(leads)),
    })),
    uniques: uniquesOf(
      indexes.filter(({ repeats }) => !Number(repeats)).map((index) => [index.name, index.part]),
    ),
    objects: indexes.map((index) => index.name),
  };
}
