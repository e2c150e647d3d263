import { sql } from 'kysely';
import type { Cursor } from '../../tables/sources/large-source.js';
import { keysOf, type RowQuery, type Slice } from '../../tables/sources/row-source.js';
import { isComparable, valueAt, type AnyRow } from '../../tables/sources/row-values.js';
import { allOf, type Sql } from '../dialects/sql.js';
import { isOneOf } from './conditions.js';
import { leadFor, type Lead } from './leads.js';
import type { Matching } from './matching.js';
import { hasUniqueKeys, isAfter, orderBy, orderOf, reversed, type Order } from './order.js';
import { inOwnOrder } from './own-order.js';
import { readRow, selection } from './shown-rows.js';
import { stretchesOf, type Start } from './stretches.js';
import { keysIn, tokenOf } from './tokens.js';

/** A longer slice than this would make too long a list of values. */
const LONGEST_LED = 2000;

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

  private async read(tail: Sql, { offset, limit }: Slice): Promise<AnyRow[]> {
    const { matching, query } = this;
    const rows = await matching.stored.ask(
      sql`select ${selection(matching, query)} ${tail} limit ${limit} offset ${offset}`,
    );
    return rows.map((row) => readRow(query.fields, row));
  }

  private async lead(limit: number): Promise<Lead | undefined> {
    const field = this.query.sort[0]?.field;
    if (!field || limit > LONGEST_LED || (field.kind === 'text' && this.collation !== undefined))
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
      const order = orderBy(matching.stored.dialect, [...terms.slice(isLevel ? 1 : 0), ...rest]);
      found.push(
        ...(await this.read(sql`from ${matching.rows} where ${where} and ${matching.where} ${order}`, {
          offset,
          limit: need(),
        })),
      );
      if (need() === 0) break;
    }
    return found;
  }

  async slice(slice: Slice): Promise<AnyRow[]> {
    const lead = await this.lead(slice.limit);
    return lead
      ? this.walk(lead, this.order, slice)
      : this.read(this.inOrder(slice.offset + slice.limit), slice);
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
