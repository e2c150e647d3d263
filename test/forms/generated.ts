import fc from 'fast-check';
import { defineForm } from 'lozenge';
import * as z from 'zod';
import { awkwardText } from '../support/property.js';

const text = awkwardText.filter((each) => each.trim() !== '');
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
const instant = fc.date({ min: new Date('0001-01-02'), max: new Date('9999-12-30'), noInvalidDate: true });
const iso = (from, to, ...ends) =>
  fc
    .tuple(instant, fc.constantFrom(...to), fc.constantFrom('', ...ends))
    .map(([date, end, suffix]) => date.toISOString().slice(from, end) + suffix);
const day = iso(0, [10]);
const SIZES = ['S', ' M ', 'a&b', '1.5'];
const size = fc.constantFrom(...SIZES);
const orNull = (values) => fc.option(values);
const orAbsent = (values) => fc.option(values, { nil: undefined });

/** Each row: a schema, its values, and its options. */
export const FIELDS = {
  text: [z.string(), text],
  textarea: [z.string().nullable(), orNull(awkwardText), { control: 'textarea' }],
  hidden: [z.string().optional(), orAbsent(text), { control: 'hidden' }],
  number: [z.number().nullable(), orNull(number)],
  hiddenNumber: [z.number(), number, { control: 'hidden' }],
  bigint: [z.bigint(), fc.bigInt()],
  box: [z.boolean().default(true), fc.boolean()],
  answer: [z.boolean().nullable(), orNull(fc.boolean())],
  hiddenBox: [z.boolean(), fc.boolean(), { control: 'hidden' }],
  menu: [z.enum(SIZES).optional(), orAbsent(size)],
  radios: [z.literal([0, 1.5]).nullable(), fc.constantFrom(0, 1.5, null), { control: 'radios' }],
  boxes: [z.array(z.enum(SIZES)), fc.array(size)],
  multiple: [z.array(z.enum(SIZES)), fc.subarray(SIZES), { control: 'select' }],
  lines: [z.array(z.string()), fc.array(awkwardText)],
  numbers: [z.array(z.number()), fc.array(number)],
  date: [z.iso.date().optional(), orAbsent(day)],
  menus: [z.iso.date(), day, { years: [2030, 2020] }],
  native: [z.iso.date(), day, { native: true }],
  dates: [z.array(z.iso.date()), fc.array(day, { maxLength: 3 })],
  time: [z.iso.time(), iso(11, [16, 19, 23]), { hours: [8, 17], minuteInterval: 15 }],
  times: [z.array(z.iso.time()), fc.array(iso(11, [16, 19, 23]), { maxLength: 3 })],
  local: [z.iso.datetime({ local: true }), iso(0, [16, 19, 23]), { native: true }],
  offset: [
    z.iso.datetime({ offset: true }),
    iso(0, [19, 23], 'Z', '+05:30', '-11:00').filter((each) => /Z|[+-]..:..$/.test(each)),
  ],
  stored: [
    z.iso.datetime({ local: true }),
    iso(0, [19, 23]).map((each) => each.replace('T', ' ')),
    { seconds: false },
  ],
  instant: [z.date(), instant],
  exact: [z.date().nullable(), orNull(instant), { control: 'datetime', seconds: true }],
  instants: [z.array(z.date()), fc.array(instant, { maxLength: 3 })],
  nested: [
    z.object({ a: z.string(), b: z.boolean() }).optional(),
    orAbsent(fc.record({ a: text, b: fc.boolean() })),
  ],
};

const KEYS = [
  'a',
  'b',
  'a-day',
  'Unit price',
  'say "x"',
  'a\\',
  'x.y',
  '0',
  '名前',
  'a\nb',
  'constructor',
  '_charset_',
  'lz-do',
];

/** A schema, its values, and the options of what it holds by name. Lists and unions always say something. */
const { shape } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    {
      weight: 3,
      arbitrary: fc
        .constantFrom(...Object.values(FIELDS))
        .map(([schema, values, own]) => ({ schema, values, fields: { '': own } })),
    },
    tie('group'),
    tie('list'),
    tie('union'),
  ),
  shape: fc
    .uniqueArray(fc.tuple(fc.constantFrom(...KEYS), tie('node')), {
      selector: ([key]) => key,
      minLength: 1,
      maxLength: 3,
    })
    .map((entries) => ({
      schema: z.object(Object.fromEntries(entries.map(([key, { schema }]) => [key, schema]))),
      values: fc
        .tuple(...entries.map(([, { values }]) => values))
        .map((all) => Object.fromEntries(entries.map(([key], index) => [key, all[index]]))),
      fields: Object.fromEntries(
        entries.flatMap(([key, { fields }]) =>
          Object.entries(fields).map(([name, own]) => [`.${key}${name}`, own]),
        ),
      ),
    })),
  group: tie('shape'),
  list: fc
    .tuple(fc.oneof(tie('shape').map(withBox), tie('union')), fc.constantFrom('table', 'fieldsets'))
    .map(([{ schema, values, fields }, layout]) => ({
      schema: z.array(schema).nullable(),
      values: orNull(fc.array(values, { maxLength: 3 })),
      fields: { ...fields, '': { layout } },
    })),
  // Options go by name, which two branches may share.
  union: fc.array(tie('shape'), { minLength: 2, maxLength: 2 }).map((shapes) => ({
    schema: z.discriminatedUnion(
      'kind',
      shapes.map(({ schema }, kind) => schema.extend({ kind: z.literal(kind) })),
    ),
    values: fc.oneof(...shapes.map(({ values }, kind) => values.map((each) => ({ ...each, kind })))),
    fields: {},
  })),
}));

/** A row with no value at all would count as left blank. */
function withBox({ schema, values, fields }) {
  return {
    schema: schema.extend({ isOn: z.boolean() }),
    values: fc.tuple(values, fc.boolean()).map(([each, isOn]) => ({ ...each, isOn })),
    fields,
  };
}

/** A form of any shape, with two records for it. */
export const formsAndRecords = shape.chain(({ schema, values, fields }) => {
  const byName = Object.fromEntries(Object.entries(fields).map(([name, own]) => [name.slice(1), own]));
  return fc.tuple(
    fc.constant(defineForm(schema, { fields: byName, timeZone: 'Europe/Berlin' })),
    values,
    values,
  );
});
