import type { Alignment } from '../../../themes/theme.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { href } from '../links/link.js';
import { alignClass } from '../table/table-frame.js';

export interface TotalCell {
  readonly label: Content;
  readonly value: Content;
  readonly align: Alignment | undefined;
}

/** The style sheet draws a dash, which would be noise in text that is copied or read aloud. */
export const blankMark = html`<span class="lz-blank"></span>`;

/** A date or a time, which is hard to read if it wraps. */
export function unbroken(text: Content): Html {
  return html`<span class="lz-nowrap">${text}</span>`;
}

/** A row of figures, by column. Its heading takes the columns before the first figure, if there are any. */
export function totalsRow(heading: Content, cells: readonly (TotalCell | undefined)[]): Html {
  const first = cells.findIndex((cell) => cell !== undefined);
  const figures = cells
    .slice(first)
    .map((cell) =>
      cell
        ? html`<td class=${alignClass(cell.align)}><small>${cell.label}</small> ${cell.value}</td>`
        : html`<td></td>`,
    );
  const start = first > 0 ? html`<th scope="row" colspan=${first}>${heading}</th>` : nothing;
  return html`<tr class="lz-totals">${start}${figures}</tr>`;
}

export function rowGroup(width: number, heading: Content, count: Content, rows: Content): Html {
  const note = count ? html` <small>${count}</small>` : nothing;
  return html`<tbody><tr class="lz-row-group"><th scope="rowgroup" colspan=${width}>${heading}${note}</th></tr>${rows}</tbody>`;
}

/** Says why there are no rows, and gives a way on if there is one. */
export function emptyFooter(width: number, reason: Content, remedy: Content): Html {
  return html`<tfoot><tr><td class="lz-empty" colspan=${width}><div>${reason}${remedy && html` ${remedy}`}</div></td></tr></tfoot>`;
}

export function chartGrid(charts: readonly Html[]): Html {
  return html`<div class="lz-charts">${charts}</div>`;
}

/** A link that is a whole cell. The style sheet underlines it only on hover, since a table may have hundreds. */
export function cellLink(content: Content, url: string | URL): Html {
  return html`<a class="lz-cell" href=${href(url)}>${content}</a>`;
}
