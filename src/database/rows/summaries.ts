import { sql } from 'kysely';
import type { RowFilter, Summary, SummaryQuery } from '../../tables/sources/row-source.js';
import { readShown } from '../columns/pairing.js';
import { ROWS, type StoredField } from '../columns/stored-query.js';
import { andAs, type Sql } from '../dialects/sql.js';
import { itemOf, ITEMS } from './conditions.js';
import { fieldsIn, type Matcher, type Matching } from './matching.js';
import { orderBy, sortValue } from './order.js';
import { totalling } from './totals.js';

/** Selects, for each matching row or each of its array's items, `lzvalue`, the `lzrows` that it stands for, and `terms`. */
function byValue(
  { stored, rows, where }: Matching,
  { field, column, pairing, isWhole }: StoredField,
  terms: readonly Sql[],
): Sql {
  if (field.isArray) {
    // Rows are numbered, so that one which has an item twice counts once.
    const numbered = sql`select row_number() over () as lzrow, ${pairing.shown} as lzarray ${andAs('lzterm', terms)} from ${rows} where ${where}`;
    const kept = andAs(
      'lzterm',
      terms.map((_, place) => sql.id(`lzterm${place}`)),
    );
    return sql`select distinct lzrow, ${itemOf(stored.dialect, field).pairing.value} as lzvalue, 1 as lzcount ${kept}
      from (${numbered}) as lzeach left join ${stored.dialect.items(sql`lzeach.lzarray`)} as ${ITEMS} on true`;
  }
  if (!pairing.grouped || !isWhole || terms.length > 0)
    return sql`select ${pairing.value} as lzvalue, 1 as lzcount ${andAs('lzterm', terms)} from ${rows} where ${where}`;
  return sql`select ${pairing.value} as lzvalue, lzcount from (select ${pairing.grouped} as ${sql.id(column.name)},
    count(*) as lzcount from ${rows} where ${where} group by ${pairing.grouped}) as ${sql.id(ROWS)}`;
}

export async function summarize(match: Matcher, { filters, totals, by }: SummaryQuery): Promise<Summary[]> {
  const matching = await match(filters, [...totals.map(({ field }) => field), ...(by ? [by.field] : [])]);
  const { stored, rows, where, of } = matching;
  const { dialect } = stored;
  const terms = totals.map(({ field }) => of(field).pairing.value);
  const parts = totals.map(({ field, type }, place) =>
    totalling(dialect, of(field), type, by ? sql.id(`lzterm${place}`) : (terms[place] as Sql)),
  );
  const aggregates = parts.flatMap((part) => part.aggregates);
  let statement = sql`select count(*) as count ${andAs('total', aggregates)} from ${rows} where ${where}`;
  if (by) {
    const { field } = by;
    const pairing = {
      ...(field.isArray ? itemOf(dialect, field) : of(field)).pairing,
      value: sql`lzgroups.lzvalue`,
    };
    const order = orderBy(dialect, [
      { value: sql`lzgroups.count`, descending: true },
      { value: sortValue(dialect, { field, pairing }), descending: false, nulls: 'last' },
    ]);
    const results = andAs(
      'total',
      aggregates.map((_, place) => sql.id(`total${place}`)),
    );
    statement = sql`select ${pairing.exact(pairing.value)} as value, lzgroups.count as count ${results} from (
      select lzvalue, sum(lzcount) as count ${andAs('total', aggregates)} from (${byValue(matching, of(field), terms)}) as lzvalues group by lzvalue
    ) as lzgroups ${order} limit ${by.limit}`;
  }
  return (await stored.ask(statement)).map((row) => {
    const results = aggregates.map((_, place) => row[`total${place}`]);
    return {
      value: by && readShown(by.field.kind, row.value),
      count: Number(row.count),
      totals: parts.map((part) => part.read(results.splice(0, part.aggregates.length))),
    };
  });
}

export async function countEach(
  match: Matcher,
  filters: readonly RowFilter[],
  tests: readonly RowFilter[],
): Promise<number[]> {
  const { stored, rows, where, condition } = await match(filters, tests.flatMap(fieldsIn));
  const counts = (await Promise.all(tests.map(condition))).map(
    (test) => sql`count(case when ${test} then 1 end)`,
  );
  const [row] = await stored.ask(
    sql`select count(*) as count ${andAs('count', counts)} from ${rows} where ${where}`,
  );
  return tests.map((_, place) => Number(row?.[`count${place}`]));
}
