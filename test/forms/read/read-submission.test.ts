import { defineForm } from 'lozenge';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { body, formOf, messageFor, outcome, query, untouched } from '../support.js';

describe('a blank', () => {
  test('is a missing number, and 0 is a number', async () => {
    expect(await outcome(z.number(), 'x=', { label: 'Age' })).toEqual({ error: 'Enter an age' });
    expect(await outcome(z.number().optional(), 'x=')).toBeUndefined();
    expect(await outcome(z.number(), 'x=0')).toBe(0);
  });

  test.each([z.coerce.number(), z.coerce.string(), z.coerce.bigint(), z.coerce.date(), z.string()])(
    'is never coerced into a value (%#)',
    async (schema) => expect(await messageFor(schema, 'x=+')).toMatch(/^Enter/),
  );

  test.each([
    ['null if the field is nullable', z.string().nullable(), null],
    ['null if it is nullish, so that an update clears it', z.string().nullish(), null],
    ['null if it is nullable, whatever its default', z.string().nullable().default('a'), null],
    ['the default', z.string().min(1).default('Untitled'), 'Untitled'],
    ['the fallback of catch', z.number().catch(7), 7],
    ["'' if the schema names that", z.url().or(z.literal('')), ''],
    ["'' if an enum has it", z.enum(['', 'a']), ''],
    ['null in a union with null', z.union([z.number(), z.null()]), null],
  ])('is %s', async (_, schema, expected) => expect(await outcome(schema, 'x=')).toBe(expected));

  test('leaves an optional URL and an optional upload undefined', async () => {
    const form = formOf({ site: z.url().optional(), photo: z.file().optional(), scan: z.file().nullish() });
    expect(await form.parse(untouched(form.view()))).toStrictEqual({ success: true, data: {} });
  });
});

describe('a box', () => {
  test('is false when unticked, even if its default is true or it is optional', async () => {
    expect(await outcome(z.boolean().default(true), '')).toBe(false);
    expect(await outcome(z.boolean().optional(), '')).toBe(false);
    expect(await outcome(z.boolean(), 'x=on')).toBe(true);
    expect(await outcome(z.coerce.boolean(), 'x=false')).toBe(false);
  });

  test('must be ticked for literal(true), unless that is optional', async () => {
    expect(await messageFor(z.literal(true), '', { label: 'I agree' })).toBe('Tick “I agree” to continue');
    expect(await outcome(z.literal(true), 'x=on')).toBe(true);
    expect(await outcome(z.literal(true).optional(), '')).toBeUndefined();
  });

  test('speaks the words of a stringbool', async () => {
    const schema = z.stringbool({ truthy: ['ja'], falsy: ['nein'] });
    expect([await outcome(schema, 'x=on'), await outcome(schema, '')]).toEqual([true, false]);
  });
});

describe('an array', () => {
  test.each([z.string(), z.enum(['a', 'b'])])('takes no, one and two values (%#)', async (item) => {
    const results = await Promise.all(['', 'x=a', 'x=a&x=b'].map((sent) => outcome(z.array(item), sent)));
    expect(results).toEqual([[], ['a'], ['a', 'b']]);
  });

  test('is empty when cleared, whatever its default', async () => {
    expect(await outcome(z.array(z.enum(['a'])).default(['a']), '')).toEqual([]);
  });

  test('is absent when it is optional and may not be empty', async () => {
    expect(await outcome(z.array(z.string()).min(1).optional(), 'x=')).toBeUndefined();
  });

  test('takes an item from each line, and skips blank ones', async () => {
    expect(await outcome(z.array(z.number()), { x: '1\r\n\r\n 2,500 \r\n' })).toEqual([1, 2500]);
    expect(await outcome(z.array(z.iso.date()), { x: '3 May 2024\n2024-02-29' })).toEqual([
      '2024-05-03',
      '2024-02-29',
    ]);
  });

  test('counts a choice once', async () => {
    expect(await outcome(z.array(z.enum(['a', 'b'])), 'x=a&x=a')).toEqual(['a']);
  });
});

describe('text', () => {
  test('loses the spaces around it, unless it is a password', async () => {
    const form = formOf({ name: z.string(), password: z.string() });
    expect((await form.parse(query({ name: ' Ann ', password: ' pw ' }))).data).toEqual({
      name: 'Ann',
      password: ' pw ',
    });
  });

  test('counts a line break as one character, as the browser does', async () => {
    expect(await outcome(z.string().max(3), { x: 'a\r\nb' })).toBe('a\nb');
  });

  test('is the first value of a repeated key', async () => {
    expect(await outcome(z.string(), 'x=body&x=query')).toBe('body');
  });
});

