import { sql } from 'kysely';
import type { Database } from '../catalog/catalog.js';
import { engineOf } from '../catalog/read-catalog.js';

/** Runs `work` all or nothing. A row that it reads after locking it is as the last writer left it. */
export function inTransaction<Result>(
  db: Database,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  const builder = db.transaction();
  return (engineOf(db) === 'sqlite' ? builder : builder.setIsolationLevel('read committed')).execute(work);
}

/** Runs `work` inside a transaction so that, if it throws, only its own writes are undone. */
export async function undoable<Result>(transaction: Database, work: () => Promise<Result>): Promise<Result> {
  await sql`savepoint lz_attempt`.execute(transaction);
  try {
    return await work();
  } catch (error) {
    // If the database has already undone the whole transaction, the first error is the one that tells why.
    await sql`rollback to savepoint lz_attempt`
      .execute(transaction)
      .catch(() => Promise.reject(error as Error));
    throw error;
  } finally {
    await sql`release savepoint lz_attempt`.execute(transaction).catch(() => undefined);
  }
}
