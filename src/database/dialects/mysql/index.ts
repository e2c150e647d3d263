import { isUtf8 } from 'node:buffer';
import { sql } from 'kysely';
import type { Ask, Dialect } from '../dialect.js';
import { lit, type Sql } from '../sql.js';
import { readTable } from './catalog.js';
import { pairing, unquoted } from './pairings.js';
import { asText, contains, naturalKey } from './text.js';

const ifJson = (text: Sql): Sql => sql`if(json_valid(${text}), ${text}, null)`;

/** Reads what `carried` wrote: whether it is a number or a date, and then its bytes. */
function carry(text: string): Sql {
  const bytes = Buffer.from(text.slice(1), 'hex');
  const plain = bytes.toString();
  // Compared with text, a number would be rounded to a double.
  if (text.startsWith('1') && /^-?\d+(\.\d+)?(e-?\d+)?$/.test(plain)) return sql.raw(plain);
  return sql`${isUtf8(bytes) && !plain.includes('\0') ? plain : bytes}`;
}

function dialectFor(isMaria: boolean): Dialect {
  return {
    name: 'mysql',
    isMaria,
    readTable,
    pairing,
    nested(column, _, path) {
      const steps = path.map((key) => `.${JSON.stringify(key)}`);
      return unquoted(sql`json_extract(${ifJson(column)}, ${`$${steps.join('')}`})`);
    },
    arrayText(column, { name }) {
      if (!name.startsWith('set')) return asText(column);
      return sql`if(${column} = '', '[]', concat('[', replace(json_quote(${asText(column)}), ',', '","'), ']'))`;
    },
    items: (array) =>
      sql`json_table(coalesce(${ifJson(array)}, '[]'), '$[*]' columns (value varchar(1000) character set utf8mb4 path '$'))`,
    contains,
    naturalKey: (text) => naturalKey(text, isMaria),
    withNulls: (term, way, end) =>
      sql`(${term}) is ${sql.raw(end === 'last' ? '' : 'not ')}null, ${term} ${way}`,
    addends(value, { family }, { kind }) {
      if (kind === 'bigint' || family === 'integer' || family === 'decimal')
        return [[asText(sql`sum(${value})`)]];
      // Doubles are added as decimals, which keeps their low digits, as far as they fit.
      const fits = sql`abs(${value}) between ${lit(1e-12)} and ${lit(1e24)}`;
      return [
        [asText(sql`sum(if(${fits}, cast(${value} as decimal(65, 30)), null))`)],
        [asText(sql`sum(if(${fits}, null, ${value}))`)],
      ];
    },
    carried: (value) => sql`concat(coercibility(${value}) >= 5,
      if(charset(${value}) = 'binary', hex(cast(${value} as binary)), hex(${asText(value)})))`,
    carry,
    sortsStably: false,
  };
}

export async function mysql(ask: Ask): Promise<Dialect> {
  const [facts] = await ask<{ version: string }>(sql`select version() as version`);
  return dialectFor(/mariadb/i.test(facts?.version ?? ''));
}
