import { sql } from 'kysely';
import type { RowField, SearchFilter } from '../../tables/sources/row-source.js';
import { searchText, wholeNumberIn } from '../../tables/sources/search-text.js';
import { ROWS, type StoredField, type StoredQuery } from '../columns/stored-query.js';
import { allOf, andAs, anyOf, isIn, type Sql } from '../dialects/sql.js';
import { accentedAmong } from '../dialects/sqlite/accented.js';
import { candidatesFor } from '../dialects/sqlite/trigrams.js';
import { searchIndexName } from '../indexes/index-names.js';
import { isOneOf } from './conditions.js';

export interface Search {
  readonly test: Sql;
  /** Whether the test begins with a list of the few rows that may match. */
  readonly isListed: boolean;
}

const SAMPLE = 200;

/** Tests in the order of how few of the first rows pass them, so that most rows are spared all but one. */
async function rarestFirst(
  { ask, relation }: StoredQuery,
  rows: Sql,
  tests: readonly Sql[],
): Promise<readonly Sql[]> {
  if (tests.length < 3 || !relation.isPlain) return tests;
  const counts = tests.map((test) => sql`count(case when ${test} then 1 end)`);
  const [sample] = await ask(
    sql`select count(*) as count ${andAs('count', counts)} from (select * from ${rows} limit ${SAMPLE}) as ${sql.id(ROWS)}`,
  );
  const passes = (test: Sql): number => Number(sample?.[`count${tests.indexOf(test)}`]);
  return tests.toSorted((a, b) => passes(a) - passes(b));
}

/** `isAlone` says that nothing else narrows the rows. */
export async function searchCondition(
  stored: StoredQuery,
  rows: Sql,
  of: (field: RowField) => StoredField,
  filter: SearchFilter,
  isAlone: boolean,
): Promise<Search> {
  const { dialect } = stored;
  const all = filter.fields.map(of).filter(({ column }) => column.type.family !== 'blob');
  const numbers = (filter.numbers ?? []).map(of);
  const enums = all.filter(({ column, isWhole }) => isWhole && column.type.labels);
  const fields = all.filter((each) => !enums.includes(each));
  const isSqlite = dialect.name === 'sqlite';
  const candidates = isSqlite ? await candidatesFor(stored, fields, numbers, filter.words) : undefined;
  // A survey of the whole table pays only for a search that would read all of it.
  const readsAll = isAlone && !fields[0]?.column.origin?.table.searched;
  const accented = isSqlite ? await accentedAmong(stored, fields, readsAll) : fields;
  const searched = {
    texts: fields.map(({ pairing }) => pairing.text),
    accented: accented.map(({ pairing }) => pairing.text),
    isIndexed: fields.some(({ field, column: { origin } }) =>
      origin?.table.objects.includes(searchIndexName(origin, field)),
    ),
  };

  /** The ways in which a row can hold a word other than in its text. */
  function otherWays(word: string): Sql[] {
    const number = wholeNumberIn(word);
    return [
      ...(number === undefined ? [] : numbers.map((each) => isOneOf(each, [number]))),
      ...enums.flatMap(({ ref, column }) => {
        const labels = column.type.labels?.filter((label) => searchText(label).includes(word)) ?? [];
        return labels.length > 0 ? isIn(ref, labels) : [];
      }),
    ];
  }
  const isInText = (word: string): boolean => fields.length > 0 && !word.includes('\0');
  const has = (word: string): Sql =>
    anyOf([...otherWays(word), isInText(word) && dialect.contains(searched, word)]);

  // The longest word is the likeliest to rule a row out.
  const words = filter.words.toSorted((a, b) => b.length - a.length);
  const single = words.filter(
    (word) => isInText(word) && !word.includes(' ') && otherWays(word).length === 0,
  );
  const joint =
    single.length > 1 &&
    !searched.isIndexed &&
    dialect.containsAll?.(searched, single, allOf(single.map(has)));
  const tests = joint ? [joint, ...words.filter((word) => !single.includes(word)).map(has)] : words.map(has);
  return {
    test: allOf([candidates, ...(await rarestFirst(stored, rows, tests))]),
    isListed: candidates !== undefined,
  };
}
