import type { Alignment } from '../../../themes/theme.js';
import type { Label } from '../../locale/translated.js';
import { html, nothing, type Html } from '../../render/template.js';
import { href } from '../links/link.js';
import { alignClass } from '../table/table-frame.js';

export interface SortHeading {
  readonly label: Label;
  readonly align: Alignment | undefined;
  /** Sorts by this column, or turns its order round. Undefined if it cannot be sorted. */
  readonly url: string | undefined;
  readonly direction: 'ascending' | 'descending' | undefined;
  /** Its place, from 1, in an order of several columns. */
  readonly rank: number | undefined;
}

/**
 * A column's heading. The style sheet draws the marks, so that its text, copied or read aloud, is only its
 * label. ARIA allows `aria-sort` on one heading only; the sentence above the table names the rest.
 */
export function sortHeading({ label, align, url, direction, rank }: SortHeading): Html {
  const content =
    url === undefined
      ? label
      : html`<a class="lz-sort" href=${href(url)} rel="nofollow" data-sort=${direction ?? nothing}>${label}<span data-rank=${rank ?? nothing} aria-hidden="true"></span></a>`;
  return html`<th scope="col" class=${alignClass(align)} aria-sort=${((rank ?? 1) === 1 && direction) || nothing}>${content}</th>`;
}
