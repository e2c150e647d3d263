import { sql, type SqlBool } from 'kysely';
import type { RowField, RowFilter, RowQuery, SummaryQuery, Total } from '../../tables/sources/row-source.js';
import { isComparable } from '../../tables/sources/row-values.js';
import type { Clauses } from './clauses.js';
import type { Sql } from '../dialects/dialect.js';
import { selectFrom, type Select } from './subquery.js';

export function matching(base: Select, clauses: Clauses, filters: readonly RowFilter[]): Select {
  return selectFrom(base).where(clauses.where(filters).$castTo<SqlBool>());
}

/** The key, and then the rest in case it is not unique. Rows that still tie cannot be told apart. */
function tieBreakers({ key, fields }: RowQuery): RowField[] {
  return [...new Set([...(key ? [key] : []), ...fields.filter(isComparable)])];
}

const orderedBy = (query: Select, terms: readonly Sql[]): Select =>
  terms.reduce((ordered, term) => ordered.orderBy(term), query);

/** The matching rows in an order that is the same for every page, with nothing selected yet. */
export function ordered(base: Select, clauses: Clauses, query: RowQuery): Select {
  const { orderBy, limit, offset, distinctOn, fetch } = base.toOperationNode();
  const ties = tieBreakers(query);
  if (orderBy && query.sort.length === 0) {
    // The query's own order may rest on columns that it does not select, so it has to stay inside.
    const flat = clauses.dialect.sortsStably ? [] : ties.filter(({ path }) => path.length === 1);
    return matching(
      orderedBy(
        base,
        flat.map(({ name }) => sql.id(name)),
      ),
      clauses,
      query.filters,
    );
  }
  const orderChoosesRows = (limit ?? offset ?? distinctOn ?? fetch) !== undefined;
  return orderedBy(matching(orderChoosesRows ? base : base.clearOrderBy(), clauses, query.filters), [
    ...query.sort.flatMap((key) => clauses.orderBy(key)),
    ...ties.map((field) => clauses.value(field)),
  ]);
}

/** Selects the schema's fields, and nothing else that the query may have. */
export function withFields(statement: Select, clauses: Clauses, fields: readonly RowField[]): Select {
  const columns = new Map(
    fields.map((field) => {
      const column = clauses.column(field);
      const isPlain = field.path.length === 1 && !field.isArray;
      return [field.path[0] as string, isPlain ? clauses.dialect.exact(column, field) : column];
    }),
  );
  return statement.select([...columns].map(([name, column]) => column.as(name)));
}

function totalOf(clauses: Clauses, { field, type }: Total): Sql {
  const total = sql`${sql.raw(type === 'mean' ? 'avg' : type)}(${clauses.value(field)})`;
  return type === 'mean' ? total : clauses.dialect.exact(total, field);
}

/** Selects `count`, `total0` and so on, and `value` if it is by a field. */
export function summary(base: Select, clauses: Clauses, { filters, totals, by }: SummaryQuery): Select {
  const figures = matching(base, clauses, filters).select([
    sql`count(*)`.as('count'),
    ...totals.map((total, index) => totalOf(clauses, total).as(`total${index}`)),
  ]);
  if (by === undefined) return figures;
  // By position, since PostgreSQL does not see that two expressions with bound values are the same.
  const position = sql.lit(totals.length + 2);
  const rows = by.field.isArray
    ? figures.leftJoin(clauses.items(by.field), (join) => join.onTrue())
    : figures;
  return (rows as Select)
    .select(clauses.dialect.exact(clauses.groupValue(by.field), by.field).as('value'))
    .groupBy(position)
    .orderBy(sql`1 desc, ${position} nulls last`)
    .limit(by.limit);
}
