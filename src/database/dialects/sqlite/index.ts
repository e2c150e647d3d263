import { sql } from 'kysely';
import type { Dialect } from '../dialect.js';
import { lit, type Sql } from '../sql.js';
import { readTable } from './catalog.js';
import { pairing } from './pairings.js';
import { contains } from './search.js';
import { naturalKey } from './text.js';

const ifJson = (text: Sql): Sql => sql`case when json_valid(${text}) then ${text} end`;

/** Reads what `quote` wrote. */
function unquoted(text: string): unknown {
  if (text.startsWith("'")) return text.slice(1, -1).replaceAll("''", "'");
  if (text.startsWith('X')) return Buffer.from(text.slice(2, -1), 'hex');
  return /^-?\d+$/.test(text) ? BigInt(text) : Number(text.replace('Inf', 'Infinity'));
}

export const sqlite: Dialect = {
  name: 'sqlite',
  readTable,
  pairing,
  nested(column, _, path) {
    const steps = path.map((key) => `.${JSON.stringify(key)}`);
    return sql`json_extract(${ifJson(column)}, ${lit(`$${steps.join('')}`)})`;
  },
  arrayText: (column) => column,
  items: (array) => sql`json_each(${ifJson(array)})`,
  contains,
  naturalKey,
  withNulls: (term, way, end) => sql`${term} ${way} nulls ${sql.raw(end)}`,
  addends(value, _, { kind }) {
    if (kind !== 'bigint') return [[sql`total(${value})`]];
    // sum() fails past 2^63, which the halves of the numbers do not reach.
    const whole = sql`filter (where typeof(${value}) = 'integer')`;
    return [
      [sql`cast(sum(${value} >> 32) ${whole} as text)`, 2n ** 32n],
      [sql`cast(sum(${value} & 4294967295) ${whole} as text)`],
      [sql`sum(${value}) filter (where typeof(${value}) = 'real')`],
    ];
  },
  carried: (value) => sql`nullif(quote(${value}), 'NULL')`,
  carry: (text) => sql`${unquoted(text)}`,
  jsonArray: (value) => sql`json_group_array(${value})`,
  distinct({ table, column }) {
    const text = sql`${sql.id('lzall', column.name)} collate binary`;
    const after = (last: Sql): Sql =>
      sql`(select ${text} from ${sql.id(...table.path)} as lzall where ${text} > ${last} order by 1 limit 1)`;
    return sql`(with recursive lzskips(value) as (
      select ${after(sql`''`)} union all select ${after(sql`lzskips.value`)} from lzskips where value is not null
    ) select value from lzskips where value is not null)`;
  },
  sortsStably: true,
};
