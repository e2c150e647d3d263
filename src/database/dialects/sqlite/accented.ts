// Asking of each row whether it has accents takes as long as the search itself. So a column is asked once as
// a whole, and the answer is kept until the file changes.
import { sql } from 'kysely';
import { TimeLimitError } from '../../../tables/sources/time-limit.js';
import type { StoredField, StoredQuery } from '../../columns/stored-query.js';
import { isAccented } from './text.js';

async function mayHaveAccents(
  { connection, ask }: StoredQuery,
  { column, isWhole }: StoredField,
  version: string,
): Promise<boolean> {
  const { origin } = column;
  if (!origin || !isWhole || column.type.family !== 'text') return true;
  const { lasting } = connection.memory;
  const key = `accented ${JSON.stringify([origin.table.path, origin.column.name])}`;
  const known = lasting.get(key);
  if (known?.version !== version) {
    // The first search only leaves a note, since a program that ends after one, such as a CGI program, would not gain.
    lasting.set(key, { version, fact: undefined });
    return true;
  }
  if (typeof known.fact === 'boolean') return known.fact;
  lasting.set(key, { version, fact: true });
  const value = sql.id('lzall', origin.column.name);
  const found = await ask(
    sql`select 1 from ${sql.id(...origin.table.path)} as lzall where ${isAccented(value)} limit 1`,
  ).catch((error: unknown) => {
    if (error instanceof TimeLimitError) return [{}];
    throw error;
  });
  lasting.set(key, { version, fact: found.length > 0 });
  return found.length > 0;
}

/** Those of some fields that may hold more than ASCII. */
export async function accentedAmong(
  stored: StoredQuery,
  fields: readonly StoredField[],
): Promise<readonly StoredField[]> {
  const version = stored.connection.memory.version();
  if (version === undefined) return fields;
  const verdicts = await Promise.all(fields.map((field) => mayHaveAccents(stored, field, version)));
  return fields.filter((_, place) => verdicts[place]);
}
