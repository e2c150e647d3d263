import { scoped } from '../../render/scope.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { formatNumber } from '../display/formats.js';
import { href } from '../links/link.js';
import { say, wordingOf } from '../scope.js';
import { uniqueLabel } from '../unique-ids.js';

export interface Pager {
  readonly page: number;
  /** Undefined if rows are not counted. */
  readonly last: number | undefined;
  readonly hasNext: boolean;
  /** Previous and Next give their direction, so that they can go on from a row. */
  readonly urlOf: (page: number, direction?: 'before' | 'after') => string;
}

const name = scoped((rendering) => uniqueLabel(rendering, wordingOf(rendering)('pager')));
const gap = html`<li aria-hidden="true">…</li>`;

/** The ends and the neighbours of `page`: seven places at most, which a phone has room for. */
function shownPages(page: number, last: number): number[] {
  const middle = Math.max(4, Math.min(page, last - 3));
  const pages = [1, middle - 1, middle, middle + 1, last];
  // A gap never stands for a single page.
  if (middle === 4) pages.push(2);
  if (middle >= last - 3) pages.push(last - 1);
  return [...new Set(pages)].filter((each) => each >= 1 && each <= last).sort((a, b) => a - b);
}

function numbers({ page, last, urlOf }: Pager): Content {
  if (last === undefined) return html`<li aria-current="page">${say('pagerPage', { page })}</li>`;
  return shownPages(page, last).map((each, index, all) => [
    each - (all[index - 1] ?? 0) > 1 ? gap : nothing,
    html`<li><a href=${href(urlOf(each))} aria-label=${say('pagerPage', { page: each })} aria-current=${each === page ? 'page' : nothing}>${formatNumber(each)}</a></li>`,
  ]);
}

export function pager(options: Pager): Content {
  const { page, hasNext, urlOf } = options;
  if (page === 1 && !hasNext) return nothing;
  const step = (rel: string, to: number, label: Content): Html =>
    html`<a href=${href(urlOf(to, to < page ? 'before' : 'after'))} rel=${rel}>${label}</a>`;
  return html`<nav class="lz-pager" aria-label=${name}>
    ${page > 1 ? step('prev', page - 1, say('pagerPrevious')) : nothing}
    <ul>${numbers(options)}</ul>
    ${hasNext ? step('next', page + 1, say('pagerNext')) : nothing}
  </nav>`;
}
