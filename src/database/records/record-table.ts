import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Field } from '../../schema/field.js';
import { tableField } from '../../tables/columns/table-field.js';
import type { RowField } from '../../tables/sources/row-source.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import type { CatalogColumn, CatalogTable, Database, ForeignKey } from '../catalog/catalog.js';
import { engineOf, readCatalog, type Engine } from '../catalog/read-catalog.js';
import { named } from '../columns/trace-columns.js';
import { writtenColumns, type WrittenColumn } from '../columns/written-columns.js';
import { allOf, anyOf, type Sql } from '../dialects/sql.js';
import { BorrowedConnection, type Select } from '../rows/borrowed-connection.js';
import { kyselySource } from '../rows/kysely-source.js';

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
    readonly fields: readonly RowField[],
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

  /** MySQL cannot tell which key a default made, so there such a key is asked for. */
  isMadeByDatabase(name: string): boolean {
    const { isNumbered, isComputed, defaultSql } = this.columnOf(name);
    const isMadeKey =
      this.key.length === 1 && this.key[0] === name && /\(/.test(defaultSql ?? '') && this.engine !== 'mysql';
    return isNumbered || isComputed || isMadeKey;
  }

  deleteRuleOf(names: readonly string[]): ForeignKey['onDelete'] | undefined {
    const wanted = JSON.stringify(names.toSorted());
    return this.catalog.foreignKeys.find(
      ({ columns }) => JSON.stringify(this.namesOf(columns).sort()) === wanted,
    )?.onDelete;
  }

  bind(name: string, value: unknown): Sql {
    return this.written(this.fieldOf(name)).bind(value);
  }

  /** A filter takes empty text for a blank, but a key can be empty text. */
  private isOneOf(name: string, values: readonly unknown[]): Sql {
    const column = this.written(this.fieldOf(name));
    const isEmpty = values.includes('') && allOf([column.isOneOf([null]), sql`${sql.id(name)} is not null`]);
    return anyOf([column.isOneOf(values), isEmpty]);
  }

  /** Whether some fields hold one of `tuples`. */
  matches(names: readonly string[], tuples: readonly (readonly unknown[])[]): RawBuilder<SqlBool> {
    const [only] = names;
    const test =
      only !== undefined && names.length === 1
        ? this.isOneOf(
            only,
            tuples.map(([value]) => value),
          )
        : anyOf(tuples.map((tuple) => allOf(names.map((name, part) => this.isOneOf(name, [tuple[part]])))));
    return test as RawBuilder<SqlBool>;
  }

  fromText(name: string, text: unknown): unknown {
    const { kind } = this.fieldOf(name);
    if (kind === 'bigint' || (kind === 'number' && /^-?\d{16,}$/.test(String(text))))
      return BigInt(String(text));
    return kind === 'number' ? Number(text) : text;
  }

  async read(query: Select, fields: readonly RowField[], limit: number): Promise<readonly AnyRow[]> {
    const keys = fields.filter(({ name }) => this.key.includes(name));
    return kyselySource(query).rows(
      { fields, key: keys[0], keys, filters: [], sort: [], locale: 'en' },
      { offset: 0, limit },
    );
  }
}

export type OpenTable = (
  db: Database,
  name: string,
  fields: readonly Field[],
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
    const leaves = fields.map(tableField);
    return new RecordTable(
      engine,
      name,
      catalog,
      new Map(columns),
      leaves,
      await writtenColumns(all, leaves),
      key,
      isLarge,
    );
  };
}
