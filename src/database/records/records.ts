import {
  isExpression,
  sql,
  type AliasedExpression,
  type Expression,
  type ExpressionBuilder,
  type SqlBool,
} from 'kysely';
import type { RowField } from '../../tables/sources/row-source.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import type { Database } from '../catalog/catalog.js';
import { allOf, anyOf, type Sql } from '../dialects/sql.js';
import { inBatches } from '../in-batches.js';
import type { Select } from '../rows/borrowed-connection.js';
import { fromTable, type RecordTable } from './record-table.js';

type Builder = ExpressionBuilder<Record<string, Record<string, unknown>>, string>;

/** A test of a table's rows, as Kysely's `where` takes one; or all rows, or none. */
export type Condition = boolean | Expression<SqlBool> | ((builder: Builder) => Expression<SqlBool>);

/** The values of some fields, in order. */
export type Tuple = readonly unknown[];

/** The rows that some fields may refer to. */
export interface Owners {
  readonly records: Records;
  readonly fields: readonly string[];
  readonly to: readonly string[];
}

/** How to fetch the title and the key of the row that some fields refer to. */
export interface TitleJoin extends Owners {
  readonly title: readonly string[];
  readonly titleName: string;
  readonly keyNames: readonly string[];
}

const TITLES_AT_ONCE = 10_000;
const OWN = 'lzown';

export function isCondition(value: unknown): value is Condition {
  return typeof value === 'boolean' || typeof value === 'function' || isExpression(value);
}

/** Some of one table's rows. Each method that narrows them gives a copy. */
export class Records {
  constructor(
    readonly db: Database,
    readonly table: RecordTable,
    private readonly conditions: readonly Exclude<Condition, boolean>[] = [],
    private readonly names: readonly string[] = table.names,
    private readonly joins: readonly TitleJoin[] = [],
  ) {}

  where(condition: Condition): Records {
    if (condition === true) return this;
    return new Records(
      this.db,
      this.table,
      [...this.conditions, condition || sql<SqlBool>`1 = 0`],
      this.names,
      this.joins,
    );
  }

  /** The rows in which these fields hold one of `tuples`. */
  having(names: readonly string[], tuples: readonly Tuple[]): Records {
    return this.where(this.table.matches(names, tuples));
  }

  /** The rows that have an owner, and none but these. Owners that are the whole of their tables rule out no row. */
  under(owners: readonly Owners[]): Records {
    if (owners.every(({ records }) => records.conditions.length === 0)) return this;
    const tests = owners.map(({ records, fields, to }) => {
      const own = fields.map((name) => sql.id(this.table.name, name));
      const keys = records.matching().select(to.map((name) => sql.id(records.table.name, name).as(name)));
      return {
        isAmong: sql`(${sql.join(own)}) in ${keys}`,
        isBlank: anyOf(own.map((each) => sql`${each} is null`)),
      };
    });
    const test = allOf([
      anyOf(tests.map(({ isAmong }) => isAmong)),
      ...tests.map(({ isAmong, isBlank }) => tests.length > 1 && anyOf([isBlank, isAmong])),
    ]);
    return this.where(test as Expression<SqlBool>);
  }

  /** The same rows, with only these fields. */
  only(names: readonly string[]): Records {
    return new Records(this.db, this.table, this.conditions, names, this.joins);
  }

  withTitles(joins: readonly TitleJoin[]): Records {
    return new Records(this.db, this.table, this.conditions, this.names, joins);
  }

  /** Nothing is selected yet. */
  private matching(): Select {
    const all = fromTable(this.db, this.table.name);
    // Kysely puts no brackets around raw SQL, whose `or` would then undo the conditions after it.
    return this.conditions.reduce(
      (query, test) => query.where((builder) => sql<SqlBool>`(${isExpression(test) ? test : test(builder)})`),
      all,
    );
  }

  /** For a `from` or a join. A user's condition sees its own table alone, so its names cannot be ambiguous. */
  private as(alias: string): AliasedExpression<unknown, string> {
    return (this.conditions.length === 0 ? sql.id(this.table.name) : this.matching().selectAll()).as(alias);
  }

  /** A title of one field is its bare column, so that its type and its indexes are known. */
  private title(alias: string, names: readonly string[]): Sql {
    const parts = names.map((name) => sql.id(alias, name));
    if (parts.length === 1) return parts[0] as Sql;
    if (this.table.engine !== 'sqlite') return sql`trim(concat_ws(' ', ${sql.join(parts)}))`;
    return sql`trim(${sql.join(
      parts.map((part) => sql`coalesce(${part}, '')`),
      sql` || ' ' || `,
    )})`;
  }

