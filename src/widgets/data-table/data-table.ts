import type { Label } from '../../locale/translated.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { tableFrame } from '../table/table-frame.js';
import type { CheckedTemplate } from '../table/table-template.js';

export interface DataTableParts {
  readonly id: string | undefined;
  readonly style: CheckedTemplate;
  readonly labels: readonly Label[];
  readonly filters: Content;
  /** Notices, the sentence with its tools, and charts. */
  readonly above: Content;
  readonly headings: Content;
  /** The rows, unless they are in `groups`. */
  readonly rows: readonly Html[];
  readonly groups: Content;
  readonly totals: Html | undefined;
  /** Stands in for the rows when there are none. */
  readonly empty: Content;
  readonly actions: Content;
  readonly paging: Content;
}

export function dataTable(parts: DataTableParts): Html {
  const { id, style, labels, filters, above, headings, rows, groups, totals, empty, actions, paging } = parts;
  const body = groups ?? html`<tbody>${rows}</tbody>`;
  const foot = totals && html`<tfoot>${totals}</tfoot>`;
  return html`<div class="lz-data" id=${id ?? nothing}><div>
    ${filters}
    <div class="lz-rows">
    ${above}
    ${tableFrame(style, labels, html`<thead><tr>${headings}</tr></thead>${empty ?? [body, foot]}`)}
    ${actions}${paging ? html`<div class="lz-bar lz-no-print">${paging}</div>` : nothing}
    </div>
  </div></div>`;
}
