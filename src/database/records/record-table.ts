import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { fromJson } from '../../tables/sources/revive-rows.js';
import type { RowField } from '../../tables/sources/row-source.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import type { CatalogColumn, CatalogTable, Database, ForeignKey } from '../catalog/catalog.js';
import { engineOf, readCatalog, type Engine } from '../catalog/read-catalog.js';
import { exactJson } from '../columns/json-text.js';
import { named } from '../columns/trace-columns.js';
import { writtenColumns, type WrittenColumn } from '../columns/written-columns.js';
import { isAscii } from '../dialects/letters.js';
import { allOf, anyOf, isIn, type Sql } from '../dialects/sql.js';
import { BorrowedConnection, type Select } from '../rows/borrowed-connection.js';
import { kyselySource } from '../rows/kysely-source.js';

/** `isJson` marks an object that has no leaves of its own, such as a union. */
type RecordField = RowField & { readonly isJson?: boolean };

/** Past this many rows, work that reads them all is too slow for every page. */
const LARGE = 20_000;

/** Nothing is selected yet. Kysely would take a name with a dot or an "as" in it apart. */
export function fromTable(db: Database, name: string): Select {
  return db.selectFrom(sql.id(name).as(name));
}

/** One table as a schema sees it: its columns under their fields' names, and how to compare and write their values. */
export class RecordTable {
  readonly names: readonly string[];

  constructor(
    readonly engine: Engine,
    readonly name: string,
    readonly catalog: CatalogTable,
    private readonly columns: ReadonlyMap<string, CatalogColumn>,
    readonly fields: readonly RecordField[],
    private readonly written: (field: RowField) => WrittenColumn,
    readonly key: readonly string[],
    readonly isLarge: boolean,
  ) {
    this.names = [...columns.keys()];
  }

  columnOf(name: string): CatalogColumn {
    return this.columns.get(name) as CatalogColumn;
  }

  fieldOf(name: string): RowField {
    return this.fields.find(({ path }) => path[0] === name) as RowField;
  }

  /** The fields that these columns hold. */
  namesOf(columns: readonly string[]): string[] {
    return columns.flatMap((column) => this.names.filter((name) => this.columnOf(name).name === column));
  }

  /** A key that is also a foreign key names its parent, and so has to be given. */
  isMadeByDatabase(name: string): boolean {
    const { name: column, isNumbered, isComputed, defaultSql } = this.columnOf(name);
    if (this.catalog.foreignKeys.some(({ columns }) => columns.includes(column))) return isComputed;
    const isMadeKey = this.key.length === 1 && this.key[0] === name && /\(/.test(defaultSql ?? '');
    return isNumbered || isComputed || isMadeKey;
  }

  foreignKeyOf(names: readonly string[]): ForeignKey | undefined {
    const wanted = JSON.stringify(names.toSorted());
    return this.catalog.foreignKeys.find(
      ({ columns }) => JSON.stringify(this.namesOf(columns).sort()) === wanted,
    );
  }

  bind(name: string, value: unknown): Sql {
    return this.written(this.fieldOf(name)).bind(value);
  }

  /** A filter takes empty text for a blank, but a key can be empty text. */
  private isOneOf(name: string, values: readonly unknown[], isForeign: boolean): Sql {
    const field = this.fieldOf(name);
    const column = this.written(field);
    const isEmpty = values.includes('') && allOf([column.isOneOf([null]), sql`${sql.id(name)} is not null`]);
    const alike = anyOf([column.isOneOf(values), isEmpty]);
    const texts = values.filter((value) => typeof value === 'string' && value !== '');
    // A foreign key holds by its column's collation, under which `us` may refer to `US`.
    const plain =
      isForeign && field.kind === 'text' && /char|text/i.test(column.type.name)
        ? texts.filter((text) => isAscii(String(text)))
        : [];
    if (plain.length > 0) return anyOf([alike, isIn(sql.id(name), plain)]);
    if (this.engine !== 'sqlite' || field.kind === 'text' || texts.length === 0 || !this.key.includes(name))
      return alike;
    // SQLite can hold a key that its field cannot read, or one value in two spellings. The very text then counts.
    const exact = isIn(sql.id(name), texts);
    const found = sql`select ${column.value} from ${sql.id(this.name)} where ${exact} and ${column.value} is not null`;
    return anyOf([exact, allOf([alike, sql`${column.value} not in (${found})`])]);
  }

  /** Whether some fields hold one of `tuples`. */
  matches(names: readonly string[], tuples: readonly (readonly unknown[])[]): RawBuilder<SqlBool> {
    const [only] = names;
    const isForeign = this.foreignKeyOf(names) !== undefined;
    const test =
      only !== undefined && names.length === 1
        ? this.isOneOf(
            only,
            tuples.map(([value]) => value),
            isForeign,
          )
        : anyOf(
            tuples.map((tuple) =>
              allOf(names.map((name, part) => this.isOneOf(name, [tuple[part]], isForeign))),
            ),
          );
    return test as RawBuilder<SqlBool>;
  }

  fromText(name: string, text: unknown): unknown {
    const { kind } = this.fieldOf(name);
    if (kind === 'bigint' || (kind === 'number' && /^-?\d{16,}$/.test(String(text))))
      return BigInt(String(text));
    return kind === 'number' ? Number(text) : text;
  }

  async read(query: Select, fields: readonly RecordField[], limit: number): Promise<readonly AnyRow[]> {
    const keys = fields.filter(({ name }) => this.key.includes(name));
    const rows = await kyselySource(query).rows(
      { fields, key: keys[0], keys, filters: [], sort: [], locale: 'en' },
      { offset: 0, limit },
    );
    const parsed = fields.filter(({ isJson }) => isJson).map(({ name }) => name);
    if (parsed.length === 0) return rows;
    return rows.map((row) => ({
      ...row,
      ...Object.fromEntries(parsed.map((name) => [name, fromJson(row[name], exactJson)])),
    }));
  }
}

export type OpenTable = (
  db: Database,
  name: string,
  fields: readonly RecordField[],
  key: readonly string[],
) => Promise<RecordTable>;

/** Opens the tables of one database, whose catalog it reads once. */
export function recordTables(): OpenTable {
  let known: readonly CatalogTable[] = [];
  return async (db, name, fields, key) => {
    const engine = engineOf(db);
    const all = fromTable(db, name).selectAll();
    const connection = new BorrowedConnection(all);
    function stored<Item extends { readonly name: string }>(
      items: readonly Item[],
      own: string,
    ): Item | undefined {
      const wanted = connection.storedName(own);
      return engine === 'postgres' ? items.find((item) => item.name === wanted) : named(items, wanted);
    }
    const find = (): CatalogTable | undefined => stored(known, name);
    if (find() === undefined) known = await readCatalog(db);
    const catalog = find();
    if (catalog === undefined)
      throw new TypeError(
        `The database has no table "${name}". It has: ${known.map((each) => each.name).join(', ')}.`,
      );

    const columns = fields.map(({ path: [own = ''] }) => {
      const column = stored(catalog.columns, own);
      if (column) return [own, column] as const;
      throw new TypeError(
        `The table "${name}" has no column "${own}". It has: ${catalog.columns.map((each) => each.name).join(', ')}.`,
      );
    });
    const isLarge =
      catalog.isView ||
      (await sql`select 1 from ${sql.id(name)} limit 1 offset ${sql.lit(LARGE)}`.execute(db)).rows.length > 0;
    return new RecordTable(
      engine,
      name,
      catalog,
      new Map(columns),
      fields,
      await writtenColumns(all, fields),
      key,
      isLarge,
    );
  };
}
