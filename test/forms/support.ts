import { defineForm } from 'lozenge';
import { script } from 'lozenge/server';
import { parseFragment } from 'parse5';
import * as z from 'zod';
import { all, rendered } from '../support/dom.js';

export const formOf = (shape, options?) => defineForm(z.object(shape), options);

export const query = (text) => new URLSearchParams(text);

export function body(...pairs) {
  const data = new FormData();
  for (const [name, value] of pairs) data.append(name, value);
  return data;
}

/** What one field named `x` gives for a query: its data, or else its message. */
export async function outcome(schema, sent, options?) {
  const result = await formOf({ x: schema }, { fields: { x: options } }).parse(query(sent));
  return result.success ? result.data.x : { error: result.errors.x };
}

export const messageFor = async (schema, sent, options?) => (await outcome(schema, sent, options))?.error;

const textIn = (node) => node.value ?? node.childNodes.map(textIn).join('');

function valuesOf(control) {
  const value = control.getAttribute('value');
  // linkedom leaves the entities in a textarea undecoded.
  if (control.localName === 'textarea') return [textIn(parseFragment(`<i>${control.textContent}</i>`))];
  if (control.localName === 'select') {
    const selected = all(control, 'option[selected]');
    const sent =
      selected.length > 0 || control.hasAttribute('multiple') ? selected : all(control, 'option').slice(0, 1);
    return sent.map((option) => option.getAttribute('value'));
  }
  const type = control.getAttribute('type');
  if (type === 'checkbox' || type === 'radio') return control.hasAttribute('checked') ? [value ?? 'on'] : [];
  if (type === 'file') return [new File([], '')];
  return [type === 'hidden' ? value : (value ?? '').replace(/[\r\n]/g, '')];
}

/** What a browser sends for a form that nobody touched, by the HTML standard's "constructing the entry list". */
export function untouched(content, scope?) {
  const controls = all(rendered(content, scope), 'input, select, textarea');
  const withCrLf = (value) => (typeof value === 'string' ? value.replace(/\r\n?|\n/g, '\r\n') : value);
  return body(
    ...controls
      .filter((control) => !control.hasAttribute('disabled'))
      .flatMap((control) =>
        valuesOf(control).map((value) => [control.getAttribute('name'), withCrLf(value)]),
      ),
  );
}

export const roundTrip = (form, values, scope?) => form.parse(untouched(form.view({ values }), scope));

/** What a browser sends once the visitor has changed some controls. Undefined unticks one. */
export function edited(content, changes = {}, scope?) {
  const sent = untouched(content, scope);
  for (const [name, value] of Object.entries(changes)) {
    sent.delete(name);
    for (const each of [value ?? []].flat()) sent.append(name, each);
  }
  return sent;
}

/** The same, if they then press the button with this name. */
export function pressed(content, label, changes?) {
  const button = all(rendered(content), 'button').find(
    (each) => (each.getAttribute('aria-label') ?? each.textContent) === label,
  );
  return edited(content, { ...changes, [button.getAttribute('name')]: button.getAttribute('value') });
}

export const statusOf = async (content) =>
  (await script(() => content)(new Request('http://localhost/'))).status;

/** A lookup in labels by value, which notes what it is asked. Those in `retired` are no longer offered. */
export function lookupOf(labels, retired = []) {
  const every = [...labels].map(([value, label]) => ({ value, label }));
  const open = every.filter(({ value }) => !retired.includes(value));
  const asked = [];
  const noting = (name, answer) => (first, options) => (asked.push([name, first]), answer(first, options));
  const among = (matches) => (values) => matches.filter(({ value }) => values.includes(value));
  const search = (text, { limit }) =>
    open.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())).slice(0, limit);
  return {
    asked,
    search: noting('search', search),
    offered: noting('offered', among(open)),
    labels: noting('labels', among(every)),
  };
}
