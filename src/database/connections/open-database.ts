import {
  Kysely,
  MysqlAdapter,
  MysqlIntrospector,
  MysqlQueryCompiler,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type KyselyConfig,
} from 'kysely';
import { checkChoice, checkKeys, describe } from '../../schema/check-options.js';
import { memories, Memory } from './memory.js';
import { mysqlOpener } from './mysql.js';
import { Pool } from './pool.js';
import { pooledDriver } from './pooled-driver.js';
import { postgresOpener } from './postgres.js';
import { fileVersion, IN_MEMORY, SQLITE_DRIVERS, sqliteOpener } from './sqlite.js';

/**
 * What `openDatabase` takes. `log` and `plugins` are Kysely's own.
 *
 * @example
 * const options: DatabaseOptions = { readOnly: true, timeLimit: 2 };
 */
export interface DatabaseOptions extends Pick<KyselyConfig, 'log' | 'plugins'> {
  /** Makes the database refuse every write. Default: `false`. */
  readonly readOnly?: boolean | undefined;
  /** The seconds after which a `select` outside a transaction is stopped, or `Infinity`. Default: 10. */
  readonly timeLimit?: number | undefined;
  /** The most connections that are open at once. Default: 10. */
  readonly connections?: number | undefined;
  /** The package that opens a SQLite file. Default: the first of these that is installed. */
  readonly driver?: 'better-sqlite3' | 'libsql' | undefined;
}

const ENGINES = {
  sqlite: {
    opener: sqliteOpener,
    parts: [SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler],
    // A transaction that takes its lock only at its first write fails at once if another has it.
    begin: (modes: string) => [modes.includes('read only') ? 'begin' : 'begin immediate'],
  },
  postgres: {
    opener: postgresOpener,
    parts: [PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler],
    begin: (modes: string) => [`begin ${modes}`],
  },
  mysql: {
    opener: mysqlOpener,
    parts: [MysqlAdapter, MysqlIntrospector, MysqlQueryCompiler],
    begin: (modes: string) => (modes ? [`set transaction ${modes}`, 'begin'] : ['begin']),
  },
} as const;

const DAY = 86_400;

function engineOf(address: string): keyof typeof ENGINES {
  const scheme = /^([a-z][\w+.-]+):\/\//i.exec(address)?.[1]?.toLowerCase();
  if (scheme === undefined) return 'sqlite';
  checkChoice("A database's URL scheme", scheme, ['postgres', 'postgresql', 'mysql', 'mariadb']);
  // The drivers' own errors would quote the URL, password and all.
  if (!URL.canParse(address.replace('@/', '@localhost/')))
    throw new TypeError(
      "The database's URL is malformed. In a password, write # as %23, / as %2F and ? as %3F.",
    );
  return scheme.startsWith('postgres') ? 'postgres' : 'mysql';
}

function withoutPassword(address: string): string {
  return address.replace(/(:\/*[^:/]*):.*@/s, '$1@').replace(/(password\d?\s*=).*/is, '$1…');
}

/**
 * Opens a SQLite file, or a `postgres://` or `mysql://` URL, as a Kysely instance. It fails at once if the
 * database cannot be reached. An idle database does not keep the program running.
 *
 * @example
 * const db = await openDatabase<{ parts: { id: number; name: string } }>('shop.db');
 */
export async function openDatabase<Database = Record<string, Record<string, unknown>>>(
  pathOrUrl: string,
  options: DatabaseOptions = {},
): Promise<Kysely<Database>> {
  checkKeys('openDatabase', options, ['readOnly', 'timeLimit', 'connections', 'driver', 'log', 'plugins']);
  const { readOnly = false, timeLimit: seconds = 10, connections = 10, driver, ...config } = options;
  if (typeof pathOrUrl !== 'string' || pathOrUrl === '')
    throw new TypeError(
      'openDatabase needs the path of a SQLite file, or a postgres:// or mysql:// URL, as text.',
    );
  if (typeof seconds !== 'number' || !(seconds > 0))
    throw new TypeError(`openDatabase's timeLimit cannot be ${describe(seconds)}. Use seconds, or Infinity.`);
  if (!Number.isInteger(connections) || connections < 1)
    throw new TypeError(`openDatabase's connections cannot be ${describe(connections)}. Use 1 or more.`);
  if (driver !== undefined) checkChoice("openDatabase's driver", driver, SQLITE_DRIVERS);

  const engine = engineOf(pathOrUrl);
  const { opener, parts, begin } = ENGINES[engine];
  // A database in memory lives in its one connection, which stopping a read would end.
  const isInMemory = pathOrUrl === IN_MEMORY;
  const timeLimit = isInMemory || seconds > DAY ? 0 : seconds;
  const pool = new Pool(opener(pathOrUrl, { readOnly, timeLimit }, driver), isInMemory ? 1 : connections);
  try {
    pool.give(await pool.take());
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    const text = `Cannot open ${withoutPassword(pathOrUrl)}: ${message || String(code)}`;
    throw Object.assign(new Error(text, { cause }), { code });
  }
  const memory = new Memory(engine === 'sqlite' && !isInMemory ? fileVersion(pathOrUrl) : undefined);
  const [Adapter, Introspector, Compiler] = parts;
  const db = new Kysely<Database>({
    ...config,
    dialect: {
      createDriver: () =>
        pooledDriver(pool, { timeLimit, memory }, readOnly ? (modes) => begin(modes || 'read only') : begin),
      createAdapter: () => new Adapter(),
      createIntrospector: (db) => new Introspector(db),
      createQueryCompiler: () => ({
        compileQuery(node, queryId) {
          const compiled = new Compiler().compileQuery(node, queryId);
          memories.set(compiled, memory);
          return compiled;
        },
      }),
    },
  });
  // Until its driver has been used, Kysely's `destroy` would leave the first connection open.
  await db.connection().execute(() => Promise.resolve());
  return db;
}
