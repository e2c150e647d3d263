// Each pairing of a stored type and a schema type, with values as they are stored and as an array would hold them.
import { sql } from 'kysely';
import * as z from 'zod';

const same = (...values) => values.map((value) => [value, value]);
const spelt = (values, spell) => values.map((value) => [spell(value), value]);
const blanks = (...stored) => stored.map((each) => [each, null]);

const WORDS = ['ash', 'Birch 2', 'Birch 10', 'Écrou', 'oak', 'oak tree', 'Zoë', '7 up'];
const INTEGERS = [-3, 0, 5, 7, 412, 1000];
const FRACTIONS = [-30.25, 0, 0.1, 0.2, 10.1, 20.2, 96.5];
const BIG = [-5n, 10n, 9007199254740992n, 9007199254740993n, 9223372036854775807n];
const DAYS = ['1999-12-31', '2024-02-29', '2024-03-09', '2024-03-10', '2024-03-11'];
const WALLS = [
  '1999-12-31T23:59:59',
  '2024-03-09T00:00:00',
  '2024-03-09T17:00:00',
  '2024-03-10T00:30:00',
  '2024-03-10T09:00:00',
];
const ISOS = WALLS.map((wall) => `${wall}Z`);
const DATES = ISOS.map((iso) => new Date(iso));
const MIDNIGHTS = DAYS.map((day) => new Date(day));
const TIMES = ['00:00:00', '06:30:00', '06:30:15', '23:59:59'];
const TRUTHS = [true, false];
const UUIDS = ['1b4e28ba-2fa1-41d2-883f-0016d3cca427', 'ab4e28ba-2fa1-41d2-883f-0016d3cca427'];

const ms = (moment) => new Date(moment).getTime();
const spaced = (moment) => new Date(moment).toISOString().slice(0, 19).replace('T', ' ');
const inIndia = (moment) => `${new Date(ms(moment) + 19_800_000).toISOString().slice(0, 19)}+05:30`;
const words = (yes, no) => spelt(TRUTHS, (truth) => (truth ? yes : no));

const [text, number, bigint, boolean, instant] = [z.string(), z.number(), z.bigint(), z.boolean(), z.date()];
const [date, time, zoned, local] = [
  z.iso.date(),
  z.iso.time(),
  z.iso.datetime({ offset: true }),
  z.iso.datetime({ local: true }),
];

const MOMENT_TEXTS = [
  ...spelt(DATES, spaced),
  ...spelt(DATES, (at) => at.toISOString()),
  ...spelt(DATES, inIndia),
  ...spelt(DATES, (at) => inIndia(at).replace(/:30$/, '30')),
  ...spelt(DATES, (at) => `${spaced(at)}+00`),
  ...spelt(DATES, (at) => `${spaced(at)}.000000 UTC`),
  ...spelt(DATES.slice(1), (at) => at.toISOString().slice(0, 16)),
  ...spelt(MIDNIGHTS, (at) => at.toISOString().slice(0, 10)),
];

/** What any database may hold in a column of text. */
const inText = (type) => [
  [type, text, [...same(...WORDS), ...blanks('')]],
  [type, z.enum(['tin', 'brass']), [...same('tin', 'brass'), ...blanks('')]],
  [type, number, [...spelt([...INTEGERS, ...FRACTIONS], String), ...blanks(''), ...same('n/a')]],
  [type, bigint, [...spelt(BIG, String), ...blanks('')]],
  [
    type,
    boolean,
    [
      ...words('1', '0'),
      ...words('true', 'false'),
      ...words('t', 'f'),
      ...words('Y', 'N'),
      ...blanks(''),
      ...same('maybe'),
    ],
  ],
  [type, date, [...same(...DAYS, '2023-02-31', 'now'), ...spelt(DAYS, spaced), ...blanks('')]],
  [type, instant, [...MOMENT_TEXTS, ...same('2023-02-31', '2023-02-31 10:00:00', 'now'), ...blanks('')]],
  [type, zoned, same(...ISOS, ...ISOS.map(inIndia), ...WALLS, ...ISOS.map(spaced))],
  [type, time, [...same(...TIMES, '06:30', '25:00'), ...blanks('')]],
];

const unixTimes = (type) => [
  [type, instant, spelt(DATES, ms)],
  [type, instant, spelt([...DATES, new Date('1971-05-01')], (at) => ms(at) / 1000)],
  [type, instant, spelt([...DATES, new Date('1971-05-01')], ms)],
  [type, zoned, spelt(ISOS, (at) => ms(at) / 1000)],
  [type, date, [...spelt(DAYS, (day) => ms(day) / 1000), ...spelt(DAYS, (day) => ms(day) / 1000 + 86_399)]],
];

const native = ({ double, real, timestamp }) => [
  ['integer', number, same(...INTEGERS)],
  ['integer', text, spelt(INTEGERS.slice(1).map(String), Number)],
  ['smallint', boolean, words(1, 0)],
  ['bigint', bigint, same(...BIG)],
  ['bigint', text, spelt(BIG.slice(1).map(String), BigInt)],
  ['decimal(12, 2)', number, same(...FRACTIONS)],
  ['decimal(30, 0)', bigint, spelt([...BIG, 10n ** 25n + 1n], String)],
  [double, number, same(...FRACTIONS)],
  [real, number, same(...FRACTIONS)],
  ['boolean', boolean, same(...TRUTHS)],
  ['date', date, same(...DAYS)],
  ['date', instant, spelt(MIDNIGHTS, (at) => spaced(at).slice(0, 10))],
  ['date', text, same(...DAYS)],
  [timestamp, instant, spelt(DATES, spaced)],
  [timestamp, local, same(...WALLS)],
  [timestamp, date, [...spelt(DAYS, spaced), ...spelt(DAYS, (day) => `${day} 23:59:59`)]],
  ['time', time, same(...TIMES)],
  ['char(12)', text, same(...WORDS)],
  ...inText('varchar(40)'),
  ...unixTimes('bigint'),
];

