import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import { WorthRetrying, type Connection } from './connection.js';
import type { Memory } from './memory.js';
import type { Pool } from './pool.js';

/** A statement with this comment, such as the one sort of a whole download, may take ten times as long. */
export const LONG_READ = '/* long read */';

const BEGINS = /^\s*(begin|start\s+transaction)\b/i;
const ENDS = /^\s*(commit|end|rollback)(\s+(transaction|work))?\s*;?\s*$/i;

function isRead({ query, sql }: CompiledQuery): boolean {
  if (query.kind !== 'SelectQueryNode' && query.kind !== 'RawNode') return false;
  return (
    /^\s*select\b/i.test(sql) ||
    (/^\s*with\b/i.test(sql) && !/\b(insert|update|delete|merge|into)\s/i.test(sql))
  );
}

interface Shared {
  readonly timeLimit: number;
  readonly memory: Memory;
}

/** A connection while one caller has it. Only reads outside a transaction are limited, so no write is lost. */
class Lease implements DatabaseConnection {
  private isInTransaction = false;

  constructor(
    public connection: Connection,
    private readonly pool: Pool,
    private readonly shared: Shared,
  ) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const { sql, parameters } = query;
    const share = this.isInTransaction || !isRead(query) ? 0 : sql.includes(LONG_READ) ? 10 : 1;
    const run = (): Promise<QueryResult<unknown>> =>
      this.connection.run(sql, parameters, share * this.shared.timeLimit);
    const result = await run().catch(async (error: unknown) => {
      if (!(error instanceof WorthRetrying) || share === 0) throw error;
      this.connection = await this.pool.replace();
      return run();
    });
    if (!isRead(query) && !BEGINS.test(sql)) this.shared.memory.forget();
    this.isInTransaction = BEGINS.test(sql) || (this.isInTransaction && !ENDS.test(sql));
    return result as QueryResult<Row>;
  }

  streamQuery(): never {
    throw new Error('A database from openDatabase does not stream. Read a page at a time, with limit().');
  }
}

function connectionOf(lease: DatabaseConnection): Connection {
  if (lease instanceof Lease) return lease.connection;
  throw new TypeError('This connection is not from openDatabase.');
}

async function run(lease: DatabaseConnection, text: string): Promise<void> {
  await lease.executeQuery(CompiledQuery.raw(text));
}

function savepointName(name: string): string {
  if (/^[a-z_]\w*$/i.test(name)) return name;
  throw new TypeError(`A savepoint cannot be named "${name}". Use letters, digits and "_".`);
}

/** Kysely's driver over a pool. `begin` gives the statements that start a transaction. */
export function pooledDriver(pool: Pool, shared: Shared, begin: (modes: string) => string[]): Driver {
  return {
    init: () => Promise.resolve(),
    acquireConnection: async () => new Lease(await pool.take(), pool, shared),
    async beginTransaction(lease, { isolationLevel, accessMode }: TransactionSettings) {
      const modes = [isolationLevel && `isolation level ${isolationLevel}`, accessMode].filter(Boolean);
      for (const text of begin(modes.join(', '))) await run(lease, text);
    },
    commitTransaction: (lease) => run(lease, 'commit'),
    async rollbackTransaction(lease) {
      // The database may have rolled back by itself, and the error that made it do so is the one to report.
      await run(lease, 'rollback').catch(async (error: unknown) => {
        if (!/no transaction is active/.test(String(error))) await connectionOf(lease).close();
      });
    },
    savepoint: (lease, name) => run(lease, `savepoint ${savepointName(name)}`),
    rollbackToSavepoint: (lease, name) => run(lease, `rollback to savepoint ${savepointName(name)}`),
    releaseSavepoint: (lease, name) => run(lease, `release savepoint ${savepointName(name)}`),
    releaseConnection(lease) {
      pool.give(connectionOf(lease));
      return Promise.resolve();
    },
    destroy: () => pool.close(),
  };
}
