import { sql } from 'kysely';
import { COUNT_LIMIT, type Overview, type OverviewQuery } from '../../tables/sources/large-source.js';
import type { RowField, Scalar, Summary } from '../../tables/sources/row-source.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import { comparable } from '../../tables/sources/schema-value.js';
import { comparer } from '../../tables/sources/sort-rows.js';
import { readShown } from '../columns/pairing.js';
import type { Sql } from '../dialects/sql.js';
import type { Matcher, Matching } from './matching.js';
import { andAs } from './summaries.js';

/** A row for each combination of some fields' values among the first matching rows, with its `count`. */
function tally(
  { stored, rows, where, of }: Matching,
  fields: readonly RowField[],
  upTo: number,
): Promise<AnyRow[]> {
  if (fields.length === 0 && upTo === Infinity)
    return stored.ask(sql`select count(*) as count from ${rows} where ${where}`);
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
  return stored.ask(sql`select count(*) as count ${shown} from (select 1 as lzone ${values} from ${rows} where ${where} ${limit}) as lzsome
    ${names.length > 0 ? sql`group by ${sql.join(names)}` : sql``}`);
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

const countOf = (combinations: readonly AnyRow[]): number =>
  combinations.reduce((sum, { count }) => sum + Number(count), 0);

export async function overview(match: Matcher, { filters, by, upTo }: OverviewQuery): Promise<Overview> {
  const matching = await match(filters, by);
  const { stored, of } = matching;
  const isWholeTable = filters.length === 0 && !stored.node.where;
  // With nothing else to test, an index counts its column's values sooner than a pass over the rows does.
  const hasIndex = (field: RowField): boolean =>
    isWholeTable &&
    of(field).pairing.grouped !== undefined &&
    of(field).column.origin?.column.isIndexed === true;
  let fields = by.filter(
    (field) => !field.isArray && (upTo < Infinity && !field.choices ? true : !hasIndex(field)),
  );

  // A search is too costly to run twice. Without one, a bare count first shows what more is worth asking.
  const isCountedFirst = matching.searches.length === 0 || fields.length === 0;
  const count = isCountedFirst ? countOf(await tally(matching, [], upTo)) : undefined;
  if (count !== undefined && count > upTo) fields = fields.filter(({ choices }) => !choices);
  // Only values that the schema lists are sure to have few combinations.
  else if (upTo === Infinity && (count ?? Infinity) > COUNT_LIMIT)
    fields = fields.filter(({ choices }) => choices);
  if (count !== undefined && fields.length === 0) return { count, values: new Map() };

  const combinations = await tally(matching, fields, upTo);
  return {
    count: countOf(combinations),
    values: new Map(fields.map((field, place) => [field, valuesIn(combinations, field, place)])),
  };
}
