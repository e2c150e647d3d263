import { sql } from 'kysely';
import { PLAIN_LETTERS, VARIANT_LETTERS } from '../../tables/sources/search-text.js';
import { isNumeric } from '../../tables/sources/row-values.js';
import type { Dialect } from './dialect.js';
import { patternFor } from './letters.js';

const ACCENT = '[\u0300-\u036f]';
const JSON_CASTS: Partial<Record<string, string>> = {
  number: 'numeric',
  bigint: 'numeric',
  boolean: 'boolean',
};

export const postgres: Dialect = {
  nested(column, { path, kind, isArray }) {
    const steps = sql.join(path.slice(1).map((key) => sql.lit(key)));
    const text = sql`jsonb_extract_path_text(cast(${column} as jsonb), ${steps})`;
    const type = isArray ? undefined : JSON_CASTS[kind];
    return type === undefined ? text : sql`cast(${text} as ${sql.raw(type)})`;
  },
  // The way round through text takes a native array, JSON and JSON as text alike.
  items: (array) => sql`jsonb_array_elements_text(cast(to_jsonb(${array}) #>> '{}' as jsonb))`,
  text: (value) => sql`cast(${value} as text)`,
  exact(value, { kind }) {
    if (kind === 'bigint') return sql`cast(${value} as text)`;
    // Unlike a cast, JSON writes dates in ISO form whatever DateStyle says.
    return kind === 'date' || kind === 'datetime' ? sql`(to_jsonb(${value}) #>> '{}')` : value;
  },
  bound(value, field) {
    if (!isNumeric(field)) return sql`${value}`;
    // Left to be inferred, 1.5 would be an error for an integer column. Only bigint can use its index.
    const type = Number.isSafeInteger(Number(value)) ? 'bigint' : 'numeric';
    return sql`cast(${String(value)} as ${sql.raw(type)})`;
  },
  midnight: (_, day, edge) => sql`${`${day}T${edge === 'start' ? '00:00:00.000' : '24:00:00'}Z`}`,
  contains(text, word) {
    const pattern = patternFor(word, (character) => character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'));
    return sql`${text} ~ ${pattern.join(`${ACCENT}*`)}`;
  },
  naturalKey(text) {
    const bare = sql`lower(regexp_replace(normalize(${text}, nfkd), ${ACCENT}, '', 'g'))`;
    const from = VARIANT_LETTERS + VARIANT_LETTERS.toUpperCase();
    const letters = sql`translate(${bare}, ${from}, ${PLAIN_LETTERS.repeat(2)})`;
    const zeros = sql`regexp_replace(${letters}, '[0-9]+', ${`${'0'.repeat(20)}\\&`}, 'g')`;
    return sql`regexp_replace(${zeros}, '0*([0-9]{20,})', ${'\\1'}, 'g') collate "C"`;
  },
  jsonArray: (value) => sql`cast(json_agg(${value}) as text)`,
  sortsStably: false,
};
