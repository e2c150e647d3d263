// All this is plain SQL, with no function of the kit's own, so that a trigger can run it under any program.
import { sql } from 'kysely';
import { DOUBLE_LETTERS, foldedLetters, isAscii, MARKS, SPACES } from '../letters.js';
import { lit, type Sql } from '../sql.js';

const DIGITS = lit('0123456789');
const NEXT_DIGIT = sql`min(${sql.join(
  Array.from('0123456789', (digit) => sql`instr(lz_rest || ${DIGITS}, ${lit(digit)})`),
)})`;
const ASCII = lit(String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 126 - index)));

const padded = (digitsFirst: Sql): Sql => sql`printf('%020d', cast(${digitsFirst} as integer))`;

/** Text with each number padded by zeros. Most has none, or one at the end, and needs no recursion. */
function withPaddedNumbers(text: Sql): Sql {
  const head = sql`rtrim(${text}, ${DIGITS})`;
  return sql`case
    when ${text} not glob '*[0-9]*' then ${text}
    when ${head} not glob '*[0-9]*' then ${head} || ${padded(sql`substr(${text}, length(${head}) + 1)`)}
    else (
      with recursive lz_numbers(lz_done, lz_rest) as (
        select '', ${text}
        union all
        select
          lz_done || case when lz_rest glob '[0-9]*' then ${padded(sql`lz_rest`)} else substr(lz_rest, 1, ${NEXT_DIGIT} - 1) end,
          case when lz_rest glob '[0-9]*' then ltrim(lz_rest, ${DIGITS}) else substr(lz_rest, ${NEXT_DIGIT}) end
        from lz_numbers where lz_rest <> ''
      ) select lz_done from lz_numbers where lz_rest = ''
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
  // Named, since SQLite's parser has no room for one deep expression inside another.
  const named = sql`lz_start`;
  return sql`(case when ${text} not glob '*[^ -/:-~]*' then lower(${start})
    else (select ${folded(named, withPaddedNumbers(named))} from (select ${start} as lz_start)) end || char(1) || ${text})`;
}
