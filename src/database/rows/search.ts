import type { RowField, SearchFilter } from '../../tables/sources/row-source.js';
import { searchText, wholeNumberIn } from '../../tables/sources/search-text.js';
import type { StoredField, StoredQuery } from '../columns/stored-query.js';
import { allOf, anyOf, isIn, type Sql } from '../dialects/sql.js';
import { accentedAmong } from '../dialects/sqlite/accented.js';
import { candidatesFor } from '../dialects/sqlite/trigrams.js';
import { isOneOf } from './conditions.js';

export async function searchCondition(
  stored: StoredQuery,
  of: (field: RowField) => StoredField,
  filter: SearchFilter,
): Promise<Sql> {
  const { dialect } = stored;
  const all = filter.fields.map(of).filter(({ column }) => column.type.family !== 'blob');
  const numbers = (filter.numbers ?? []).map(of);
  const enums = all.filter(({ column, isWhole }) => isWhole && column.type.labels);
  const fields = all.filter((each) => !enums.includes(each));
  const isSqlite = dialect.name === 'sqlite';
  const candidates = isSqlite && (await candidatesFor(stored, fields, numbers, filter.words));
  const accented = isSqlite && !candidates ? await accentedAmong(stored, fields) : fields;
  const textsOf = (some: readonly StoredField[]): Sql[] => some.map(({ pairing }) => pairing.text);

  function has(word: string): Sql {
    const number = wholeNumberIn(word);
    return anyOf([
      ...(number === undefined ? [] : numbers.map((each) => isOneOf(each, [number]))),
      ...enums.map(({ ref, column }) =>
        isIn(ref, column.type.labels?.filter((label) => searchText(label).includes(word)) ?? []),
      ),
      fields.length > 0 && !word.includes('\0') && dialect.contains(textsOf(fields), word, textsOf(accented)),
    ]);
  }
  // The longest word is the likeliest to rule a row out, and spare it the others.
  return allOf([candidates, ...filter.words.toSorted((a, b) => b.length - a.length).map(has)]);
}
