/** Types that are read and written alike. SQLite has only `integer`, `decimal`, `text` and `other`. */
export type Family =
  | ('integer' | 'decimal' | 'double' | 'real' | 'money' | 'bit' | 'boolean')
  | ('text' | 'uuid' | 'enum' | 'json' | 'array' | 'blob' | 'other')
  | ('date' | 'time' | 'timestamp' | 'timestamptz' | 'interval');

export const MOMENTS: readonly Family[] = ['date', 'timestamp', 'timestamptz'];
export const NUMBERS: readonly Family[] = ['integer', 'decimal', 'double', 'real'];
/** Any of these may hold the text of any kind of value. */
export const TEXTS: readonly Family[] = ['text', 'enum', 'json', 'other'];

export interface StoredType {
  readonly family: Family;
  /** As the database spells it. */
  readonly name: string;
  /** An enum's values. */
  readonly labels?: readonly string[] | undefined;
  /** That of a text column, where it is known. */
  readonly collation?: string | undefined;
}

/** That of an expression, about which the catalog says nothing. */
export const UNKNOWN: StoredType = { family: 'other', name: '' };

export interface TableColumn {
  readonly name: string;
  readonly type: StoredType;
  readonly isNullable: boolean;
  /** Whether a plain index begins with it. */
  readonly isIndexed: boolean;
}

export interface StoredTable {
  /** With its schema first, if the query names one. */
  readonly path: readonly string[];
  /** Whether it is a table, and not a view, a virtual table or nothing. */
  readonly isOrdinary: boolean;
  readonly columns: readonly TableColumn[];
  /** The sets of columns that tell its rows apart. */
  readonly uniques: readonly (readonly string[])[];
  /** The names of its indexes and triggers, among which those of `suggestIndexes` are looked for. */
  readonly objects: readonly string[];
  /** In SQLite, the column that is its rowid, and the columns of its trigram table. */
  readonly rowid?: string | undefined;
  readonly searched?: readonly string[] | undefined;
}

/** Where a query's column comes from. Two uses of one table have different `use`s. */
export interface Origin {
  readonly table: StoredTable;
  readonly column: TableColumn;
  readonly use: object;
}

/** A column of a query's result. */
export interface StoredColumn {
  readonly name: string;
  readonly type: StoredType;
  readonly isNullable: boolean;
  readonly origin?: Origin | undefined;
}

/** A catalog's rows, one for each column of each unique index, as sets of columns. */
export function uniquesOf(rows: readonly (readonly [index: unknown, column: string | null])[]): string[][] {
  const indexes = [...new Set(rows.map(([index]) => index))];
  return indexes
    .map((index) => rows.filter(([each]) => each === index).map(([, column]) => column))
    .filter((columns): columns is string[] => !columns.includes(null));
}
