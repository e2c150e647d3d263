import { sql } from 'kysely';
import {
  ask,
  columnsNamedIn,
  deleteRule,
  groupBy,
  quotedValues,
  type CatalogColumn,
  type CatalogTable,
  type Database,
} from './catalog.js';

interface ColumnRow {
  owner: string;
  name: string;
  type: string;
  nullable: string;
  fallback: string | null;
  extra: string;
}
interface KeyRow {
  owner: string;
  name: string;
  own: string;
  target: string | null;
  other: string | null;
}
interface Named {
  owner: string;
  name: string;
  text: string;
}

const TABLES = sql<{
  name: string;
  kind: string;
  version: string;
  undoes: string | null;
}>`select table_name as name, table_type as kind, version() as version,
    (select transactions from information_schema.engines as engines where engines.engine = tables.engine) as undoes
  from information_schema.tables as tables where table_schema = database() and table_type <> 'SEQUENCE' order by table_name`;
const COLUMNS = sql<ColumnRow>`select table_name as owner, column_name as name, cast(column_type as char) as type,
    is_nullable as nullable, cast(column_default as char) as fallback, extra as extra
  from information_schema.columns where table_schema = database() order by ordinal_position`;
const KEYS = sql<KeyRow>`select table_name as owner, constraint_name as name, column_name as own,
    if(referenced_table_schema = database(), referenced_table_name, null) as target, referenced_column_name as other
  from information_schema.key_column_usage where table_schema = database() order by ordinal_position`;
const RULES = sql<Named>`select table_name as owner, constraint_name as name, delete_rule as text
  from information_schema.referential_constraints where constraint_schema = database()`;
/** MySQL names no table here, as its checks have one name each. MariaDB's need the table too. */
const checksOf = (isMaria: boolean): ReturnType<typeof sql<Named>> =>
  sql<Named>`select ${sql.raw(isMaria ? 'table_name' : "''")} as owner, constraint_name as name, cast(check_clause as char) as text
    from information_schema.check_constraints where constraint_schema = database()`;

/** MariaDB gives a default as SQL. MySQL gives a literal one as its bare value, and marks the others. */
function defaultOf({ fallback, extra }: ColumnRow, isMaria: boolean): string | undefined {
  if (fallback === null || (isMaria && fallback === 'NULL')) return undefined;
  return isMaria || /default_generated/i.test(extra) ? fallback : `'${fallback.replaceAll("'", "''")}'`;
}

function columnOf(row: ColumnRow, isMaria: boolean, checks: readonly Named[]): CatalogColumn {
  // MariaDB's json is longtext with a check.
  const isJson = checks.some(({ name, text }) => name === row.name && text.startsWith('json_valid('));
  return {
    name: row.name,
    type: isJson ? 'json' : row.type.toLowerCase(),
    isNullable: row.nullable === 'YES',
    defaultSql: defaultOf(row, isMaria),
    isNumbered: /auto_increment/i.test(row.extra),
    isComputed: /(virtual|stored) generated/i.test(row.extra),
    choices: /^enum\(/i.test(row.type) ? quotedValues(row.type.replaceAll('\\\\', '\\')) : undefined,
  };
}

export async function mysqlCatalog(db: Database): Promise<CatalogTable[]> {
  const tables = await ask(db, TABLES);
  const isMaria = /mariadb/i.test(tables[0]?.version ?? '');
  const columns = groupBy(await ask(db, COLUMNS), ({ owner }) => owner);
  const keys = groupBy(await ask(db, KEYS), ({ owner }) => owner);
  const [rules, allChecks] = [await ask(db, RULES), await ask(db, checksOf(isMaria))];
  return tables.map(({ name, kind, undoes }) => {
    const own = columns.get(name) ?? [];
    const checks = allChecks.filter(({ owner }) => owner === name || owner === '');
    const parts = groupBy(keys.get(name) ?? [], (row) => `${row.name}\0${row.target ?? ''}`);
    const constraints = Array.from(parts.values(), (rows) => ({
      name: (rows[0] as KeyRow).name,
      columns: rows.map((row) => row.own),
      table: rows[0]?.target ?? undefined,
      targets: rows.map((row) => row.other ?? ''),
    }));
    return {
      name,
      isView: kind.includes('VIEW'),
      lacksTransactions: undoes === 'NO',
      columns: own.map((row) => columnOf(row, isMaria, checks)),
      key: constraints.find((each) => each.name === 'PRIMARY')?.columns ?? [],
      foreignKeys: constraints.flatMap(({ table, ...key }) => {
        const rule = rules.find((each) => each.owner === name && each.name === key.name)?.text ?? '';
        return table === undefined ? [] : { ...key, table, onDelete: deleteRule(rule) };
      }),
      constraints: [
        ...constraints,
        ...checks.map((check) => ({ name: check.name, columns: columnsNamedIn(check.text, own) })),
      ],
    };
  });
}