const atUtc = (at) => sql`convert_tz(${spaced(at)}, '+00:00', @@session.time_zone)`;

/** A leaf of a JSON column, which the schema names `v.leaf`. */
const nested = (type) =>
  [
    [text, [...same(...WORDS), ...blanks('')]],
    [number, same(...INTEGERS, ...FRACTIONS)],
    [boolean, same(...TRUTHS)],
    [date, same(...DAYS)],
    [instant, spelt(DATES, (at) => at.toISOString())],
    [time, same(...TIMES)],
  ].map(([leaf, values]) => [
    type,
    z.object({ leaf: leaf.nullable() }),
    [...values, [null, null]].map(([stored, value]) => [{ leaf: stored }, { leaf: value }]),
  ]);

const LISTS = [['tin'], ['tin', 'brass'], ['brass'], []];
const metals = z.array(z.enum(['tin', 'brass']));
const inJson = (type) => [...nested(type), [type, metals, same(...LISTS, ['tin', 'tin'])]];

/** By dialect: `[type, schema, [stored, value][]]`. */
export const PAIRINGS = {
  sqlite: [
    ...['text', ''].flatMap(inText),
    ...['integer', ''].flatMap(unixTimes),
    ['text collate nocase', text, same(...WORDS)],
    ['integer', number, [...same(...INTEGERS, 'n/a'), ...blanks('')]],
    ['real', number, [...same(...FRACTIONS), ...blanks('')]],
    ['', number, [...same(...INTEGERS, ...FRACTIONS), ...spelt(INTEGERS, String), ...blanks('')]],
    ['integer', bigint, [...same(...BIG), ...blanks('')]],
    ['integer', text, spelt(BIG.slice(1).map(String), BigInt)],
    [
      'boolean',
      boolean,
      [...words(1, 0), ...words('true', 'false'), ...words('TRUE', 'FALSE'), ...blanks('')],
    ],
    [
      'date',
      date,
      [...same(...DAYS, '2023-02-31'), ...spelt(DAYS, spaced), ...spelt(DAYS, ms), ...blanks('')],
    ],
    ['datetime', instant, [...MOMENT_TEXTS, ...spelt(DATES, ms), ...blanks('')]],
    ['text', instant, spelt(DATES, (at) => String(ms(at) / 1000))],
    ['real', instant, spelt(DATES, (at) => ms(at) / 86_400_000 + 2_440_587.5)],
    ['time', time, same(...TIMES, '06:30')],
    ...inJson('text'),
    ['blob', text, spelt(['0a', 'aa', 'ff'], (hex) => Buffer.from(hex, 'hex'))],
  ],
  postgres: [
    ...native({ double: 'float8', real: 'real', timestamp: 'timestamp' }),
    ['float8', number, [...same(...FRACTIONS), ...blanks('NaN')]],
    ['money', number, same(...FRACTIONS)],
    ['interval', number, spelt([0, 90, 3600], (seconds) => `${seconds} seconds`)],
    ['interval', text, same('01:30:00', '2 days')],
    ['timestamptz', instant, spelt(DATES, inIndia)],
    ['timestamptz', zoned, same(...ISOS)],
    ['timestamptz', date, spelt(DAYS, (day) => `${day}T23:30:00Z`)],
    ['uuid', z.uuid(), same(...UUIDS)],
    ['metal', z.enum(['tin', 'brass']), same('tin', 'brass')],
    ['metal[]', metals, spelt(LISTS, (list) => `{${list}}`)],
    ['text[]', metals, spelt(LISTS, (list) => `{${list}}`)],
    ...inJson('jsonb'),
    ['amount', number, same(...INTEGERS)],
    ['inet', text, same('10.0.0.0/8', '192.168.0.0/16')],
    ['jsonb', text, spelt(WORDS, JSON.stringify)],
    ['bytea', text, spelt(['0a', 'aa', 'ff'], (hex) => Buffer.from(hex, 'hex'))],
  ],
  mysql: [
    ...native({ double: 'double', real: 'float', timestamp: 'datetime' }),
    ['varchar(20) character set latin1', text, same(...WORDS)],
    ['text', text, same(...WORDS)],
    ['bit(1)', boolean, words(1, 0)],
    ['year', number, same(1999, 2024)],
    ['timestamp null', instant, spelt(DATES, atUtc)],
    ['timestamp null', zoned, spelt(ISOS, atUtc)],
    ['timestamp null', date, spelt(DAYS, (day) => atUtc(`${day}T23:30:00Z`))],
    ["enum('tin', 'brass')", z.enum(['tin', 'brass']), same('tin', 'brass')],
    ["set('tin', 'brass')", metals, spelt(LISTS, String)],
    ...inJson('json'),
    ['binary(1)', text, spelt(['0a', 'aa', 'ff'], (hex) => Buffer.from(hex, 'hex'))],
  ],
};

/** The types that those pairings name. */
export const SETUP = {
  postgres: ["create type metal as enum ('tin', 'brass')", 'create domain amount as integer'],
};
