// All this is plain SQL, with no function of the kit's own, so that a trigger can run it under any program.
import { sql } from 'kysely';
import { DOUBLE_LETTERS, foldedLetters, isAscii, MARKS, SPACES } from '../letters.js';
import { lit, type Sql } from '../sql.js';

const DIGITS = lit('0123456789');
const ASCII = lit(String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 126 - index)));

const padded = (digitsFirst: Sql): Sql => sql`printf('%020d', cast(${digitsFirst} as integer))`;

/** What comes before the last number of a date or a moment. Such text is common, and ten times as quick by its places. */
const ISO_STARTS = ['0000-00-', '0000-00-00?00:00:', '0000-00-00?00:00:00.'];

function whenStarting(text: Sql, start: string): Sql {
  const parts = [...start.matchAll(/0+|\?/g)].map(
    ({ 0: part, index }) => sql`substr(${text}, ${lit(index + 1)}, ${lit(part.length)})`,
  );
  const last = sql`substr(${text}, ${lit(start.length + 1)})`;
  const end = sql`ltrim(${last}, ${DIGITS})`;
  const format = `${start.replace(/0+/g, '%020d').replace('?', '%s')}%020d%s`;
  return sql`when ${text} glob ${lit(`${start}0*`.replaceAll('0', '[0-9]').replace('?', '[ T]'))} and ${end} not glob '*[0-9]*'
    then printf(${lit(format)}, ${sql.join([...parts, last, end])})`;
}

/** Text with each number padded by zeros. Most has none, or one at the end, and needs no recursion. */
function withPaddedNumbers(text: Sql): Sql {
  const head = sql`rtrim(${text}, ${DIGITS})`;
  const next = sql`instr(lz_shape, '0')`;
  // With every digit a 0, one search finds the next number.
  const shape = Array.from('123456789').reduce(
    (each, digit) => sql`replace(${each}, ${lit(digit)}, '0')`,
    text,
  );
  return sql`case
    when ${text} not glob '*[0-9]*' then ${text}
    ${sql.join(
      ISO_STARTS.map((start) => whenStarting(text, start)),
      sql` `,
    )}
    when ${head} not glob '*[0-9]*' then ${head} || ${padded(sql`substr(${text}, length(${head}) + 1)`)}
    else (
      with recursive lz_numbers(lz_done, lz_rest, lz_shape) as (
        select '', ${text}, ${shape}
        union all
        select lz_done || substr(lz_rest, 1, ${next} - 1) || ${padded(sql`substr(lz_rest, ${next})`)},
          ltrim(substr(lz_rest, ${next}), ${DIGITS}), ltrim(substr(lz_shape, ${next}), '0')
        from lz_numbers where ${next} > 0
      ) select lz_done || lz_rest from lz_numbers where ${next} = 0
    ) end`;
}

let plainForm: Sql | undefined;
const NEXT = sql`substr(lz_todo, 1, 1)`;

function plainFormOfNext(): Sql {
  const letters = [...foldedLetters(), ...Array.from(SPACES, (space) => [space, ' '] as const)].filter(
    ([letter]) => !isAscii(letter),
  );
  const [from, to] = [0, 1].map((side) => lit(letters.map((pair) => pair[side]).join('')));
  const doubles = DOUBLE_LETTERS.map(
    ([letter, pair]) => sql`when ${NEXT} = ${lit(letter)} then ${lit(pair)}`,
  );
  return sql`case when ${NEXT} glob ${lit(`[${MARKS}]`)} then '' ${sql.join(doubles, sql` `)}
    else substr(${to} || ${NEXT}, instr(${from} || ${NEXT}, ${NEXT}), 1) end`;
}

/** `body` as a search compares it. SQLite has no translate(), and allows only some 30 nested calls of replace(). */
export function folded(text: Sql, body = text): Sql {
  return sql`case when ${text} not glob '*[^ -~]*' then lower(${body}) else (
    with recursive lz_letters(lz_body, lz_todo) as (
      select ${body}, ltrim(${text}, ${ASCII})
      union all
      select replace(lz_body, ${NEXT}, ${(plainForm ??= plainFormOfNext())}), ltrim(replace(lz_todo, ${NEXT}, ''), ${ASCII})
      from lz_letters where ${NEXT} <> ''
    ) select lower(lz_body) from lz_letters where ${NEXT} = ''
  ) end`;
}

export function naturalKey(text: Sql): Sql {
  // The time that padding takes grows with the square of the length.
  const start = sql`substr(${text}, 1, 200)`;
  // Each step is named, since SQLite's parser has no room for one deep expression inside another.
  const [named, body] = [sql`lz_start`, sql`lz_padded`];
  const steps = sql`select ${named}, ${withPaddedNumbers(named)} as ${body} from (select ${start} as ${named})`;
  return sql`(case when ${text} not glob '*[^ -/:-~]*' then lower(${start})
    else (select ${folded(named, body)} from (${steps})) end || char(1) || ${text})`;
}
