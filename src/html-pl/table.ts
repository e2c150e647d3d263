import type { Html } from '../render/template.js';
import { checkKeys } from '../schema/check-options.js';
import type { Row, TableTemplate } from '../widgets/table/table-template.js';
import { table } from '../widgets/table/table.js';
import { copied } from './copied.js';
import { pixels, type Pixels } from './pixels.js';

type Rows = TableTemplate['rows'];

/**
 * html.pl's table template. It can be filled in key by key, and used again.
 *
 * @example
 * const tt: HTTableTemplate = { COLOR: 'PINK-GREEN', ALIGN: 'LEFT' };
 * tt.ROWS = [['James', 44]];
 */
export interface HTTableTemplate {
  /** Default: no header. */
  HEADER?: Row | undefined;
  /** Arrays of cells, or one flat row. Default: none. */
  ROWS?: Rows | undefined;
  /** Two row colours and a hyphen, or `'NONE'`. Default: `'TAN-GREY'`. */
  COLOR?: string | undefined;
  /** `'LEFT'`, `'RIGHT'` or `'CENTER'`, or one of them for each column. Default: `'CENTER'`. */
  ALIGN?: TableTemplate['align'];
  /** In pixels. Default: 2. */
  CELLPADDING?: Pixels;
  /** In pixels. Default: 0. */
  BORDER?: Pixels;
}

/**
 * A table, from a header and rows or from a template.
 *
 * @example
 * print(HT_table(['Name', 'Sex'], [['James', 'M'], ['Smith', 'F']]));
 * print(HT_table({ ROWS: ['James', 44], COLOR: 'NONE', BORDER: 1 }));
 */
export function HT_table(template: Readonly<HTTableTemplate>): Html;
export function HT_table(header: Row | undefined, rows: Rows): Html;
export function HT_table(first: HTTableTemplate | Row | undefined, rows?: Rows): Html {
  const template = (rows === undefined ? first : { HEADER: first, ROWS: rows }) as HTTableTemplate;
  checkKeys('HT_table', template, ['HEADER', 'ROWS', 'COLOR', 'ALIGN', 'CELLPADDING', 'BORDER']);
  return table({
    // Perl's `undef` may well arrive as null.
    header: copied(template.HEADER ?? undefined),
    rows: copied(template.ROWS ?? []),
    color: template.COLOR || 'tan-grey',
    align: copied(template.ALIGN) || 'center',
    cellPadding: pixels(template.CELLPADDING) ?? 2,
    border: pixels(template.BORDER) ?? 0,
  });
}
