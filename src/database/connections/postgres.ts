import type * as Pg from 'pg';
import { exactJson } from '../columns/json-text.js';
import { CONNECT_TIMEOUT, exactInteger, type Connection, type Settings } from './connection.js';
import { loadDriver } from './find-driver.js';
import { serverConnection, type Client } from './server-connection.js';

const [INT8, DATE, TIMESTAMP, DATES, TIMESTAMPS, TEXTS] = [20, 1082, 1114, 1182, 1115, 1009];
const JSON_TYPES = [114, 3802];
const WRITES = ['INSERT', 'UPDATE', 'DELETE', 'MERGE'];

/** `pg` would write a `Date` in the machine's zone. */
const bound = (value: unknown): unknown => (value instanceof Date ? value.toISOString() : value);

export function postgresOpener(url: string, { readOnly }: Settings): () => Promise<Connection> {
  const pg = loadDriver('pg') as typeof Pg;
  const usual = pg.types.getTypeParser as (type: number) => (text: string) => unknown;
  function getTypeParser(type: number): (text: string) => unknown {
    if (type === INT8) return exactInteger;
    if (JSON_TYPES.includes(type)) return exactJson;
    if (type === DATE || type === TIMESTAMP) return String;
    return usual(type === DATES || type === TIMESTAMPS ? TEXTS : type);
  }
  // Compiling a long expression takes longer than most pages do.
  const settings = ["timezone = 'UTC'", "datestyle = 'ISO'", "client_encoding = 'UTF8'", 'jit = off'];
  if (readOnly) settings.push('default_transaction_read_only = on');

  return async () => {
    const client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT,
      keepAlive: true,
      types: { getTypeParser },
    });
    await client.connect();
    const connection = serverConnection({
      events: client,
      socket: client.connection.stream as unknown as Client['socket'],
      async query(text, values) {
        const results = await client.query(text, values.map(bound));
        const { command, rowCount, rows } = [results].flat().at(-1) as Pg.QueryResult;
        return WRITES.includes(command) ? { rows, numAffectedRows: BigInt(rowCount ?? 0) } : { rows };
      },
      limitTo: (seconds) => `set statement_timeout = ${Math.ceil(seconds * 1000)}`,
      isTimeout: (error) => (error as Pg.DatabaseError).code === '57014',
      isFatal: (error) => (error as Pg.DatabaseError).severity === 'FATAL',
      end: () => client.end(),
    });
    await client.query(settings.map((setting) => `set ${setting}`).join(';'));
    return connection;
  };
}
