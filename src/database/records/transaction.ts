import { sql } from 'kysely';
import type { Database } from '../catalog/catalog.js';
import { engineOf } from '../catalog/read-catalog.js';

/** The database has undone the whole transaction by itself, for the reason in `cause`. No statement may follow. */
export class TransactionLost extends Error {}

/** Runs `work` all or nothing. A row that it reads after locking it is as the last writer left it. */
export async function inTransaction<Result>(
  db: Database,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  if (db.isTransaction) return undoable(db, () => work(db));
  const builder =
    engineOf(db) === 'sqlite' ? db.transaction() : db.transaction().setIsolationLevel('read committed');
  let done: Promise<Result> | undefined;
  try {
    return await builder.execute((transaction) => (done = work(transaction)));
  } catch (error) {
    // A rollback fails if the database has already done it, and the first error is the one that tells why.
    await done;
    throw error;
  }
}

/** Runs `work` inside a transaction so that, if it throws, only its own writes are undone. */
export async function undoable<Result>(transaction: Database, work: () => Promise<Result>): Promise<Result> {
  const run = (verb: string): Promise<unknown> =>
    sql.raw(`${verb} savepoint lz_attempt`).execute(transaction);
  await run('');
  const result = await work().catch(async (cause: unknown) => {
    await run('rollback to').catch(() => Promise.reject(new TransactionLost(String(cause), { cause })));
    await run('release');
    throw cause;
  });
  await run('release');
  return result;
}
