import { sql } from 'kysely';
import { fromJson } from '../../../tables/sources/revive-rows.js';
import type { Family, StoredTable, StoredType } from '../../columns/stored-table.js';
import type { Ask } from '../dialect.js';
import type { Sql } from '../sql.js';

const FAMILIES: Partial<Record<string, Family>> = {
  int2: 'integer',
  int4: 'integer',
  int8: 'integer',
  numeric: 'decimal',
  float8: 'double',
  float4: 'real',
  money: 'money',
  bool: 'boolean',
  text: 'text',
  varchar: 'text',
  uuid: 'uuid',
  json: 'json',
  jsonb: 'json',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
  timestamptz: 'timestamptz',
  interval: 'interval',
  bytea: 'blob',
};

type TypeFacts = readonly [name: string, category: string, labels: string[] | null];
type ColumnFacts = readonly [
  name: string,
  number: number,
  type: TypeFacts,
  isRequired: boolean,
  isLoose: boolean,
];
type IndexFacts = readonly [name: string, columns: number[], isUnique: boolean, isPlain: boolean];

/** The facts of a type, or of what it is a domain over. They are in arrays, whose keys no plug-in can rename. */
function typeFacts(oid: Sql): Sql {
  return sql`(with recursive chain as (
      select oid, typname, typcategory, typbasetype from pg_type where oid = ${oid}
      union all select t.oid, t.typname, t.typcategory, t.typbasetype from pg_type t join chain on t.oid = chain.typbasetype
    ) select json_build_array(typname, typcategory, (select json_agg(enumlabel) from pg_enum where enumtypid = chain.oid))
    from chain where typbasetype = 0)`;
}

/** `isLoose` is for a collation that takes different texts for equal. */
function typeOf([name, category, labels]: TypeFacts, isLoose: boolean): StoredType {
  const family = category === 'A' ? 'array' : labels ? 'enum' : (!isLoose && FAMILIES[name]) || 'other';
  return { name, family, labels: labels ?? undefined };
}

export async function readTable(ask: Ask, path: readonly string[]): Promise<StoredTable> {
  const quoted = path.map((name) => `"${name.replaceAll('"', '""')}"`).join('.');
  const [row] = await ask(sql`select (select cast(relkind as text) from pg_class where oid = own.oid) as kind,
    (select cast(json_agg(json_build_array(attname, attnum, ${typeFacts(sql`atttypid`)}, attnotnull,
        exists (select from pg_collation where oid = attcollation and not collisdeterministic)) order by attnum) as text)
      from pg_attribute where attrelid = own.oid and attnum > 0 and not attisdropped) as columns,
    (select cast(json_agg(json_build_array((select relname from pg_class where oid = indexrelid),
        (cast(indkey as int2[]))[0:indnkeyatts - 1], indisunique,
        exists (select from pg_opclass o, pg_am m, pg_attribute a where o.oid = indclass[0] and opcdefault and m.oid = opcmethod
          and amname = 'btree' and attrelid = indrelid and attnum = indkey[0] and attcollation = indcollation[0]))) as text)
      from pg_index where indrelid = own.oid and indisvalid and indpred is null) as indexes
    from (select cast(to_regclass(cast(${quoted} as text)) as oid) as oid) as own`);
  const columns = (fromJson(row?.columns) ?? []) as ColumnFacts[];
  const indexes = (fromJson(row?.indexes) ?? []) as IndexFacts[];
  const names = new Map(columns.map(([name, number]) => [number, name]));
  return {
    path,
    isOrdinary: ['r', 'p', 'm'].includes(String(row?.kind)),
    columns: columns.map(([name, number, type, isRequired, isLoose]) => ({
      name,
      type: typeOf(type, isLoose),
      isNullable: !isRequired,
      isIndexed: indexes.some(([, [first], , isPlain]) => isPlain && first === number),
    })),
    uniques: indexes
      .filter(([, numbers, isUnique]) => isUnique && !numbers.includes(0))
      .map(([, numbers]) => numbers.map((number) => names.get(number) ?? '')),
    objects: indexes.map(([name]) => name),
  };
}

export async function readTypes(ask: Ask, rows: Sql, columns: readonly Sql[]): Promise<StoredType[]> {
  const facts = columns.map((column) => typeFacts(sql`pg_typeof(${column})`));
  const [row] = await ask(
    sql`select cast(to_json(array[${sql.join(facts)}]) as text) as types from (select) as lzone left join ${rows} on false`,
  );
  return (fromJson(row?.types) as TypeFacts[]).map((type) => typeOf(type, false));
}
