import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../support/property.js';
import { FIELDS, formsAndRecords } from './generated.js';
import { body, edited, formOf, roundTrip, untouched } from './support.js';

const locale = fc.constantFrom('en', 'de', 'fr', 'es', 'de-CH', 'ar-EG', 'fa', 'hi', 'ja', 'th');
const column = (index) => Object.fromEntries(Object.entries(FIELDS).map(([name, row]) => [name, row[index]]));

test.each(['UTC', 'America/Santiago'])(
  'whatever a form in %s shows parses back to the same value',
  async (timeZone) => {
    const form = formOf(column(0), { fields: column(2), timeZone });
    const property = fc.asyncProperty(fc.record(column(1)), locale, async (values, locale) => {
      expect(await roundTrip(form, values, { locale })).toEqual({ success: true, data: values });
    });
    await check(property, 50);
  },
);

test('so it does in a form of any shape, and after a press that shows the form again', async () => {
  const property = fc.asyncProperty(formsAndRecords, locale, async ([form, values], locale) => {
    const result = await form.parse(edited(form.view({ values }), { 'lz-do': 'nothing' }, { locale }));
    expect(await form.parse(untouched(form.view({ result }), { locale }))).toEqual({
      success: true,
      data: values,
    });
  });
  await check(property, 100);
});

test('a stored record that is saved unchanged is whatever is stored by then, even if it is of another schema', async () => {
  const property = fc.asyncProperty(
    formsAndRecords,
    fc.anything(),
    locale,
    async ([form, values, other], junk, locale) => {
      const wrong = Object.fromEntries(Object.keys(values).map((key) => [key, junk]));
      for (const [shown, current] of [
        [values, values],
        [values, other],
        [wrong, wrong],
      ]) {
        const sent = untouched(form.view({ values: shown, editing: true }), { locale });
        const { data, errors } = await form.parse(sent, { current });
        expect(errors).toBeUndefined();
        for (const key of Object.keys(current))
          expect(Object.hasOwn(data, key) ? data[key] : undefined).toBe(current[key]);
      }
    },
  );
  await check(property, 60);
});

/** What the controls alone hold of a record. */
const asTyped = (form, values) =>
  body(...[...untouched(form.view({ values }))].filter(([name]) => !/^lz-(was|given)/.test(name)));

test('a visitor who types another record over a stored one gets that one', async () => {
  const property = fc.asyncProperty(formsAndRecords, async ([form, before, wanted]) => {
    // All that the controls of the other record hold, with what this page noted of the stored one.
    const sent = asTyped(form, wanted);
    const expected = await form.parse(sent);
    fc.pre(expected.success);
    for (const [name, value] of untouched(form.view({ values: before, editing: true })))
      if (/^lz-shown/.test(name) && !/\.\d+$/.test(name)) sent.set(name, value);
    const { data } = await form.parse(sent, { current: before });
    expect((await form.parse(asTyped(form, data))).data).toEqual(expected.data);
  });
  await check(property, 60);
});
