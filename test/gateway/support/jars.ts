import { join } from 'node:path';
import { gateway, inspect } from 'lozenge/gateway';
import { openDatabase } from 'lozenge/kysely';

/** A gateway on the jars.db in a folder. */
export async function jarsIn(folder) {
  const db = await openDatabase(join(folder, 'jars.db'));
  return { db, site: gateway({ db, resources: await inspect(db), can: () => true }) };
}
