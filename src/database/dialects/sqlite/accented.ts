// Asking of each row whether it has accents takes as long as the search itself. So the columns are asked once as
// a whole, and the answer is kept until the file changes.
import { sql } from 'kysely';
import { TimeLimitError } from '../../../tables/sources/time-limit.js';
import type { StoredField, StoredQuery } from '../../columns/stored-query.js';
import type { Origin } from '../../columns/stored-table.js';
import { anyOf } from '../sql.js';
import { isAccented } from './search.js';

/** Those of one table's columns that are all ASCII. Each statement but the last stops at the first accent. */
async function plainAmong({ ask }: StoredQuery, origins: readonly Origin[]): Promise<readonly Origin[]> {
  let plain = origins;
  for (let [first] = plain; first; [first] = plain) {
    const tests = plain.map(({ column }) => isAccented(sql.id('lzall', column.name)));
    const place = sql.join(
      tests.map((test, index) => sql`when ${test} then ${sql.lit(index)}`),
      sql` `,
    );
    const [found] = await ask(
      sql`select case ${place} end as place from ${sql.id(...first.table.path)} as lzall where ${anyOf(tests)} limit 1`,
    );
    if (!found) break;
    plain = plain.filter((_, index) => index !== Number(found.place));
  }
  return plain;
}

const keyOf = ({ table, column }: Origin): string => `accented ${JSON.stringify([table.path, column.name])}`;

/** Those of some fields that may hold more than ASCII. */
export async function accentedAmong(
  stored: StoredQuery,
  fields: readonly StoredField[],
  maySurvey: boolean,
): Promise<readonly StoredField[]> {
  const { lasting, version: versionNow } = stored.connection.memory;
  const version = versionNow();
  if (version === undefined) return fields;
  const originOf = ({ column, isWhole }: StoredField): Origin | undefined =>
    isWhole && column.type.family === 'text' ? column.origin : undefined;
  const origins = fields.flatMap((field) => originOf(field) ?? []);

  // The first search only leaves a note, since a program that ends after one, such as a CGI program, would not gain.
  const due: Origin[] = [];
  for (const origin of origins) {
    const known = lasting.get(keyOf(origin));
    if (known?.version !== version) lasting.set(keyOf(origin), { version, fact: 'noted' });
    else if (maySurvey && known.fact === 'noted') due.push(origin);
  }
  for (const origin of due) lasting.set(keyOf(origin), { version, fact: 'accented' });
  for (const table of new Set(due.map((origin) => origin.table))) {
    const own = due.filter((origin) => origin.table === table);
    const plain = await plainAmong(stored, own).catch((error: unknown) => {
      if (error instanceof TimeLimitError) return [];
      throw error;
    });
    for (const origin of plain) lasting.set(keyOf(origin), { version, fact: 'plain' });
  }
  return fields.filter((field) => {
    const origin = originOf(field);
    const known = origin && lasting.get(keyOf(origin));
    return known?.fact !== 'plain' || known.version !== version;
  });
}
