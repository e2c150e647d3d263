import { html, render } from 'lozenge';
import { script } from 'lozenge/server';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { all, attributes, dom, rendered, streamed, texts } from '../../support/dom.js';
import { body, formOf, query, untouched } from '../support.js';

const control = (schema, options?, values?) =>
  rendered(formOf({ x: schema }, { fields: { x: options } }).view({ values })).querySelector('[name]');
const names = (page) => attributes(page, '[name]', 'name');

describe('a fresh form', () => {
  test.each([
    [z.string(), 'input[type=text][required]'],
    [z.string().min(2).max(8), 'input[minlength="2"][maxlength="8"][size="9"]'],
    [z.string().max(2000), 'textarea[maxlength="2000"]'],
    [z.email().optional(), 'input[type=email][autocomplete=email]:not([required])'],
    [z.url(), 'input[type=url]:not([pattern])'],
    [z.e164(), 'input[type=tel]'],
    [z.string().max(160), 'input[size="50"]'],
    [z.string(), 'input[size="30"]'],
    [z.string().default('a'.repeat(31)), 'input[size="50"]'],
    [z.int().min(0).max(120), 'input[inputmode=numeric][size="4"]'],
    [z.number().positive(), 'input[inputmode=decimal]'],
    [z.number(), 'input[type=text]:not([inputmode])'],
    [z.boolean(), 'input[type=checkbox]:not([required]):not([checked])'],
    [z.boolean().default(true), 'input[checked]'],
    [z.literal(true), 'input[type=checkbox][required]'],
    [z.boolean().nullable(), 'select'],
    [z.enum(['a']), 'select[required]'],
    [z.array(z.enum(['a'])).min(1), 'input[type=checkbox]:not([required])'],
    [z.array(z.string().max(3)), 'textarea:not([maxlength])'],
    [z.array(z.file().mime(['image/png', 'image/gif'])), 'input[multiple][accept="image/png,image/gif"]'],
  ])('turns a type and its constraints into a control (%#)', (schema, selector) => {
    expect(control(schema).matches(selector)).toBe(true);
  });

  test("lets the options' attributes win", () => {
    const input = control(z.string().max(5), {
      attributes: { maxlength: null, autocomplete: 'postal-code' },
    });
    expect(input.matches('[autocomplete=postal-code]:not([maxlength])')).toBe(true);
  });

  test('takes labels and hints from the options, the schema or the key, and marks what is optional', () => {
    const shape = {
      firstName: z.string().describe('As on file'),
      b: z.string().meta({ title: 'Town' }).optional(),
      c: z.string().default('x'),
    };
    const page = rendered(
      formOf(shape, { fields: { c: { label: 'Code', hint: html`<b>Short</b>` } } }).view(),
    );
    expect(texts(page, 'label')).toEqual(['First name', 'Town (optional)', 'Code']);
    expect(texts(page, '.lz-hint')).toEqual(['As on file', 'Short']);
  });

  test('asks for a default anew each time, and prefers a value, even null', () => {
    let count = 0;
    const form = formOf({
      x: z
        .number()
        .nullable()
        .default(() => count),
    });
    count = 5;
    expect([undefined, 0, null].map((x) => untouched(form.view({ values: { x } })).get('x'))).toEqual([
      '5',
      '0',
      '',
    ]);
  });

  test('never shows a password', () => {
    const markup = render(formOf({ newPassword: z.string() }).view({ values: { newPassword: 'secret' } }));
    expect(markup).not.toContain('secret');
    expect(dom(markup).querySelector('input').matches('[type=password][autocomplete=new-password]')).toBe(
      true,
    );
  });

  test('lets a visitor take back an optional radio button', () => {
    const page = rendered(
      formOf({ x: z.enum(['a']).optional() }, { fields: { x: { control: 'radios' } } }).view(),
    );
    expect(attributes(page, '[type=radio]', 'value')).toEqual(['a', '']);
  });

  test('posts, leaves the checking to the server, and has a button that can be named or left out', () => {
    const form = formOf({ x: z.string() });
    const page = rendered(form.view({ action: '/save' }));
    expect(page.querySelector('form').matches('[method=post][action="/save"][novalidate]')).toBe(true);
    const buttons = [undefined, 'Save', false].map((submit) =>
      texts(rendered(form.view({ submit })), 'button'),
    );
    expect(buttons).toEqual([['Submit'], ['Save'], []]);
  });
});

describe('the arrangement', () => {
  const shape = { a: z.string(), home: z.object({ street: z.string(), city: z.string() }), b: z.string() };

  test('puts a nested object in a fieldset', () => {
    const page = rendered(formOf(shape, { fields: { home: { label: 'Address', hint: 'Yours' } } }).view());
    expect(texts(page, 'fieldset :is(legend, .lz-hint, label)')).toEqual([
      'Address',
      'Yours',
      'Street',
      'City',
    ]);
  });

  test('follows order, and then the schema', () => {
    const page = rendered(formOf(shape, { order: ['b', 'home.city'] }).view());
    expect(names(page)).toEqual(['b', 'home.city', 'home.street', 'a']);
  });

  test('follows a layout, and keeps the fields that it leaves out', async () => {
    const layout = (fields) => html`<aside>${fields.b}${fields['home.city']}</aside>`;
    const page = rendered(formOf(shape).view({ layout }));
    expect(names(page.querySelector('aside'))).toEqual(['b', 'home.city']);
    expect(names(page)).toEqual(['b', 'home.city', 'a', 'home.street']);
    const later = async (fields) => layout(await Promise.resolve().then(() => fields));
    expect(names(dom(await streamed(formOf(shape).view({ layout: later }))))).toEqual(names(page));
  });
});

