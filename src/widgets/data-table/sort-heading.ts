import type { Alignment } from '../../../themes/theme.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { href } from '../links/link.js';
import { say } from '../scope.js';
import { alignClass } from '../table/table-frame.js';

export interface SortHeading {
  readonly label: string;
  readonly align: Alignment | undefined;
  /** Sorts by this column, or turns its order round. Undefined if it cannot be sorted. */
  readonly url: string | undefined;
  /** Adds this column to the present order. */
  readonly addUrl: string | undefined;
  readonly direction: 'ascending' | 'descending' | undefined;
  /** Its place, from 1, in an order of several columns. */
  readonly rank: number | undefined;
}

/** The style sheet draws the marks, so that a heading's text, copied or read aloud, is only its label. */
function mark({ label, addUrl, direction, rank }: SortHeading): Content {
  if (addUrl !== undefined) {
    const name = say('sortAdd', { label });
    return html`<a class="lz-sort-mark" href=${href(addUrl)} rel="nofollow" aria-label=${name} title=${name}></a>`;
  }
  return html`<span class="lz-sort-mark" data-sort=${direction ?? nothing} data-rank=${rank ?? nothing} aria-hidden="true"></span>`;
}

/** A column's heading. ARIA allows `aria-sort` on one heading only; the summary names the rest. */
export function sortHeading(heading: SortHeading): Html {
  const { label, align, url, direction, rank = 1 } = heading;
  const content =
    url === undefined
      ? label
      : html`<span class="lz-sort"><a href=${href(url)} rel="nofollow">${label}</a>${mark(heading)}</span>`;
  return html`<th scope="col" class=${alignClass(align)} aria-sort=${(rank === 1 && direction) || nothing}>${content}</th>`;
}
