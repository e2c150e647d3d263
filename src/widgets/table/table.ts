import { Repeated } from '../../render/compact.js';
import { html, nothing, type Content, type Html, type Site } from '../../render/template.js';
import { isBlank } from '../../render/values.js';
import { alignClass, rowSite, tableFrame, type Alignments } from './table-frame.js';
import {
  checkTemplate,
  isFlatRow,
  rowFault,
  type Heading,
  type Row,
  type TableTemplate,
} from './table-template.js';

function padded<Item>(row: readonly Item[], width: number): readonly (Item | undefined)[] {
  return row.length === width ? row : Array.from({ length: width }, (_, column) => row[column]);
}

function head(header: readonly Heading[], aligns: Alignments): Html {
  const cells = header.map((cell, column) =>
    isBlank(cell) || cell === ''
      ? html`<td></td>`
      : html`<th scope="col" class=${alignClass(aligns[column])}>${cell}</th>`,
  );
  return html`<thead><tr>${cells}</tr></thead>`;
}

/** Checks and draws rows one by one. Each is padded to the widest so far. */
function rowDrawer(width: number, aligns: Alignments): (row: Row) => Html {
  let site: Site = rowSite(width, aligns);
  let count = 0;
  return (row) => {
    const fault = rowFault(row);
    count++;
    if (fault !== undefined) throw new TypeError(`Bad table template: rows, row ${count}: ${fault}.`);
    if (row.length > width) site = rowSite((width = row.length), aligns);
    return site.fill(padded(row, width));
  };
}

/** Reads `rows` only as the table is rendered, and afresh for each render. */
function lazyBody(rows: Iterable<Row> | AsyncIterable<Row>, width: number, aligns: Alignments): Content {
  let isSpent = false;
  function start(): (row: Row) => Html {
    if (isSpent)
      throw new TypeError(
        "This table's rows came from an iterator that is used up. Pass an array, or build the table again.",
      );
    isSpent = 'next' in rows;
    return rowDrawer(width, aligns);
  }
  if (Symbol.asyncIterator in rows) {
    return {
      async *[Symbol.asyncIterator]() {
        const draw = start();
        for await (const row of rows) yield draw(row);
      },
    };
  }
  return {
    *[Symbol.iterator]() {
      const draw = start();
      for (const row of rows) yield draw(row);
    },
  };
}

/**
 * A table from a template, which it checks and does not change. Short rows are padded.
 *
 * @example
 * table({ header: ['Name', 'Age'], rows: [[link('James', '/patients/7'), 44]], color: 'tan-grey' });
 */
export function table(template: TableTemplate): Html {
  const checked = checkTemplate(template);
  const { header = [], rows, align } = checked;
  const aligns = Array.isArray(align) ? align : [];
  let width = header.length;
  let body: Content;
  if (Array.isArray(rows)) {
    const all = isFlatRow(rows) ? [rows] : (rows as Row[]);
    for (const row of all) if (row.length > width) width = row.length;
    body = new Repeated(
      rowSite(width, aligns),
      all.map((row: Row) => padded(row, width)),
    );
  } else {
    body = lazyBody(rows as Iterable<Row> | AsyncIterable<Row>, width, aligns);
  }
  const top = header.length > 0 ? head(padded(header, width), aligns) : nothing;
  return tableFrame(checked, header, html`${top}<tbody>${body}</tbody>`);
}
