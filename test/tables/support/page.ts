import { parse } from 'csv-parse/sync';
import { all, rendered, texts } from '../../support/dom.js';

/** A table at `url`, with ways to read it and to follow its links as a visitor would. */
export async function visit(table, source, url = '/', scope = {}, options?) {
  const page = rendered(await table.view(source, url, options), { url, ...scope });
  const href = (name) => {
    const found = all(page, 'a').find((a) => (a.getAttribute('aria-label') ?? a.textContent) === name);
    if (!found) throw new Error(`No link is named "${name}".`);
    return found.getAttribute('href');
  };
  const rows = all(page, '.lz-table > tbody > tr:not([class])').map((row) => texts(row, 'td'));
  return {
    page,
    rows,
    href,
    column: (label) => rows.map((row) => row[texts(page, '.lz-table > thead th').indexOf(label)]),
    summary: page.querySelector('.lz-summary').textContent,
    totals: texts(page, 'tfoot td').filter(Boolean),
    facet(label) {
      const group = all(page, 'fieldset').find((each) => each.querySelector('legend').textContent === label);
      return texts(group, 'label');
    },
    follow: (name) => visit(table, source, href(name), scope, options),
  };
}

export async function download(table, source, url = '/') {
  return parse(await table.csv(source, url).text());
}

/** What a browser sends for a form, with `ticked` boxes besides those that are. It rewrites line breaks. */
export function submission(form, ticked = []) {
  const isSent = (input) =>
    input.getAttribute('type') !== 'checkbox' || input.hasAttribute('checked') || ticked.includes(input);
  const sent = (text) => (text ?? '').replace(/\r\n?|\n/g, '\r\n');
  return new URLSearchParams(
    all(form, 'input')
      .filter(isSent)
      .map((input) => [sent(input.getAttribute('name')), sent(input.getAttribute('value'))]),
  );
}

/** The first column's cells, from following Next to the end and then Previous back to the start. */
export async function walk(table, source, url) {
  const has = ({ page }, name) => texts(page, 'nav a').includes(name);
  const firsts = ({ rows }) => rows.map(([first]) => first);
  let view = await visit(table, source, url);
  const forward = firsts(view);
  while (has(view, 'Next')) forward.push(...firsts((view = await view.follow('Next'))));
  const backward = firsts(view);
  while (has(view, 'Previous')) backward.unshift(...firsts((view = await view.follow('Previous'))));
  return { forward, backward };
}
