import type { Scoped } from '../../render/scope.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { href } from '../links/link.js';
import { say } from '../scope.js';

/** A filter or a sort key in words, with the link that removes it. */
export interface Clause {
  readonly text: Scoped;
  readonly url: string;
}

export interface TableSummary {
  readonly count: Scoped;
  readonly filters: readonly Clause[];
  readonly sort: readonly Clause[];
  readonly csvUrl: string | undefined;
}

function chip({ text, url }: Clause): Html {
  return html`<a class="lz-chip" href=${href(url)} rel="nofollow" aria-label="${say('summaryRemove')} ${text}">${text}</a>`;
}

function clauses(list: readonly Clause[], first: Scoped, next: Scoped): Content {
  return list.map((clause, index) => html` ${index === 0 ? first : next} ${chip(clause)}`);
}

/** One sentence that says which rows these are, and the link that downloads them. */
export function summary({ count, filters, sort, csvUrl }: TableSummary): Html {
  const where = clauses(filters, say('summaryWhere'), say('summaryAnd'));
  const order = clauses(sort, say('summarySorted'), say('summaryThen'));
  const download =
    csvUrl === undefined
      ? nothing
      : html`<a class="lz-no-print" href=${href(csvUrl)} rel="nofollow" type="text/csv">${say('downloadCsv')}</a>`;
  return html`<div class="lz-bar"><p class="lz-summary" dir="auto"><strong>${count}</strong>${where}${order}</p>${download}</div>`;
}
