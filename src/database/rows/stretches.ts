// No plain index has a table's order: blanks go last both ways, ties go by key, and text has a natural order.
// So a page is read as a few stretches of rows, each of which an index can find.
import { sql } from 'kysely';
import { DAY } from '../../locale/time-zone.js';
import { comparable } from '../../tables/sources/schema-value.js';
import { readShown } from '../columns/pairing.js';
import type { StoredField } from '../columns/stored-query.js';
import { allOf, isIn, type Sql } from '../dialects/sql.js';
import { nearTo } from './conditions.js';
import type { Lead, ListedLead } from './leads.js';
import type { Matching } from './matching.js';
import { beyond, isAfter, wayOf, type Place, type Term } from './order.js';

export interface Stretch {
  readonly where: Sql;
  /** Whether its rows tie on the first term, which then need not be sorted by. */
  readonly isLevel?: boolean;
  readonly offset?: number;
}

/** The row that a page follows: its place, and its first sort field as the lead and as the schema have it. */
export interface Start {
  readonly place: Place;
  readonly level: Sql | null;
  readonly value: unknown;
}

export interface Walk {
  readonly matching: Matching;
  readonly terms: readonly Term[];
  readonly start: Start | undefined;
  readonly offset: number;
  /** How many rows the page still lacks. */
  readonly need: () => number;
}

/** Gives back how much of the offset is left for the blanks, or undefined if they have been seen to. */
type Stretches = AsyncGenerator<Stretch, number | undefined>;

/** The rest of the first value, then the few rows up to the page's last value, then the start of that one. */
async function* listed(lead: ListedLead, { matching, terms, start, offset, need }: Walk): Stretches {
  const { ask, dialect } = matching.stored;
  const descending = terms[0]?.descending ?? false;
  const at = (value: Sql): Sql => sql`${lead.level} = ${value}`;
  async function values(after: Sql | undefined, limit: number, skip = 0): Promise<string[]> {
    const list = sql`${lead.list(after, descending, skip + limit)} limit ${limit} offset ${skip}`;
    const rows = await ask<{ value: string }>(
      sql`select ${dialect.carried(sql`lzlist.value`)} as value from (${list}) as lzlist`,
    );
    return rows.map(({ value }) => value);
  }

  let last = start?.level ?? undefined;
  if (start && last)
    yield { where: allOf([at(last), isAfter(terms.slice(1), start.place.slice(1))]), isLevel: true };
  if (offset > 0) {
    const [first] = await values(undefined, 1, offset);
    last = first === undefined ? undefined : dialect.carry(first);
    const [before] =
      await ask(sql`select count(*) as count from (${lead.list(undefined, descending, offset)} limit ${offset}) as lzlist
      where ${allOf([last && sql`lzlist.value = ${last}`])}`);
    if (!last) return offset - Number(before?.count);
    yield { where: at(last), isLevel: true, offset: Number(before?.count) };
  }
  const wanted = need();
  const next = await values(last, wanted);
  const edge = next.length === wanted ? next.at(-1) : undefined;
  const between = [...new Set(next)].filter((value) => value !== edge).map((value) => dialect.carry(value));
  const end = edge === undefined ? undefined : dialect.carry(edge);
  if (between.length > 0)
    yield { where: allOf([isIn(lead.level, between), end && sql`${lead.level} <> ${end}`]) };
  if (end) yield { where: at(end), isLevel: true };
  return 0;
}

/** The bare column has only roughly the order of its dates, which is enough to find the days that a page lies in. */
async function* windowed(dated: StoredField, { matching, terms, start, offset, need }: Walk): Stretches {
  const { field, ref, pairing } = dated;
  const { rows, where, stored } = matching;
  const descending = terms[0]?.descending ?? false;
  const instant = (value: unknown, otherwise: number): number => {
    const time = Date.parse(String(comparable(field, value)));
    return Number.isNaN(time) ? otherwise : time;
  };
  const farEnd = descending ? -Infinity : Infinity;
  const from = instant(start?.value, -farEnd);
  const spanTo = (end: number): [number, number] => [Math.min(from, end), Math.max(from, end) + DAY];

  const own = start?.place[0];
  const isPast = own ? sql`${pairing.value} ${beyond(descending)} ${own}` : sql`${pairing.value} is not null`;
  const wanted = offset + need();
  const [some] =
    await stored.ask(sql`select count(*) as count, ${pairing.exact(sql`${sql.raw(descending ? 'min' : 'max')}(value)`)} as edge
    from (select ${pairing.value} as value from ${rows} where ${allOf([pairing.near?.(...spanTo(farEnd))[0], where, isPast])}
      order by ${ref} ${wayOf(descending)} limit ${wanted}) as lzlist`);
  const isFull = Number(some?.count) === wanted;
  if (!isFull && offset > 0) {
    yield { where: allOf([]), offset };
    return undefined;
  }
  const end = isFull ? instant(readShown(field.kind, some?.edge), farEnd) : farEnd;
  const after = start && isAfter(terms, start.place);
  yield { where: allOf([nearTo(dated, ...spanTo(end)), sql`${pairing.value} is not null`, after]), offset };
  return 0;
}

/** Stretches that hold a page's rows, in order. The caller stops when it has enough. */
export async function* stretchesOf(lead: Lead, walk: Walk): AsyncGenerator<Stretch> {
  const { terms, start } = walk;
  const areBlanksFirst = terms[0]?.nulls === 'first';
  const isAmongBlanks = start?.place[0] === null;
  if (start && isAmongBlanks) {
    yield { where: allOf([lead.blank, isAfter(terms.slice(1), start.place.slice(1))]), isLevel: true };
    if (!areBlanksFirst) return;
  }
  const onward = isAmongBlanks ? { ...walk, start: undefined } : walk;
  const offset = yield* 'list' in lead ? listed(lead, onward) : windowed(lead.dated, onward);
  if (offset !== undefined && terms[0]?.nulls === 'last') yield { where: lead.blank, isLevel: true, offset };
}
