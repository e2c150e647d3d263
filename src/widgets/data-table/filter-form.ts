import { html, nothing, type Content, type Html } from '../../render/template.js';
import { submitButton } from '../controls/button.js';
import { form } from '../controls/form.js';
import { href } from '../links/link.js';
import { say } from '../scope.js';

export interface FilterForm {
  /** The table's address without its filters, which the form keeps the rest of. */
  readonly clearUrl: string;
  readonly search: { readonly name: string; readonly value: string; readonly maxLength: number } | undefined;
  readonly controls: readonly Html[];
  readonly isFiltered: boolean;
  readonly hasError: boolean;
}

function searchBox({ name, value, maxLength }: NonNullable<FilterForm['search']>): Html {
  return html`<div class="lz-search">
    <input class="lz-input" type="search" name=${name} value=${value} maxlength=${maxLength} aria-label=${say('searchLabel')}>
    ${submitButton(say('searchButton'), { kind: 'secondary' })}
  </div>`;
}

/** The controls are folded away, so that the rows are on the first screen, unless one has an error. */
function disclosure({ clearUrl, controls, isFiltered, hasError }: FilterForm): Html {
  const clear = isFiltered ? html`<a href=${href(clearUrl)}>${say('filtersClear')}</a>` : nothing;
  return html`<details ?open=${hasError}>
    <summary>${say('filters')}</summary>
    <div class="lz-filter-grid">${controls}</div>
    <div class="lz-bar">${submitButton(say('filtersApply'))}${clear}</div>
  </details>`;
}

export function filterForm(options: FilterForm): Content {
  const { clearUrl, search, controls } = options;
  if (search === undefined && controls.length === 0) return nothing;
  return form(
    { action: clearUrl, method: 'get', attributes: { class: 'lz-filters lz-no-print' } },
    search && searchBox(search),
    controls.length > 0 && disclosure(options),
  );
}
