import type { Socket } from 'node:net';
import { promisify } from 'node:util';
import type { QueryResult } from 'kysely';
import type * as Mysql from 'mysql2';
import { CONNECT_TIMEOUT, exactInteger, type Connection, type Settings } from './connection.js';
import { loadDriver } from './find-driver.js';
import { serverConnection } from './server-connection.js';

/** MySQL's and MariaDB's numbers for a statement that ran out of time. */
const TIMEOUTS = [3024, 1969];
const SETTINGS = [
  "time_zone = '+00:00'",
  // The driver escapes with backslashes. Without a strict mode, a value that does not fit is cut in silence.
  "sql_mode = concat(replace(@@sql_mode, 'NO_BACKSLASH_ESCAPES', ''), ',STRICT_ALL_TABLES')",
];

const typeCast: Mysql.TypeCast = (field, usual) => {
  if (field.type !== 'LONGLONG') return usual();
  const digits = field.string();
  return digits === null ? null : exactInteger(digits);
};

function resultOf(result: unknown): QueryResult<unknown> {
  if (Array.isArray(result)) return { rows: result };
  const { insertId, affectedRows } = result as Mysql.ResultSetHeader;
  return {
    rows: [],
    numAffectedRows: BigInt(affectedRows),
    ...(insertId ? { insertId: BigInt(insertId) } : {}),
  };
}

export function mysqlOpener(url: string, { readOnly }: Settings): () => Promise<Connection> {
  const mysql = loadDriver('mysql2') as typeof Mysql;
  return async () => {
    const client = mysql.createConnection({
      uri: url.replace(/^mariadb:/i, 'mysql:'),
      connectTimeout: CONNECT_TIMEOUT,
      charset: 'utf8mb4',
      timezone: 'Z',
      dateStrings: true,
      supportBigNumbers: true,
      typeCast,
    });
    const ask = promisify(
      client.query.bind(client) as (
        text: string,
        values: unknown,
        done: (error: unknown, result: unknown) => void,
      ) => void,
    );
    const query = async (text: string, values: readonly unknown[] = []): Promise<QueryResult<unknown>> =>
      resultOf(await ask(text, values));
    client.on('error', () => undefined);
    const isMaria = /mariadb/i.test(JSON.stringify((await query('select version()')).rows));
    await query(`set ${SETTINGS.join()}`);
    if (readOnly) await query('set session transaction read only');
    return serverConnection({
      events: client,
      socket: (client as unknown as { stream: Socket }).stream,
      query,
      limitTo: (seconds) =>
        isMaria
          ? `set max_statement_time = ${seconds}`
          : `set max_execution_time = ${Math.ceil(seconds * 1000)}`,
      isTimeout: (error) => TIMEOUTS.includes((error as Mysql.QueryError).errno ?? 0),
      isFatal: (error) => (error as Mysql.QueryError).fatal,
      end: promisify(client.end.bind(client) as (done: () => void) => void),
    });
  };
}
