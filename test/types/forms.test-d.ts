import { defineForm, details, html, parseDate, select } from 'lozenge';
import type { DefineFormOptions, DetailsOptions, Form, FormFieldName, FormInput, FormResult } from 'lozenge';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

const schema = z.object({
  title: z.string(),
  tags: z.string().transform((text) => text.split(',')),
  count: z.coerce.number().default(1),
  seen: z.date().nullable(),
  photo: z.file().optional(),
  home: z.object({ city: z.string() }).optional(),
});

const Note = defineForm(schema, {
  fields: { title: { control: 'textarea' }, home: { label: 'Address' }, 'home.city': { width: 20 } },
  order: ['home.city', 'title'],
});

// @ts-expect-error: no such field
defineForm(schema, { fields: { titel: {} } });
// @ts-expect-error: no such nested field
defineForm(schema, { order: ['home.town'] });
// @ts-expect-error: a Date is one field
defineForm(schema, { order: ['seen.getTime'] });
// @ts-expect-error: no such control
defineForm(schema, { fields: { title: { control: 'slider' } } });

const result = await Note.parse(new FormData());
expectTypeOf(result).toEqualTypeOf<FormResult<z.output<typeof schema>>>();
if (result.success) expectTypeOf(result.data.tags).toEqualTypeOf<string[]>();
else expectTypeOf(result.errors.title).toEqualTypeOf<string | undefined>();

const stored = { id: 7, title: 'Gulls', tags: 'a,b', photo: new Uint8Array(), home: null };
Note.view({ result, values: stored, layout: (fields) => html`${fields.title}${fields['home.city']}` });
// @ts-expect-error: values are what the schema takes
Note.view({ values: { title: 7 } });
// @ts-expect-error: no such field
Note.view({ layout: ({ titel }) => html`${titel}` });

Note.reject(result, { 'home.city': 'Unknown city' });
// @ts-expect-error: no such field
Note.reject(result, { titel: 'Taken' });
Note.withChoices({ title: [{ value: 'a', label: 'A' }], 'home.city': new Map([['OSL', 'Oslo']]) });
// @ts-expect-error: no such field
Note.withChoices({ titel: ['a'] });

details(
  schema,
  { title: 'Gulls' },
  { fields: { tags: { render: (tags) => tags.join() }, 'home.city': { render: (city) => city.trim() } } },
);
// @ts-expect-error: no such field
details(schema, {}, { omit: ['titel'] });

// @ts-expect-error: a menu needs choices
select('size', {});
expectTypeOf(parseDate(new FormData(), 'dob').data).toEqualTypeOf<string | undefined>();

// Helpers that are generic over their schema.
function editor<Schema extends z.ZodObject>(own: Schema, options: DefineFormOptions<FormInput<Schema>>) {
  const form: Form<Schema> = defineForm(own, options);
  return async (body: FormData, record: z.output<Schema>, name: FormFieldName<FormInput<Schema>>) => {
    const parsed = await form.parse(body, { current: record });
    if (parsed.success) return details(own, parsed.data);
    return [name, form.view({ values: record, editing: true, result: form.reject(parsed, 'No') })];
  };
}
const recordPage = <Schema extends z.ZodType>(
  own: Schema,
  record: z.output<Schema>,
  options: DetailsOptions<z.output<Schema>>,
) => [details(own, record, options), defineForm(own).view({ values: record })];
const ofShape = <Shape extends z.ZodRawShape>(shape: Shape, record: z.output<z.ZodObject<Shape>>) => [
  details(z.object(shape), record),
  defineForm(z.object(shape)).view({ values: record }),
];
const ofRow = <Row extends object>(own: z.ZodType<Row>, record: Row) => [
  details(own, record),
  defineForm(own).view({ values: record }),
  defineForm(own).parse(new FormData(), { current: record }),
];
editor(schema, { order: ['title'] });
// @ts-expect-error: the helper's callers still have their names checked
editor(schema, { order: ['titel'] });
recordPage(z.object({ a: z.int() }), { a: 1 }, { omit: ['a'] });
ofShape({ a: z.int() }, { a: 1 });
ofRow(z.object({ a: z.int() }), { a: 1 });

// Lists and alternatives.
const sample = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('blood'), volume: z.number() }),
  z.object({ kind: z.literal('tissue'), organ: z.string() }),
]);
const Order = defineForm(z.object({ lines: z.array(z.object({ quantity: z.int(), sample })) }), {
  fields: { lines: { layout: 'table' }, 'lines.sample.organ': { label: { en: 'Organ', fr: 'Organe' } } },
});
Order.view({ values: { lines: [{ sample: { kind: 'blood' } }] } });
Order.reject(result, { 'lines.2.quantity': 'Out of stock' });
// @ts-expect-error: options go by name, with no row number
Order.withChoices({ 'lines.0.quantity': [1] });
// @ts-expect-error: no branch has it
defineForm(sample, { fields: { weight: {} } });
