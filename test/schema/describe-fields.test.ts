import { expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { describeFields } from '../../src/schema/describe-fields.js';
import { labelFromKey } from '../../src/schema/label.js';

const field = (x, side = 'input') => describeFields(z.object({ x }), side)[0];

test.each([
  [z.uuid(), { kind: 'text' }],
  [z.templateLiteral(['N', z.number()]), { kind: 'text' }],
  [z.string().email(), { kind: 'text', format: 'email' }],
  [z.string().trim().pipe(z.url()), { kind: 'text', format: 'url' }],
  [z.string().max(3).meta({ id: 'Code' }), { maxLength: 3 }],
  [z.int(), { kind: 'number', isInteger: true, minimum: undefined, maximum: undefined }],
  [z.coerce.number().positive().max(9), { kind: 'number', isInteger: false, minimum: 0, maximum: 9 }],
  [z.preprocess(Number, z.number()), { kind: 'number' }],
  [z.int64(), { kind: 'bigint', isInteger: true }],
  [z.literal(true), { kind: 'boolean', choices: [true] }],
  [z.enum({ Low: 0, High: 1 }), { kind: 'enum', choices: [0, 1] }],
  [
    z.union([z.literal('a'), z.enum(['b']), z.null()]),
    { kind: 'enum', choices: ['a', 'b'], isNullable: true },
  ],
  [z.literal(['a', null]), { kind: 'enum', choices: ['a'], isNullable: true }],
  [z.string().date(), { kind: 'date' }],
  [z.iso.date().regex(/^2/), { kind: 'date' }],
  [z.iso.time(), { kind: 'time' }],
  [z.iso.datetime({ local: true }), { kind: 'datetime' }],
  [z.coerce.date(), { kind: 'instant' }],
  [z.file().mime('image/png'), { kind: 'file', accept: ['image/png'] }],
  [z.array(z.int()).min(2).optional(), { kind: 'number', isArray: true, minItems: 2, isOptional: true }],
  [z.lazy(() => z.string().nullish().readonly()), { kind: 'text', isOptional: true, isNullable: true }],
  [z.string().optional().nonoptional(), { isOptional: false }],
  [z.array(z.array(z.string())), { kind: 'unsupported' }],
  [z.array(z.object({ a: z.string() })), { kind: 'unsupported', isArray: true }],
  [
    z.discriminatedUnion(
      'a',
      [1, 2].map((a) => z.object({ a: z.literal(a) })),
    ),
    { kind: 'unsupported' },
  ],
  [z.number().meta({ format: 'plain' }).optional(), { display: 'plain' }],
  [z.email().meta({ format: 'plain' }), { format: 'email', display: 'plain' }],
  [z.map(z.string(), z.string()), { kind: 'unsupported' }],
  [z.promise(z.string()), { kind: 'unsupported' }],
])('a type is described (%#)', (schema, expected) => expect(field(schema)).toMatchObject(expected));

test('input and output differ across a pipe and a default', () => {
  const sides = (schema, key) => ['input', 'output'].map((side) => field(schema, side)[key]);
  expect(sides(z.string().transform(Number).pipe(z.number()), 'kind')).toEqual(['text', 'number']);
  expect(sides(z.string().transform(Number), 'kind')).toEqual(['text', 'unsupported']);
  expect(sides(z.string().optional().default('a'), 'isOptional')).toEqual([true, false]);
});

test('a date keeps its kind through a transform', () => {
  const dates = [z.iso.date(), z.iso.datetime().nullable(), z.date()];
  const fields = dates.map((date) =>
    field(
      date.transform((value) => value),
      'output',
    ),
  );
  expect(fields).toMatchObject([
    { kind: 'date' },
    { kind: 'datetime', isNullable: true },
    { kind: 'instant' },
  ]);
});

test.each([
  (z) => z.string().check(z.maxLength(3), z.regex(/^a/)),
  (z) => z.optional(z.nullable(z.int().check(z.gte(1)))),
  (z) => z.array(z.enum(['a', 'b'])),
  (z) => z.union([z.literal('a'), z.literal('b'), z.null()]),
  (z) => z.iso.datetime({ local: true }),
  (z) => z.pipe(z.iso.date(), z.transform(String)),
  (z) => z.stringbool(),
  (z) => z.email().register(z.globalRegistry, { title: 'Address' }),
  (z) => z.object({ inner: z.date() }),
])('a field from zod/mini is described as one from zod is (%#)', (make) => {
  for (const side of ['input', 'output']) {
    expect(field(make(mini), side)).toEqual({ ...field(make(z), side), schema: expect.anything() });
    expect(field(make(mini), side).kind).not.toBe('unsupported');
  }
});

const words = { title: 'Label', description: 'Hint' };

test.each([
  z.string().meta(words).min(1).optional().nullable().default('a'),
  z.string().optional().meta(words),
  z.string().meta({ label: 'Label' }).optional().describe('Hint'),
  z.string().meta({ title: 'Inner', hint: 'Hint' }).optional().meta({ title: 'Label' }),
  z.string().meta(words).transform(Number).pipe(z.number()),
  z.preprocess(String, z.string().meta(words)),
  z.url().meta(words).or(z.literal('')),
  z.array(z.string().meta(words)),
])('a label and a hint are found among the wrappers (%#)', (schema) => {
  for (const side of ['input', 'output'])
    expect(field(schema, side)).toMatchObject({ label: 'Label', hint: 'Hint' });
});

test('a default is offered only if it is something that could be typed', () => {
  expect(field(z.number().default(3)).getDefault()).toBe(3);
  expect(
    field(
      z
        .number()
        .default(3)
        .refine(async () => true),
    ).getDefault(),
  ).toBe(3);
  expect(
    field(
      z
        .string()
        .default('a,b')
        .transform((text) => text.split(',')),
    ).getDefault(),
  ).toBe('a,b');
  expect(field(z.string().transform(Number).default(3)).getDefault()).toBeUndefined();
  expect(field(z.string().trim().pipe(z.email()).default('a@b.example')).getDefault()).toBe('a@b.example');
});

test('nested objects give leaves with dotted names, and one that holds itself is unsupported', () => {
  const person = z.object({
    home: z.object({ city: z.string() }).optional(),
    get parent() {
      return person.optional();
    },
  });
  expect(describeFields(person, 'input')).toMatchObject([
    {
      name: 'home.city',
      path: ['home', 'city'],
      isOptional: false,
      parents: [{ name: 'home', isOptional: true }],
    },
    { name: 'parent', kind: 'unsupported' },
  ]);
});

test.each([
  ['dateOfBirth', 'Date of birth'],
  ['date_of_birth', 'Date of birth'],
  ['homeURL', 'Home URL'],
  ['Cost Total $', 'Cost Total $'],
])('the key %s gives the label %s', (key, label) => expect(labelFromKey(key)).toBe(label));
