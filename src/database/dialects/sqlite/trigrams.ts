// The trigram table that `suggestIndexes` makes names the rows that may match. The search itself then decides,
// so the result is the same with the table as without.
import { sql } from 'kysely';
import { wholeNumberIn } from '../../../tables/sources/search-text.js';
import { ROWS, type StoredField, type StoredQuery } from '../../columns/stored-query.js';
import { searchTableName } from '../../indexes/index-names.js';
import type { Sql } from '../sql.js';

const SAMPLE = 500;
/** Where more than one row in so many is a candidate, a scan finds its fill sooner. */
const SPARSE = 8;
const MOST_TRIGRAMS = 12;

/** Enough trigrams to cover a word, but for those whose case the table may fold otherwise than a search does. */
function trigramsOf(word: string): string[] {
  const letters = Array.from(word);
  const starts = letters
    .map((_, place) => place)
    .filter((place) => place % 3 === 0 || place === letters.length - 3);
  return starts
    .map((start) => letters.slice(start, start + 3))
    .filter(
      (three) =>
        three.length === 3 &&
        three.every(
          (each) => (each > ' ' && each <= '\u052f') || (each > '\u052f' && each.toUpperCase() === each),
        ),
    )
    .map((three) => `"${three.join('').replaceAll('"', '""')}"`);
}

/** A test that leaves few rows, among them all that match. Undefined if no trigram table can give one. */
export async function candidatesFor(
  { relation, ask }: StoredQuery,
  fields: readonly StoredField[],
  numbers: readonly StoredField[],
  words: readonly string[],
): Promise<Sql | undefined> {
  const { table, use } = fields[0]?.column.origin ?? {};
  const key = relation.columns.find(
    ({ origin }) => origin?.use === use && origin?.column.name === table?.rowid,
  );
  const isCovered = ({ column: { origin }, isWhole }: StoredField): boolean =>
    isWhole &&
    origin !== undefined &&
    origin.use === use &&
    (table?.searched?.includes(origin.column.name) ?? false);
  if (!table || !key || !relation.isPlain || !fields.every(isCovered)) return undefined;

  const isKeyAlone = numbers.every(({ column }) => column.origin === key.origin);
  const keys = numbers.length > 0 ? words.flatMap((word) => wholeNumberIn(word) ?? []) : [];
  const usable = words.filter((word) => isKeyAlone || wholeNumberIn(word) === undefined);
  const trigrams = [...new Set(usable.flatMap((word) => word.split(' ')).flatMap(trigramsOf))].slice(
    0,
    MOST_TRIGRAMS,
  );
  if (trigrams.length === 0) return undefined;

  const name = searchTableName(table);
  const matches = sql`select rowid from ${sql.id(...table.path.slice(0, -1), name)}(${trigrams.join(' ')})`;
  const [sample] = await ask(
    sql`select count(*) as count, cast(max(rowid) as real) - min(rowid) as span from (${matches} limit ${SAMPLE})`,
  );
  if (Number(sample?.count) === SAMPLE && Number(sample?.span) < SAMPLE * SPARSE) return undefined;
  const others = keys.map((each) => sql` union all select cast(${String(each)} as integer)`);
  return sql`${sql.id(ROWS, key.name)} in (${matches}${sql.join(others, sql``)})`;
}
