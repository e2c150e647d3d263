// The small menus and links between a table's sentence and its rows.
import type { Label } from '../../locale/translated.js';
import type { Scoped } from '../../render/scope.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { submitButton } from '../controls/button.js';
import { form } from '../controls/form.js';
import { href } from '../links/link.js';
import { say } from '../scope.js';
import { boxList, type FilterChoice } from './choice-filter.js';

const FILES = {
  csv: { name: 'CSV', type: 'text/csv' },
  xlsx: { name: 'Excel', type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
  json: { name: 'JSON', type: 'application/json' },
};

/** Menus that share a name close each other. */
function menu(title: Scoped, content: Content): Html {
  return html`<details class="lz-tool-menu" name="lz-tool-menu"><summary>${title}</summary><div>${content}</div></details>`;
}

export function toolLink(text: Scoped, url: string): Html {
  return html`<a href=${href(url)} rel="nofollow">${text}</a>`;
}

/** The columns that can break ties in the present order. */
export function thenSortMenu(columns: readonly { readonly label: Label; readonly url: string }[]): Content {
  const links = columns.map(
    ({ label, url }) =>
      html`<a href=${href(url)} rel="nofollow" aria-label=${say('sortAdd', { label })}>${label}</a>`,
  );
  return links.length > 0 ? menu(say('sortMore'), html`<div class="lz-facet">${links}</div>`) : nothing;
}

/** `url` is the table's address with its usual columns. */
export function columnMenu(url: string, columns: readonly FilterChoice[], isUsual: boolean): Html {
  const reset = isUsual ? nothing : toolLink(say('columnsReset'), url);
  return menu(
    say('columns'),
    form(
      { action: url, method: 'get', attributes: { class: false } },
      html`<fieldset><legend class="lz-hidden">${say('columnsLabel')}</legend>${boxList(columns)}</fieldset>
      <div class="lz-bar">${submitButton(say('columnsApply'))}${reset}</div>`,
    ),
  );
}

export function downloadLinks(
  files: readonly { readonly format: keyof typeof FILES; readonly url: string }[],
): Content {
  const links = files.map(({ format, url }) => {
    const { name, type } = FILES[format];
    const text = format === 'csv' ? say('downloadCsv') : say('downloadAs', { name });
    return html`<a href=${href(url)} rel="nofollow" type=${type}>${text}</a>`;
  });
  return links.length > 1 ? menu(say('downloads'), html`<div class="lz-facet">${links}</div>`) : links;
}

export function toolbar(sentence: Html, tools: Content): Html {
  return html`<div class="lz-bar">${sentence}<div class="lz-tools lz-no-print">${tools}</div></div>`;
}