describe('a failed form', () => {
  const form = formOf(
    {
      title: z.string(),
      age: z.number().describe('In years'),
      seen: z.iso.date(),
      size: z.enum(['S']),
      password: z.string(),
      photo: z.file().optional(),
    },
    { fields: { size: { control: 'radios' } } },
  );
  const typed = { title: ' <Gulls> ', age: '1,5', 'seen-day': '4', 'seen-month': '5', 'seen-year': '85' };
  const failed = () => form.parse(query({ ...typed, password: 'secret' }));

  test('shows everything as typed, except the password', async () => {
    const result = await failed();
    const sent = untouched(form.view({ result, values: { title: 'Stored' } }));
    expect(Object.fromEntries(sent)).toMatchObject({ ...typed, password: '' });
    expect(JSON.stringify(result)).not.toContain('secret');
  });

  test('has a summary that takes the focus and links to each control at fault', async () => {
    const page = rendered(form.view({ result: await failed() }));
    expect(
      page.querySelector('form').firstElementChild.matches('.lz-problems[tabindex="-1"][autofocus]'),
    ).toBe(true);
    const targets = attributes(page, '.lz-problems a', 'href').map((id) =>
      page.querySelector(id).getAttribute('name'),
    );
    expect(targets).toEqual(['age', 'seen-year', 'size']);
    expect(attributes(page, '[aria-invalid=true]', 'name')).toEqual(targets);
  });

  test('describes a control by its hint and its error', async () => {
    const page = rendered(form.view({ result: await failed() }));
    const ids = page.querySelector('[name=age]').getAttribute('aria-describedby').split(' ');
    expect(ids.map((id) => page.getElementById(id).textContent)).toEqual([
      'In years',
      expect.stringMatching(/^Error: Age is unclear/),
    ]);
  });

  test('says that a file must be chosen again', async () => {
    const result = await form.parse(body(['photo', new File(['a'], 'gull.png')]));
    expect(texts(rendered(form.view({ result })), '#photo-error')[0]).toContain('Choose gull.png again');
    expect(result.errors).not.toHaveProperty('photo');
  });

  test('shares no id with another on the page, and each summary links to its own form', async () => {
    const view = form.view({ result: await failed() });
    const page = rendered([view, view]);
    const ids = attributes(page, '[id]', 'id');
    expect(new Set(ids).size).toBe(ids.length);
    const second = all(page, 'form')[1];
    expect(attributes(second, 'a', 'href').map((id) => second.querySelector(id) !== null)).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('makes its page answer 422', async () => {
    const statusOf = async (result) =>
      (await script(() => form.view({ result }))(new Request('http://localhost/'))).status;
    expect([await statusOf(undefined), await statusOf(await failed())]).toEqual([200, 422]);
  });

  test('lists the error of a hidden field without a link, and links that of a nested object to its first field', async () => {
    const range = z.object({ from: z.number() }).refine(() => false, 'Bad range');
    const other = formOf({ id: z.number(), range }, { fields: { id: { control: 'hidden' } } });
    const page = rendered(other.view({ result: await other.parse(query('range.from=1')) }));
    expect(texts(page, '.lz-problems li')).toEqual(['Id is not valid', 'Bad range']);
    expect(attributes(page, '.lz-problems a', 'href')).toEqual(['#range-from']);
  });
});

describe('reject', () => {
  const form = formOf({ title: z.string(), age: z.number() });

  test('turns a success into a failure that keeps what was typed', async () => {
    const result = form.reject(await form.parse(query('title=Gulls&age=1,000')), {
      title: 'That title is taken',
    });
    expect(result).toEqual({ success: false, errors: { title: 'That title is taken' }, formErrors: [] });
    expect(untouched(form.view({ result })).get('age')).toBe('1,000');
  });

  test('adds an error about the whole form to those that there are', async () => {
    const result = form.reject(await form.parse(query('title=a')), 'Someone else has changed this');
    expect(texts(rendered(form.view({ result })), '.lz-problems li')).toEqual([
      'Someone else has changed this',
      'Enter an age',
    ]);
  });
});

test('a successful result is shown as typed, with no summary', async () => {
  const form = formOf({ q: z.string().transform((text) => text.length) });
  const page = rendered(form.view({ method: 'get', result: await form.parse(query('q=gulls')) }));
  expect([attributes(page, 'input', 'value'), all(page, '.lz-problems')]).toEqual([['gulls'], []]);
});
