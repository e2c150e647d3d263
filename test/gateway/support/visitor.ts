import { parse } from 'parse5';
import { all, dom, texts } from '../../support/dom.js';

const ORIGIN = 'http://lab.test';
const withCrLf = (text) => text.replace(/\r\n?|\n/g, '\r\n');

/** Each textarea's text as a browser reads it, which linkedom does not give. */
function textareasIn(node) {
  if (node.tagName === 'textarea') return [node.childNodes.map(({ value }) => value).join('')];
  return (node.childNodes ?? []).flatMap(textareasIn);
}

function sentBy(control, areas) {
  const value = control.getAttribute('value');
  const type = control.getAttribute('type');
  if (control.localName === 'textarea') return [areas.get(control)];
  if (control.localName === 'select') {
    const chosen = all(control, 'option[selected]');
    const sent =
      chosen.length > 0 || control.hasAttribute('multiple') ? chosen : all(control, 'option').slice(0, 1);
    return sent.map((option) => option.getAttribute('value'));
  }
  if (type === 'checkbox' || type === 'radio') return control.hasAttribute('checked') ? [value ?? 'on'] : [];
  if (type === 'file') return [new File([], '')];
  return [type === 'hidden' ? value : (value ?? '').replace(/[\r\n]/g, '')];
}

class Page {
  constructor(visitor, url, response, markup) {
    if (/(?<!<(td|dd|option|textarea)\b[^>]*)>(false|undefined)</.test(markup))
      throw new Error(`A stray value in ${url}: ${markup}`);
    Object.assign(this, { visitor, url, markup, status: response.status, headers: response.headers });
  }

  get document() {
    return (this.parsed ??= dom(this.markup));
  }

  get path() {
    return this.url.pathname + this.url.search;
  }

  get text() {
    return this.texts('main')[0].replace(/\s+/g, ' ');
  }

  texts(selector) {
    return texts(this.document, selector);
  }

  /** The messages that stand by a field, by that field's name. */
  get errors() {
    const invalid = all(this.document, '.lz-error').map((error) => [
      error.parentElement.querySelector('[name]:not([type=hidden])')?.getAttribute('name'),
      error.textContent.replace(/^Error: /, ''),
    ]);
    return Object.fromEntries(invalid);
  }

  follow(label, within = 'body') {
    const link = all(this.document, `${within} a[href]`).find((each) => each.textContent.trim() === label);
    if (!link) throw new Error(`No link "${label}" in ${this.status} ${this.path}: ${this.text}`);
    return this.visitor.open(new URL(link.getAttribute('href'), this.url));
  }

  /** What pressing a button sends, once `changes` are made. One that is undefined takes a field away. */
  entries(label, changes = {}) {
    const button = all(this.document, 'button').find((each) =>
      (each.getAttribute('aria-label') ?? each.textContent).trim().match(label),
    );
    if (!button) throw new Error(`No button ${label} in ${this.status} ${this.path}: ${this.text}`);
    const form = button.closest('form');
    const typed = textareasIn(parse(this.markup));
    const areas = new Map(all(this.document, 'textarea').map((area, index) => [area, typed[index]]));
    const controls = all(this.document, 'input, select, textarea').filter(
      (control) =>
        !control.hasAttribute('disabled') &&
        (control.hasAttribute('form')
          ? control.getAttribute('form') === form.id
          : control.closest('form') === form),
    );
    const pairs = [
      ...controls
        .flatMap((control) => sentBy(control, areas).map((value) => [control.getAttribute('name'), value]))
        .filter(([name]) => !Object.hasOwn(changes, name)),
      ...Object.entries(changes).flatMap(([name, values]) =>
        [values ?? []].flat().map((value) => [name, value]),
      ),
      ...(button.hasAttribute('name') ? [[button.getAttribute('name'), button.getAttribute('value')]] : []),
    ];
    const body = new FormData();
    for (const [name, value] of pairs)
      body.append(name, value instanceof File ? value : withCrLf(String(value)));
    return { body, url: new URL(form.getAttribute('action') ?? '', this.url) };
  }

  press(label, changes?) {
    const { url, body } = this.entries(label, changes);
    return this.visitor.open(url, { method: 'POST', body });
  }

  /** What a control would send. */
  value(name, label = /^Save$/) {
    return this.entries(label).body.get(name);
  }
}

/** Someone who follows redirects, keeps cookies and submits forms as a browser does. `site` is any fetch handler. */
export function visitorOf(site, { origin = ORIGIN, headers = {} } = {}) {
  const cookies = new Map();
  const visitor = {
    async open(address, init = {}) {
      const url = new URL(address, origin);
      const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
      const response = await site(
        new Request(url, { ...init, redirect: 'manual', headers: { ...headers, ...(cookie && { cookie }) } }),
      );
      for (const line of response.headers.getSetCookie()) {
        const [, name, value] = /^([^=]*)=([^;]*)/.exec(line);
        if (value === '') cookies.delete(name);
        else cookies.set(name, value);
      }
      const location = response.headers.get('location');
      if (location) return visitor.open(new URL(location, url), response.status > 303 ? init : {});
      return new Page(visitor, url, response, await response.text());
    },
    post: (address, fields = {}) =>
      visitor.open(address, {
        method: 'POST',
        body: new URLSearchParams(
          Object.entries(fields).flatMap(([name, values]) => [values].flat().map((value) => [name, value])),
        ),
      }),
  };
  return visitor;
}
