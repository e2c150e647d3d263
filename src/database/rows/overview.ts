import { sql } from 'kysely';
import {
  COUNT_LIMIT,
  MAX_CHOICES,
  type Overview,
  type OverviewQuery,
} from '../../tables/sources/large-source.js';
import type { RowField, Scalar, Summary } from '../../tables/sources/row-source.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import { comparable } from '../../tables/sources/schema-value.js';
import { comparer } from '../../tables/sources/sort-rows.js';
import { readShown } from '../columns/pairing.js';
import { andAs, type Sql } from '../dialects/sql.js';
import type { Matcher, Matching } from './matching.js';

const MOST_COMBINATIONS = COUNT_LIMIT + 1;

/** The number of matching rows, or more than `upTo`. `isCheap` says that indexes find them. */
async function countUpTo({ stored, rows, where }: Matching, upTo: number, isCheap: boolean): Promise<number> {
  const all = sql`select count(*) as count from ${rows} where ${where}`;
  // Skipping rows is quicker than counting them, but tests each twice where there are few.
  const some = isCheap
    ? sql`select case when exists (select 1 from (select 1 as lzone from ${rows} where ${where} limit 1 offset ${upTo}) as lzsome)
        then ${sql.lit(upTo + 1)} else (${all}) end as count`
    : sql`select count(*) as count from (select 1 as lzone from ${rows} where ${where} limit ${upTo + 1}) as lzsome`;
  const [row] = await stored.ask(upTo === Infinity ? all : some);
  return Number(row?.count);
}

/** The count and some fields' values among the first matching rows. Undefined if the values combine in too many ways. */
async function tally(
  { stored, rows, where, of }: Matching,
  fields: readonly RowField[],
  upTo: number,
): Promise<Overview | undefined> {
  const limit = upTo === Infinity ? sql`` : sql`limit ${upTo + 1}`;
  const names = fields.map((_, place) => sql.id(`lzvalue${place}`));
  const values = andAs(
    'lzvalue',
    fields.map((field) => of(field).pairing.value),
  );
  const shown = andAs(
    'value',
    fields.map((field, place) => of(field).pairing.exact(names[place] as Sql)),
  );
  const combinations = await stored.ask(sql`select count(*) as count ${shown}
    from (select 1 as lzone ${values} from ${rows} where ${where} ${limit}) as lzsome
    group by ${sql.join(names)} limit ${MOST_COMBINATIONS + 1}`);
  if (combinations.length > MOST_COMBINATIONS) return undefined;
  return {
    count: combinations.reduce((sum, { count }) => sum + Number(count), 0),
    values: new Map(fields.map((field, place) => [field, valuesIn(combinations, field, place)])),
  };
}

function valuesIn(combinations: readonly AnyRow[], field: RowField, place: number): Summary[] {
  const counts = new Map<Scalar, number>();
  for (const row of combinations) {
    const value = comparable(field, readShown(field.kind, row[`value${place}`]));
    counts.set(value, (counts.get(value) ?? 0) + Number(row.count));
  }
  const compare = comparer({ field, descending: false }, 'en');
  return Array.from(counts, ([value, count]) => ({ value, count, totals: [] })).sort(
    (a, b) => b.count - a.count || compare(a.value, b.value),
  );
}

/** One pass over the first rows, and if they are not all, one more for whatever they leave open. */
export async function overview(match: Matcher, { filters, by, countsAll }: OverviewQuery): Promise<Overview> {
  const matching = await match(filters, by);
  const { of } = matching;
  const isIndexed = (field: RowField): boolean => of(field).column.origin?.column.isIndexed === true;
  // With nothing else to test, an index counts its column's values sooner than a pass over the rows does.
  const countsItself = (field: RowField): boolean =>
    matching.isWhole && of(field).pairing.grouped !== undefined && isIndexed(field);
  const isCheap = filters.every((filter) => filter.type !== 'search' && isIndexed(filter.field));
  async function pass(fields: readonly RowField[], upTo: number): Promise<Overview> {
    const found = fields.length > 0 ? await tally(matching, fields, upTo) : undefined;
    return (
      found ?? {
        count: await countUpTo(
          matching,
          upTo,
          isCheap && !matching.stored.node.where && matching.stored.relation.isPlain,
        ),
        values: new Map(),
      }
    );
  }

  const fields = by.filter((field) => !field.isArray && !(field.choices && countsItself(field)));
  const areListed = fields.every(({ choices }) => choices);
  if (countsAll && areListed) return pass(fields, Infinity);
  // Where a bare count is cheap, it may show that nothing more is needed.
  if (isCheap && areListed && fields.length > 0) {
    const bare = await pass([], COUNT_LIMIT);
    if (bare.count > COUNT_LIMIT) return bare;
  }
  const first = await pass(fields, COUNT_LIMIT);
  if (first.count <= COUNT_LIMIT) return first;

  // Of a column with many values only the commonest are offered, and uncounted those of the first rows will do.
  const many = [...first.values].filter(([, values]) => values.length > MAX_CHOICES);
  const open = fields.filter((field) =>
    field.choices ? countsAll : !countsItself(field) && !many.some(([each]) => each === field),
  );
  if (countsAll) return pass(open, Infinity);
  const rest = open.length > 0 ? await tally(matching, open, Infinity) : undefined;
  return { count: first.count, values: new Map([...many, ...(rest?.values ?? [])]) };
}
