import { ExpressionWrapper, sql, type SelectQueryNode } from 'kysely';
import type { RowField } from '../../tables/sources/row-source.js';
import { isMoment } from '../../tables/sources/row-values.js';
import type { Ask, Dialect } from '../dialects/dialect.js';
import type { Sql } from '../dialects/sql.js';
import type { BorrowedConnection } from '../rows/borrowed-connection.js';
import type { Pairing } from './pairing.js';
import {
  MOMENTS,
  NUMBERS,
  UNKNOWN,
  type Family,
  type StoredColumn,
  type StoredType,
} from './stored-table.js';
import { named, relationOf, traceColumns, type Relation } from './trace-columns.js';
import { unitOf } from './units.js';

/** What a query's result is called in each statement over it. */
export const ROWS = 'lzrows';

/** A field of the schema, with the column that holds it. */
export interface StoredField {
  readonly field: RowField;
  readonly column: StoredColumn;
  /** That column in a statement. It is qualified, since SQLite takes an unknown bare name for text. */
  readonly ref: Sql;
  /** For an array, of the whole as JSON text. */
  readonly pairing: Pairing;
  /** The same pairing, of the column under another name. */
  readonly at: (ref: Sql) => Pairing;
  /** Whether the field is the whole of its column. */
  readonly isWhole: boolean;
}

const ZOD_TYPES: Partial<Record<Family, string>> = {
  date: 'z.iso.date()',
  time: 'z.iso.time()',
  timestamp: 'z.date()',
  timestamptz: 'z.date()',
  boolean: 'z.boolean()',
  array: 'z.array(…)',
};
/** A nested moment that is a number was written by JavaScript. */
const NESTED_EXAMPLES = [Date.UTC(2000)];

function mismatch({ name, kind }: RowField, type: StoredType): TypeError {
  const remedy = NUMBERS.includes(type.family) ? 'z.number()' : (ZOD_TYPES[type.family] ?? 'z.string()');
  return new TypeError(
    `The column "${name}" has the type ${type.name}, which cannot be read as the schema's ${kind === 'instant' ? 'Date' : kind}. Use ${remedy} for it, or convert it in the query.`,
  );
}

/** A pairing's value may be its very `ref`, which tells that the column is read as it stands. */
type Paired = Pick<StoredField, 'ref' | 'pairing'>;

const pairings = new WeakMap<object, Map<string, Paired>>();

/** Writing out a pairing's SQL is much of a quick page's work, so it lasts as long as what is known of its column. */
function remembered({ name, origin }: StoredColumn, { kind }: RowField, make: () => Paired): Paired {
  if (origin === undefined) return make();
  const known = pairings.get(origin.column) ?? new Map<string, Paired>();
  const key = `${kind} ${name}`;
  if (!known.has(key)) pairings.set(origin.column, known.set(key, make()));
  return known.get(key) as Paired;
}

/** A query, with what its database says of its columns. */
export class StoredQuery {
  readonly ask: Ask;
  private readonly fields = new Map<RowField, Promise<StoredField>>();
  private readonly types = new Map<string, StoredType>();

  private constructor(
    readonly connection: BorrowedConnection,
    readonly dialect: Dialect,
    /** The query as the plug-ins leave it. */
    readonly node: SelectQueryNode,
    readonly relation: Relation,
  ) {
    this.ask = connection.ask;
  }

  static async of(connection: BorrowedConnection): Promise<StoredQuery> {
    const { query, memory, ask } = connection;
    const dialect = await connection.dialect();
    const node = query.toOperationNode();
    const relation = await traceColumns(node, async (path) =>
      relationOf(await memory.recall(`table ${JSON.stringify(path)}`, () => dialect.readTable(ask, path))),
    );
    return new StoredQuery(connection, dialect, node, relation);
  }

  /** A form of the query, to follow `from`. As a subquery it keeps its joins, groups and limits intact. */
  rows(node = this.node): Sql {
    return sql`${new ExpressionWrapper(node)} as ${sql.id(ROWS)}`;
  }

  /** Asks for the types of those columns that are expressions, all in one statement. */
  async learnTypes(names: readonly string[]): Promise<void> {
    const wanted = [...new Set(names)].filter(
      (name) => !this.types.has(name) && !named(this.relation.columns, name)?.origin,
    );
    if (wanted.length === 0 || !this.dialect.readTypes) return;
    const types = await this.dialect.readTypes(
      this.ask,
      this.rows(),
      wanted.map((name) => sql.id(ROWS, name)),
    );
    for (const [place, name] of wanted.entries()) this.types.set(name, types[place] ?? UNKNOWN);
  }