describe('a number', () => {
  test('is read in the locale in which the form was shown', async () => {
    const form = formOf({ x: z.number() });
    const sent = untouched(form.view(), { locale: 'de' });
    sent.set('x', '1.234,5');
    expect((await form.parse(sent)).data).toEqual({ x: 1234.5 });
    expect((await form.parse(sent, { locale: 'en' })).success).toBe(false);
  });

  test.each(['not a locale', '', 'x'.repeat(999)])(
    'is read in English if the locale sent is bad (%#)',
    async (tag) => {
      expect(await outcome(z.number(), { x: '1,234.5', 'lz-locale': tag })).toBe(1234.5);
    },
  );

  test.each(['9007199254740993', '1234567890123456.78', '1e-400'])(
    'is refused if %s would change',
    async (x) => {
      expect(await messageFor(z.number(), { x })).toBe('X has more digits than can be kept exactly');
    },
  );

  test.each(['9007199254740992', '1e30', '0.00', '3.14159265358979323846'])('may be %s', async (x) => {
    expect(await outcome(z.number(), { x })).toBe(Number(x));
  });

  test('keeps every digit of a bigint', async () => {
    expect(await outcome(z.bigint(), { x: '9,007,199,254,740,993' })).toBe(9007199254740993n);
    expect(await messageFor(z.bigint(), 'x=1.5')).toBe('X must be a whole number');
  });

  test('stays a number in an enum', async () => {
    expect(await outcome(z.enum({ Low: 0, High: 1 }), 'x=0')).toBe(0);
    expect(await outcome(z.literal([1.5, 2]), 'x=1.5&lz-locale=de')).toBe(1.5);
  });
});

describe('a file', () => {
  const form = formOf({ note: z.string().optional(), photo: z.file().optional(), scans: z.array(z.file()) });

  test('counts if it has a name, even when it is empty', async () => {
    const { data } = await form.parse(body(['photo', new File([], 'a.txt')], ['scans', new File([], '')]));
    expect([data.photo.name, data.scans]).toEqual(['a.txt', []]);
  });

  test('is refused in place of text, and text in place of it', async () => {
    const { errors } = await form.parse(body(['note', new File(['a'], 'a.txt')], ['photo', 'a.png']));
    expect(errors).toEqual({ note: 'Note must be text, not a file', photo: 'Choose a file for “Photo”' });
  });
});

describe('a nested object', () => {
  const address = z.object({ city: z.string(), isFlat: z.boolean(), floor: z.number().default(1) });

  test('has its names joined with dots', async () => {
    expect(await outcome(address, 'x.city=Oslo')).toEqual({ city: 'Oslo', isFlat: false, floor: 1 });
  });

  test('is absent if it is optional and untouched', async () => {
    const form = formOf({ home: address.optional(), work: address.nullable() });
    expect((await form.parse(untouched(form.view()))).data).toStrictEqual({ work: null });
  });

  test('needs all its fields once one is filled in', async () => {
    const { errors } = await formOf({ home: address.optional() }).parse(query('home.isFlat=on'));
    expect(errors).toEqual({ 'home.city': 'Enter a city' });
  });
});

describe('data', () => {
  test.each([z.object, z.looseObject, z.strictObject])(
    'holds nothing that the schema does not name (%#)',
    async (object) => {
      const sent = query('a=1&admin=true&cx_user=7&lz-locale=en&__proto__.b=1&__proto__=2');
      expect((await defineForm(object({ a: z.string() })).parse(sent)).data).toStrictEqual({ a: '1' });
    },
  );

  test('can have a key that every object inherits', async () => {
    const form = formOf({ constructor: z.string().optional(), toString: z.string() });
    expect(untouched(form.view({ values: {} })).get('constructor')).toBe('');
    const { data } = await form.parse(query('toString=a'));
    expect([data.constructor, data.toString]).toEqual([undefined, 'a']);
  });

  test('has been through transforms and async refinements', async () => {
    const tags = z
      .string()
      .refine(async (text) => text !== 'taken', 'Taken')
      .transform((text) => text.split(','));
    const form = defineForm(z.object({ tags }).transform(({ tags }) => tags.length));
    expect(await form.parse(query('tags=a,b'))).toEqual({ success: true, data: 2 });
    expect((await form.parse(query('tags=taken'))).errors).toEqual({ tags: 'Taken' });
  });
});

describe('choices known only at request time', () => {
  const form = formOf(
    { airport: z.int(), parts: z.array(z.string()) },
    { fields: { airport: { control: 'radios' } } },
  );
  const offered = form.withChoices({ airport: [1, { value: 2, disabled: true }], parts: { n: 'Nose' } });

  test('are taken, with the type of the field', async () => {
    expect((await offered.parse(query('airport=1&parts=n'))).data).toEqual({ airport: 1, parts: ['n'] });
  });

  test.each(['airport=3&parts=w', 'airport=2&parts=n&parts=Nose'])(
    'are enforced against %s',
    async (sent) => {
      expect((await offered.parse(query(sent))).errors).toEqual({
        airport: 'Airport must be one of the choices offered',
        parts: 'Parts must be one of the choices offered',
      });
    },
  );

  test('cannot be forgotten at parse', async () => {
    await expect(form.parse(query('airport=3'))).rejects.toThrow(/"airport" has no choices.*withChoices/);
  });

  test('include the countries of a country menu', async () => {
    expect(await outcome(z.string(), 'x=NZ', { control: 'country' })).toBe('NZ');
    expect(await messageFor(z.string(), 'x=ZZ', { control: 'country' })).toMatch(/choices offered/);
  });
});

describe('the context', () => {
  const scope = { context: { view: 'full', user: 'ann' } };

  test('fills a field of its name, and that field wins', async () => {
    const form = formOf({ cx_view: z.enum(['full', 'brief']) });
    expect((await form.parse(untouched(form.view(), scope))).data).toEqual({ cx_view: 'full' });
    const changed = untouched(form.view({ values: { cx_view: 'brief' } }), scope);
    expect((await form.parse(changed)).data).toEqual({ cx_view: 'brief' });
    expect(changed.get('cx_user')).toBe('ann');
  });
});
