import { sql } from 'kysely';
import type { Dialect, Sql } from './dialect.js';
import { foldedLetters, patternFor } from './letters.js';

const DIGITS = sql.lit('0123456789');
const NEXT_DIGIT = sql`min(${sql.join(
  Array.from('0123456789', (digit) => sql`instr(rest || ${DIGITS}, ${sql.lit(digit)})`),
)})`;
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 126 - index));
const INTEGER_LIMIT = 2n ** 63n;

const padded = (digitsFirst: Sql): Sql => sql`printf('%020d', cast(${digitsFirst} as integer))`;

/** Text with each number padded by zeros. Most has none, or one at the end, and needs no recursion. */
function withPaddedNumbers(text: Sql): Sql {
  const head = sql`rtrim(${text}, ${DIGITS})`;
  return sql`case
    when ${text} not glob '*[0-9]*' then ${text}
    when ${head} not glob '*[0-9]*' then ${head} || ${padded(sql`substr(${text}, length(${head}) + 1)`)}
    else (
      with recursive lz_numbers(done, rest) as (
        select '', ${text}
        union all
        select
          done || iif(rest glob '[0-9]*', ${padded(sql`rest`)}, substr(rest, 1, ${NEXT_DIGIT} - 1)),
          iif(rest glob '[0-9]*', ltrim(rest, ${DIGITS}), substr(rest, ${NEXT_DIGIT}))
        from lz_numbers where rest <> ''
      ) select done from lz_numbers where rest = ''
    ) end`;
}

/** SQLite has no translate(), and its parser allows only some 30 nested calls of replace(). */
function naturalKey(text: Sql): Sql {
  const letters = foldedLetters();
  const [from, to] = [[...letters.keys()].join(''), [...letters.values()].join('')];
  const next = sql`substr(todo, 1, 1)`;
  return sql`case when ${text} not glob '*[^ -~]*' then lower(${withPaddedNumbers(text)}) else (
    with recursive lz_letters(body, todo) as (
      select ${withPaddedNumbers(text)}, ltrim(${text}, ${ASCII})
      union all
      select
        replace(body, ${next}, substr(${to} || ${next}, instr(${from} || ${next}, ${next}), 1)),
        ltrim(replace(todo, ${next}, ''), ${ASCII})
      from lz_letters where ${next} <> ''
    ) select lower(body) from lz_letters where ${next} = ''
  ) end`;
}

export const sqlite: Dialect = {
  nested(column, { path }) {
    const steps = path.slice(1).map((key) => `.${JSON.stringify(key)}`);
    return sql`json_extract(${column}, ${`$${steps.join('')}`})`;
  },
  items: (array) => sql`json_each(nullif(${array}, ''))`,
  // SQLite converts as needed, and a cast would keep it from using an index.
  text: (value) => value,
  exact: (value, { kind }) => (kind === 'bigint' ? sql`cast(${value} as text)` : value),
  bound(value) {
    const isTooLong = typeof value === 'bigint' && (value >= INTEGER_LIMIT || value < -INTEGER_LIMIT);
    return sql`${typeof value === 'boolean' || isTooLong ? Number(value) : value}`;
  },
  midnight(value, day, edge) {
    const iso = edge === 'start' ? day : `${day}T24:00:00Z`;
    return sql`iif(typeof(${value}) = 'text', ${iso}, ${Date.parse(iso)})`;
  },
  contains(text, word) {
    const pattern = patternFor(word, (character) => character.replace(/[*?[]/, '[$&]'));
    return sql`${text} glob ${`*${pattern.join('')}*`}`;
  },
  naturalKey,
  jsonArray: (value) => sql`json_group_array(${value})`,
  sortsStably: true,
};
