import type { QueryResult } from 'kysely';

export interface OpenRequest {
  /** The files of the installed drivers, the preferred one first. */
  readonly drivers: readonly string[];
  readonly path: string;
  readonly readOnly: boolean;
  readonly pragmas: readonly string[];
}

export interface RunRequest {
  readonly text: string;
  readonly values: readonly unknown[];
  /** Whether text is to be fetched as bytes, since it may not be UTF-8. */
  readonly decodes: boolean;
}

export type Reply = QueryResult<unknown> & { readonly error?: { readonly message: string } };

/** What better-sqlite3 and libsql have in common. */
interface Database {
  exec(text: string): void;
  close(): void;
  defaultSafeIntegers(): void;
  prepare(text: string): Statement;
}

interface Statement {
  readonly reader: boolean;
  columns(): { name: string }[];
  all(values: unknown[]): Record<string, unknown>[];
  run(values: unknown[]): { changes: number; lastInsertRowid: number | bigint };
}

type Driver = new (path: string, options: object) => Database;

/** The whole of the process that holds one connection. It is sent as text, so it can use nothing outside itself. */
export function sqliteProgram(load: (file: string) => Driver): void {
  let database: Database | undefined;
  /** The latest reads, the oldest first. SQLite prepares one again by itself if the tables change. */
  const reads = new Map<string, Statement>();

  function open({ drivers, path, readOnly, pragmas }: OpenRequest): Reply {
    const failures: unknown[] = [];
    for (const driver of drivers) {
      try {
        database ??= new (load(driver))(path, { readonly: readOnly && path !== ':memory:' });
      } catch (error) {
        // A driver can be installed, yet compiled for another version of Node.
        failures.push(error);
      }
    }
    if (!database) throw failures[0];
    database.defaultSafeIntegers();
    for (const pragma of pragmas) database.exec(`pragma ${pragma}`);
    database.prepare('select count(*) from sqlite_master').all([]);
    return { rows: [] };
  }

  /** The drivers bind every number as a float, which a text column would keep as `5.0`. */
  function bound(value: unknown): unknown {
    if (typeof value === 'boolean' || Number.isSafeInteger(value)) return BigInt(value as number);
    if (value instanceof Uint8Array) return Buffer.from(value);
    return value instanceof Date ? value.toISOString() : (value ?? null);
  }

  function runDecoding({ text, values }: RunRequest): Reply {
    const names = (database as Database)
      .prepare(text)
      .columns()
      .map(({ name }) => name);
    const parts = names.map(
      (_, at) =>
        `typeof(c${at}) as t${at}, iif(typeof(c${at}) = 'text', cast(c${at} as blob), c${at}) as v${at}`,
    );
    const { rows } = run({
      text: `with lzraw(${names.map((_, at) => `c${at}`).join()}) as materialized (${text}\n) select ${parts.join()} from lzraw`,
      values,
      decodes: false,
    });
    const decoded = (rows as Record<string, Buffer | string | null>[]).map((row) =>
      names.map((name, at) => [name, row[`t${at}`] === 'text' ? String(row[`v${at}`] ?? '') : row[`v${at}`]]),
    );
    return { rows: decoded.map((entries): unknown => Object.fromEntries(entries)) };
  }

  function run(request: RunRequest): Reply {
    const { text, values, decodes } = request;
    if (decodes && text.startsWith('select') && !/;\s*$/.test(text)) return runDecoding(request);
    const statement = reads.get(text) ?? (database as Database).prepare(text);
    reads.delete(text);
    if (!statement.reader) {
      const { changes, lastInsertRowid } = statement.run(values.map(bound));
      return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
    }
    const rows = statement.all(values.map(bound));
    if (text.startsWith('select')) reads.set(text, statement);
    if (reads.size > 50) reads.delete(reads.keys().next().value as string);
    for (const row of rows) {
      for (const name in row) {
        const value = row[name];
        if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) row[name] = Number(value);
        else if (value instanceof ArrayBuffer) row[name] = Buffer.from(value);
      }
    }
    return { rows };
  }

  function answer(request: OpenRequest | RunRequest): Reply {
    try {
      return 'path' in request ? open(request) : run(request);
    } catch (error) {
      return { rows: [], error: { ...(error as object), message: (error as Error).message } };
    }
  }

  process.on('message', (request: OpenRequest | RunRequest) =>
    process.send?.(answer(request), () => undefined),
  );
  process.on('disconnect', () => database?.close());
  // A signal to the whole group is for the parent, which may still have requests to finish.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
}
