// The ways in which an index can give the values of a sort's first field in order.
import { sql } from 'kysely';
import type { StoredField } from '../columns/stored-query.js';
import type { Origin } from '../columns/stored-table.js';
import { allOf, type Sql } from '../dialects/sql.js';
import { isKeptUp, orderTableName, sortIndexName } from '../indexes/index-names.js';
import { blankIn } from './conditions.js';
import type { Matching } from './matching.js';
import { beyond, sortValue, wayOf } from './order.js';

export interface ListedLead {
  /** What an index can find the rows that share a value by. */
  readonly level: Sql;
  readonly blank: Sql;
  /** Selects each matching row's `value` of `level`, in order. The caller adds a limit, which is `most` or less. */
  list(after: Sql | undefined, descending: boolean, most: number): Sql;
}

export type Lead = ListedLead | { readonly level: Sql; readonly blank: Sql; readonly dated: StoredField };

/** Up to this many different texts are sorted afresh for each page; or up to the second number, if each has a few rows. */
const [FEW_TEXTS, MOST_TEXTS, FEW_ROWS] = [1000, 20_000, 5];
/** Fewer rows than this are sorted sooner than an index is walked to find them. */
const MANY_ROWS = 2000;
/** Of that many, a search must match this many for a walk along an index to meet them soon. */
const COMMON = 5;

/** An index whose own order is the sort's. */
function inIndexOrder({ rows, where }: Matching, level: Sql, present: Sql, blank: Sql): ListedLead {
  return {
    level,
    blank,
    list: (after, descending) => sql`select ${level} as value from ${rows}
      where ${allOf([after && sql`${level} ${beyond(descending)} ${after}`, present, where])} order by ${level} ${wayOf(descending)}`,
  };
}

/** Asked for plain equality, SQLite may first build an index of its own on the whole table. */
const hasValue = (level: Sql): Sql => sql`${level} in (+lzorder.value, null)`;

/** The texts that SQLite's triggers keep in order, in a table beside the user's. */
function fromOrderTable(
  { rows, where, stored }: Matching,
  { pairing }: StoredField,
  origin: Origin,
  name: string,
): ListedLead {
  const level = pairing.grouped ?? pairing.value;
  return {
    level,
    blank: blankIn(pairing),
    list: (
      after,
      descending,
    ) => sql`select lzorder.value from ${sql.id(...origin.table.path.slice(0, -1), name)} as lzorder cross join ${rows}
      where ${allOf([hasValue(level), after && sql`lzorder.place ${beyond(descending)} ${stored.dialect.naturalKey(after)}`, where])}
      order by lzorder.place ${wayOf(descending)}`,
  };
}

/** A column's few texts, sorted, each joined with its rows. Both databases keep the order of such a join's first table. */
function fromFewTexts(
  { rows, where, stored: { dialect } }: Matching,
  { pairing, ref }: StoredField,
  texts: Sql,
): ListedLead {
  const level = pairing.grouped ?? ref;
  const key = dialect.naturalKey(sql`lzfew.value`);
  return {
    level,
    blank: blankIn(pairing),
    list(after, descending, most) {
      const inOrder = sql`(select lzfew.value from ${texts} as lzfew
        where ${allOf([after && sql`${key} ${beyond(descending)} ${dialect.naturalKey(sql`cast(${after} as text)`)}`])}
        order by ${key} ${wayOf(descending)} limit 1000000000) as lzorder`;
      if (dialect.name === 'sqlite')
        return sql`select lzorder.value from ${inOrder} cross join ${rows} where ${hasValue(level)} and ${where}`;
      // Asked for equality, PostgreSQL would scan the table in the hope of an early match.
      return sql`select lzorder.value from ${inOrder} cross join lateral (select 1 from ${rows}
        where ${ref} between lzorder.value and lzorder.value and ${where} order by ${ref} limit ${most}) as lzown`;
    },
  };
}

async function indexFor(matching: Matching, first: StoredField, origin: Origin): Promise<Lead | undefined> {
  const { dialect, connection, ask } = matching.stored;
  const { field, ref, pairing, isWhole } = first;
  const { table, column } = origin;
  const isIndexed = isWhole && column.isIndexed;
  if (field.kind !== 'text' && pairing.bare && isIndexed)
    return inIndexOrder(matching, ref, pairing.bare.present, pairing.bare.blank);
  if (table.objects.includes(sortIndexName(origin, field))) {
    const value = sortValue(dialect, first);
    return inIndexOrder(matching, value, sql`${value} is not null`, sql`${value} is null`);
  }
  if (pairing.near && isIndexed) return { level: pairing.value, blank: blankIn(pairing), dated: first };
  if (field.kind !== 'text') return undefined;
  const name = orderTableName(origin, field);
  if (isKeptUp(table, name)) return fromOrderTable(matching, first, origin, name);
  const texts = isIndexed && column.type.family === 'text' && dialect.distinct?.(origin);
  if (!texts) return undefined;
  async function countUpTo(from: Sql, most: number): Promise<number> {
    const [found] = await ask(
      sql`select count(*) as count from (select 1 from ${from} as lzfew limit ${most}) as lzsome`,
    );
    return Number(found?.count);
  }
  const areFew = await connection.memory.recall(
    `texts ${JSON.stringify([table.path, column.name])}`,
    async () => {
      if ((await countUpTo(texts, FEW_TEXTS)) < FEW_TEXTS) return true;
      const most = Math.floor((await countUpTo(sql.id(...table.path), MOST_TEXTS * FEW_ROWS)) / FEW_ROWS);
      return (await countUpTo(texts, most)) < most;
    },
  );
  return areFew ? fromFewTexts(matching, first, texts) : undefined;
}

async function matchesMany({ stored, rows, searches, others, isWhole }: Matching): Promise<boolean> {
  if (isWhole) return true;
  const [sample] = await stored.ask(sql`select count(*) as count, count(lzfound) as found from (
    select case when ${allOf(searches)} then 1 end as lzfound from ${rows} where ${allOf(others)} limit ${MANY_ROWS}) as lzsome`);
  return Number(sample?.count) === MANY_ROWS && Number(sample?.found) >= COMMON;
}

/** How an index can lead a sort by a field, if one can and that is worth while. */
export async function leadFor(matching: Matching, first: StoredField): Promise<Lead | undefined> {
  const { origin } = first.column;
  const lead =
    origin && matching.stored.relation.isPlain && !matching.isListed
      ? await indexFor(matching, first, origin)
      : undefined;
  return lead && (await matchesMany(matching)) ? lead : undefined;
}