  column(name: string): StoredColumn {
    const column = named(this.relation.columns, name) ?? { type: UNKNOWN, isNullable: true };
    return { ...column, name, type: this.types.get(name) ?? column.type };
  }

  /** Some values from the start of a column's table, so that a filter in the query does not change how it is read. */
  async examples({ name, origin }: StoredColumn): Promise<unknown[]> {
    const [value, from] = origin
      ? [sql.id(ROWS, origin.column.name), sql`${sql.id(...origin.table.path)} as ${sql.id(ROWS)}`]
      : [sql.id(ROWS, name), this.rows()];
    const learn = async (): Promise<unknown[]> => {
      const rows = await this
        .ask(sql`select value from (select ${value} as value from ${from} limit 2000) as lzsome
        where value is not null ${this.dialect.name === 'sqlite' ? sql`and length(value) between 1 and 99` : sql``} limit 50`);
      return rows.map((row) => row.value);
    };
    return origin
      ? this.connection.memory.recall(
          `examples ${JSON.stringify([origin.table.path, origin.column.name])}`,
          learn,
        )
      : learn();
  }

  /** Whether only a column's values can tell how it spells a field. */
  private needsExamples(field: RowField, type: StoredType, isWritten: boolean): boolean {
    const { family } = type;
    const isLoose = this.dialect.name === 'sqlite' || type === UNKNOWN || NUMBERS.includes(family);
    if (isMoment(field) || field.kind === 'date') return isLoose || (isWritten && !MOMENTS.includes(family));
    if (!isWritten) return false;
    if (field.kind === 'text') return family === 'other';
    return (field.kind === 'boolean' || field.kind === 'time') && family !== field.kind;
  }

  /** A field inside a JSON column. A plug-in that renames columns renames its keys too, but only where the driver parses it. */
  private nested(ref: Sql, type: StoredType, path: readonly string[]): Sql {
    const renamed = path.map((key) => this.connection.storedName(key));
    const at = (keys: readonly string[]): Sql => this.dialect.nested(ref, type, keys);
    return String(path) === String(renamed) ? at(path) : sql`coalesce(${at(path)}, ${at(renamed)})`;
  }

  private async pair(field: RowField, isWritten: boolean): Promise<StoredField> {
    const { dialect, connection } = this;
    const [root = '', ...path] = field.path;
    const column = this.column(connection.storedName(root));
    const isWhole = path.length === 0 && !field.isArray;
    let type = path.length === 0 ? column.type : UNKNOWN;
    let examples: readonly unknown[] = isWhole ? [] : NESTED_EXAMPLES;
    if (isWhole && this.needsExamples(field, type, isWritten)) {
      examples = await this.examples(column);
      // MySQL does not tell the type of an expression.
      if (type === UNKNOWN && unitOf(examples)) type = { ...type, family: 'double' };
    }

    const at = (ref: Sql): Pairing => {
      const inner = path.length === 0 ? ref : this.nested(ref, column.type, path);
      const pairing = dialect.pairing(
        field.isArray
          ? { column: dialect.arrayText(inner, type), type: UNKNOWN, kind: 'unsupported', examples }
          : { column: inner, type, kind: field.kind, examples },
      );
      if (!pairing) throw mismatch(field, type);
      return pairing;
    };
    function make(): Paired {
      const ref = sql.id(ROWS, column.name);
      return { ref, pairing: at(ref) };
    }
    return {
      field,
      column,
      at,
      isWhole,
      ...(isWhole && !isWritten ? remembered(column, field, make) : make()),
    };
  }

  /** Pairs each field with its column. Throws if nothing right could be shown. */
  async paired(
    fields: readonly RowField[],
    purpose: 'reading' | 'writing' = 'reading',
  ): Promise<(field: RowField) => StoredField> {
    await this.learnTypes(fields.map(({ path }) => this.connection.storedName(path[0] ?? '')));
    const known = purpose === 'reading' ? this.fields : new Map<RowField, Promise<StoredField>>();
    for (const field of fields)
      if (!known.has(field)) known.set(field, this.pair(field, purpose === 'writing'));
    const found = new Map(
      await Promise.all(fields.map(async (field) => [field, await known.get(field)] as const)),
    );
    return (field) => found.get(field) as StoredField;
  }
}
