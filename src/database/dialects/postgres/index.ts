import { sql } from 'kysely';
import type { Ask, Dialect } from '../dialect.js';
import { lit, type Sql } from '../sql.js';
import { readTable, readTypes } from './catalog.js';
import { asText, pairing } from './pairings.js';
import { contains, containsAll, folded, naturalKey, type Server } from './text.js';

/** JSON that is stored as text may be blank. */
const asJson = (value: Sql, isNative: boolean): Sql =>
  sql`cast(${isNative ? value : sql`nullif(${asText(value)}, '')`} as jsonb)`;

function dialectFor(server: Server): Dialect {
  return {
    name: 'postgres',
    readTable,
    readTypes,
    pairing: (pair) => pairing(pair, server),
    nested: (column, { family }, path) =>
      sql`jsonb_extract_path_text(${asJson(column, family === 'json')}, ${sql.join(path.map(lit))})`,
    arrayText: (column, { family }) => asText(family === 'array' ? sql`to_jsonb(${column})` : column),
    items: (array) =>
      sql`jsonb_array_elements_text(cast(case when ${array} ~ '^[[:space:]]*[[]' then ${array} end as jsonb))`,
    contains: (searched, word) => contains(searched, word, server),
    ...(server.isUnicode && { containsAll, searched: (text: Sql) => folded(text, server) }),
    naturalKey: (text) => naturalKey(text, server),
    withNulls: (term, way, end) => sql`${term} ${way} nulls ${sql.raw(end)}`,
    addends(value, { family }) {
      const isFloat = family === 'double' || family === 'real';
      return [[asText(sql`sum(${isFloat ? sql`cast(${asText(value)} as numeric)` : value})`)]];
    },
    carried: (value) => asText(sql`to_jsonb(${value})`),
    carry: (json) => sql`${/^["tf]/.test(json) ? JSON.parse(json) : json}`,
    jsonArray: (value) => asText(sql`json_agg(${value})`),
    distinct({ table, column }) {
      const text = sql.id('lzall', column.name);
      const after = (last: Sql): Sql =>
        sql`(select ${asText(text)} from ${sql.id(...table.path)} as lzall where ${text} > ${last} order by ${text} limit 1)`;
      return sql`(with recursive lzskips(value) as (
        select ${after(sql`''`)} union all select ${after(sql`lzskips.value`)} from lzskips where value is not null
      ) select value from lzskips where value is not null)`;
    },
    sortsStably: false,
  };
}

export async function postgres(ask: Ask): Promise<Dialect> {
  // The bytes are those of Ж and ж, which a database in another encoding could not be sent as text.
  const [facts] =
    await ask(sql`select getdatabaseencoding() as encoding, case when getdatabaseencoding() = 'UTF8'
    then encode(convert_to(lower(convert_from(decode('d096', 'hex'), getdatabaseencoding()) collate "default"), 'UTF8'), 'hex') end as lowered`);
  return dialectFor({ isUnicode: facts?.encoding === 'UTF8', lowersAll: facts?.lowered === 'd0b6' });
}
