import { html, nothing, type Content, type Html } from '../../render/template.js';
import { noteIds, notes } from './field.js';

/** One row of a list of objects. */
export interface ListRow {
  readonly id: string;
  readonly title: string;
  readonly error: Content;
  /** One for each column. */
  readonly cells: readonly Content[];
  readonly hidden: Content;
  readonly buttons: readonly Html[];
}

export interface ListColumn {
  readonly label: Content;
  readonly hint: Content;
}

export function rowFieldsets(rows: readonly ListRow[]): Html[] {
  return rows.map(
    ({ id, title, error, cells, hidden, buttons }) =>
      html`<fieldset class="lz-group lz-row" aria-describedby=${noteIds(id, { error }) ?? nothing}>
        <legend class="lz-label">${title}</legend>${notes(id, { error })}
        ${cells}${hidden}${buttons.length > 0 ? html`<div>${buttons}</div>` : nothing}
      </fieldset>`,
  );
}

/** Each control keeps its own label, which shows in the place of the header when the rows are stacked. */
export function rowTable(columns: readonly ListColumn[], rows: readonly ListRow[]): Content {
  if (rows.length === 0) return nothing;
  const heading = ({ label, hint }: ListColumn): Html =>
    html`<th scope="col">${label}${hint ? html`<div class="lz-hint">${hint}</div>` : nothing}</th>`;
  const line = ({ id, title, error, cells, hidden, buttons }: ListRow): Html =>
    html`${error ? html`<tr class="lz-row-error"><td colspan=${columns.length + 2}>${notes(id, { error })}</td></tr>` : nothing}
      <tr><th scope="row">${title}</th>${cells.map((cell) => html`<td>${cell}</td>`)}<td>${hidden}${buttons}</td></tr>`;
  return html`<div class="lz-row-table"><table>
    <thead><tr><td></td>${columns.map(heading)}<td></td></tr></thead>
    <tbody>${rows.map(line)}</tbody>
  </table></div>`;
}

/** A label for a control in a table's cell, which tells a screen reader the row. */
export function cellLabel(title: string, label: Content): Html {
  return html`<span class="lz-hidden">${title} </span>${label}`;
}