  query(): Select {
    const own = this.db.selectFrom(this.as(OWN)) as unknown as Select;
    return this.joins.reduce<Select>(
      (query, { records, fields, to, title, titleName, keyNames }, index) => {
        const alias = `lzref${index}`;
        return query
          .leftJoin(records.as(alias), (join) =>
            fields.reduce(
              (on, name, part) => on.onRef(sql.id(OWN, name), '=', sql.id(alias, to[part] as string)),
              join,
            ),
          )
          .select([
            ...(title.length > 0 ? [records.title(alias, title).as(titleName)] : []),
            ...keyNames.map((name, part) => sql.id(alias, records.table.key[part] as string).as(name)),
          ]);
      },
      own.select(this.names.map((name) => sql.id(OWN, name).as(name))),
    );
  }

  private fields(): RowField[] {
    const renamed = (field: RowField, name: string): RowField => ({
      ...field,
      name,
      path: [name],
      isOptional: true,
    });
    const joined = this.joins.flatMap(({ records: { table }, title, titleName, keyNames }) => [
      ...(title.length > 0
        ? [{ ...renamed(table.fieldOf(title[0] as string), titleName), kind: 'text' as const }]
        : []),
      ...keyNames.map((name, part) => renamed(table.fieldOf(table.key[part] as string), name)),
    ]);
    return [...this.table.fields.filter(({ path }) => this.names.includes(path[0] as string)), ...joined];
  }

  /** The rows in the order of their key, with the schema's types. */
  read(limit: number): Promise<readonly AnyRow[]> {
    return this.table.read(this.query(), this.fields(), limit);
  }

  /** `having` and `read`, for any number of tuples. */
  async readHaving(
    names: readonly string[],
    tuples: readonly Tuple[],
    limit = Number.MAX_SAFE_INTEGER,
  ): Promise<AnyRow[]> {
    const found: (readonly AnyRow[])[] = [];
    let left = limit;
    for (const some of inBatches(tuples)) {
      if (left === 0) break;
      found.push(await this.having(names, some).read(left));
      left -= found.at(-1)?.length ?? 0;
    }
    return found.flat();
  }

  async count(most: number): Promise<number> {
    const some = this.matching()
      .select(sql`1`.as('one'))
      .limit(most);
    const { rows } = await sql<AnyRow>`select count(*) from ${some} as lzsome`.execute(this.db);
    return Number(Object.values(rows[0] ?? {})[0]);
  }

  async countHaving(names: readonly string[], tuples: readonly Tuple[], most: number): Promise<number> {
    let count = 0;
    for (const some of inBatches(tuples))
      if (count < most) count += await this.having(names, some).count(most - count);
    return count;
  }

  /** Keeps other writers from these rows until the transaction ends. SQLite can only lock the whole file. */
  async lock(): Promise<void> {
    const { engine, name, key } = this.table;
    const columns = key.map((each) => sql.id(name, each));
    if (engine === 'sqlite')
      await sql`update ${sql.id(name)} set ${sql.id(key[0] as string)} = null where 0`.execute(this.db);
    else
      await this.matching()
        .select(sql`1`.as('one'))
        .orderBy(sql.join(columns))
        .forUpdate()
        .execute();
  }

  async lockHaving(keys: readonly Tuple[]): Promise<void> {
    for (const some of inBatches(keys)) await this.having(this.table.key, some).lock();
  }

  async lockAndRead(keys: readonly Tuple[]): Promise<AnyRow[]> {
    await this.lockHaving(keys);
    return this.readHaving(this.table.key, keys);
  }

  /** One field of each row whose title is among `texts`, in any case. No index serves that, so it asks for many at once. */
  async findTitled(
    title: readonly string[],
    texts: readonly string[],
    name: string,
  ): Promise<{ title: string; value: unknown }[]> {
    const whole = this.title(this.table.name, title);
    const own = sql`trim(${this.table.engine === 'postgres' ? sql`cast(${whole} as text)` : whole})`;
    const field = this.table.fieldOf(name);
    const fields = [
      { ...field, name: 'title', path: ['title'], kind: 'text' as const },
      { ...field, name: 'value', path: ['value'] },
    ];
    const found: (readonly AnyRow[])[] = [];
    for (const some of inBatches(texts, TITLES_AT_ONCE)) {
      const query = this.matching()
        .where(sql<SqlBool>`lower(${own}) in (${sql.join(some.map((text) => sql`lower(${text})`))})`)
        .select([own.as('title'), sql.id(this.table.name, name).as('value')]);
      found.push(await this.table.read(query, fields, Number.MAX_SAFE_INTEGER));
    }
    return found.flat() as { title: string; value: unknown }[];
  }

  /** A blob of the first row. */
  async bytesOf(name: string): Promise<Uint8Array | undefined> {
    const row = await this.matching()
      .select(sql.id(this.table.name, name).as('bytes'))
      .limit(1)
      .executeTakeFirst();
    const [bytes] = Object.values<unknown>(row ?? {});
    return bytes instanceof Uint8Array || bytes instanceof ArrayBuffer
      ? new Uint8Array(bytes as ArrayBuffer)
      : undefined;
  }
}
