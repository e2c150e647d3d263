import { sql } from 'kysely';
import type { Cursor } from '../../tables/sources/large-source.js';
import { keysOf, type RowQuery, type Slice } from '../../tables/sources/row-source.js';
import { isComparable, valueAt, type AnyRow } from '../../tables/sources/row-values.js';
import { allOf, type Sql } from '../dialects/sql.js';
import { isOneOf } from './conditions.js';
import { leadFor, type Lead } from './leads.js';
import type { Matching } from './matching.js';
import { hasUniqueKeys, isAfter, orderBy, orderOf, reversed, type Order, type Term } from './order.js';
import { inOwnOrder } from './own-order.js';
import { readRow, selection } from './shown-rows.js';
import { stretchesOf, type Start } from './stretches.js';
import { keysIn, tokenOf } from './tokens.js';

/** A longer slice than this would make too long a list of values. */
const LONGEST_LED = 2000;

const limitTo = ({ limit, offset }: Slice): Sql => sql`limit ${limit} offset ${offset}`;

/** The matching rows of one query, in its order. */
export class Pages {
  readonly order: Order;
  readonly hasOwnOrder: boolean;

  constructor(
    readonly matching: Matching,
    readonly query: RowQuery,
    private readonly collation: string | undefined,
  ) {
    this.order = orderOf(matching, query, collation);
    this.hasOwnOrder = query.sort.length === 0 && matching.stored.node.orderBy !== undefined;
  }

  /** What follows a selection, up to the limit. `most` is the last row that will be wanted. */
  inOrder(most = Infinity): Sql {
    const { matching, query, order } = this;
    const { stored, steady, rows, where, of } = matching;
    if (!this.hasOwnOrder)
      return sql`from ${rows} where ${where} ${orderBy(stored.dialect, [...order.terms, ...order.rest])}`;
    const ties = [
      ...keysOf(query),
      ...(hasUniqueKeys(matching, query) ? [] : query.fields.filter(isComparable)),
    ]
      .map(of)
      .filter(({ isWhole, pairing }) => isWhole && (!pairing.tie || stored.dialect.name === 'mysql'))
      .map(({ column }) => column.name);
    const node = inOwnOrder(stored, steady, [...new Set(ties)], query.filters.length > 0 ? Infinity : most);
    return sql`from ${stored.rows(node)} where ${where}`;
  }

  private async read(tail: Sql): Promise<AnyRow[]> {
    const { matching, query } = this;
    const rows = await matching.stored.ask(sql`select ${selection(matching, query)} ${tail}`);
    return rows.map((row) => readRow(query.fields, row));
  }

  /** `passesMany` is for a statement that sorts or skips far more rows than it gives, and so should carry only their keys. */
  private readSlice(
    where: Sql,
    terms: readonly Term[],
    slice: Slice,
    passesMany: boolean,
  ): Promise<AnyRow[]> {
    const { matching, query } = this;
    const { stored, rows, of } = matching;
    const order = orderBy(stored.dialect, terms);
    const tail = sql`from ${rows} where ${where} ${order} ${limitTo(slice)}`;
    const key = query.key && of(query.key);
    if (
      !passesMany ||
      !key?.column.origin?.column.isIndexed ||
      !stored.relation.isPlain ||
      !hasUniqueKeys(matching, query)
    )
      return this.read(tail);
    return this.read(
      sql`from ${rows} where ${key.ref} in (select lzkey from (select ${key.ref} as lzkey ${tail}) as lzkeys) ${order}`,
    );
  }

  /** Whether the sort begins with a key whose own index has the whole order. */
  private get followsKey(): boolean {
    const { matching, query, order } = this;
    const field = query.sort[0]?.field;
    if (field === undefined) return true;
    const { ref } = matching.of(field);
    const [first] = order.terms;
    return field === query.key && first?.value === ref && !first.nulls && hasUniqueKeys(matching, query);
  }

  private async lead(limit: number): Promise<Lead | undefined> {
    const field = this.query.sort[0]?.field;
    if (
      !field ||
      this.followsKey ||
      limit > LONGEST_LED ||
      (field.kind === 'text' && this.collation !== undefined)
    )
      return undefined;
    return leadFor(this.matching, this.matching.of(field));
  }

  private async walk(
    lead: Lead | undefined,
    { terms, rest }: Order,
    { offset, limit }: Slice,
    start?: Start,
  ): Promise<AnyRow[]> {
    const { matching } = this;
    const found: AnyRow[] = [];
    const need = (): number => limit - found.length;
    const stretches = lead
      ? stretchesOf(lead, { matching, terms, start, offset, need })
      : [{ where: allOf([start && isAfter(terms, start.place)]), offset, isLevel: false }];
    for await (const { where, isLevel, offset = 0 } of stretches) {
      const sorts = lead ? isLevel === true && this.query.sort.length > 1 : !this.followsKey;
      const rows = await this.readSlice(
        allOf([where, matching.where]),
        [...terms.slice(isLevel ? 1 : 0), ...rest],
        { offset, limit: need() },
        sorts || offset > LONGEST_LED,
      );
      found.push(...rows);
      if (need() === 0) break;
    }
    return found;
  }

  async slice(slice: Slice): Promise<AnyRow[]> {
    if (this.hasOwnOrder)
      return this.read(sql`${this.inOrder(slice.offset + slice.limit)} ${limitTo(slice)}`);
    return this.walk(await this.lead(slice.limit), this.order, slice);
  }

  /** The rows next to a token's row, nearest first. Undefined unless just one matching row is as the token says. */
  async beside(
    { direction, token }: Cursor,
    limit: number,
    isSecret: boolean,
  ): Promise<AnyRow[] | undefined> {
    const { matching, query, order } = this;
    const { stored, rows, where, of } = matching;
    const keys = this.hasOwnOrder ? undefined : await keysIn(query, token, isSecret);
    if (!keys) return undefined;
    const lead = await this.lead(limit);
    const wanted = [lead?.level ?? sql`null`, ...order.terms.map(({ value }) => value)];
    const carried = wanted.map(
      (value, place) =>
        sql`${place > 0 || lead ? stored.dialect.carried(value) : value} as ${sql.id(`lzterm${place}`)}`,
    );
    const isIt = allOf(keysOf(query).map((field, place) => isOneOf(of(field), [keys[place]])));
    const [found, twin] = await stored.ask(
      sql`select ${selection(matching, query)}, ${sql.join(carried)} from ${rows} where ${isIt} and ${where} limit 2`,
    );
    const row = found && !twin && readRow(query.fields, found);
    if (!found || !row || (await tokenOf(query, row, isSecret)) !== token) return undefined;

    const [level = null, ...place] = wanted.map((_, index) => {
      const text = found[`lzterm${index}`];
      return typeof text === 'string' ? stored.dialect.carry(text) : null;
    });
    const start = { place, level, value: valueAt(row, query.sort[0]?.field.path ?? []) };
    return this.walk(lead, direction === 'after' ? order : reversed(order), { offset: 0, limit }, start);
  }
}
