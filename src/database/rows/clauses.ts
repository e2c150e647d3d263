import { sql, type AliasedExpression } from 'kysely';
import type {
  OneOfFilter,
  RangeFilter,
  RowField,
  RowFilter,
  SortKey,
} from '../../tables/sources/row-source.js';
import { isMoment, type AnyRow } from '../../tables/sources/row-values.js';
import type { Dialect, Sql } from '../dialects/dialect.js';
import { respeltFor } from '../dialects/letters.js';
import { ROWS } from './subquery.js';

const ITEMS = 'lzitems';

function joined(parts: readonly (Sql | false)[], word: 'and' | 'or'): Sql {
  const given = parts.filter((part) => part !== false);
  return sql`(${sql.join(given, sql.raw(` ${word} `))})`;
}

/** The parts of a statement over a query's result. Names come from the schema, and values are bound. */
export class Clauses {
  constructor(
    readonly dialect: Dialect,
    private readonly collation: string | undefined,
  ) {}

  /** The column that holds a field. It is qualified, since SQLite takes an unknown bare name for text. */
  column({ path }: RowField): Sql {
    return sql.id(ROWS, path[0] as string);
  }

  value(field: RowField): Sql {
    return field.path.length > 1 ? this.dialect.nested(this.column(field), field) : this.column(field);
  }

  private text(field: RowField): Sql {
    return this.dialect.text(this.value(field));
  }

  /** An array's items as a table, which `groupValue` then refers to. */
  items(field: RowField): AliasedExpression<AnyRow, string> {
    return this.dialect.items(this.value(field)).$castTo<AnyRow>().as(ITEMS);
  }

  /** A field's value, or one of its `items`, with null for every blank. */
  groupValue(field: RowField): Sql {
    if (field.isArray) return sql`nullif(${sql.id(ITEMS, 'value')}, '')`;
    return field.kind === 'text' ? sql`nullif(${this.text(field)}, '')` : this.value(field);
  }

  private range({ field, min = null, max = null }: RangeFilter): Sql {
    const { dialect } = this;
    const value = this.value(field);
    const ends = isMoment(field)
      ? [
          min !== null && sql`${value} >= ${dialect.midnight(value, String(min), 'start')}`,
          max !== null && sql`${value} < ${dialect.midnight(value, String(max), 'end')}`,
        ]
      : [
          min !== null && sql`${value} >= ${dialect.bound(min, field)}`,
          max !== null && sql`${value} <= ${dialect.bound(max, field)}`,
        ];
    return joined(ends, 'and');
  }

  private oneOf({ field, values }: OneOfFilter): Sql {
    const bound = values.flatMap((value) => (value === null ? [] : this.dialect.bound(value, field)));
    const whole = field.kind === 'text' || field.kind === 'time' ? this.text(field) : this.value(field);
    const tests = [
      bound.length > 0 && sql`${field.isArray ? this.groupValue(field) : whole} in (${sql.join(bound)})`,
      values.includes(null) && sql`${this.groupValue(field)} is null`,
    ];
    const test = joined(tests, 'or');
    if (!field.isArray) return test;
    // The outer join gives an empty array one null item.
    return sql`exists (select 1 from (select 1) as lzone left join ${this.items(field)} on true where ${test})`;
  }

  private condition(filter: RowFilter): Sql {
    if (filter.type === 'range') return this.range(filter);
    if (filter.type === 'search') {
      const inAnyField = (word: string): Sql =>
        joined(
          filter.fields.map((field) => this.dialect.contains(respeltFor(word, this.text(field)), word)),
          'or',
        );
      return joined(filter.words.map(inAnyField), 'and');
    }
    return this.oneOf(filter);
  }

  where(filters: readonly RowFilter[]): Sql {
    return joined([sql`1 = 1`, ...filters.map((filter) => this.condition(filter))], 'and');
  }

  orderBy({ field, descending }: SortKey): Sql[] {
    const way = sql.raw(descending ? 'desc' : 'asc');
    // An index cannot serve "nulls last" in one direction, so it is left out where it can do nothing.
    const blanks = sql.raw(field.isOptional ? ' nulls last' : '');
    if (field.kind !== 'text') return [sql`${this.value(field)} ${way}${blanks}`];
    if (this.collation !== undefined)
      return [sql`${this.value(field)} collate ${sql.id(this.collation)} ${way}${blanks}`];
    const text = this.groupValue(field);
    // The second term keeps each group's rows together where two values have one key.
    return [sql`${this.dialect.naturalKey(text)} ${way} nulls last`, sql`${text} ${way}`];
  }
}
