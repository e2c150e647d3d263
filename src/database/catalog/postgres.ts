import { sql } from 'kysely';
import {
  ask,
  columnsNamedIn,
  groupBy,
  type CatalogColumn,
  type CatalogTable,
  type Database,
  type ForeignKey,
} from './catalog.js';

interface ColumnRow extends Omit<CatalogColumn, 'defaultSql' | 'choices'> {
  owner: string;
  isView: boolean;
  fallback: string | null;
  choices: string | null;
}
interface ConstraintRow {
  owner: string;
  name: string;
  kind: string;
  own: string | null;
  target: string | null;
  others: string | null;
  rule: string;
}

const RULES: Partial<Record<string, ForeignKey['onDelete']>> = { c: 'cascade', n: 'clear', d: 'clear' };

/** Lists travel as the text of JSON, which every driver leaves alone. */
const listIn = (json: string | null): string[] => JSON.parse(json ?? '[]') as string[];

const VISIBLE = sql`pg_table_is_visible(t.oid) and not t.relispartition and has_table_privilege(t.oid, 'select')
  and t.relnamespace not in (select oid from pg_namespace where nspname in ('pg_catalog', 'information_schema'))`;

const COLUMNS = sql<ColumnRow>`select t.relname as owner, t.relkind in ('v', 'm', 'f') as "isView", a.attname as name,
    case when y.typtype = 'd' then format_type(y.typbasetype, y.typtypmod) else format_type(a.atttypid, a.atttypmod) end as type,
    not (a.attnotnull or y.typnotnull) as "isNullable", pg_get_expr(d.adbin, d.adrelid) as fallback,
    a.attidentity <> '' or coalesce(pg_get_expr(d.adbin, d.adrelid) like 'nextval(%', false) as "isNumbered",
    a.attgenerated <> '' as "isComputed",
    (select json_agg(enumlabel order by enumsortorder)::text from pg_enum where enumtypid in (y.oid, y.typelem, y.typbasetype)) as choices
  from pg_class t join pg_attribute a on a.attrelid = t.oid and a.attnum > 0 and not a.attisdropped
    join pg_type y on y.oid = a.atttypid left join pg_attrdef d on d.adrelid = t.oid and d.adnum = a.attnum
  where t.relkind in ('r', 'p', 'v', 'm', 'f') and ${VISIBLE} order by t.relname, a.attnum`;

const namesOf = (table: string, numbers: string): ReturnType<typeof sql.raw> =>
  sql.raw(`(select json_agg(attname order by place)::text from unnest(${numbers}) with ordinality as k(number, place)
    join pg_attribute on attrelid = ${table} and attnum = number)`);

const CONSTRAINTS = sql<ConstraintRow>`select t.relname as owner, c.conname as name, c.contype::text as kind,
    ${namesOf('t.oid', 'c.conkey')} as own, f.relname as target, ${namesOf('f.oid', 'c.confkey')} as others, c.confdeltype::text as rule
  from pg_constraint c join pg_class t on t.oid = c.conrelid left join pg_class f on f.oid = c.confrelid and pg_table_is_visible(f.oid)
  where ${VISIBLE} order by c.oid`;

const INDEXES = sql<{
  owner: string;
  name: string;
  text: string;
}>`select t.relname as owner, i.relname as name, pg_get_indexdef(i.oid) as text
  from pg_index x join pg_class t on t.oid = x.indrelid join pg_class i on i.oid = x.indexrelid where x.indisunique and ${VISIBLE}`;

function columnOf({
  name,
  type,
  isNullable,
  isNumbered,
  isComputed,
  fallback,
  choices,
}: ColumnRow): CatalogColumn {
  return {
    ...{ name, isNullable, isNumbered, isComputed },
    type: type.toLowerCase(),
    defaultSql: fallback === null || /^null(::|$)/i.test(fallback) ? undefined : fallback,
    choices: choices === null ? undefined : listIn(choices),
  };
}

export async function postgresCatalog(db: Database): Promise<CatalogTable[]> {
  const byOwner = <Row extends { owner: string }>(rows: Row[]): Map<string, Row[]> =>
    groupBy(rows, ({ owner }) => owner);
  const constraints = byOwner(await ask(db, CONSTRAINTS));
  const indexes = byOwner(await ask(db, INDEXES));
  return Array.from(byOwner(await ask(db, COLUMNS)), ([name, columns]) => {
    const own = (constraints.get(name) ?? []).map((row) => ({ ...row, columns: listIn(row.own) }));
    const unique = (indexes.get(name) ?? []).map((index) => ({
      name: index.name,
      columns: columnsNamedIn(index.text.slice(index.text.indexOf(' USING ')), columns),
    }));
    return {
      name,
      isView: columns.some(({ isView }) => isView),
      columns: columns.map(columnOf),
      key: own.find(({ kind }) => kind === 'p')?.columns ?? [],
      foreignKeys: own.flatMap(({ name, columns, target, others, rule }) =>
        target === null
          ? []
          : { name, columns, table: target, targets: listIn(others), onDelete: RULES[rule] ?? 'refuse' },
      ),
      constraints: [...own, ...unique].map(({ name, columns }) => ({ name, columns })),
    };
  });
}
