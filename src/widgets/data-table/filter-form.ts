import { html, nothing, type Content, type Html } from '../../render/template.js';
import { submitButton } from '../controls/button.js';
import { form } from '../controls/form.js';
import { formatNumber } from '../display/formats.js';
import { href } from '../links/link.js';
import { say } from '../scope.js';

export interface FilterForm {
  /** The table's address without its filters, which the form keeps the rest of. */
  readonly clearUrl: string;
  readonly search: { readonly name: string; readonly value: string } | undefined;
  readonly controls: readonly Html[];
  /** How many of the controls are in use. */
  readonly inUse: number;
  readonly hasError: boolean;
}

/** It has no `maxlength`, by which a browser would cut pasted text without a word. */
function searchBox({ name, value }: NonNullable<FilterForm['search']>): Html {
  return html`<div class="lz-search">
    <input class="lz-input" type="search" name=${name} value=${value} aria-label=${say('searchLabel')}>
    ${submitButton(say('searchButton'), { kind: 'secondary' })}
  </div>`;
}

export function clearLink(url: string): Html {
  return html`<a href=${href(url)}>${say('filtersClear')}</a>`;
}

/**
 * The controls are folded away, so that the rows are on the first screen, unless one has an error. While
 * some are in use, the style sheet keeps them in view where there is room beside the table.
 */
function panel({ clearUrl, search, controls, inUse, hasError }: FilterForm): Html {
  const clear = inUse > 0 || search?.value ? clearLink(clearUrl) : nothing;
  return html`<details class="lz-panel" ?open=${hasError}>
    <summary data-count=${inUse > 0 ? formatNumber(inUse) : nothing}>${say('filters')}</summary>
    <div><div class="lz-filter-grid">${controls}</div>
    <div class="lz-bar">${submitButton(say('filtersApply'))}${clear}</div></div>
  </details>`;
}

export function filterForm(options: FilterForm): Content {
  const { clearUrl, search, controls } = options;
  if (search === undefined && controls.length === 0) return nothing;
  return form(
    { action: clearUrl, method: 'get', attributes: { class: 'lz-filters lz-no-print' } },
    search && searchBox(search),
    controls.length > 0 && panel(options),
  );
}
