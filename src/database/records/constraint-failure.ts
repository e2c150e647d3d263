import type { RecordTable } from './record-table.js';

/** Why a database would not take a write. `said` is a trigger's own message. */
export interface ConstraintFailure {
  readonly kind: 'unique' | 'reference' | 'blank' | 'check' | 'value' | 'trigger' | 'busy';
  /** By their fields' names. Empty if the database does not tell. */
  readonly columns: readonly string[];
  /** A column that it names, and that no field holds. */
  readonly unasked?: string | undefined;
  readonly said?: string;
}

type Kind = ConstraintFailure['kind'];
interface DriverError {
  code?: unknown;
  errno?: unknown;
  message?: unknown;
  constraint?: string;
  column?: string;
  routine?: string;
}

const POSTGRES: Partial<Record<string, Kind>> = {
  ...{ '23505': 'unique', '23P01': 'unique', '23503': 'reference', '23001': 'reference', '23502': 'blank' },
  ...{
    '23514': 'check',
    P0001: 'trigger',
    '40001': 'busy',
    '40P01': 'busy',
    '55P03': 'busy',
    '54000': 'value',
  },
};
const MYSQL: Partial<Record<number, Kind>> = {
  ...{ 1062: 'unique', 1451: 'reference', 1452: 'reference', 1048: 'blank', 1364: 'blank', 3819: 'check' },
  ...{ 4025: 'check', 1644: 'trigger', 1205: 'busy', 1213: 'busy' },
  ...{ 1264: 'value', 1265: 'value', 1292: 'value', 1366: 'value', 1406: 'value', 3140: 'value' },
};
const SQLITE: readonly (readonly [RegExp, Kind])[] = [
  [/^UNIQUE constraint/, 'unique'],
  [/^FOREIGN KEY constraint/, 'reference'],
  [/^NOT NULL constraint/, 'blank'],
  [/^CHECK constraint|^The write was ignored/, 'check'],
  [/^cannot store|^datatype mismatch/, 'value'],
  [/^database (table )?is locked/, 'busy'],
];

function kindOf({ code, errno, message, routine, constraint, column }: DriverError): Kind | undefined {
  if (typeof code !== 'string') return undefined;
  // PostgreSQL's `raise` may give any code.
  if (routine === 'exec_stmt_raise' && !(constraint ?? column)) return 'trigger';
  if (code.startsWith('SQLITE_')) {
    const known = SQLITE.find(([pattern]) => pattern.test(String(message)))?.[1];
    return known ?? (code.startsWith('SQLITE_CONSTRAINT') ? 'trigger' : undefined);
  }
  // The number for a cascade that is too deep differs from version to version.
  if (typeof errno === 'number')
    return /cascade.*exceeds max depth/.test(String(message)) ? 'reference' : MYSQL[errno];
  return POSTGRES[code] ?? (/^22\w{3}$/.test(code) ? 'value' : undefined);
}

/** The names of constraints and columns in an error. They come after any value that it quotes. */
function namesIn({ constraint, column, message }: DriverError, table: string): string[] {
  if (constraint ?? column) return [constraint ?? column ?? ''];
  const text = String(message);
  const [, listed] =
    /^(?:\w+(?: \w+)? constraint failed:|cannot store \w+ value in \w+ column) (.*)/s.exec(text) ?? [];
  const quoted = [
    ...text.matchAll(/(?:key|column|field|constraint) (?:`[^`]*`\.)*(?:'([^']*)'|`([^`]*)`)/gi),
  ].at(-1);
  const names =
    listed === undefined
      ? [quoted?.[1] ?? quoted?.[2] ?? '']
      : listed.replace(/^index '(.*)'$/s, '$1').split(`, ${table}.`);
  return names.map((name) => (name.startsWith(`${table}.`) ? name.slice(table.length + 1) : name));
}

/** What an error from any of the drivers says about a write to `table`; undefined if it is some other fault. */
export function constraintFailure(
  error: unknown,
  table?: RecordTable,
  written: readonly string[] = [],
): ConstraintFailure | undefined {
  const given = (error ?? {}) as DriverError;
  const kind = kindOf(given);
  if (kind === undefined) return undefined;
  if (kind === 'trigger') return { kind, columns: [], said: String(given.message) };
  if (table === undefined) return { kind, columns: [] };
  const { constraints, foreignKeys, name: tableName } = table.catalog;
  // SQLite does not say which foreign key failed, which is plain enough if only one was written.
  const keys = foreignKeys
    .map(({ columns }) => table.namesOf(columns))
    .filter((names) => names.some((name) => written.includes(name)));
  if (kind === 'reference' && keys.length === 1) return { kind, columns: keys.flat() };
  const columnsOf = (name: string): readonly string[] =>
    [...constraints, ...foreignKeys].find((each) => each.name === name)?.columns ?? [name];
  // MySQL names an index after its first column.
  const named = namesIn(given, tableName).flatMap((name) =>
    kind === 'blank' || kind === 'value' ? name : columnsOf(name),
  );
  const unasked = table.catalog.columns.find(
    ({ name }) => named.includes(name) && table.namesOf([name]).length === 0,
  );
  return { kind, columns: table.namesOf(named), unasked: unasked?.name };
}
